import { groupBy } from '../../../audit/grouping.js';
import { audit, pageAtRest } from '../../../browser/in-page/session.js';
import { isListItem } from '../../../page/composites.js';
import type { PageElement } from '../../../page/element.js';
import { focusAndSettle, focused, moveFocus } from '../../shared/in-page/focusing.js';
import { waitForScripts } from '../../shared/in-page/waiting.js';
import type { FocusIndicators } from './focus-indicators.js';
import { isFrame, lookOfStop } from './tab-stops.js';

/** The tab stops that are new. In a pop-up, so are the items to which arrow keys move focus itself. */
function unexaminedStops(): PageElement[] {
  const { change, isUnexamined } = audit();
  const page = pageAtRest();
  const holder = focused();
  const movesFocus = change?.popUp?.contains(holder?.node ?? null) && !holder?.has('aria-activedescendant');
  const takesFocus = (element: PageElement): boolean =>
    // A menu or a list hands focus on to an item as soon as a key is pressed.
    (element.isTabStop && !/^(menu|listbox)$/.test(element.role ?? '')) ||
    (movesFocus === true && isListItem(element) && element.isFocusable && !element.isDisabled);
  // A guard at the end of the page comes with a pop-up, and closes it when it gets focus.
  const popUp = change?.popUp && page.elementOf(change.popUp);
  const elements = popUp ? [popUp, ...popUp.descendants] : page.all;
  return elements.filter((element) => isUnexamined(element) && takesFocus(element) && !isFrame(element));
}

export const hasUnexaminedStops = (): boolean => unexaminedStops().length > 0;

/** Gives one stop of each look focus by script, which leaves a pop-up open. */
export async function visitStops(indicators: FocusIndicators): Promise<void> {
  const groups = groupBy(unexaminedStops(), lookOfStop);
  moveFocus(undefined);
  await waitForScripts(0);
  indicators.rememberAtRest(groups);
  for (const [stop] of groups) {
    if (stop && (await focusAndSettle(stop))) indicators.observe(stop);
  }
}
