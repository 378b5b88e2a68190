import { words } from '../standards/words.js';
import { matches, safely } from './dom.js';
import type { PageElement } from './element.js';
import { closestFact, elementFact, pageFact } from './facts.js';
import { isOutOfFlow } from './layout/position.js';
import { referencesOf } from './references.js';
import { isShown } from './visibility.js';

const popUpRoles = words('alertdialog dialog listbox menu tooltip');
/** Libraries put a few boxes between the one that they position and the one that has the role. */
const WRAPPING_PARTS = 12;

/** The fields and buttons that say that their list, menu or panel is open. */
export const openersOf = pageFact((page): PageElement[] =>
  page
    .withAttribute('aria-expanded')
    .filter((control) => control.isAriaTrue('aria-expanded') && isShown(control))
    .filter((control) => control.role === 'combobox' || !/^(false|)$/.test(control.keyword('aria-haspopup'))),
);

export const controlledBy = (control: PageElement): PageElement[] =>
  referencesOf(control, 'aria-controls').concat(referencesOf(control, 'aria-owns'));

const openedOf = pageFact((page) => new Set(openersOf(page).flatMap(controlledBy)));

const isDeclaredPopUp = (element: PageElement): boolean =>
  isShown(element) &&
  (popUpRoles.has(element.role ?? '') || element.has('popover') || openedOf(element.page).has(element));

const isPopUp = elementFact((element): boolean => {
  if (element.order < 0 || !isOutOfFlow(element)) return false;
  const end = Math.min(element.end, element.order + WRAPPING_PARTS);
  return element.page.all.slice(element.order, end).some(isDeclaredPopUp);
});

/** The positioned box of the dialog, menu, list or tooltip that an element is a part of. */
export const popUpAround = closestFact(isPopUp);

/** Whether focus is on an element or inside it. `:focus-within` alone says no while the window is in the background. */
export function holdsFocus(element: PageElement): boolean {
  const { activeElement } = safely(element.tree as Document);
  return (activeElement && element.dom.contains(activeElement)) || matches(element.dom, ':focus-within');
}
