import { countedOf } from '../../messages/counted.js';
import { type Markup, markup } from '../../report/html/markup.js';
import { nameOf } from '../../report/wording.js';
import type { PageReport } from '../../results/report.js';
import type { View } from './view.js';

const SHOWN_AT_ONCE = 12;

function addressOf({ review }: View, page: PageReport): string | undefined {
  if (page.file !== undefined) return `page-${review.pages.indexOf(page)}`;
  return /^https?:\/\//i.test(page.url) && URL.canParse(page.url) ? new URL(page.url).href : undefined;
}

/** It opens a new tab, so that the question stays. Markup that was given as text has no address. */
export function pageLink(view: View, page: PageReport): Markup {
  const address = addressOf(view, page);
  if (address === undefined) return markup`${nameOf(page)}`;
  return markup`<a href="${address}" target="_blank" rel="noopener noreferrer">${nameOf(page)}</a>`;
}

export function pageList(view: View, pages: readonly PageReport[]): Markup {
  const listOf = (some: readonly PageReport[]): Markup =>
    markup`<ul class="pages">${some.map((page) => markup`<li>${pageLink(view, page)}</li>`)}</ul>`;
  if (pages.length <= SHOWN_AT_ONCE + 1) return listOf(pages);
  const others = pages.slice(SHOWN_AT_ONCE);
  return markup`${listOf(pages.slice(0, SHOWN_AT_ONCE))}
<details><summary>${view.t.text(countedOf(others.length, 'morePage'))}</summary>${listOf(others)}</details>`;
}
