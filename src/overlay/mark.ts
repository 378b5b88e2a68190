import { type Box, heightOf, widthOf } from '../page/layout/box.js';
import { build } from './build.js';
import { shadowWithStyles } from './host.js';
import css from './mark.css';
import type { Sighting } from './sighting.js';

export const MARK_CLASS = 'accessibility-error';

const WHOLE_NOTE_WIDTH = 340;

type Lengths = Record<string, number | string>;

const frameOf = (box: Box): Lengths => ({
  display: 'block',
  left: box.left,
  top: box.top,
  width: widthOf(box),
  height: heightOf(box),
});

/** One offender's border and note. */
export class Mark {
  readonly element = document.createElement('curbcut-mark');
  /** The first sentence of the first message. */
  brief = '';
  private whole = '';
  private drawn = '';

  constructor() {
    this.element.setAttribute('aria-hidden', 'true');
    shadowWithStyles(this.element, css).append(build('span', {}, build('slot')));
  }

  /** An offender that is wrapped has its border in the page, and needs only the note. */
  describe(sightings: readonly Sighting[], isWrapped: boolean): void {
    const messages = sightings.map(({ finding }) => finding.message);
    const [first = ''] = (messages[0] ?? '').split(/(?<=\.) (?=[A-Z])| \(#/);
    const { element } = this;
    this.brief = messages.length > 1 ? `(${messages.length}) ${first}` : first;
    this.whole = messages.join('\n');
    element.textContent ||= this.brief;
    element.className = isWrapped ? '' : MARK_CLASS;
    element.dataset.kind = sightings.some(({ finding }) => finding.severity === 'error') ? 'error' : 'warning';
    element.style.border = isWrapped ? '' : '2px solid red';
  }

  hide(): void {
    this.draw('none', this.brief, { display: 'none' });
  }

  /** With no place for its note, it is a border alone. */
  frame(box: Box, note: Box | undefined): void {
    const place = note && { 'note-left': note.left, 'note-top': note.top, 'note-width': widthOf(note) };
    this.draw(note ? 'brief' : 'none', this.brief, { ...frameOf(box), ...place });
  }

  frameWithWholeNote(box: Box, viewport: Box): void {
    const width = Math.min(WHOLE_NOTE_WIDTH, viewport.right);
    const isAbove = box.top > viewport.bottom - box.bottom && box.top > viewport.bottom / 4;
    this.draw('whole', this.whole, {
      ...frameOf(box),
      'note-left': Math.max(Math.min(box.left, viewport.right - width), 0),
      'note-top': isAbove ? box.top - 1 : Math.min(box.bottom + 1, viewport.bottom * 0.75),
      'note-width': width,
      'note-shift': isAbove ? '-100%' : '0',
    });
  }

  /** Writing what is already there would still cost a new style. */
  private draw(note: string, text: string, lengths: Lengths): void {
    const signature = `${note} ${Object.values(lengths)} ${text}`;
    if (signature === this.drawn) return;
    this.drawn = signature;
    const { element } = this;
    element.dataset.note = note;
    if (element.textContent !== text) element.textContent = text;
    for (const [name, length] of Object.entries(lengths)) {
      element.style.setProperty(`--${name}`, typeof length === 'number' ? `${Math.round(length)}px` : length);
    }
  }
}
