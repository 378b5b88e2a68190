import { contrastRatio, type Rgba } from '../../page/colour/colour.js';
import type { MeasuredContrast, MeasuredText } from '../../page/evidence.js';
import { inset, intersection } from '../../page/layout/box.js';
import type { Ink } from './in-page/ink.js';
import type { SceneLine } from './in-page/text-scenes.js';
import { NOISE, type Picture, snapped } from './picture.js';

/** Fewer solid pixels than this in the space of a letter are a full stop, or the edge of a neighbour. */
const LEAST_PIXELS = 16;
const PLAIN_DIFFERENCE = 20;
const SOLID = 0.96;
/** The share of its contrast that a pixel keeps when it is no more than solid. */
const SMOOTHED = 0.92;

interface Cell {
  best: MeasuredContrast;
  ratios: number[];
  /** Whether one colour lies behind all of it. */
  isFlat: boolean;
}

/** For each pixel of a line, whether a swollen letter covers it wholly. That is the letter, and a pixel around it. */
function solidPixels(
  bold: Picture,
  inverse: Picture,
  { left, top, right, bottom }: SceneLine['box'],
): (x: number, y: number) => 'solid' | 'edge' | 'clear' {
  const width = right - left + 2;
  const differences = new Uint8Array(width * (bottom - top + 2));
  const indexOf = (x: number, y: number): number => (y - top + 1) * width + x - left + 1;
  for (let y = top - 1; y <= bottom; y++) {
    for (let x = left - 1; x <= right; x++) differences[indexOf(x, y)] = bold.differenceAt(inverse, x, y);
  }
  return (x, y) => {
    const index = indexOf(x, y);
    const own = differences[index] as number;
    if (own <= NOISE) return 'clear';
    for (const step of [-1, 1, -width, width]) {
      const beside = differences[index + step] as number;
      if (beside <= NOISE || own < beside * SOLID) return 'edge';
    }
    return 'solid';
  };
}

/** The contrast at each letter of a line, as far as it can be seen. */
function cellsOf(line: SceneLine, { bare, bold, inverse }: Record<Ink, Picture>): Cell[] {
  const box = snapped(intersection(line.box, inset(bare.box, 1)));
  if (box.right <= box.left || box.bottom <= box.top) return [];
  const coverAt = solidPixels(bold, inverse, box);
  const width = Math.max(Math.round(line.fontSize * 0.75), 8);
  // The box of turned text, and that of a text area, is many letters high.
  const height = box.bottom - box.top > width * 3 ? width * 2 : box.bottom - box.top;
  const cells: Cell[] = [];
  for (let top = box.top; top < box.bottom; top += height) {
    for (let left = box.left; left < box.right; left += width) {
      const cell: Cell = {
        best: { ratio: 0, foreground: [0, 0, 0, 1], background: [0, 0, 0, 1] },
        ratios: [],
        isFlat: true,
      };
      let beyond: Rgba | undefined;
      for (let y = top; y < Math.min(top + height, box.bottom); y++) {
        for (let x = left; x < Math.min(left + width, box.right); x++) {
          const cover = coverAt(x, y);
          if (cover === 'clear' && line.hasHalo) beyond = bold.at(x, y);
          if (cover !== 'solid') continue;
          const [foreground, background] = [bold.at(x, y), bare.at(x, y)];
          // Understanding 1.4.3: a narrow border around a letter counts as the letter.
          const ratio = Math.max(contrastRatio(foreground, background), beyond ? contrastRatio(background, beyond) : 0);
          if (cell.ratios.length > 0 && background.some((channel, at) => channel !== cell.best.background[at]))
            cell.isFlat = false;
          cell.ratios.push(ratio);
          if (ratio > cell.best.ratio) cell.best = { ratio, foreground, background };
        }
      }
      if (cell.ratios.length >= Math.max(LEAST_PIXELS, (width * width) / 10)) cells.push(cell);
    }
  }
  return cells;
}

/** Of ratios that are as common, the highest. They come sorted. */
function commonestOf(ratios: number[]): number {
  let commonest = 0;
  let longest = 0;
  let run = 0;
  for (const [index, ratio] of ratios.entries()) {
    run = ratio === ratios[index - 1] ? run + 1 : 1;
    if (run < longest) continue;
    commonest = ratio;
    longest = run;
  }
  return commonest;
}

export function measureLine(line: SceneLine, pictures: Record<Ink, Picture>): MeasuredText | undefined {
  let measured: MeasuredText | undefined;
  for (const { best, ratios, isFlat } of cellsOf(line, pictures)) {
    ratios.sort((first, second) => first - second);
    // A halo fades away from the letter, and is not meant to fill all the space around it.
    const most = ratios[Math.floor(ratios.length * (line.hasHalo ? 0.5 : 0.25))] as number;
    // One colour on another has one contrast. A little less is the smoothing of an edge, and a little more is rounding.
    const isEven = isFlat && line.isOneColour && !line.hasHalo && most >= best.ratio * SMOOTHED;
    const typical = isEven ? commonestOf(ratios) : most;
    measured = worseOf(measured, { ...best, typical, varies: best.ratio > typical * 1.03 });
  }
  return measured;
}

export function worseOf(one: MeasuredText | undefined, other: MeasuredText): MeasuredText {
  if (!one) return other;
  const varies = one.varies || other.varies || Math.abs(one.ratio - other.ratio) > one.ratio * 0.03;
  return { ...(other.ratio < one.ratio ? other : one), typical: Math.min(one.typical, other.typical), varies };
}

/** Whether what lies behind a line is the same in two pictures. */
export function isSteady({ box }: SceneLine, one: Picture, other: Picture): boolean {
  if (one.equals(other)) return true;
  const { left, top, right, bottom } = snapped(box);
  for (let y = top; y < bottom; y++) {
    for (let x = left; x < right; x++) if (one.differenceAt(other, x, y) > NOISE) return false;
  }
  return true;
}

/** Where letters of one colour plainly differ from a flat background, that shows where they are, and saves a picture. */
export function standsOutOnFlat({ box, hasHalo, isOneColour }: SceneLine, bare: Picture, bold: Picture): boolean {
  if (hasHalo || !isOneColour) return false;
  const { left, top, right, bottom } = snapped(inset(intersection(box, bare.box), 1));
  const flat = bare.at(left, top);
  let strongest = 0;
  for (let y = top; y < bottom; y++) {
    for (let x = left; x < right; x++) {
      if (bare.at(x, y).some((channel, at) => Math.abs(channel - (flat[at] as number)) > NOISE)) return false;
      strongest = Math.max(strongest, bare.differenceAt(bold, x, y));
    }
  }
  return strongest >= PLAIN_DIFFERENCE;
}
