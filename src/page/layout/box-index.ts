import { type Box, overlaps } from './box.js';

const BAND_HEIGHT = 64;
const MAX_BANDS = 256;

interface Entry<T> {
  box: Box;
  item: T;
  firstBand: number;
}

/** Finds what overlaps a box without looking at the whole page. Pages grow downwards, so it cuts them into bands. */
export class BoxIndex<T> {
  private readonly entries: Entry<T>[] = [];
  private readonly tall: Entry<T>[] = [];
  private readonly bands = new Map<number, Entry<T>[]>();

  add(box: Box, item: T): void {
    const firstBand = Math.floor(box.top / BAND_HEIGHT);
    const lastBand = Math.floor(box.bottom / BAND_HEIGHT);
    const entry = { box, item, firstBand };
    this.entries.push(entry);
    if (lastBand - firstBand > MAX_BANDS) {
      this.tall.push(entry);
      return;
    }
    for (let band = firstBand; band <= lastBand; band++) {
      const entries = this.bands.get(band);
      if (entries) entries.push(entry);
      else this.bands.set(band, [entry]);
    }
  }

  overlapping(box: Box): T[] {
    const firstBand = Math.floor(box.top / BAND_HEIGHT);
    const lastBand = Math.floor(box.bottom / BAND_HEIGHT);
    const isTall = lastBand - firstBand > MAX_BANDS;
    const found: T[] = [];
    for (const entry of isTall ? this.entries : this.tall) if (overlaps(entry.box, box)) found.push(entry.item);
    for (let band = firstBand; !isTall && band <= lastBand; band++) {
      const entries = this.bands.get(band);
      if (!entries) continue;
      for (let index = 0; index < entries.length; index++) {
        const entry = entries[index] as Entry<T>;
        // An entry that lies in several bands counts in the first one searched.
        if (Math.max(entry.firstBand, firstBand) === band && overlaps(entry.box, box)) found.push(entry.item);
      }
    }
    return found;
  }
}
