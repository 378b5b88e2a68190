import { groupBy } from '../../../audit/grouping.js';
import { backgroundOf } from '../../../page/colour/background.js';
import { coverKeyOf } from '../../../page/colour/covers.js';
import type { PageElement } from '../../../page/element.js';
import { closestFact, elementFact } from '../../../page/facts.js';
import { tabIndexOf } from '../../../page/focus.js';
import { hasHandler } from '../../../page/handlers.js';
import { boxOf, hasArea } from '../../../page/layout/box.js';
import { clipsAround, isVisible } from '../../../page/layout/clipping.js';
import type { Page } from '../../../page/page.js';
import { farRulesKeyOf, focusRulesKeyOf } from './focus-rules.js';

export const isFrame = ({ tag }: PageElement): boolean => /^(i?frame|object|embed)$/.test(tag);

/** The order that the markup promises. The walk finds out whether the page keeps to it. */
export function tabOrderOf(elements: readonly PageElement[]): PageElement[] {
  const stops = elements.filter((element) => element.isTabStop && !element.shadowRoot?.delegatesFocus);
  const radios = stops.filter((stop) => stop.inputType === 'radio' && stop.attribute('name'));
  const skipped = groupBy(radios, (radio) => radio.attribute('name') as string).flatMap((group) => {
    const stop = group.find(({ dom }) => (dom as HTMLInputElement).checked) ?? group[0];
    return group.filter((radio) => radio !== stop);
  });
  const skippedSet = new Set(skipped);
  // A positive `tabindex` inside a shadow root orders that root alone.
  const rankOf = (stop: PageElement): number => (stop.tree === document && tabIndexOf(stop)) || 2 ** 31;
  return stops.filter((stop) => !skippedSet.has(stop)).sort((first, second) => rankOf(first) - rankOf(second));
}

const backedAround = closestFact((element) => backgroundOf(element) !== null);
export const scriptedAround = closestFact((element) => hasHandler(element, 'focus', 'key'));

const paintOf = elementFact((element): string => `${backgroundOf(element)?.colour} ${element.paint.opacity}`);
const markupOf = (element: PageElement | null | undefined): string =>
  element ? `${element.tag} ${element.attribute('class')}` : '';

/** The same for the stops that must react alike to focus, as far as markup, style rules and handlers show. */
export function lookOfStop(stop: PageElement): string {
  const behind = stop.parent && backedAround(stop.parent);
  const host = (stop.tree as ShadowRoot).host;
  return [
    markupOf(stop),
    stop.inputType,
    stop.role,
    stop.has('readonly'),
    stop.attribute('style'),
    stop.attribute('onfocus'),
    (stop.dom as HTMLInputElement).checked,
    focusRulesKeyOf(stop),
    farRulesKeyOf(stop),
    stop.parent && focusRulesKeyOf(stop.parent),
    stop.childElements[0] && focusRulesKeyOf(stop.childElements[0]),
    behind && paintOf(behind),
    host && markupOf(stop.page.elementOf(host)),
    // Two handlers may do different things.
    scriptedAround(stop)?.id,
    // Styles hide a stop in few ways, and all of them take a clip, an offset or opacity.
    (clipsAround(stop) || stop.paint.position !== 'static' || stop.paint.opacity < 1 || isOffset(stop)) &&
      !isVisible(stop),
    hasArea(boxOf(stop)),
    markupOf(clipsAround(stop)?.element),
    coverKeyOf(stop),
  ].join('|');
}

const offsetAround = closestFact(
  ({ paint }) => paint.position === 'absolute' || paint.position === 'fixed' || paint.opacity === 0,
);
const isOffset = (stop: PageElement): boolean => offsetAround(stop) !== null;

/** The modal dialog that is open, by its markup. */
export function declaredModalOf(page: Page): PageElement | undefined {
  return page
    .withRole('dialog', 'alertdialog')
    .findLast(
      (dialog) =>
        (dialog.isAriaTrue('aria-modal') || dialog.dom.matches(':modal')) && dialog.isExposed && isVisible(dialog),
    );
}
