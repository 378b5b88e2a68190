import type { PageElement } from '../element.js';
import { closestFact } from '../facts.js';
import { type Box, encloses, hasArea, overlaps, union } from '../layout/box.js';
import { type Clip, clipsInside, seenThrough } from '../layout/clipping.js';
import { comparePaintOrder, textOrderOf } from '../layout/paint-order.js';
import { floatingAround, opacityOf, positionOf } from '../layout/position.js';
import { canvasColoursOf } from './canvas.js';
import { over, type Rgba, TRANSPARENT } from './colour.js';
import { ancestorLayersOf, type Layer, layersOf, opacityGroupsOf, painterIndexOf, scrolledPast } from './layers.js';

/** A fill as it bears on one line of text. */
interface Coat {
  colours: readonly Rgba[];
  groups: readonly PageElement[];
  doubt?: string;
  owner?: PageElement;
}

/** What is painted beneath and above one line of an element's text, each from the bottom up. */
export interface Backdrop {
  beneath: Coat[];
  above: Coat[];
}

export interface Painted {
  text: Rgba;
  background: Rgba;
}

const MAX_OUTCOMES = 400;

/** A negative `z-index` can put text beneath the background of its own ancestors. */
const sunkenAround = closestFact((element) => positionOf(element) !== 'static' && element.style.zIndex.startsWith('-'));

const isOpaque = (coat: Coat): boolean => coat.groups.length === 0 && coat.colours.every((colour) => colour[3] === 1);

function coatsOf(layer: Layer, element: PageElement, line: Box, clips: Clip | null): Coat[] {
  const { owner, groups } = layer;
  const seen = seenThrough(line, clips, owner);
  const isFixed = layer.isFixed || (positionOf(owner) === 'fixed' && !owner.contains(element));
  const boxes = layer.boxes
    .map((box) => seenThrough(isFixed ? scrolledPast(box, owner.page) : box, withoutScrolling(layer.clips, element)))
    .filter((box) => hasArea(box) && overlaps(box, seen));
  if (boxes.length === 0) return [];
  // Text is tilted or cut along with an ancestor, so that one's shape does not matter.
  const isWhole =
    encloses(boxes.reduce(union), seen) && (!layer.isShaped || (layer.isOwnBox && owner.contains(element)));

  return layer.fills.flatMap(({ colours, doubt, area, hole, isContent }): Coat[] => {
    if (isContent && owner.contains(element)) return [];
    if ((area && !overlaps(area, seen)) || (hole && encloses(hole, seen))) return [];
    if (isWhole && (!area || encloses(area, seen))) return [{ colours, groups, doubt, owner }];
    return [{ colours: [...colours, TRANSPARENT], groups, doubt: doubt ?? 'a box that lies partly behind it', owner }];
  });
}

/** The clips that hold a layer but not the text. Nothing scrolls the layer into view on the text's behalf. */
function withoutScrolling(clip: Clip | null, element: PageElement): Clip | null {
  if (!clip || clip.element.contains(element)) return null;
  const cut = (overflow: Clip['x']): Clip['x'] => (overflow === 'visible' ? overflow : 'clips');
  return { element: clip.element, x: cut(clip.x), y: cut(clip.y), outer: withoutScrolling(clip.outer, element) };
}

export function backdropOf(element: PageElement, line: Box): Backdrop {
  const { page } = element;
  const clips = clipsInside(element);
  const index = painterIndexOf(page);
  const nearby = index.overlapping(line);
  const seen = seenThrough(line, clips);
  // A line that is scrolled out of view is seen elsewhere than where it lies now.
  if (hasArea(seen) && !encloses(line, seen)) {
    nearby.push(...index.overlapping(seen).filter((painter) => !nearby.includes(painter)));
  }
  const others = nearby.filter((painter) => !painter.contains(element)).flatMap(layersOf);

  const stack = ancestorLayersOf(element)
    .concat(others)
    .map((layer) => ({ layer, coats: coatsOf(layer, element, line, clips) }))
    .filter(({ coats }) => coats.length > 0);
  const beneath: Coat[] = [{ colours: canvasColoursOf(page), groups: [], doubt: 'the page around its frame' }];
  const above: Coat[] = [];

  if (stack.every(({ layer }) => layer.isOwnBox && layer.owner.contains(element)) && !sunkenAround(element)) {
    for (const { coats } of stack) beneath.push(...coats);
  } else {
    const textOrder = textOrderOf(element);
    const sorted = stack.map((each) => ({ ...each, order: each.layer.order() }));
    sorted.sort((first, second) => comparePaintOrder(first.order, second.order));
    for (const { layer, coats, order } of sorted) {
      const movesApart = floatingAround(layer.owner) !== floatingAround(element);
      if (comparePaintOrder(order, textOrder) < 0) beneath.push(...coats);
      else if (!movesApart && !layer.isFixed) above.push(...coats);
    }
  }

  return { beneath: beneath.slice(Math.max(beneath.findLastIndex(isOpaque), 0)), above };
}

export function isHiddenUnder(backdrop: Backdrop): boolean {
  return backdrop.above.some(isOpaque);
}

/** The topmost coat that has more than one possible colour. */
export function doubtfulCoatOf({ beneath, above }: Backdrop): Coat | undefined {
  return beneath.concat(above).findLast((coat) => coat.colours.length > 1);
}

/** Compositing §8: a translucent element's coats are painted together, and then mixed with what was there before. */
function composite(coats: readonly Coat[], colours: readonly Rgba[]): Rgba {
  let result = TRANSPARENT;
  const open: { group: PageElement; before: Rgba }[] = [];
  const closeDownTo = (depth: number): void => {
    while (open.length > depth) {
      const { group, before } = open.pop() as (typeof open)[number];
      result = over(result, before, opacityOf(group));
    }
  };
  coats.forEach(({ groups }, index) => {
    let shared = 0;
    while (shared < open.length && open[shared]?.group === groups[shared]) shared++;
    closeDownTo(shared);
    for (const group of groups.slice(shared)) open.push({ group, before: result });
    result = over(colours[index] as Rgba, result);
  });
  closeDownTo(0);
  return result;
}

/** Each way that text of this colour may look on screen. Nothing if there are too many to try. */
export function paintedColours(
  element: PageElement,
  colour: Rgba,
  { beneath, above }: Backdrop,
): Painted[] | undefined {
  const coats = [...beneath, { colours: [colour], groups: opacityGroupsOf(element) }, ...above];
  if (coats.reduce((count, coat) => count * coat.colours.length, 1) > MAX_OUTCOMES) return undefined;
  let choices: Rgba[][] = [[]];
  for (const { colours } of coats) choices = choices.flatMap((chosen) => colours.map((each) => [...chosen, each]));
  return choices.map((chosen) => ({
    text: composite(coats, chosen),
    background: composite(coats, chosen.with(beneath.length, TRANSPARENT)),
  }));
}
