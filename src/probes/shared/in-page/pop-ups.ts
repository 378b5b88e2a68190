import { pageAtRest } from '../../../browser/in-page/session.js';
import type { PageElement } from '../../../page/element.js';
import { closestFact } from '../../../page/facts.js';
import { isOutOfFlow } from '../../../page/layout/position.js';
import { controlledBy } from '../../../page/pop-ups.js';
import { declaredModalOf } from '../../keyboard/in-page/tab-stops.js';
import { focused } from './focusing.js';

const popUpAround = closestFact(({ role }) => /^(menu|menuitem\w*|listbox|dialog)$/.test(role ?? ''));
const floatAround = closestFact(isOutOfFlow);

function hasOpenedPopUp(control: PageElement): boolean {
  if (!control.isAriaTrue('aria-expanded')) return false;
  if (control.role === 'combobox' || control.aria('aria-haspopup')) return true;
  // A drop-down of links is rightly built as a disclosure, and is known by the way that it hangs over the page.
  const hangs = (panel: PageElement): boolean =>
    [panel, panel.parent].some((box) => box?.paint.position === 'absolute' && !box.contains(control));
  return controlledBy(control).some(hangs);
}

/** Whether focus is in a menu, a list or a panel of the kind that closes when focus leaves, or on what has opened one. */
export function hasFocusInPopUp(): boolean {
  const page = pageAtRest();
  const element = focused();
  if (!element) return false;
  if (hasOpenedPopUp(element)) return true;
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
