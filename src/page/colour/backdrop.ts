import type { Message } from '../../messages/message.js';
import type { PageElement } from '../element.js';
import { closestFact } from '../facts.js';
import { type Box, encloses, hasArea, overlaps, union } from '../layout/box.js';
import { type Clip, clipsInside, seenThrough } from '../layout/clipping.js';
import { comparePaintOrder, highestLevelAround, textOrderOf } from '../layout/paint-order.js';
import { floatingAround } from '../layout/position.js';
import type { Fill } from './background.js';
import { canvasColoursOf } from './canvas.js';
import { over, type Rgba, TRANSPARENT } from './colour.js';
import { kindOfCover } from './covers.js';
import { ancestorLayersOf, type Layer, layersOf, opacityGroupsOf } from './layers.js';
import { allPaintersAt, scrolledPast } from './painters.js';

/** A fill as it bears on one line of text. */
interface Coat {
  colours: readonly Rgba[];
  groups: readonly PageElement[];
  doubt?: Message;
  owner?: PageElement;
  /** It is a pseudo-element's, or that of a box that does not hold the text. */
  isForeign?: boolean;
  /** It is a part of a pop-up or a shade that lies over the text. */
  isObstacle?: boolean;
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
const sunkenAround = closestFact(
  (element) => element.paint.position !== 'static' && element.style.zIndex.startsWith('-'),
);

const isOpaque = (coat: Coat): boolean => coat.groups.length === 0 && coat.colours.every((colour) => colour[3] === 1);

function coatsOf(layer: Layer, element: PageElement, line: Box, clips: Clip | null): Coat[] {
  const { owner, groups } = layer;
  const isAncestor = owner.contains(element);
  const seen = seenThrough(line, clips, owner);
  const isFixed = layer.isFixed || (!isAncestor && owner.paint.position === 'fixed');
  const ownClips = withoutScrolling(layer.clips, element);
  let covered: Box | undefined;
  for (let index = 0; index < layer.boxes.length; index++) {
    const whole = layer.boxes[index] as Box;
    const box = seenThrough(isFixed ? scrolledPast(whole, owner.page) : whole, ownClips);
    if (hasArea(box) && overlaps(box, seen)) covered = covered ? union(covered, box) : box;
  }
  const coats: Coat[] = [];
  if (!covered) return coats;
  const isForeign = !isAncestor || !layer.isOwnBox;
  // Text is tilted or cut along with an ancestor, so that one's shape does not matter.
  const isWhole = encloses(covered, seen) && ((layer.isOwnBox && isAncestor) || !layer.isShaped());

  for (let index = 0; index < layer.fills.length; index++) {
    const { colours, doubt, area, hole, isContent } = layer.fills[index] as Fill;
    if ((isContent && isAncestor) || (area && !overlaps(area, seen)) || (hole && encloses(hole, seen))) continue;
    if (isWhole && (!area || encloses(area, seen))) coats.push({ colours, groups, doubt, owner, isForeign });
    else
      coats.push({
        colours: [...colours, TRANSPARENT],
        groups,
        doubt: doubt ?? 'a box that lies partly behind it',
        owner,
        isForeign,
      });
  }
  return coats;
}

/** The clips that hold a layer but not the text. Nothing scrolls the layer into view on the text's behalf. */
function withoutScrolling(clip: Clip | null, element: PageElement): Clip | null {
  if (!clip || clip.element.contains(element)) return null;
  const cut = (overflow: Clip['x']): Clip['x'] => (overflow === 'visible' ? overflow : 'clips');
  return { element: clip.element, x: cut(clip.x), y: cut(clip.y), outer: withoutScrolling(clip.outer, element) };
}

/** The layers that overlap a line and belong to no ancestor of its text. */
function foreignLayersAt(element: PageElement, line: Box, clips: Clip | null): Layer[] {
  const { page } = element;
  const nearby = allPaintersAt(page, line);
  const seen = seenThrough(line, clips);
  // A line that is scrolled out of view is seen elsewhere than where it lies now.
  if (hasArea(seen) && !encloses(line, seen)) {
    nearby.push(...allPaintersAt(page, seen).filter((painter) => !nearby.includes(painter)));
  }
  let layers: Layer[] = [];
  for (let index = 0; index < nearby.length; index++) {
    const painter = nearby[index] as PageElement;
    if (!painter.contains(element)) layers = layers.concat(layersOf(painter));
  }
  return layers;
}

/** `isLeftOut` names the layers that draw the very thing whose backdrop is wanted. */
export function backdropOf(element: PageElement, line: Box, isLeftOut?: (layer: Layer) => boolean): Backdrop {
  const clips = clipsInside(element);
  const layers = ancestorLayersOf(element).concat(foreignLayersAt(element, line, clips));
  const stack: { layer: Layer; coats: Coat[]; movesApart: boolean }[] = [];
  let isInTreeOrder = !sunkenAround(element);
  for (let index = 0; index < layers.length; index++) {
    const layer = layers[index] as Layer;
    if (isLeftOut?.(layer)) continue;
    const isInherited = layer.isOwnBox && layer.owner.contains(element);
    // What floats over the text, as a sticky header does, is parted from it by scrolling.
    const movesApart = layer.isFixed || floatingAround(layer.owner) !== floatingAround(element);
    if (movesApart && !isInherited && (layer.order()[0] ?? 0) > highestLevelAround(element)) continue;
    const coats = coatsOf(layer, element, line, clips);
    if (coats.length === 0) continue;
    stack.push({ layer, coats, movesApart });
    isInTreeOrder &&= isInherited;
  }

  let beneath: Coat[] = [
    { colours: canvasColoursOf(element.page), groups: [], doubt: 'the page around its frame', owner: undefined },
  ];
  let above: Coat[] = [];
  if (!isInTreeOrder) stack.sort((first, second) => comparePaintOrder(first.layer.order(), second.layer.order()));
  for (const { layer, coats, movesApart } of stack) {
    if (isInTreeOrder || comparePaintOrder(layer.order(), textOrderOf(element)) < 0) beneath = beneath.concat(coats);
    else if (!movesApart) {
      const isObstacle = kindOfCover(layer, element) !== 'veil';
      above = above.concat(coats.map((coat) => ({ ...coat, isObstacle })));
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
  // The round after the last coat closes the groups that are still open.
  for (let index = 0; index <= coats.length; index++) {
    const groups = coats[index]?.groups;
    let shared = 0;
    while (shared < open.length && open[shared]?.group === groups?.[shared]) shared++;
    while (open.length > shared) {
      const { group, before } = open.pop() as (typeof open)[number];
      result = over(result, before, group.paint.opacity);
    }
    if (!groups) break;
    for (; shared < groups.length; shared++) open.push({ group: groups[shared] as PageElement, before: result });
    result = over(colours[index] as Rgba, result);
  }
  return result;
}

/** Each way that text of this colour may look on screen. Nothing if there are too many to try. */
export function paintedColours(
  element: PageElement,
  colour: Rgba,
  { beneath, above }: Backdrop,
): Painted[] | undefined {
  const coats = beneath.concat({ colours: [colour], groups: opacityGroupsOf(element) }, above);
  const count = coats.reduce((product, coat) => product * coat.colours.length, 1);
  if (count > MAX_OUTCOMES) return undefined;
  const outcomes: Painted[] = [];
  for (let choice = 0; choice < count; choice++) {
    // Each digit of the number picks one coat's colour.
    let digits = choice;
    const chosen = coats.map(({ colours }) => {
      const picked = colours[digits % colours.length] as Rgba;
      digits = Math.floor(digits / colours.length);
      return picked;
    });
    const text = composite(coats, chosen);
    chosen[beneath.length] = TRANSPARENT;
    outcomes.push({ text, background: composite(coats, chosen) });
  }
  return outcomes;
}
