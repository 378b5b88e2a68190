import { msg, sentences } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { hasOpenList, hiddenPartsOf, isBehindOverlay, mayBeFocusGuard, stopIn } from '../../page/hidden-stops.js';
import { isVisible } from '../../page/layout/clipping.js';
import { removeAttribute, setAttribute, suggest } from '../fixes.js';
import { destinationOf, exposedLinksOf, hrefOf } from '../links/destination.js';
import { startTag } from '../phrases.js';
import { cantTell, defineRule, fail } from '../rule.js';

export const hiddenNotFocusable = defineRule({
  id: 'aria-hidden-not-focusable',
  summary: 'Content hidden from screen readers takes no focus',
  why: 'The Tab key still stops there, and the screen reader falls silent on a control that it was told is not there.',
  criteria: ['4.1.2'],
  act: ['6cfa84'],
  uses: ['listeners', 'keyboard'],
  judges: ['staysHidden'],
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
    const inner = stop === hidden ? undefined : msg`the ${startTag(stop)} inside it`;
    if (mayBeFocusGuard(stop) || isBehindOverlay(hidden) || (hasOpenList(hidden.page) && !staysHidden)) {
      return cantTell(
        sentences(
          inner
            ? msg`This element is hidden from screen readers, but ${inner} is in the tab order.`
            : 'This element is hidden from screen readers, but it is in the tab order.',
          'Does a script keep focus from resting there?',
        ),
        { pattern: 'script' },
      );
    }
    return fail(
      sentences(
        inner
          ? msg`This element is hidden from screen readers, but ${inner} still takes focus.`
          : 'This element is hidden from screen readers, but it still takes focus.',
        'Use the inert attribute, add tabindex="-1", or remove aria-hidden.',
      ),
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
