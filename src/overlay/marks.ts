import { safely } from '../page/dom.js';
import { type Box, encloses, heightOf, inset, overlaps, widthOf } from '../page/layout/box.js';
import { build } from './build.js';
import { shadowWithStyles } from './host.js';
import css from './marks.css';
import { NoteLayout } from './note-layout.js';
import type { Sighting } from './sighting.js';

export const MARK_CLASS = 'accessibility-error';

// Beyond this many, an offender gets its mark when it comes into view.
const MARKS_MADE_AHEAD = 200;
const MARKS_PER_FRAME = 50;
const WHOLE_NOTE_WIDTH = 340;
// Boxes also move with no event to tell of it, as when an image arrives or a drawer slides.
const POLL = 250;

interface Offender {
  sightings: Sighting[];
  isWrapped: boolean;
  mark?: HTMLElement;
}

/** What can be seen of an element's box, with room for the border. An empty element still gets a small one. */
function seenBoxOf({ element, clips }: Sighting, rectangles: Map<Element, Box>): Box | undefined {
  const dom = safely(element);
  const own = dom.getBoundingClientRect();
  if (own.width + own.height === 0 && dom.getClientRects().length === 0) return undefined;
  let { left, top, right, bottom } = inset(
    own,
    -Math.max(2, (12 - own.height) / 2),
    -Math.max(2, (12 - own.width) / 2),
  );
  for (const { element: clipper, x, y } of clips) {
    const frame = rectangles.get(clipper) ?? inset(safely(clipper).getBoundingClientRect(), -2);
    rectangles.set(clipper, frame);
    if (x) [left, right] = [Math.max(left, frame.left), Math.min(right, frame.right)];
    if (y) [top, bottom] = [Math.max(top, frame.top), Math.min(bottom, frame.bottom)];
  }
  return right > left && bottom > top ? { left, top, right, bottom } : undefined;
}

function briefNoteOf({ sightings }: Offender): string {
  const [first = ''] = (sightings[0] as Sighting).finding.message.split(/(?<=\.) (?=[A-Z])| \(#/);
  return sightings.length > 1 ? `(${sightings.length}) ${first}` : first;
}

function newMark(): HTMLElement {
  const mark = document.createElement('curbcut-mark');
  mark.setAttribute('aria-hidden', 'true');
  shadowWithStyles(mark, css).append(build('span', {}, build('slot')));
  return mark;
}

/** Writing a value that is already there would still cost a new style. */
function draw(mark: HTMLElement, note: string, text: string, lengths: Record<string, number | string>): void {
  if (mark.dataset.note !== note) mark.dataset.note = note;
  if (mark.textContent !== text) mark.textContent = text;
  for (const [name, length] of Object.entries(lengths)) {
    const value = typeof length === 'number' ? `${Math.round(length)}px` : length;
    if (mark.style.getPropertyValue(`--${name}`) !== value) mark.style.setProperty(`--${name}`, value);
  }
}

/** A border and a note over each offender. They take no clicks, and the pointer's place alone opens a note in full. */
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

  /** An element that `isWrapped` has its border in the page, and needs only the note. */
  show(sightings: readonly Sighting[], isWrapped: (element: Element) => boolean): void {
    const before = this.offenders;
    this.offenders = new Map();
    for (const sighting of sightings) {
      const { element, finding, rule } = sighting;
      if (finding.outcome !== 'failed' || rule.scope === 'page') continue;
      const offender = this.offenders.get(element) ?? {
        sightings: [],
        isWrapped: isWrapped(element),
        mark: before.get(element)?.mark,
      };
      offender.sightings.push(sighting);
      this.offenders.set(element, offender);
    }
    for (const [element, { mark }] of before) if (!this.offenders.has(element)) mark?.remove();
    if (this.hasLayout) this.follow();
    else
      for (const offender of this.offenders.values())
        if (!offender.isWrapped) this.markOf(offender).textContent = briefNoteOf(offender);
    for (const offender of this.offenders.values()) if (offender.mark) this.classify(offender, offender.mark);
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

  private classify({ sightings, isWrapped }: Offender, mark: HTMLElement): void {
    mark.className = isWrapped ? '' : MARK_CLASS;
    mark.dataset.kind = sightings.some(({ finding }) => finding.severity === 'error') ? 'error' : 'warning';
    mark.style.border = isWrapped ? '' : '2px solid red';
  }

  private markOf(offender: Offender): HTMLElement {
    if (!offender.mark) {
      offender.mark = this.parent.appendChild(newMark());
      this.classify(offender, offender.mark);
    }
    return offender.mark;
  }

  private place(): void {
    this.frame = 0;
    const viewport = { left: 0, top: 0, right: document.documentElement.clientWidth, bottom: window.innerHeight };
    const rectangles = new Map<Element, Box>();
    // All is read before anything is written, so that there is one layout.
    const placed = [...this.offenders].map(([element, offender]) => {
      const box = seenBoxOf(offender.sightings[0] as Sighting, rectangles);
      return { element, offender, box, isInView: box !== undefined && overlaps(box, viewport) };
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
      const mark = this.markOf(offender);
      const text = briefNoteOf(offender);
      if (!box || (!isInView && index >= MARKS_MADE_AHEAD)) {
        draw(mark, 'none', text, { display: 'none' });
        continue;
      }
      const frame = { display: 'block', left: box.left, top: box.top, width: widthOf(box), height: heightOf(box) };
      const note = isInView ? notes.place(box, text) : undefined;
      if (isInView && offender === opened?.offender) {
        const whole = offender.sightings.map(({ finding }) => finding.message).join('\n');
        draw(mark, 'whole', whole, { ...frame, ...wholeNoteAt(box, viewport) });
      } else if (note)
        draw(mark, 'brief', text, {
          ...frame,
          'note-left': note.left,
          'note-top': note.top,
          'note-width': widthOf(note),
        });
      else draw(mark, 'none', text, frame);
    }
  }
}

function wholeNoteAt(mark: Box, viewport: Box): Record<string, number | string> {
  const width = Math.min(WHOLE_NOTE_WIDTH, viewport.right);
  const isAbove = mark.top > viewport.bottom - mark.bottom && mark.top > viewport.bottom / 4;
  return {
    'note-left': Math.max(Math.min(mark.left, viewport.right - width), 0),
    'note-top': isAbove ? mark.top - 1 : Math.min(mark.bottom + 1, viewport.bottom * 0.75),
    'note-width': width,
    'note-shift': isAbove ? '-100%' : '0',
  };
}
