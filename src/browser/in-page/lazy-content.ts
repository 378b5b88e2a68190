import { isDisplayed } from '../../page/arrival.js';
import { selectAll } from '../../page/dom.js';
import { askMainWorld } from './bridge.js';
import { parentOf, ScrollPositions } from './scroll-positions.js';

// Brings out what a page loads only as it is scrolled. A tour goes to each place that a script watches, and back.

/** In milliseconds: a script may wait for scrolling to pause before it loads anything. */
const LONGEST_DEBOUNCE = 400;
const LONGEST_FRAME = 5000;

const pause = (time: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, time));

function documentsInReach(): Document[] {
  const documents = [document];
  for (const each of documents) {
    for (const frame of selectAll(each, 'iframe') as HTMLIFrameElement[]) {
      if (frame.contentDocument && isDisplayed(frame)) documents.push(frame.contentDocument);
    }
  }
  return documents;
}

const nodesOf = (topic: 'observed' | 'scrollListeners'): Node[] =>
  documentsInReach().flatMap((each) => askMainWorld(each, topic)?.nodes ?? []);

const scrollsDown = (box: Element): boolean => box.scrollHeight > box.clientHeight + 1 && box.clientHeight > 0;

/** Whether the top of an element shows through each box and window around it. */
function isInView(element: Element): boolean {
  let top = element.getBoundingClientRect().top;
  for (let box = parentOf(element), inner = element; box; inner = box, box = parentOf(box)) {
    if (box.ownerDocument !== inner.ownerDocument) top += box.getBoundingClientRect().top;
    if (!scrollsDown(box) || box === box.ownerDocument.documentElement) continue;
    const frame = box.getBoundingClientRect();
    if (getComputedStyle(box).overflowY !== 'visible' && (top < frame.top || top > frame.bottom - 1)) return false;
  }
  // A script often waits until a part of the element has come in.
  return top >= 0 && top < innerHeight * 0.75;
}

/** A slide to the side of a carousel is left where it is. */
function isWorthVisiting(element: Element): boolean {
  if (!element.isConnected || !element.checkVisibility() || isInView(element)) return false;
  const { left, right } = element.getBoundingClientRect();
  return right >= 0 && left < innerWidth;
}

/** Intersection Observer §3.2.4: all observers are told in one task after the next frame, so one of ours shows when. */
function observersNotified(): Promise<void> {
  return new Promise((resolve) => {
    const observer = new IntersectionObserver(() => {
      observer.disconnect();
      resolve();
    });
    observer.observe(document.documentElement);
  });
}

/** What a script puts off for a moment after a scroll is waited for too. */
async function letScriptsReact(): Promise<void> {
  await Promise.race([observersNotified(), pause(LONGEST_FRAME)]);
  await pause(0);
  for (let left = LONGEST_DEBOUNCE; left > 0; ) {
    const next = askMainWorld(document, 'nextTimer')?.value;
    if (typeof next !== 'number' || next > left) return;
    const skipped = askMainWorld(document, 'hurry')?.value ?? 0;
    await pause(Math.max(next - skipped, 4));
    left -= Math.max(next, 20);
  }
}

class Tour {
  private targets: Element[];
  private readonly scrollers: Element[];
  private readonly positions = new ScrollPositions();
  private readonly sizeAtStart: number;
  private readonly filled = new Set<Element>();
  private readonly observer = new MutationObserver((records) => {
    for (const { target, addedNodes } of records) {
      if (Array.from(addedNodes).some((node) => node instanceof Element)) this.filled.add(target as Element);
    }
  });

  constructor(followsListeners: boolean) {
    this.targets = (nodesOf('observed') as Element[]).filter(isWorthVisiting);
    const listened = followsListeners ? nodesOf('scrollListeners') : [];
    const boxes = listened.map((node) => (node as Document).scrollingElement ?? (node as Element));
    this.scrollers = boxes.filter((box) => box.isConnected && scrollsDown(box));
    this.sizeAtStart = this.hasStops ? sizeOfPage() : 0;
    if (this.hasStops) this.observer.observe(document, { childList: true, subtree: true });
  }

  get hasStops(): boolean {
    return this.targets.length + this.scrollers.length > 0;
  }

  async advance(): Promise<void> {
    const target = this.targets.shift();
    const scroller = target ? undefined : this.scrollers.shift();
    if (target) {
      this.positions.remember(target);
      target.scrollIntoView({ behavior: 'instant', block: 'center' });
    } else if (scroller) {
      this.positions.remember(scroller);
      scroller.scrollTo({ top: scroller.scrollHeight, behavior: 'instant' });
    }
    this.targets = this.targets.filter(isWorthVisiting);
    await letScriptsReact();
  }

  async scrollBack(): Promise<void> {
    if (this.positions.restore()) await letScriptsReact();
  }

  end(): TourOutcome {
    this.observer.disconnect();
    const isEmptied = (box: Element): boolean =>
      box.isConnected && box !== document.body && box.childElementCount === 0 && !box.textContent.trim();
    return { hasGrown: sizeOfPage() > this.sizeAtStart, hasLostContent: [...this.filled].some(isEmptied) };
  }
}

const sizeOfPage = (): number =>
  documentsInReach().reduce((sum, each) => sum + each.getElementsByTagName('*').length, 0);

export interface TourOutcome {
  /** The page has more elements, so another tour may bring more. */
  hasGrown: boolean;
  /** A box was filled while it was in view, and emptied again when it left. */
  hasLostContent: boolean;
}

let tour: Tour | undefined;

/** False if the page watches nothing that is out of view. */
export function planTour(followsListeners: boolean): boolean {
  tour = new Tour(followsListeners);
  return tour.hasStops;
}

/** Goes to the next stop. False if that was the last. */
export async function advanceTour(): Promise<boolean> {
  await tour?.advance();
  return tour?.hasStops ?? false;
}

export async function scrollBackFromTour(): Promise<void> {
  await tour?.scrollBack();
}

export const endTour = (): TourOutcome => tour?.end() ?? { hasGrown: false, hasLostContent: false };
