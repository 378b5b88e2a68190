import { selectAll } from '../../page/dom.js';
import type { PageElement } from '../../page/element.js';
import { pageFact, treeFact } from '../../page/facts.js';
import { hasHandler } from '../../page/handlers.js';
import { boxOf, encloses, viewportOf } from '../../page/layout/box.js';
import { isVisible } from '../../page/layout/clipping.js';
import { fixedAround } from '../../page/layout/position.js';
import type { Page } from '../../page/page.js';
import { holdsFocus, openersOf } from '../../page/pop-ups.js';
import { leadingTextOf } from '../../page/text.js';
import { hasAriaHidden, isAriaHidden } from '../../page/visibility.js';
import { removeAttribute, setAttribute, suggest } from '../fixes.js';
import { destinationOf, exposedLinksOf, hrefOf } from '../links/destination.js';
import { startTag } from '../phrases.js';
import { cantTell, defineRule, fail } from '../rule.js';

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

const isBehindOverlay = (hidden: PageElement): boolean =>
  hasOpenOverlay(hidden.page) || focusedSheetOf(hidden.page)?.contains(hidden) === false;

/** A field's list leaves focus in the field, and the page is hidden only until that loses it. */
const hasOpenList = pageFact((page) =>
  openersOf(page).some((opener) => opener.isExposed && (opener.role === 'combobox' || holdsFocus(opener))),
);

/** It is kept, as the rule is judged again after the keyboard probe, which may have opened or closed things. */
const hiddenPartsOf = pageFact((page): PageElement[] =>
  page
    .withAttribute('aria-hidden')
    .filter((element) => hasAriaHidden(element) && !(element.parent && isAriaHidden(element.parent))),
);

/** The tab stop that best shows the fault. */
function stopIn(hidden: PageElement): PageElement | undefined {
  if (!hidden.isRendered) return undefined;
  const stops = [hidden, ...hidden.descendants].filter((element) => element.isTabStop && isWorthAStop(element));
  return stops.find((each) => !mayBeFocusGuard(each)) ?? stops[0];
}

/** The stops that may be hidden only for as long as a list is open. Moving focus to them tells. */
export function hiddenStopsInDoubt(page: Page): PageElement[] {
  if (!hasOpenList(page)) return [];
  return hiddenPartsOf(page).flatMap((hidden) => (isBehindOverlay(hidden) ? [] : (stopIn(hidden) ?? [])));
}

/** A focus guard passes focus straight on. It has nothing to show, or a handler for focus. */
function mayBeFocusGuard(stop: PageElement): boolean {
  if (stop.has('onfocus')) return true;
  if (hasHandler(stop, 'focus') && !isVisible(stop)) return true;
  return stop.role === 'generic' && stop.childElements.length === 0 && !leadingTextOf(stop, 1);
}

export const hiddenNotFocusable = defineRule({
  id: 'aria-hidden-not-focusable',
  summary: 'Content hidden from screen readers takes no focus',
  why: 'The Tab key still stops there, and the screen reader falls silent on a control that it was told is not there.',
  criteria: ['4.1.2'],
  act: ['6cfa84'],
  uses: ['listeners', 'keyboard'],
  examples: {
    passed: '<div aria-hidden="true" inert><a href="/offers">Offers</a></div>',
    failed: '<div aria-hidden="true"><a href="/offers">Offers</a></div>',
    cantTell: '<span aria-hidden="true" tabindex="0"></span>',
  },

  targets: hiddenPartsOf,
  check(hidden) {
    const stop = stopIn(hidden);
    if (!stop) return;
    const staysHidden = hidden.page.evidence.of('staysHidden').get(stop);
    if (staysHidden === false) return;
    const what = stop === hidden ? 'it' : `the ${startTag(stop)} inside it`;
    if (mayBeFocusGuard(stop) || isBehindOverlay(hidden) || (hasOpenList(hidden.page) && !staysHidden)) {
      return cantTell(
        `This element is hidden from screen readers, but ${what} is in the tab order. Does a script keep focus from resting there?`,
        { pattern: 'script' },
      );
    }
    return fail(
      `This element is hidden from screen readers, but ${what} still takes focus. ` +
        'Use the inert attribute, add tabindex="-1", or remove aria-hidden.',
    );
  },
  fix(hidden) {
    const stops = [hidden, ...hidden.descendants].filter((element) => element.isTabStop);
    const isSpare = (stop: PageElement): boolean =>
      destinationOf(stop) !== undefined &&
      exposedLinksOf(stop.page).some((link) => link.isTabStop && hrefOf(link) === hrefOf(stop));
    if (stops.every(isSpare))
      return suggest(
        'Add tabindex="-1", as another link leads to the same place.',
        ...stops.map((stop) => setAttribute(stop, 'tabindex', '-1')),
      );
    // What is out of sight is shown by a script, which would not know to undo an inert or a tabindex.
    if (stops.every(isVisible))
      return suggest('Remove aria-hidden, as this is shown and can be used.', removeAttribute(hidden, 'aria-hidden'));
  },
});

/** Browsers skip the unchecked buttons of a radio group that has a checked one. */
function isWorthAStop(stop: PageElement): boolean {
  const name = stop.inputType === 'radio' && !(stop.dom as HTMLInputElement).checked && stop.attribute('name');
  return !name || !checkedRadioNames(stop).has(name);
}

const checkedRadioNames = treeFact(
  (tree) => new Set(selectAll(tree, 'input[type="radio"]:checked').map((radio) => radio.getAttribute('name'))),
);
