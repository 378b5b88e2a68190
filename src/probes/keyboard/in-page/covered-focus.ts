import { audit, pageAtRest } from '../../../browser/in-page/session.js';
import { backgroundOf, isPicture } from '../../../page/colour/background.js';
import { opacityGroupsOf } from '../../../page/colour/layers.js';
import type { PageElement } from '../../../page/element.js';
import {
  type Box,
  boxOf,
  encloses,
  fragmentsOf,
  hasArea,
  heightOf,
  inset,
  intersection,
  viewportOf,
} from '../../../page/layout/box.js';
import { clipsAround, isVisible } from '../../../page/layout/clipping.js';
import { floatingAround } from '../../../page/layout/position.js';
import { focused, moveFocus, settleAfterFocus } from '../../shared/in-page/focusing.js';
import { now } from '../../shared/in-page/model.js';
import { floatingBoxesOf } from '../../shared/in-page/text-scenes.js';
import { finishAnimations, hasScripts, nextFrame, waitForScripts } from '../../shared/in-page/waiting.js';
import { isFrame } from './tab-stops.js';

// A browser does not scroll to a stop that is in the viewport, even if a sticky bar lies over it. Which stops end up
// there depends on the whole way through the page. That way is rehearsed by scrolling, and then tried with the key.

export type TabKey = 'Tab' | 'Shift+Tab';

interface Suspect {
  stop: PageElement;
  cover: PageElement;
  key: TabKey;
  from: PageElement | undefined;
  scrolls: [Element, number, number][];
}

const TRIES_PER_COVER = 2;

function isOpaque(element: PageElement): boolean {
  if (opacityGroupsOf(element).length > 0) return false;
  const background = backgroundOf(element);
  const isGradient = /^(linear|radial)-gradient\((?!.*(rgba|\/))/.test(background?.image ?? '');
  return (background?.colour?.[3] ?? 0) >= 0.95 || isGradient || (isPicture(element) && element.tag === 'iframe');
}

/** Whether every corner of a stop, and its middle, lies under something opaque that is a part of a cover. */
function isHiddenBy(stop: PageElement, cover: PageElement): boolean {
  const page = audit().readAnew();
  const isCoveredAt = (x: number, y: number): boolean => {
    for (const node of (cover.tree as Document).elementsFromPoint(x, y)) {
      if (!cover.contains(cover.page.elementOf(node))) return false;
      if (isOpaque(page.elementOf(node))) return true;
    }
    return false;
  };
  const boxes = fragmentsOf(now(stop, page))
    .map((box) => inset(intersection(box, viewportOf(page)), 1))
    .filter(hasArea);
  return (
    boxes.length > 0 &&
    boxes.every(({ left, top, right, bottom }) =>
      [left, (left + right) / 2, right].every((x) => isCoveredAt(x, top) && isCoveredAt(x, bottom)),
    )
  );
}

const fitsUnder = (stop: Box, cover: Box): boolean =>
  stop.left >= cover.left - 1 && stop.right <= cover.right + 1 && heightOf(stop) <= heightOf(cover);

function scrollsAround(stop: PageElement): Suspect['scrolls'] {
  const scrollers = [document.scrollingElement ?? document.documentElement];
  for (let clip = clipsAround(stop); clip; clip = clip.outer) scrollers.push(clip.element.dom);
  return scrollers.map((scroller) => [scroller, scroller.scrollLeft, scroller.scrollTop]);
}

const isReported = (cover: PageElement): boolean =>
  [...cover.page.evidence.of('coveredFocus').values()].some((each) => each.cover === cover);

/** Waits until the page has stood still for a few frames. */
async function scrollEnd(): Promise<void> {
  for (let still = 0, rounds = 0; still < 3 && rounds < 60; rounds++) {
    const before = scrollY;
    await nextFrame();
    still = scrollY === before ? still + 1 : 0;
  }
  finishAnimations();
}

export class CoveredFocus {
  private stops: PageElement[] = [];
  private covers: PageElement[] = [];
  private suspects: Suspect[] = [];

  /** To be called while the page is at rest. */
  find(stops: PageElement[]): void {
    this.stops = stops;
    this.covers = floatingBoxesOf(pageAtRest()).filter(
      (cover) =>
        isVisible(cover) &&
        // A dialog is meant to cover the page, and has rules of its own.
        !encloses(boxOf(cover), viewportOf(cover.page), 20) &&
        stops.some((stop) => !cover.contains(stop) && fitsUnder(boxOf(stop), boxOf(cover)) && isVisible(stop)),
    );
    if (this.covers.length > 0) for (const stop of stops) isVisible(stop);
  }

  /** Gives the key to press for each suspect. */
  rehearseWalk(): TabKey[] {
    this.suspects = [];
    if (this.covers.length === 0) return [];
    moveFocus(undefined);
    finishAnimations();
    const stops = this.stops.filter((stop) => isVisible(stop) && !isFrame(stop));
    for (const [key, order] of [
      ['Tab', stops],
      ['Shift+Tab', stops.toReversed()],
    ] as [TabKey, PageElement[]][]) {
      for (const [index, stop] of order.entries()) {
        const scrolls = scrollsAround(stop);
        // This scrolls as focus does.
        (stop.dom as Element & { scrollIntoViewIfNeeded(): void }).scrollIntoViewIfNeeded();
        const box = intersection(stop.dom.getBoundingClientRect(), viewportOf(stop.page));
        const cover = this.covers.find(
          (each) =>
            !each.contains(stop) &&
            floatingAround(stop) !== each &&
            encloses(each.dom.getBoundingClientRect(), box) &&
            this.suspects.filter((suspect) => suspect.cover === each).length < TRIES_PER_COVER &&
            isHiddenBy(stop, each),
        );
        if (cover) this.suspects.push({ stop, cover, key, from: order[index - 1], scrolls });
      }
    }
    return this.suspects.map(({ key }) => key);
  }

  /** Sets the page as it is just before a suspect gets focus. False if there is no key to press. */
  async standBefore(index: number): Promise<boolean> {
    const { stop, cover, from, scrolls } = this.suspects[index] as Suspect;
    if (isReported(cover)) return false;
    for (const [scroller, left, top] of scrolls) scroller.scrollTo({ left, top, behavior: 'instant' });
    moveFocus(from ?? stop, from !== undefined);
    await nextFrame();
    await settleAfterFocus(from);
    return from !== undefined;
  }

  async read(index: number): Promise<void> {
    const { stop, cover, key } = this.suspects[index] as Suspect;
    if (isReported(cover)) return;
    // A script may move the bar away, or scroll the stop out from under it.
    await nextFrame();
    await waitForScripts(300);
    if (hasScripts()) await scrollEnd();
    if (focused() === stop && isHiddenBy(stop, cover)) stop.page.evidence.of('coveredFocus').set(stop, { cover, key });
  }
}
