import { msg } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { pageFact } from '../../page/facts.js';
import { tabIndexOf } from '../../page/focus.js';
import { safeFix, suggest } from '../fixes.js';
import { defineRule, fail } from '../rule.js';
import { isEmptyStop } from './click-targets.js';
import { restoreTabOrder } from './tab-order-edit.js';

/** Each finding carries the edits of all, so their number is bounded. */
const MOST_AT_ONCE = 50;

/** The stops with a positive tabindex, if they come first and in the same order without it. */
const needlessOn = pageFact((page): PageElement[] => {
  const indexOf = (stop?: PageElement): number => (stop && tabIndexOf(stop)) ?? 0;
  const stops = page.all.filter((each) => each.isTabStop);
  // One that is hidden now would jump the queue once it is shown.
  const raised = page.withAttribute('tabindex').filter((each) => indexOf(each) > 0);
  const isInOrder = raised.every((stop, place) => stop === stops[place] && indexOf(stop) >= indexOf(stops[place - 1]));
  return isInOrder && raised.length <= MOST_AT_ONCE ? raised : [];
});

export const tabindexNotPositive = defineRule({
  id: 'tabindex-not-positive',
  summary: 'No tabindex is above zero',
  why: 'Tab visits such elements before all others, wherever they are, so focus jumps about the page.',
  techniques: ['F44'],
  recommended: true,
  examples: {
    passed: '<a href="/fares">Fares</a> <button>Book</button>',
    failed: '<a href="/fares">Fares</a> <button tabindex="1">Book</button>',
  },

  targets: (page) => page.withAttribute('tabindex'),
  check(element) {
    const index = tabIndexOf(element) ?? 0;
    if (index <= 0 || !element.isTabStop || isEmptyStop(element)) return;
    return fail(
      msg`tabindex="${index}" puts this ahead of the rest in the tab order. Use tabindex="0" or none, and put the markup in the order that Tab should follow.`,
    );
  },
  fix(element) {
    const own = suggest('Let Tab reach this in the order of the markup.', restoreTabOrder(element));
    const needless = needlessOn(element.page);
    if (needless.length === 0) return own;
    return [
      safeFix('Drop each positive tabindex. The markup has the same order.', ...needless.map(restoreTabOrder)),
      own,
    ];
  },
});
