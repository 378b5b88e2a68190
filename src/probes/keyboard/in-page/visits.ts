import { groupBy } from '../../../audit/grouping.js';
import { audit, pageAtRest } from '../../../browser/in-page/session.js';
import { isListItem } from '../../../page/composites.js';
import type { PageElement } from '../../../page/element.js';
import { dropFocusUnheard, focusAndSettle, focused } from '../../shared/in-page/focusing.js';
import { now, partsOf } from '../../shared/in-page/model.js';
import { waitForScripts } from '../../shared/in-page/waiting.js';
import type { FocusIndicators } from './focus-indicators.js';
import { isFrame, lookOfStop } from './tab-stops.js';

/** The tab stops that are new. In a pop-up, so are the items to which arrow keys move focus itself. */
function unexaminedStops(): PageElement[] {
  const { change, isUnexamined } = audit();
  const page = pageAtRest();
  const holder = focused();
  const popUp = change?.popUp && page.elementOf(change.popUp);
  const movesFocus = holder && popUp?.contains(holder) && !holder.has('aria-activedescendant');
  // The item that a list opens on is lit already, so giving it focus would change nothing.
  const isUnlitItem = (element: PageElement): boolean => isListItem(element) && element.node !== holder?.node;
  const takesFocus = (element: PageElement): boolean => {
    if (isListItem(element) && change?.popUp)
      return (
        (movesFocus === true || element.isTabStop) && isUnlitItem(element) && element.isFocusable && !element.isDisabled
      );
    // A menu or a list hands focus on to an item as soon as a key is pressed.
    return element.isTabStop && !/^(menu|listbox)$/.test(element.role ?? '');
  };
  // A guard at the end of the page comes with a pop-up, and closes it when it gets focus.
  const elements = popUp ? [popUp, ...popUp.descendants] : page.all;
  return elements.filter((element) => isUnexamined(element) && takesFocus(element) && !isFrame(element));
}

export const hasUnexaminedStops = (): boolean => unexaminedStops().length > 0;

const highlightOf = (item: PageElement): string =>
  partsOf(now(item), 4)
    .map(({ style }) => `${style.backgroundColor} ${style.color}`)
    .join();

/** Some lists move their highlight only for their own keys, so focus by script says nothing of their items. */
async function keepsItsHighlight(item: PageElement | undefined): Promise<boolean> {
  const lit = focused();
  if (!item || !lit || !isListItem(lit)) return false;
  const [highlight, plain] = [highlightOf(lit), highlightOf(item)];
  await focusAndSettle(item);
  const isKept = highlight !== plain && highlightOf(lit) === highlight && highlightOf(item) === plain;
  await focusAndSettle(lit);
  return isKept;
}

/** Gives one stop of each look focus by script, which leaves a pop-up open. */
export async function visitStops(indicators: FocusIndicators): Promise<void> {
  const stops = unexaminedStops();
  const skipsItems = await keepsItsHighlight(stops.find(isListItem));
  const groups = groupBy(skipsItems ? stops.filter((stop) => !isListItem(stop)) : stops, lookOfStop);
  dropFocusUnheard();
  await waitForScripts(0);
  indicators.rememberAtRest(groups);
  for (const [stop] of groups) {
    if (stop && (await focusAndSettle(stop))) indicators.observe(stop);
  }
}
