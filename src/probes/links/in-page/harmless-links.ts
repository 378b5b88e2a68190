import { addressOf } from '../../../page/addresses.js';
import type { PageElement } from '../../../page/element.js';
import { languageOf } from '../../../page/language.js';
import { signsOf } from '../../../page/links.js';
import { hasWordsFor, mayAct } from '../../acting-links.js';

const PAGE_EXTENSION = /^(\d+|[sx]?html?|php\d?|aspx?|jsp|cfm)$/i;

/** Whether an address looks like that of a page of this origin. */
export function isPlainPage(address: URL): boolean {
  const { origin, protocol, username, password, pathname } = address;
  if (origin !== location.origin || !protocol.startsWith('http') || username || password) return false;
  // Apache names translations `index.html.fr`.
  const extension = /\.([^./]+)$/.exec(pathname.replace(/(\.html)\.[a-z]{2}(-[a-z]+)?$/i, '$1'))?.[1];
  return (!extension || PAGE_EXTENSION.test(extension)) && !mayAct(address);
}

export function isHarmless(link: PageElement): boolean {
  const address = addressOf(link);
  if (!address || !isPlainPage(address)) return false;
  const signs = signsOf(link);
  if (signs.isDownload || /nofollow/.test(link.keyword('rel')) || !/html|^$/.test(link.keyword('type'))) return false;
  // In a language with no list, only the lack of a query speaks for the link.
  if (address.search && !hasWordsFor(languageOf(link) || '')) return false;
  return !mayAct(address, signs) && !mayAct(address, { label: `${link.name} ${link.dom.textContent}` });
}
