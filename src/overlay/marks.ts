import { type Box, encloses, overlaps } from '../page/layout/box.js';
import { Mark } from './mark.js';
import { NoteLayout } from './note-layout.js';
import { isBehind, openModal, seenBoxOf } from './seen-box.js';
import type { Sighting } from './sighting.js';

// Beyond this many, an offender gets its mark when it comes into view.
const MARKS_MADE_AHEAD = 100;
const MARKS_PER_FRAME = 12;
// Boxes also move with no event to tell of it, as when an image arrives or a drawer slides.
const POLL = 250;

interface Offender {
  sightings: Sighting[];
  isWrapped: boolean;
  mark?: Mark;
}

/** Keeps a mark over each offender. Marks take no clicks, and the pointer's place alone opens a note in full. */
export class Marks {
  private readonly parent: HTMLElement;
  private readonly hasLayout: boolean;
  private readonly listening = new AbortController();
  private readonly poll: ReturnType<typeof setInterval> | undefined;
  private offenders = new Map<Element, Offender>();
  private pointer: Box | undefined;
  private chosen: Element | undefined;
  private frame = 0;

  constructor(parent: HTMLElement, hasLayout: boolean) {
    this.parent = parent;
    this.hasLayout = hasLayout;
    if (!hasLayout) return;
    const options = { capture: true, passive: true, signal: this.listening.signal };
    for (const type of ['scroll', 'resize']) window.addEventListener(type, () => this.follow(), options);
    window.addEventListener('pointermove', (event) => this.point(event), options);
    this.poll = setInterval(() => this.follow(), POLL);
  }

  show(sightings: readonly Sighting[], isWrapped: (element: Element) => boolean): void {
    const before = this.offenders;
    this.offenders = new Map();
    for (const sighting of sightings) {
      const { element, finding, rule } = sighting;
      if (finding.outcome !== 'failed' || rule.scope === 'page') continue;
      const mark = this.hasLayout ? before.get(element)?.mark : undefined;
      const offender = this.offenders.get(element) ?? { sightings: [], isWrapped: isWrapped(element), mark };
      offender.sightings.push(sighting);
      this.offenders.set(element, offender);
    }
    for (const [element, { mark }] of before) if (this.offenders.get(element)?.mark !== mark) mark?.element.remove();
    for (const offender of this.offenders.values()) {
      if (offender.mark) offender.mark.describe(offender.sightings, offender.isWrapped);
      else if (!this.hasLayout && !offender.isWrapped) this.addMark(offender);
    }
    this.follow();
  }

  /** Opens an offender's note in full. */
  choose(element: Element | undefined): void {
    this.chosen = element;
    this.follow();
  }

  stop(): void {
    this.listening.abort();
    clearInterval(this.poll);
    if (this.frame) cancelAnimationFrame(this.frame);
  }

  private point({ clientX, clientY, target }: PointerEvent): void {
    this.pointer =
      target === this.parent ? undefined : { left: clientX, right: clientX, top: clientY, bottom: clientY };
    this.follow();
  }

  private follow(): void {
    if (this.hasLayout && this.offenders.size > 0) this.frame ||= requestAnimationFrame(() => this.place());
  }

  private addMark(offender: Offender): Mark {
    offender.mark = new Mark();
    offender.mark.describe(offender.sightings, offender.isWrapped);
    this.parent.append(offender.mark.element);
    return offender.mark;
  }

  private place(): void {
    this.frame = 0;
    const viewport = { left: 0, top: 0, right: document.documentElement.clientWidth, bottom: window.innerHeight };
    const rectangles = new Map<Element, Box>();
    const modal = openModal();
    // All is read before anything is written, so that there is one layout.
    const placed = [...this.offenders].map(([element, offender]) => {
      const box = seenBoxOf(offender.sightings[0] as Sighting, rectangles);
      const isInView = box !== undefined && overlaps(box, viewport);
      return { element, offender, box: isInView && modal && isBehind(modal, element, box) ? undefined : box, isInView };
    });
    const { pointer, chosen } = this;
    const opened = placed.findLast(({ element, box }) =>
      chosen ? element === chosen : box && pointer && encloses(box, pointer, 0),
    );
    const notes = new NoteLayout(viewport);
    let made = 0;
    for (const [index, { offender, box, isInView }] of placed.entries()) {
      if (!offender.mark && !isInView && index >= MARKS_MADE_AHEAD) continue;
      if (!offender.mark && ++made > MARKS_PER_FRAME) {
        this.follow();
        continue;
      }
      const mark = offender.mark ?? this.addMark(offender);
      if (!box || (!isInView && index >= MARKS_MADE_AHEAD)) mark.hide();
      else if (isInView && offender === opened?.offender) mark.frameWithWholeNote(box, viewport);
      else mark.frame(box, isInView ? notes.place(box, mark.brief) : undefined);
    }
  }
}
