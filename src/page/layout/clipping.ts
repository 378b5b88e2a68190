import type { PageElement } from '../element.js';
import { elementFact, inheritedFact, pageFact } from '../facts.js';
import { ownTextsOf } from '../text.js';
import { isShown, rendersChildren } from '../visibility.js';
import {
  type Box,
  boxOf,
  encloses,
  hasArea,
  heightOf,
  intersection,
  linesOf,
  pixels,
  viewportOf,
  widthOf,
} from './box.js';
import { containerOf, fixedAround, hasBox, isOutOfFlow, isTransparentToEye } from './position.js';

type Overflow = 'visible' | 'clips' | 'scrolls';

/** An element that cuts off what overflows it, in a chain that leads out through the others around it. */
export interface Clip {
  element: PageElement;
  x: Overflow;
  y: Overflow;
  outer: Clip | null;
}

const overflowKind = (value: string): Overflow =>
  value === 'visible' ? 'visible' : value === 'hidden' || value === 'clip' ? 'clips' : 'scrolls';

/** CSS Overflow §3.5: the viewport takes the overflow of the root, or else of the body. */
export function givesOverflowToViewport(element: PageElement): boolean {
  const { parent } = element;
  return !parent || (element.tag === 'body' && parent.tag === 'html' && parent.style.overflow === 'visible');
}

/** The clips on an element's content. */
export const clipsInside = inheritedFact<Clip | null>((element) => {
  const outer = clipsAround(element);
  const display = element.display;
  if (!hasBox(element) || (display === 'inline' && element.tag !== 'svg:svg') || display.startsWith('table-row')) {
    return outer;
  }
  const { style } = element;
  // Content that `content-visibility` skips for now is shown once it is scrolled to.
  if (style.contentVisibility === 'auto') return { element, x: 'scrolls', y: 'scrolls', outer };
  const { overflow } = style;
  if (overflow === 'visible' || givesOverflowToViewport(element)) return outer;
  const [x = 'visible', y = x] = overflow.split(' ');
  return { element, x: overflowKind(x), y: overflowKind(y), outer };
});

/** The clips on an element's own box. A positioned box escapes those inside its containing block. */
export function clipsAround(element: PageElement): Clip | null {
  const container = containerOf(element);
  return container && clipsInside(container);
}

/** How far a span must scroll to come between two edges. */
const shiftInto = (start: number, end: number, min: number, max: number): number =>
  Math.max(Math.min(0, max - end), min - start);

function seenIn(box: Box, { element, x, y }: Clip): Box {
  const frame = boxOf(element);
  if (encloses(frame, box, 0)) return box;
  const across = x === 'scrolls' ? shiftInto(box.left, box.right, frame.left, frame.right) : 0;
  const down = y === 'scrolls' ? shiftInto(box.top, box.bottom, frame.top, frame.bottom) : 0;
  return {
    left: x === 'visible' ? box.left : Math.max(box.left + across, frame.left),
    top: y === 'visible' ? box.top : Math.max(box.top + down, frame.top),
    right: x === 'visible' ? box.right : Math.min(box.right + across, frame.right),
    bottom: y === 'visible' ? box.bottom : Math.min(box.bottom + down, frame.bottom),
  };
}

/** Where a box is seen through the clips that do not also hold `other`, once it is scrolled into view. */
export function seenThrough(box: Box, clips: Clip | null, other?: PageElement): Box {
  let seen = box;
  for (let clip = clips; clip; clip = clip.outer) {
    if (other && clip.element !== other && clip.element.contains(other)) break;
    seen = seenIn(seen, clip);
    if (!hasArea(seen)) break;
  }
  return seen;
}

/** `clip` or `clip-path` leaves nothing of it: the usual ways to show text to screen readers alone. */
const isClippedAway = inheritedFact<boolean>((element, ofParent = false) => {
  if (ofParent || !hasBox(element)) return ofParent;
  const { style } = element;
  const { clipPath } = style;
  if (
    clipPath !== 'none' &&
    /^(inset\((([5-9]\d|100)%( |\))|.*\b100%)|circle\(0(px|%)|polygon\((0(px|%),? ?)+\))/.test(clipPath)
  ) {
    return true;
  }
  if (!isOutOfFlow(element)) return false;
  const edges =
    style
      .getPropertyValue('clip')
      .match(/-?[\d.]+px/g)
      ?.map(pixels) ?? [];
  const [top = 0, right = 0, bottom = 0, left = 0] = edges;
  return edges.length === 4 && (right - left <= 1 || bottom - top <= 1);
});

/** A page scrolls away from its starting corner only, so what lies before that corner is out of reach. */
const scrollableArea = pageFact((page): Box => {
  const { window, document } = page;
  const root = document.body ?? document.documentElement;
  const style = page.elementOf(root).style;
  const viewport = viewportOf(page);
  const [x, y] = [window?.scrollX ?? 0, window?.scrollY ?? 0];
  const startsAtRight = style.direction === 'rtl' || style.writingMode.endsWith('-rl');
  const scrollWidth = (document.scrollingElement ?? root).scrollWidth;
  const left = startsAtRight ? viewport.right - scrollWidth - x : -x;
  return { left, right: left + Math.max(scrollWidth, viewport.right), top: -y, bottom: Number.POSITIVE_INFINITY };
});

function canBeSeen(element: PageElement, box: Box, clips: Clip | null): boolean {
  const { page } = element;
  if (page.embedding?.isVisible === false) return false;
  const seen = intersection(seenThrough(box, clips), fixedAround(element) ? viewportOf(page) : scrollableArea(page));
  return widthOf(seen) > 1 && heightOf(seen) > 1 && !isTransparentToEye(element) && !isClippedAway(element);
}

/** Whether some of an element's box is on screen or can be scrolled to. */
export const isVisible = elementFact(
  (element): boolean => isShown(element) && canBeSeen(element, boxOf(element), clipsAround(element)),
);

/** The lines of an element's own text that are on screen or can be scrolled to. */
export const visibleLinesOf = elementFact((element): Box[] => {
  if (!isShown(element) || !rendersChildren(element)) return [];
  const lines: Box[] = [];
  for (const text of ownTextsOf(element)) {
    for (const line of linesOf(element, text)) if (canBeSeen(element, line, clipsInside(element))) lines.push(line);
  }
  return lines;
});
