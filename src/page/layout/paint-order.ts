import type { PageElement } from '../element.js';
import { elementFact, inheritedFact } from '../facts.js';
import { confinesDescendants, hasBox, isInTopLayer } from './position.js';

/**
 * CSS 2 appendix E as a sort key: a level and a place in the tree for each stacking context on the way down.
 * A level is a `z-index`, or one of the two below for what is in the flow.
 */
export type PaintOrder = readonly number[];

const BOX_LEVEL = -0.5;
const TEXT_LEVEL = -0.25;
const TOP_LAYER_LEVEL = 2 ** 32;

interface Stacking {
  /** The stacking context that positioned descendants are sorted in. */
  context: PaintOrder;
  /** The unit that descendants in the flow are painted with. */
  flow: PaintOrder;
  own: PaintOrder;
}

const makesContext = elementFact((element): boolean => {
  const { style } = element;
  return (
    /^(fixed|sticky)$/.test(element.paint.position) ||
    element.paint.opacity < 1 ||
    confinesDescendants(element) ||
    style.isolation === 'isolate' ||
    style.mixBlendMode !== 'normal' ||
    style.clipPath !== 'none' ||
    style.maskImage !== 'none' ||
    style.willChange.includes('opacity')
  );
});

/** Not a number where it is `auto`, or has no effect. */
const zIndexOf = elementFact((element): number => {
  const applies = element.paint.position !== 'static' || (element.parent && /flex|grid/.test(element.parent.display));
  return applies ? Number.parseInt(element.style.zIndex, 10) : Number.NaN;
});

/** A level that an element's paint order can't start above. It costs far less than the order itself. */
export const highestLevelAround = inheritedFact<number>((element, ofParent = 0) =>
  isInTopLayer(element) ? TOP_LAYER_LEVEL : Math.max(ofParent, zIndexOf(element) || 0),
);

const stackingOf = inheritedFact<Stacking>((element, around) => {
  if (!around) return { context: [], flow: [], own: [] };
  const { order } = element;
  if (!hasBox(element)) return around;
  if (isInTopLayer(element)) {
    const own = [TOP_LAYER_LEVEL, order];
    return { context: own, flow: own, own };
  }
  const isPositioned = element.paint.position !== 'static';
  const zIndex = zIndexOf(element);
  const isContext = !Number.isNaN(zIndex) || makesContext(element);
  if (!isContext && !isPositioned) return { ...around, own: around.flow.concat(BOX_LEVEL, order) };
  const own = around.context.concat(zIndex || 0, order);
  return { context: isContext ? own : around.context, flow: own, own };
});

export const boxOrderOf = (element: PageElement): PaintOrder => stackingOf(element).own;

export const textOrderOf = (element: PageElement): PaintOrder =>
  stackingOf(element).flow.concat(TEXT_LEVEL, element.order);

/** For a positioned `::before` or `::after`, which are the first and the last child. */
export function pseudoOrderOf(element: PageElement, isBefore: boolean, zIndex: number): PaintOrder {
  return stackingOf(element).context.concat(zIndex, isBefore ? element.order + 0.25 : element.end - 0.25);
}

/** Negative when the first is painted first, and so lies beneath. */
export function comparePaintOrder(first: PaintOrder, second: PaintOrder): number {
  for (let index = 0; index < first.length && index < second.length; index++) {
    if (first[index] !== second[index]) return (first[index] as number) - (second[index] as number);
  }
  return first.length - second.length;
}
