import { selectAll } from './dom.js';
import type { PageElement } from './element.js';
import { pageFact, treeFact } from './facts.js';
import { hasHandler } from './handlers.js';
import { boxOf, encloses, viewportOf } from './layout/box.js';
import { isVisible } from './layout/clipping.js';
import { fixedAround } from './layout/position.js';
import type { Page } from './page.js';
import { holdsFocus, openersOf } from './pop-ups.js';
import { leadingTextOf } from './text.js';
import { hasAriaHidden, isAriaHidden } from './visibility.js';

// Tab stops that `aria-hidden` keeps from screen readers.

/** Libraries hide the page behind a dialog with `aria-hidden`, and keep focus out of it by script. */
const hasOpenOverlay = pageFact((page) =>
  page.all.some(
    (element) =>
      /^(dialog|alertdialog|menu|listbox)$/.test(element.explicitRole ?? '') &&
      element.isExposed &&
      (element.isAriaTrue('aria-modal') || element.role?.endsWith('dialog') || holdsFocus(element)),
  ),
);

/** A fixed sheet over the whole window that holds focus is a modal, with a role or without. */
const focusedSheetOf = pageFact((page): PageElement | null => {
  const { activeElement } = page.document;
  const sheet = page.hasLayout && activeElement ? fixedAround(page.elementOf(activeElement)) : null;
  return sheet?.isExposed && encloses(boxOf(sheet), viewportOf(page), 20) ? sheet : null;
});

export const isBehindOverlay = (hidden: PageElement): boolean =>
  hasOpenOverlay(hidden.page) || focusedSheetOf(hidden.page)?.contains(hidden) === false;

/** A field's list leaves focus in the field, and the page is hidden only until that loses it. */
export const hasOpenList = pageFact((page) =>
  openersOf(page).some((opener) => opener.isExposed && (opener.role === 'combobox' || holdsFocus(opener))),
);

/** It is kept, as the rule is judged again after the keyboard probe, which may have opened or closed things. */
export const hiddenPartsOf = pageFact((page): PageElement[] =>
  page
    .withAttribute('aria-hidden')
    .filter((element) => hasAriaHidden(element) && !(element.parent && isAriaHidden(element.parent))),
);

const checkedRadioNames = treeFact(
  (tree) => new Set(selectAll(tree, 'input[type="radio"]:checked').map((radio) => radio.getAttribute('name'))),
);

/** Browsers skip the unchecked buttons of a radio group that has a checked one. */
function isWorthAStop(stop: PageElement): boolean {
  const name = stop.inputType === 'radio' && !(stop.dom as HTMLInputElement).checked && stop.attribute('name');
  return !name || !checkedRadioNames(stop).has(name);
}

/** A focus guard passes focus straight on. It has nothing to show, or a handler for focus. */
export function mayBeFocusGuard(stop: PageElement): boolean {
  if (stop.has('onfocus')) return true;
  if (hasHandler(stop, 'focus') && !isVisible(stop)) return true;
  return stop.role === 'generic' && stop.childElements.length === 0 && !leadingTextOf(stop, 1);
}

/** The tab stop that best shows the fault. */
export function stopIn(hidden: PageElement): PageElement | undefined {
  if (!hidden.isRendered) return undefined;
  const stops = [hidden, ...hidden.descendants].filter((element) => element.isTabStop && isWorthAStop(element));
  return stops.find((each) => !mayBeFocusGuard(each)) ?? stops[0];
}

/** The stops that may be hidden only for as long as a list is open. Moving focus to them tells. */
export function hiddenStopsInDoubt(page: Page): PageElement[] {
  if (!hasOpenList(page)) return [];
  return hiddenPartsOf(page).flatMap((hidden) => (isBehindOverlay(hidden) ? [] : (stopIn(hidden) ?? [])));
}
