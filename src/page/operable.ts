import { controlRoles } from '../standards/aria-roles.js';
import { addressOf, routeOf } from './addresses.js';
import { compositeAround } from './composites.js';
import type { PageElement } from './element.js';
import { closestFact } from './facts.js';
import { takesTyping } from './fields.js';
import { isLinkElement, isNativelyFocusable } from './focus.js';
import { hasHandler, hasHandlerNear, reachesHandler } from './handlers.js';
import { boxOf, heightOf, viewportOf, widthOf } from './layout/box.js';
import { leadingTextOf } from './text.js';

// What an element offers to someone who operates the page, as far as its markup and the page's listeners show.

const CLICKED_ROLES = /^(button|checkbox|combobox|link|menuitem\w*|option|radio|switch|tab|treeitem)$/;
const OPENING_ATTRIBUTE = /^(aria-(expanded|haspopup|controls)|popovertarget|commandfor|data-(bs-)?toggle)$/;
/** As a share of the window. Anything larger that listens for clicks does so on behalf of its content. */
const LARGEST_CONTROL = 0.2;

export const formAround = closestFact(({ tag }) => tag === 'form');

export const staysOnPage = (link: PageElement): boolean => /^(#|javascript:|$)/.test(link.keyword('href'));

const saysItOpens = ({ attributeNames }: PageElement): boolean =>
  attributeNames.some((name) => OPENING_ATTRIBUTE.test(name));

function buttonTypeOf(element: PageElement): string {
  if (element.tag === 'button') return (element.dom as HTMLButtonElement).type;
  return element.inputType === 'image' ? 'submit' : element.inputType;
}

export const submitsForm = (element: PageElement): boolean =>
  buttonTypeOf(element) === 'submit' && (element.dom as HTMLButtonElement).form !== null;

/** A script, and not the browser, must make Enter or Space work it. */
export function isCustomControl(element: PageElement): boolean {
  if (isLinkElement(element)) return element.role === 'button' && staysOnPage(element);
  if (isNativelyFocusable(element)) return false;
  if (/^(button|link|checkbox|switch)$/.test(element.role ?? '')) return true;
  return hasHandler(element, 'click', 'press') && !element.explicitRole && element.tag !== 'dialog';
}

/** A link that a router may follow without loading another document. */
export function mayBeRouted(link: PageElement): boolean {
  const address = isLinkElement(link) ? addressOf(link) : null;
  const location = new URL(link.page.document.URL);
  if (address?.origin !== location.origin || link.has('download') || link.keyword('target') === '_blank') return false;
  if (address.href === location.href || /^#?$/.test(link.keyword('href'))) return false;
  const hearsAddress = link.page.evidence.pageHandlers.has('route');
  if (staysOnPage(link) || routeOf(address.href)) return hearsAddress;
  return hasHandler(link, 'click') || (hearsAddress && reachesHandler(link, 'click'));
}

function shareOfWindow(element: PageElement): number {
  const [box, window] = [boxOf(element), viewportOf(element.page)];
  return (widthOf(box) * heightOf(box)) / (widthOf(window) * heightOf(window));
}

const controlAround = closestFact(
  (element) => controlRoles.has(element.role ?? '') || /^(label|summary)$/.test(element.tag),
);

/** An element with no role of a control, that a script may have made one of. */
function isHandMadeControl(element: PageElement): boolean {
  const { parent, style, page } = element;
  const isContainer = compositeAround(element) === element || /dialog$|^(tooltip|tabpanel)$/.test(element.role ?? '');
  if (controlAround(element) || isContainer || !element.isHtml) return false;
  const startsPointer = style.cursor === 'pointer' && parent?.style.cursor !== 'pointer';
  const isListenedTo =
    hasHandler(element, 'click') ||
    page.evidence.of('delegatedClick').has(element) ||
    (startsPointer && reachesHandler(element, 'click', 'press')) ||
    (element.isTabStop && hasHandler(element, 'press'));
  if (!isListenedTo || shareOfWindow(element) > LARGEST_CONTROL) return false;
  const inner = element.descendants.filter(({ isFocusable }) => isFocusable);
  const text = leadingTextOf(element, 40);
  // A box around one control hears that control's clicks.
  const isWrapper = text !== '' && inner.some((each) => leadingTextOf(each, 40) === text);
  return element.isTabStop || inner.length === 0 || (startsPointer && !isWrapper);
}

/** Whether a click on it may change what the page shows, other than by sending a form or loading another page. */
export function mayAnswerClick(element: PageElement): boolean {
  const { tag, inputType } = element;
  if (tag === 'summary') return true;
  if (tag === 'select' || tag === 'option' || /^(file|color|range|reset)$/.test(buttonTypeOf(element))) return false;
  if (isLinkElement(element)) {
    const isListenedTo = hasHandler(element, 'click') || element.page.evidence.of('delegatedClick').has(element);
    const isControl = saysItOpens(element) || isListenedTo || element.role !== 'link';
    const leadsNowhere = /^(#?$|javascript:)/.test(element.keyword('href')) && reachesHandler(element, 'click');
    return mayBeRouted(element) || (staysOnPage(element) && (isControl || leadsNowhere));
  }
  if (takesTyping(element)) return saysItOpens(element) || (tag === 'input' && hasHandler(element, 'click', 'focus'));
  if (inputType === 'checkbox' || inputType === 'radio') return true;
  if (submitsForm(element)) return false;
  const mayBeSelected = /^(gridcell|row)$/.test(element.role ?? '') && element.has('aria-selected');
  if (!CLICKED_ROLES.test(element.role ?? '') && !mayBeSelected) return isHandMadeControl(element);
  return saysItOpens(element) || reachesHandler(element, 'click', 'press');
}

/** A field that may offer suggestions or results as it is typed in. */
export function mayAnswerTyping(field: PageElement): boolean {
  if (field.tag !== 'input' || !/^(text|search)$/.test(field.inputType) || field.has('readonly')) return false;
  const isForNumbers = /^(numeric|decimal)$/.test(field.keyword('inputmode')) || field.role === 'spinbutton';
  if (isForNumbers || field.has('list') || !reachesHandler(field, 'change', 'key')) return false;
  const saysSo = /^(combobox|searchbox)$/.test(field.role ?? '') || field.has('aria-autocomplete');
  const isAlone = !formAround(field) || field.keyword('autocomplete') === 'off';
  return saysSo || ((isAlone || hasHandler(field, 'key')) && hasHandlerNear(field, 'change', 'key'));
}

/** An item that the page lets people drag. Links and pictures can be dragged in any page, to no effect. */
export function mayBeDragged(element: PageElement): boolean {
  if (element.keyword('draggable') === 'true') return !isLinkElement(element) && element.tag !== 'img';
  const hasItsCursor =
    /^(grab|move)$/.test(element.style.cursor) && element.parent?.style.cursor !== element.style.cursor;
  const looksSo = hasItsCursor || /(sortable|drag)-?handle/i.test(element.attribute('class') ?? '');
  return looksSo && !/^(slider|scrollbar)$/.test(element.role ?? '') && reachesHandler(element, 'press');
}

/** A field for a password, or for a code that was sent to prove who someone is. */
export function isSecretField(field: PageElement): boolean {
  if (field.tag !== 'input' || !takesTyping(field) || field.has('readonly')) return false;
  const words = `${field.name} ${field.attribute('name')}`;
  const isCode = /\b(otp|2fa|passcode|(one.time|verification|security|authentication|confirmation) code)\b/i.test(
    words,
  );
  return field.inputType === 'password' || field.keyword('autocomplete').includes('one-time-code') || isCode;
}
