import { type Message, msg, sentences } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { elementFact, pageFact } from '../../page/facts.js';
import { tabIndexOf } from '../../page/focus.js';
import { type Box, fragmentsOf, heightOf, widthOf } from '../../page/layout/box.js';
import { clipsAround, isVisible } from '../../page/layout/clipping.js';
import { floatingAround, isOutOfFlow } from '../../page/layout/position.js';
import { named, quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';

/** Stops that are further apart in the markup belong to different parts of the page, which may come in any order. */
const NEAR_LEVELS = 3;

const orderOf = pageFact((page) => [...page.evidence.of('tabPosition').keys()]);

function groupOf(one: PageElement, other: PageElement): PageElement | undefined {
  const ancestorsOf = (stop: PageElement): PageElement[] => {
    const ancestors: PageElement[] = [];
    for (let next: PageElement | null = stop; next && ancestors.length <= NEAR_LEVELS; next = next.parent) {
      ancestors.push(next);
      // What is placed by its own offsets, such as a close button, has no place in the reading order.
      if (isOutOfFlow(next) && !next.contains(one === stop ? other : one)) return [];
    }
    return ancestors;
  };
  const around = ancestorsOf(other);
  return ancestorsOf(one).find((ancestor) => around.includes(ancestor));
}

function scrollerAround(stop: PageElement): PageElement | undefined {
  let clip = clipsAround(stop);
  while (clip && clip.x !== 'scrolls' && clip.y !== 'scrolls') clip = clip.outer;
  return clip?.element;
}

const shared = (start: number, end: number, otherStart: number, otherEnd: number): number =>
  Math.min(end, otherEnd) - Math.max(start, otherStart);

function wayBack(from: Box, to: Box, isRightToLeft: boolean): string | undefined {
  const isSameRow = shared(from.top, from.bottom, to.top, to.bottom) > Math.max(heightOf(from), heightOf(to)) / 2;
  if (isSameRow && (isRightToLeft ? to.left >= from.right - 1 : to.right <= from.left + 1))
    return isRightToLeft ? 'right' : 'left';
  const isSameColumn = shared(from.left, from.right, to.left, to.right) > Math.min(widthOf(from), widthOf(to)) / 2;
  return isSameColumn && to.bottom <= from.top + 1 ? 'up' : undefined;
}

const readsInVisualOrder = elementFact((group): boolean =>
  /flex|grid/.test(group.style.getPropertyValue('reading-flow')),
);

function describeStep(way: string, target: string): Message {
  if (way === 'up') return msg`From here Tab goes back up, to ${target}.`;
  if (way === 'left') return msg`From here Tab goes back to the left, to ${target}.`;
  return msg`From here Tab goes back to the right, to ${target}.`;
}

export const tabOrderFollowsLayout = defineRule({
  id: 'tab-order-follows-layout',
  summary: 'Tab moves through neighbouring controls in the order that they are seen',
  why: 'When focus jumps backwards, people who use a keyboard or a magnifier lose track of it.',
  techniques: ['C27', 'F44'],
  recommended: true,
  needs: ['keyboard'],
  examples: {
    passed: '<p style="display: flex"><button>Back</button><button>Next</button></p>',
    failed: '<p style="display: flex; flex-direction: row-reverse"><button>Next</button><button>Back</button></p>',
  },

  targets: orderOf,
  check(stop) {
    const { page } = stop;
    const next = orderOf(page)[(page.evidence.of('tabPosition').get(stop) as number) + 1];
    const isForced = Boolean(tabIndexOf(stop) || (next && tabIndexOf(next)));
    const group = next && (groupOf(stop, next) ?? (isForced ? page.all[0] : undefined));
    if (!next || !group || floatingAround(stop) !== floatingAround(next)) return;
    // Where a stop lies in a scroller of its own says nothing about those outside it.
    if (scrollerAround(stop) !== scrollerAround(next)) return;
    const [from, to] = [fragmentsOf(stop).at(-1), fragmentsOf(next)[0]];
    const { direction, writingMode } = group.style;
    const way = from && to && wayBack(from, to, direction === 'rtl');
    if (!way || writingMode !== 'horizontal-tb' || !isVisible(stop) || !isVisible(next) || readsInVisualOrder(group))
      return;
    // Words of another direction run the other way within a line.
    if (!isForced && way !== 'up' && /[\u0590-\u08ff]/.test(stop.name + next.name) !== (direction === 'rtl')) return;
    const remedy = isForced ? 'Remove the positive tabindex.' : 'Put the markup in the order that is shown.';
    const target = next.hasName ? quote(next.name) : named(next);
    return fail(sentences(describeStep(way, target), remedy), { pattern: `${group.order}` });
  },
});
