import { pageAtRest } from '../../../browser/in-page/session.js';
import { closestFact } from '../../../page/facts.js';
import { isOutOfFlow } from '../../../page/layout/position.js';
import { declaredModalOf } from '../../keyboard/in-page/tab-stops.js';
import { focused } from './focusing.js';

const popUpAround = closestFact(({ role }) => /^(menu|menuitem\w*|listbox|dialog)$/.test(role ?? ''));
const floatAround = closestFact(isOutOfFlow);

/** Whether focus is in a menu, a list or a panel of the kind that closes when focus leaves, or on what has opened one. */
export function hasFocusInPopUp(): boolean {
  const page = pageAtRest();
  const element = focused();
  if (!element) return false;
  if (element.isAriaTrue('aria-expanded') && (element.role === 'combobox' || element.aria('aria-haspopup')))
    return true;
  const popUp = popUpAround(element);
  if (!popUp || !floatAround(element)) return false;
  if (popUp.role !== 'dialog') return true;
  // A modal stays open, and hides the rest of the page.
  return (
    popUp.tag !== 'dialog' &&
    popUp !== declaredModalOf(page) &&
    page.all.some((each) => each.isTabStop && each.isExposed && each.hasName && !popUp.contains(each))
  );
}
