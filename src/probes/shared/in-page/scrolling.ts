import { frameAt } from '../../../browser/in-page/driver.js';
import type { PageElement } from '../../../page/element.js';
import {
  type Box,
  boxOf,
  heightOf,
  inset,
  insideBorders,
  intersection,
  moved,
  pixels,
  viewportOf,
  widthOf,
} from '../../../page/layout/box.js';
import { type Clip, clipsAround } from '../../../page/layout/clipping.js';
import { fixedAround } from '../../../page/layout/position.js';
import { now } from './model.js';
import { finishAnimations, nextFrame, waitForScripts } from './waiting.js';

const REVEAL_TIME = 500;

/** How far to scroll so that a span lies a quarter of the way into a frame. Nothing if it is well inside already. */
function distance(start: number, end: number, min: number, max: number): number {
  const room = Math.max(max - min - (end - start), 0);
  const margin = Math.min(room / 2, 16);
  return start >= min && end <= max - margin ? 0 : Math.round(start - min - room / 4);
}

/** Scrolls an element's own document until a box that moves with it is in view. True if anything moved. */
export function scrollToBox(element: PageElement, clips: Clip | null, target: Box): boolean {
  let box = target;
  const scroll = (scroller: Element, frame: Box, across: boolean, down: boolean): void => {
    const { scrollLeft, scrollTop } = scroller;
    const isWithin = box.left >= frame.left && box.right <= frame.right;
    const left = across && !isWithin ? distance(box.left, box.right, frame.left, frame.right) : 0;
    const top = down ? distance(box.top, box.bottom, frame.top, frame.bottom) : 0;
    scroller.scrollBy({ left, top, behavior: 'instant' });
    box = moved(box, scrollLeft - scroller.scrollLeft, scrollTop - scroller.scrollTop);
  };
  for (let clip = clips; clip; clip = clip.outer) {
    scroll(clip.element.dom, boxOf(clip.element), clip.x === 'scrolls', clip.y === 'scrolls');
  }
  const root = document.scrollingElement;
  if (root && !fixedAround(element)) scroll(root, viewportOf(element.page), true, true);
  return box.left !== target.left || box.top !== target.top;
}

/** Scrolling loads lazy pictures and sets off scripts that fade content in. */
export async function settleAfterScroll(): Promise<void> {
  await nextFrame();
  await nextFrame();
  const loading = [...document.images].filter(
    (image) => !image.complete && image.getBoundingClientRect().top < innerHeight,
  );
  if (loading.length > 0) {
    const limit = new Promise((resolve) => setTimeout(resolve, 1000));
    await Promise.race([
      limit,
      Promise.allSettled(loading.filter((each) => each.checkVisibility()).map((each) => each.decode())),
    ]);
  }
  finishAnimations();
}

export async function bringIntoView(element: PageElement): Promise<void> {
  const present = now(element);
  if (scrollToBox(present, clipsAround(present), boxOf(present))) await settleAfterScroll();
}

/** For what a page shows only once it is well in view. Nothing happens if it is near the middle already. */
export async function bringToMiddle({ dom }: PageElement): Promise<void> {
  const { top } = dom.getBoundingClientRect();
  if (top > innerHeight * 0.2 && top < innerHeight * 0.6) return;
  dom.scrollIntoView({ block: 'center', behavior: 'instant' });
  await settleAfterScroll();
  await waitForScripts(REVEAL_TIME);
}

/** The part of the viewport that shows through some clips, without any scrolling. */
export function areaShownThrough(clips: Clip | null, within: Box): Box {
  let area = intersection(within, viewportBox());
  for (let clip = clips; clip; clip = clip.outer) {
    const { left, right } = clip.x === 'visible' ? area : boxOf(clip.element);
    const { top, bottom } = clip.y === 'visible' ? area : boxOf(clip.element);
    area = intersection(area, { left, top, right, bottom });
  }
  return area;
}

/** Brings a box of a frame's document into view. Nothing for a frame that is scaled or turned. */
export async function showInFrame(index: number, box: Box): Promise<{ origin: Box; shown: Box } | undefined> {
  const node = frameAt(index) as HTMLElement;
  const contentBoxOf = (frame: PageElement): Box =>
    inset(
      insideBorders(boxOf(frame), frame.style),
      pixels(frame.style.paddingTop),
      0,
      0,
      pixels(frame.style.paddingLeft),
    );
  let frame = now({ node });
  if (Math.abs(widthOf(boxOf(frame)) - node.offsetWidth) + Math.abs(heightOf(boxOf(frame)) - node.offsetHeight) > 2) {
    return undefined;
  }
  const { left, top } = contentBoxOf(frame);
  if (scrollToBox(frame, clipsAround(frame), moved(box, left, top))) await settleAfterScroll();
  frame = now(frame);
  return { origin: contentBoxOf(frame), shown: areaShownThrough(clipsAround(frame), contentBoxOf(frame)) };
}

export const viewportBox = (): Box => ({ left: 0, top: 0, right: innerWidth, bottom: innerHeight });
