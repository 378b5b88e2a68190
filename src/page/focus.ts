import { words } from '../standards/words.js';
import type { PageElement } from './element.js';
import { elementFact, inheritedFact } from './facts.js';
import { parseInteger } from './strings.js';
import { isDetailsSummary, isInert, isShown } from './visibility.js';

const disableableTags = words('button fieldset input optgroup option select textarea');

export function tabIndexOf(element: PageElement): number | undefined {
  return parseInteger(element.attribute('tabindex'));
}

export function isLinkElement(element: PageElement): boolean {
  const { tag } = element;
  if (tag === 'a' || tag === 'area') return element.has('href');
  return tag === 'svg:a' && (element.has('href') || element.has('xlink:href'));
}

export function isEditingHost(element: PageElement): boolean {
  return element.has('contenteditable') && /^(true|plaintext-only|)$/.test(element.keyword('contenteditable'));
}

/** HTML §4.10.15: a disabled fieldset disables all but its first legend. */
const isInDisabledFieldset = inheritedFact<boolean>((element, ofParent = false) => {
  const { parent } = element;
  if (ofParent || parent?.tag !== 'fieldset' || !parent.has('disabled')) return ofParent;
  return element.tag !== 'legend' || parent.childElements.find((child) => child.tag === 'legend') !== element;
});

function isActuallyDisabled(element: PageElement): boolean {
  if (element.privateSemantics) return element.dom.matches(':disabled');
  return disableableTags.has(element.tag) && (element.has('disabled') || isInDisabledFieldset(element));
}

const isAriaDisabled = inheritedFact<boolean>(
  (element, ofParent = false) => ofParent || element.isAriaTrue('aria-disabled'),
);

export function isDisabled(element: PageElement): boolean {
  return isActuallyDisabled(element) || isAriaDisabled(element);
}

export function isNativelyFocusable(element: PageElement): boolean {
  switch (element.tag) {
    case 'button':
    case 'select':
    case 'textarea':
    case 'iframe':
      return true;
    case 'input':
      return element.inputType !== 'hidden';
    case 'audio':
    case 'video':
      return element.has('controls');
    case 'summary':
      return isDetailsSummary(element);
    default:
      return isLinkElement(element) || isEditingHost(element);
  }
}

/** By its markup alone: it would take focus if it were shown. */
export function isFocusable(element: PageElement): boolean {
  return (isNativelyFocusable(element) || tabIndexOf(element) !== undefined) && !isActuallyDisabled(element);
}

/** HTML §6.6.3: a negative `tabindex` on a host or a slot takes its whole scope out of the tab order. */
const isInSkippedScope = inheritedFact<boolean>(({ parent }, ofParent = false) => {
  if (ofParent || !parent) return ofParent;
  return (tabIndexOf(parent) ?? 0) < 0 && (parent.tag === 'slot' || parent.shadowRoot !== null);
});

export const isTabStop = elementFact(
  (element): boolean =>
    isFocusable(element) &&
    (tabIndexOf(element) ?? 0) >= 0 &&
    isShown(element) &&
    !isInert(element) &&
    !isInSkippedScope(element),
);

export const firstTabStopIn = elementFact((element): PageElement | null => {
  const { all } = element.page;
  for (let order = element.order + 1; order < element.end; ) {
    const descendant = all[order] as PageElement;
    if (isTabStop(descendant)) return descendant;
    order = descendant.isRendered ? order + 1 : descendant.end;
  }
  return null;
});
