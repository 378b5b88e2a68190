import { placeOf } from '../../audit/place.js';
import { pageAtRest } from '../../browser/in-page/session.js';
import type { HiddenContent } from '../../browser/page-document.js';
import type { PageElement } from '../../page/element.js';
import { operatesControls } from '../../page/evidence.js';
import { hasOwnText } from '../../page/text.js';
import { isShown } from '../../page/visibility.js';
import { unrenderedTags } from '../../standards/html.js';
import type { Subject } from '../../standards/subjects.js';
import { words } from '../../standards/words.js';
import { hasScripts } from '../shared/in-page/waiting.js';

/** What lies inside these is never shown as content, or is examined with them. */
const CLOSED_BOXES = words('head select datalist map audio video object canvas iframe textarea svg:svg');

const selectors: Partial<Record<Subject, string>> = {
  images: 'img, [role="img"]',
  decoration: 'img[alt=""], img[role="none"], img[role="presentation"]',
  imageButtons: 'input[type="image" i]',
  areas: 'img[usemap]',
  objects: 'object',
  frames: 'iframe, frame',
  links: 'a[href], [role="link"]',
  forms: 'form',
  fields: 'input:not([type="hidden" i]), select, textarea, [contenteditable]',
  groups: 'fieldset, input[type="radio" i], input[type="checkbox" i]',
  tables: 'table, [role="table"], [role="grid"]',
  lists: 'ul, ol, li, menu',
  descriptionLists: 'dl, dt, dd',
};
const EVERY_KIND = Object.keys(selectors) as Subject[];

function hiddenElements(): PageElement[] {
  const { all } = pageAtRest();
  const hidden: PageElement[] = [];
  for (let order = 0; order < all.length; ) {
    const element = all[order] as PageElement;
    const isNoContent = unrenderedTags.has(element.tag) || element.inputType === 'hidden';
    const isHidden = !isShown(element) || (element.tag === 'details' && !element.has('open') && hasOwnText(element));
    if (!isNoContent && isHidden) hidden.push(element);
    order = isNoContent || CLOSED_BOXES.has(element.tag) ? element.end : order + 1;
  }
  return hidden;
}

/** A script may add anything at all when a control is operated. */
function mayAddContent(): boolean {
  const page = pageAtRest();
  if (!hasScripts() || [...page.evidence.probes].some(operatesControls)) return false;
  const openers = page.withAttribute('aria-haspopup', 'aria-expanded', 'onclick');
  return openers.length + page.withRole('button', 'tab').length + page.withTag('template').length > 0;
}

/** The content that is closed or hidden, so that no rule has judged it. */
export function describeUnexamined(): HiddenContent[] {
  if (mayAddContent()) return [{ place: '', kinds: EVERY_KIND }];
  return hiddenElements().flatMap((element) => {
    const { dom, tag } = element;
    const kinds = EVERY_KIND.filter((kind) => dom.matches(selectors[kind] as string));
    const hasContent = kinds.length > 0 || tag === 'button' || hasOwnText(element);
    return hasContent ? { place: placeOf(element), kinds } : [];
  });
}
