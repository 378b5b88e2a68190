import { PNG } from 'pngjs';
import type { Rgba } from '../../page/colour/rgba.js';
import type { Box } from '../../page/layout/box.js';

/** Two screenshots of one colour may differ by this much in a channel. */
export const NOISE = 2;

/** A screenshot of a box. Its pixels are addressed in the CSS pixels of the document that the box is in. */
export class Picture {
  readonly box: Box;
  private readonly extent: Box;
  private readonly png: Buffer;
  private decoded: PNG | undefined;

  /** `extent` is what the image covers, which may be more than the box. */
  constructor(png: Buffer, box: Box, extent = box) {
    this.extent = extent;
    this.png = png;
    this.box = box;
  }

  /** One encoder writes the same pixels the same way, so this needs no decoding. */
  equals(other: Picture): boolean {
    return this.png.equals(other.png);
  }

  at(x: number, y: number): Rgba {
    const { data } = this.image;
    const offset = this.offsetOf(x, y);
    return [data[offset] as number, data[offset + 1] as number, data[offset + 2] as number, 1];
  }

  /** The largest difference in any channel. */
  differenceAt(other: Picture, x: number, y: number): number {
    const [one, two] = [this.image.data, other.image.data];
    const offset = this.offsetOf(x, y);
    let most = 0;
    for (let at = offset; at < offset + 3; at++)
      most = Math.max(most, Math.abs((one[at] as number) - (two[at] as number)));
    return most;
  }

  /** Whether a row has the same pixels in both pictures. Comparing its bytes is far quicker than reading each pixel. */
  isRowSame(other: Picture, y: number): boolean {
    const start = this.offsetOf(this.box.left, y);
    const end = this.offsetOf(this.box.right, y) + 4;
    const [one, two] = [this.image.data, other.image.data];
    return one.length === two.length && one.compare(two, start, end, start, end) === 0;
  }

  private get image(): PNG {
    this.decoded ??= PNG.sync.read(this.png, { checkCRC: false });
    return this.decoded;
  }

  private offsetOf(x: number, y: number): number {
    const { width, height } = this.image;
    const { left, top, right } = this.extent;
    const scale = width / (right - left);
    const column = Math.min(Math.max(Math.floor((x - left) * scale), 0), width - 1);
    return (Math.min(Math.max(Math.floor((y - top) * scale), 0), height - 1) * width + column) * 4;
  }
}

/** The whole pixels that a box touches. */
export function snapped({ left, top, right, bottom }: Box): Box {
  return { left: Math.floor(left), top: Math.floor(top), right: Math.ceil(right), bottom: Math.ceil(bottom) };
}
