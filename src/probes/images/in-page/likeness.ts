import { type Box, heightOf, inset, intersection, widthOf } from '../../../page/layout/box.js';
import { INK_SQUARE, type Likeness } from '../../../page/observations/images.js';

/** OCR reads small letters better when they are enlarged and have room around them, but its time grows with the area. */
const [MOST_SCALE, USUAL_AREA, LARGEST_AREA, MARGIN] = [3, 400_000, 1_500_000, 12];
const LONGEST_SIDE = 8000;
/** More than the noise of a JPEG, in one channel. */
const INK = 24;

export const areaOf = (box: Box): number => widthOf(box) * heightOf(box);

const coarseColourAt = (data: Uint8ClampedArray, at: number): number =>
  (((data[at] as number) >> 4) << 8) | (((data[at + 1] as number) >> 4) << 4) | ((data[at + 2] as number) >> 4);

/** Its commonest colour or, if much of it is transparent, black or white, whichever shows the rest better. */
function groundOf(data: Uint8ClampedArray): number[] {
  const counts = new Uint32Array(4096);
  let [clear, lightness, commonest] = [0, 0, 0];
  let most = 0;
  for (let at = 0; at < data.length; at += 4) {
    if ((data[at + 3] as number) < 128) {
      clear++;
      continue;
    }
    const colour = coarseColourAt(data, at);
    const count = (counts[colour] as number) + 1;
    counts[colour] = count;
    if (count > most) {
      most = count;
      commonest = at;
    }
    lightness += 0.3 * (data[at] as number) + 0.6 * (data[at + 1] as number) + 0.1 * (data[at + 2] as number) - 170;
  }
  if (clear < data.length / 4 / 5) return [...data.subarray(commonest, commonest + 3)];
  return lightness > 0 ? [0, 0, 0] : [255, 255, 255];
}

function inkOf({ data, width, height }: ImageData, ground: number[]): Pick<Likeness, 'ink' | 'columns'> {
  const columns = Math.ceil(width / INK_SQUARE);
  const ink = new Uint8Array(columns * Math.ceil(height / INK_SQUARE));
  const differs = (at: number, channel: number): boolean =>
    Math.abs((data[at + channel] as number) - (ground[channel] as number)) > INK;
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += 4) {
      const square = Math.floor(y / INK_SQUARE) * columns + Math.floor(x / INK_SQUARE);
      if (differs(at, 0) || differs(at, 1) || differs(at, 2)) ink[square] = (ink[square] as number) + 1;
    }
  }
  return { ink, columns };
}

type Drawing = Pick<Likeness, 'ink' | 'columns'> & { canvas: HTMLCanvasElement; scale: number; ground: number[] };

function draw(source: CanvasImageSource, whole: Box, shown: Box, knownGround?: number[]): Drawing {
  const area = areaOf(shown);
  const fits = Math.min(Math.sqrt(LARGEST_AREA / area), LONGEST_SIDE / Math.max(widthOf(shown), heightOf(shown)));
  const scale = Math.min(Math.max(Math.sqrt(USUAL_AREA / area), 1), fits, MOST_SCALE);
  const [width, height] = [Math.ceil(widthOf(shown) * scale), Math.ceil(heightOf(shown) * scale)];
  // `createElement` gives no canvas in an SVG or XML document.
  const canvas = document.createElementNS('http://www.w3.org/1999/xhtml', 'canvas') as HTMLCanvasElement;
  canvas.width = width + MARGIN * 2;
  canvas.height = height + MARGIN * 2;
  const context = canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
  context.save();
  context.rect(MARGIN, MARGIN, width, height);
  context.clip();
  context.imageSmoothingQuality = 'high';
  context.setTransform(scale, 0, 0, scale, MARGIN, MARGIN);
  context.drawImage(source, whole.left - shown.left, whole.top - shown.top, widthOf(whole), heightOf(whole));
  context.restore();

  const ground = knownGround ?? groundOf(context.getImageData(MARGIN, MARGIN, width, height).data);
  context.globalCompositeOperation = 'destination-over';
  context.fillStyle = `rgb(${ground})`;
  context.fillRect(0, 0, canvas.width, canvas.height);
  return { canvas, scale, ground, ...inkOf(context.getImageData(0, 0, canvas.width, canvas.height), ground) };
}

/** The part of a box that has ink. Nothing if it is blank. */
function inkedPartOf(shown: Box, { ink, columns, scale }: Drawing): Box | undefined {
  let [left, top, right, bottom] = [columns, -1, 0, 0];
  for (let at = 0; at < ink.length; at++) {
    if (!ink[at]) continue;
    const column = at % columns;
    const row = Math.floor(at / columns);
    if (top < 0) top = row;
    left = Math.min(left, column);
    right = Math.max(right, column + 1);
    bottom = row + 1;
  }
  const across = (column: number): number => shown.left + (column * INK_SQUARE - MARGIN) / scale;
  const down = (row: number): number => shown.top + (row * INK_SQUARE - MARGIN) / scale;
  const part = { left: across(left), top: down(top), right: across(right), bottom: down(bottom) };
  return top < 0 ? undefined : intersection(inset(part, -2), shown);
}

/** Draws the part of a picture that is shown. Nothing if that is blank. It throws for a picture of another origin. */
export function drawLikeness(
  source: CanvasImageSource,
  whole: Box,
  shown: Box,
): Pick<Likeness, 'png' | 'ink' | 'columns'> | undefined {
  const first = draw(source, whole, shown);
  const part = inkedPartOf(shown, first);
  if (!part) return undefined;
  // Without its empty margins, it can be drawn larger.
  const isSparse = first.scale < MOST_SCALE && areaOf(part) < areaOf(shown) / 2;
  const { canvas, ink, columns } = isSparse ? draw(source, whole, part, first.ground) : first;
  return { png: canvas.toDataURL(), ink, columns };
}
