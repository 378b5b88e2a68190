import { groupBy } from '../../audit/grouping.js';
import { contrastRatio, type Rgba } from '../../page/colour/colour.js';
import type { MeasuredContrast } from '../../page/evidence.js';
import { type Box, encloses, heightOf, inset, intersection, widthOf } from '../../page/layout/box.js';
import { NOISE, type Picture, snapped } from './picture.js';

// What is drawn to show a control: the edge of a field, and the indicator of focus.

/** How far from a box its edge is looked for, on the outside and on the inside. */
export const EDGE_REACH = 5;
const EDGE_DEPTH = 3;
/** How far from a control the colour of the page is read. */
const SURROUNDINGS = 12;
/** So many pixels may stand out for being on the blended edge of a round corner. */
const STRAY_PIXELS = 30;
/** Each time that the browser paints such a corner, anywhere on the screen, it may blend it differently by this ratio. */
const REPAINTED = 1.2;

const between = (foreground: Rgba, background: Rgba): MeasuredContrast => ({
  ratio: contrastRatio(foreground, background),
  foreground,
  background,
});

const strongestOf = (all: MeasuredContrast[]): MeasuredContrast =>
  all.reduce((best, each) => (each.ratio > best.ratio ? each : best));
const weakestOf = (all: MeasuredContrast[]): MeasuredContrast =>
  all.reduce((worst, each) => (each.ratio < worst.ratio ? each : worst));

/** The contrast of the clearest side of any of these boxes. A side is as clear as the faintest of three points on it. */
export function measureEdge(boxes: readonly Box[], picture: Picture): MeasuredContrast | undefined {
  const across = (x: number, y: number, stepX: number, stepY: number): MeasuredContrast => {
    const colours = Array.from({ length: EDGE_REACH + EDGE_DEPTH }, (_, at) =>
      picture.at(x + (at - EDGE_REACH) * stepX, y + (at - EDGE_REACH) * stepY),
    );
    return strongestOf(colours.flatMap((inner, at) => colours.slice(0, at).map((outer) => between(inner, outer))));
  };
  const sides = boxes.map(snapped).flatMap(({ left, top, right, bottom }) => {
    const shown = { left: Math.max(left, picture.box.left), right: Math.min(right, picture.box.right) };
    const along = (start: number, end: number): number[] =>
      [0.35, 0.5, 0.65].map((part) => Math.round(start + (end - start) * part));
    const [xs, ys] = [along(shown.left, shown.right), along(top, bottom)];
    return [
      xs.map((x) => across(x, top, 0, 1)),
      xs.map((x) => across(x, bottom - 1, 0, -1)),
      ys.map((y) => across(left, y, 1, 0)),
      ys.map((y) => across(right - 1, y, -1, 0)),
    ].map(weakestOf);
  });
  return boxes[0] && encloses(picture.box, { ...boxes[0], right: boxes[0].left }) ? strongestOf(sides) : undefined;
}

function commonest(colours: readonly Rgba[]): Rgba | undefined {
  return groupBy(colours, String).reduce((most, each) => (each.length > most.length ? each : most), [])[0];
}

type Point = [x: number, y: number];

function rimOf({ left, top, right, bottom }: Box): Point[] {
  const points: Point[] = [];
  for (let x = left; x < right; x += 2) points.push([x, top], [x, bottom - 1]);
  for (let y = top; y < bottom; y += 2) points.push([left, y], [right - 1, y]);
  return points;
}

function gridOf(box: Box): Point[] {
  const parts = [0.1, 0.3, 0.5, 0.7, 0.9];
  return parts.flatMap((across) =>
    parts.map((down): Point => [box.left + widthOf(box) * across, box.top + heightOf(box) * down]),
  );
}

const differAt = (one: Picture, other: Picture, points: Point[]): boolean =>
  !one.equals(other) && points.some(([x, y]) => one.differenceAt(other, x, y) > NOISE);

/** Whether a change may go on beyond the pictures. */
export const changesAtRim = (before: Picture, after: Picture): boolean => differAt(before, after, rimOf(before.box));

export const changesWithin = (one: Picture, other: Picture, box: Box): boolean => differAt(one, other, gridOf(box));

/** Whether any pixel of a box passes a test. */
function somePixelOf(box: Box, test: (x: number, y: number) => boolean): boolean {
  const { left, top, right, bottom } = snapped(box);
  for (let y = top; y < bottom; y++) {
    for (let x = left; x < right; x++) if (test(x, y)) return true;
  }
  return false;
}

export const changesAnywhereIn = (one: Picture, other: Picture, box: Box): boolean =>
  somePixelOf(intersection(box, one.box), (x, y) => one.differenceAt(other, x, y) > NOISE);

/** Whether some pixel has one colour in both pictures without focus, and another in both with it. */
export function changeRepeats([before, again]: [Picture, Picture], [after, afterAgain]: [Picture, Picture]): boolean {
  return somePixelOf(
    before.box,
    (x, y) =>
      before.differenceAt(after, x, y) > NOISE &&
      before.differenceAt(again, x, y) <= NOISE &&
      after.differenceAt(afterAgain, x, y) <= NOISE,
  );
}

/**
 * How much the strongest part of a change stands out: from what was there, from the page around a control, or from the control that
 * it is on. Null if none changed. `again` is a second picture without focus, and shows what changes by itself.
 */
export function measureChange(control: Box, before: Picture, after: Picture, again?: Picture): MeasuredContrast | null {
  if (before.equals(after)) return null;
  const { left, top, right, bottom } = before.box;
  const around = commonest(
    rimOf(snapped(intersection(inset(control, -SURROUNDINGS), before.box))).map(([x, y]) => before.at(x, y)),
  );
  const inside = commonest(gridOf(control).map(([x, y]) => after.at(x, y)));
  const isFillSame = String(inside) === String(commonest(gridOf(control).map(([x, y]) => before.at(x, y))));
  /** The strongest first. */
  const leaders: MeasuredContrast[] = [];
  let count = 0;
  let isPlainToSee = false;
  for (let y = top; y < bottom; y++) {
    if (before.isRowSame(after, y)) continue;
    for (let x = left; x < right; x++) {
      const difference = before.differenceAt(after, x, y);
      if (difference <= NOISE || (again && before.differenceAt(again, x, y) > NOISE)) continue;
      const isInside = isFillSame && encloses(inset(control, EDGE_DEPTH), { left: x, top: y, right: x, bottom: y });
      // A pixel that stood out already, such as one of a letter on a tinted button, is not what shows focus.
      const beside =
        difference > 12 ? [around, isInside ? inside : undefined].filter((each) => each !== undefined) : [];
      const change = strongestOf([before.at(x, y), ...beside].map((colour) => between(after.at(x, y), colour)));
      count++;
      isPlainToSee ||= count > STRAY_PIXELS || contrastRatio(before.at(x, y), after.at(x, y)) > REPAINTED;
      if (change.ratio <= (leaders[STRAY_PIXELS]?.ratio ?? 0)) continue;
      leaders[Math.min(leaders.length, STRAY_PIXELS)] = change;
      leaders.sort((first, second) => second.ratio - first.ratio);
    }
  }
  if (!isPlainToSee) return null;
  return leaders[Math.min(Math.floor(count / 10), STRAY_PIXELS)] ?? null;
}
