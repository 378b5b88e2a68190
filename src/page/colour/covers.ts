import { controlAround } from '../accessibility-tree.js';
import type { PageElement } from '../element.js';
import { closestFact, elementFact } from '../facts.js';
import { type Box, boxOf, encloses, hasArea, inset, moved, overlaps } from '../layout/box.js';
import { seenThrough } from '../layout/clipping.js';
import { boxOrderOf, comparePaintOrder, textOrderOf } from '../layout/paint-order.js';
import { floatingAround, isOutOfFlow, isTransparentToEye } from '../layout/position.js';
import { popUpAround } from '../pop-ups.js';
import { isShown } from '../visibility.js';
import { boxShadowsOf } from './box-shadows.js';
import { ancestorLayersOf, type Layer, layersOf } from './layers.js';
import { boxPaintersAt } from './painters.js';

/** Something that is painted over an element. */
export interface Cover {
  owner: PageElement;
  pseudo?: Layer['pseudo'];
  /**
   * A `pop-up` is open for a moment. A `shade` takes the pointer, so what lies under it is out of use. A `veil` lets
   * the pointer through, and is a part of how the element looks.
   */
  kind: 'pop-up' | 'shade' | 'veil';
  isOpaque: boolean;
  /** Scrolling parts it from the element. */
  movesApart: boolean;
  /** The same for two covers that change what lies under them in the same way. */
  look: string;
}

/** How far the shadow of a pop-up is looked for. */
const SHADOW_REACH = 64;
const outOfFlowAround = closestFact(isOutOfFlow);

function isInOtherPopUp(owner: PageElement, element: PageElement): boolean {
  const popUp = popUpAround(owner);
  return popUp !== null && !popUp.contains(element);
}

/** For a layer that is painted over an element. */
export function kindOfCover({ owner, pseudo }: Layer, element: PageElement): Cover['kind'] {
  if (isInOtherPopUp(owner, element)) return 'pop-up';
  if (element.contains(owner) || controlAround(element)?.contains(owner)) return 'veil';
  const { pointerEvents } = pseudo ? owner.page.computedStyle(owner, pseudo) : owner.style;
  return pointerEvents === 'none' ? 'veil' : 'shade';
}

function coverBy(layer: Layer, element: PageElement, box: Box): Cover | undefined {
  const { owner, pseudo, fills, groups } = layer;
  if (comparePaintOrder(layer.order(), textOrderOf(element)) < 0) return undefined;
  const shown = layer.boxes.map((each) => seenThrough(each, layer.clips));
  const area = shown.find((each) => hasArea(each) && overlaps(each, box));
  if (!area) return undefined;
  const colours = fills.flatMap((fill) => fill.colours);
  return {
    owner,
    pseudo,
    kind: kindOfCover(layer, element),
    isOpaque: groups.length === 0 && fills.some((fill) => fill.colours.every((colour) => colour[3] === 1)),
    movesApart: layer.isFixed || floatingAround(owner) !== floatingAround(element),
    look: `${colours} ${groups.map(({ paint }) => paint.opacity)} ${encloses(area, box)}`,
  };
}

/** Where the outer shadows of a box fall. */
function shadowAreasOf(element: PageElement): Box[] {
  if (element.style.filter.includes('drop-shadow')) return [inset(boxOf(element), -SHADOW_REACH / 2)];
  return boxShadowsOf(element)
    .filter(({ isInset, alpha }) => !isInset && alpha > 0)
    .map(({ x, y, blur, spread }) => moved(inset(boxOf(element), -blur - spread), x, y));
}

/** Whether a box hangs over an element, as a panel does, so that its shadow is no part of that element's background. */
export function hangsOver(box: PageElement, element: PageElement): boolean {
  const panel = outOfFlowAround(box);
  if (!panel || panel.contains(element) || element.contains(panel)) return false;
  if (comparePaintOrder(boxOrderOf(box), textOrderOf(element)) < 0) return false;
  return isInOtherPopUp(box, element) || box.style.pointerEvents !== 'none';
}

function shadowBy(owner: PageElement, element: PageElement, box: Box): Cover | undefined {
  if (!hangsOver(owner, element) || !isShown(owner) || isTransparentToEye(owner)) return undefined;
  if (!shadowAreasOf(owner).some((area) => overlaps(area, box))) return undefined;
  return {
    owner,
    kind: isInOtherPopUp(owner, element) ? 'pop-up' : 'shade',
    isOpaque: false,
    movesApart: floatingAround(owner) !== floatingAround(element),
    look: `shadow ${owner.id}`,
  };
}

/** The boxes and shadows that lie over any of an element's box, as the page is scrolled now. */
export const coversOver = elementFact((element): Cover[] => {
  if (element.order < 0 || !element.parent) return [];
  const box = inset(boxOf(element), 1);
  const neighbours = boxPaintersAt(element.page, inset(box, -SHADOW_REACH)).filter(
    (painter) => !painter.contains(element) && !element.contains(painter),
  );
  const layers = [
    ...ancestorLayersOf(element.parent).filter(({ pseudo }) => pseudo),
    ...neighbours.filter((painter) => overlaps(boxOf(painter), box)).flatMap(layersOf),
  ];
  return [
    ...layers.flatMap((layer) => coverBy(layer, element, box) ?? []),
    ...neighbours.flatMap((painter) => shadowBy(painter, element, box) ?? []),
  ];
});

/** The same for the elements that lie under like covers, or under none. Look-alikes share a verdict only then. */
export const coverKeyOf = (element: PageElement): string =>
  coversOver(element)
    .map(({ kind, look }) => `${kind} ${look}`)
    .join();

/** The pop-ups and shades that are in a picture of an element wherever the page is scrolled to. */
export const obstaclesOver = (element: PageElement): Cover[] =>
  coversOver(element).filter(({ kind, movesApart }) => kind !== 'veil' && !movesApart);

/** Whether a picture of an element says little of how it looks in use. A small opaque thing over it, such as a badge, changes no colour. */
export const isObscured = (element: PageElement): boolean =>
  obstaclesOver(element).some(({ kind, isOpaque }) => kind === 'pop-up' || !isOpaque);
