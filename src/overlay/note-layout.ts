import { type Box, overlaps } from '../page/layout/box.js';

const HEIGHT = 18;
const WIDEST = 260;
// Measuring each note would force a layout for each.
const CHARACTER_WIDTH = 6.6;
const PADDING = 12;

/** Finds each note a place above or below its mark, in view and clear of the notes before it. */
export class NoteLayout {
  private readonly taken: Box[] = [];
  private readonly viewport: Box;

  constructor(viewport: Box) {
    this.viewport = viewport;
  }

  place(mark: Box, text: string): Box | undefined {
    const { viewport, taken } = this;
    const width = Math.min(text.length * CHARACTER_WIDTH + PADDING, WIDEST, viewport.right);
    const left = Math.max(Math.min(mark.left, viewport.right - width), 0);
    const places = [mark.bottom + 1, mark.top - HEIGHT - 1, Math.max(mark.top, 0) + 2]
      .filter((top) => top >= 0 && top + HEIGHT <= viewport.bottom)
      .slice(0, 2)
      .map((top) => ({ left, top, right: left + width, bottom: top + HEIGHT }));
    const place = places.find((box) => !taken.some((other) => overlaps(box, other)));
    if (place) taken.push(place);
    return place;
  }
}
