import { audit } from '../../../browser/in-page/session.js';
import { parseColour } from '../../../page/colour/colour.js';
import { hasHalo } from '../../../page/colour/halo.js';
import { contentBoxOf, isField } from '../../../page/colour/text-contrast.js';
import { unreadableAround } from '../../../page/colour/unusual-paint.js';
import type { PageElement } from '../../../page/element.js';
import type { MeasuredText } from '../../../page/evidence.js';
import { pageFact } from '../../../page/facts.js';
import type { Pseudo } from '../../../page/generated-content.js';
import {
  type Box,
  boxesOf,
  boxOf,
  fragmentsOf,
  hasArea,
  heightOf,
  inset,
  intersection,
  overlaps,
  pixels,
  widthOf,
} from '../../../page/layout/box.js';
import { BoxIndex } from '../../../page/layout/box-index.js';
import { clipsInside, seenThrough } from '../../../page/layout/clipping.js';
import { boxOrderOf, comparePaintOrder, textOrderOf } from '../../../page/layout/paint-order.js';
import { floatingAround } from '../../../page/layout/position.js';
import type { Page } from '../../../page/page.js';
import { ownTextsOf } from '../../../page/text.js';
import { type Ink, inksFor, styleOfText } from './ink.js';
import { now } from './model.js';
import { type Override, Overrides, overrideOn } from './overrides.js';
import { areaShownThrough, bringToMiddle, scrollToBox, settleAfterScroll } from './scrolling.js';
import { finishAnimations } from './waiting.js';

/** Text to be photographed, a screenful at a time. */
export interface Subject {
  element: PageElement;
  pseudo?: Pseudo | '::placeholder';
  /** It looks as it is meant to only in the middle of the screen. */
  needsMiddle?: boolean;
  onMeasured(measured: MeasuredText): void;
}

export interface SceneLine {
  subject: number;
  box: Box;
  fontSize: number;
  hasHalo: boolean;
  /** No gradient, mask or first line gives the letters colours of their own. */
  isOneColour: boolean;
}

interface Queued extends Subject {
  id: number;
  /** The numbers of the lines that have been in a scene. */
  taken: Set<number>;
}

const LETTERS = /[^\p{Emoji_Presentation}\p{Variation_Selector}\p{Private_Use}\u2190-\u2bff]+/gu;

interface Scene {
  inks: Record<Ink, Override[]>[];
  /** What floats over the text is made clear. */
  cleared: Override[];
  /** Where each element was when the scene was composed. */
  anchors: [PageElement, Box][];
}

/** The boxes of an element's own letters. An emoji has colours of its own, and is left out. */
function linesOfLetters(element: PageElement, pseudo: Subject['pseudo']): Box[] {
  if (!element.isRendered) return [];
  if (isField(element)) return [contentBoxOf(element)];
  // A pseudo-element has no box to read, so its letters are looked for all over its element.
  if (pseudo) return fragmentsOf(element);
  const range = document.createRange();
  const lines = ownTextsOf(element).flatMap(({ node, text }) =>
    [...text.matchAll(LETTERS)].flatMap((run) => {
      if (!run[0].trim()) return [];
      range.setStart(node, run.index);
      range.setEnd(node, run.index + run[0].length);
      return boxesOf(range.getClientRects());
    }),
  );
  return lines.filter((line) => hasArea(seenThrough(line, clipsInside(element))));
}

const untaken = ({ taken }: Queued, lines: Box[]): number => lines.findIndex((_, index) => !taken.has(index));

export const floatingBoxesOf = pageFact((page) =>
  page.all.filter((element) => element.isRendered && floatingAround(element) === element),
);

/** What floats over text is parted from it by scrolling, so it is left out of the picture. */
export function floatingOver(element: PageElement): PageElement[] {
  if (element.order < 0) return [];
  return floatingBoxesOf(element.page).filter(
    (box) =>
      !box.contains(element) && !element.contains(box) && comparePaintOrder(boxOrderOf(box), textOrderOf(element)) > 0,
  );
}

const playingVideosOf = (page: Page): PageElement[] =>
  page.withTag('video').filter(({ dom }) => !(dom as HTMLVideoElement).paused);

/** A queue of text, and the screenful of it that is being photographed. */
export class TextScenes {
  private readonly overrides = new Overrides();
  private subjects: Queued[] = [];
  private pending: Queued[] = [];
  private scene: Scene | undefined;

  queue(wanted: readonly Subject[]): number {
    this.subjects = wanted.map((subject, id) => ({ ...subject, id, taken: new Set() }));
    this.pending = this.subjects.slice();
    return this.subjects.length;
  }

  /** Scrolls to the first line that is still to be photographed, and gives its box. */
  async aim(): Promise<Box | undefined> {
    for (let first = this.pending[0]; first; first = this.pending[0]) {
      if (first.needsMiddle && first.taken.size === 0) await bringToMiddle(first.element);
      const element = now(first.element);
      let lines = linesOfLetters(element, first.pseudo);
      const line = lines[untaken(first, lines)];
      if (line && scrollToBox(element, clipsInside(element), line)) {
        await settleAfterScroll();
        lines = linesOfLetters(now(element), first.pseudo);
      }
      const target = lines[untaken(first, lines)];
      if (target) return target;
      this.pending.shift();
    }
    return undefined;
  }

  /** Chooses the lines that are in view and out of each other's way. `shown` is what the frames around leave of the view. */
  compose(shown: Box): SceneLine[] {
    const page = audit().readAnew();
    const first = this.pending[0] as Queued;
    const lines: SceneLine[] = [];
    const chosen = new BoxIndex<Queued>();
    const barred: PageElement[] = [];
    const covers = floatingOver(first.element);
    const videos = playingVideosOf(first.element.page).map((video) => boxOf(now(video, page)));
    const composed: Scene = { inks: [], cleared: [], anchors: [] };
    this.scene = composed;

    const view = areaShownThrough(null, shown);
    for (const subject of this.pending) {
      const element = now(subject.element, page);
      if (subject !== first) {
        if (subject.needsMiddle && Math.abs(boxOf(element).top - innerHeight * 0.4) > innerHeight * 0.2) continue;
        if (element.display !== 'contents' && !overlaps(inset(boxOf(element), -200), view)) continue;
        if (floatingAround(subject.element) !== floatingAround(first.element)) continue;
        // A bar through the letters runs on through the elements inside.
        if (barred.some((outer) => outer.contains(subject.element))) continue;
      }
      const style = styleOfText(element, subject.pseudo ?? '');
      const area = areaShownThrough(clipsInside(element), view);
      const all = linesOfLetters(element, subject.pseudo);
      const forced = subject === first ? untaken(subject, all) : -1;
      const count = lines.length;
      const isOneColour =
        Boolean(parseColour(page, style.webkitTextFillColor)?.[3]) && !unreadableAround(subject.element);
      for (const [index, line] of all.entries()) {
        const box = intersection(line, area);
        const isWhole = hasArea(box) && heightOf(box) > heightOf(line) * 0.8 && widthOf(box) > widthOf(line) * 0.8;
        const isFree = chosen.overlapping(inset(box, heightOf(box) / 4, 2)).every((other) => other === subject);
        if (subject.taken.has(index) || (index !== forced && !(isWhole && isFree))) continue;
        subject.taken.add(index);
        // One frame of a film says nothing about the next.
        if (!hasArea(box) || videos.some((video) => overlaps(video, box))) continue;
        chosen.add(box, subject);
        lines.push({
          subject: subject.id,
          box,
          fontSize: pixels(style.fontSize),
          hasHalo: hasHalo(element),
          isOneColour,
        });
      }
      if (untaken(subject, all) < 0) this.pending = this.pending.filter((each) => each !== subject);
      if (lines.length === count) continue;
      if (parseColour(page, style.webkitTextFillColor)?.[3] !== 1) barred.push(subject.element);
      composed.inks.push(inksFor(element, subject.pseudo ?? ''));
      composed.anchors.push([element, boxOf(element)]);
    }
    const isInWay = (cover: PageElement): boolean => chosen.overlapping(boxOf(now(cover, page))).length > 0;
    composed.cleared = covers.filter(isInWay).map((cover) => overrideOn(now(cover, page), ['opacity:0']));
    return lines;
  }

  ink(ink: Ink): void {
    this.overrides.set([...(this.scene?.inks.flatMap((inks) => inks[ink]) ?? []), ...(this.scene?.cleared ?? [])]);
    finishAnimations();
  }

  /** False if the text moved while it was photographed. */
  clear(): boolean {
    const page = audit().readAnew();
    const isStill = this.scene?.anchors.every(([element, before]) => {
      const after = boxOf(now(element, page));
      return Math.abs(after.left - before.left) + Math.abs(after.top - before.top) < 1;
    });
    this.overrides.clear();
    finishAnimations();
    return isStill ?? false;
  }

  /** Gives the number of subjects that were not reached. What is known of those counts only if it is a poor ratio. */
  conclude(results: [subject: number, measured: MeasuredText][]): number {
    for (const [id, measured] of results) {
      const subject = this.subjects[id] as Queued;
      subject.onMeasured(this.pending.includes(subject) ? { ...measured, typical: 1 } : measured);
    }
    return this.pending.length;
  }
}
