import type { PageElement } from '../element.js';
import { elementFact, inheritedFact } from '../facts.js';
import { type Box, boxOf, encloses, hasArea, inset, overlaps } from '../layout/box.js';
import { clipsAround, seenThrough } from '../layout/clipping.js';
import { boxOrderOf, comparePaintOrder, highestLevelAround } from '../layout/paint-order.js';
import { floatingAround, lineHolderOf } from '../layout/position.js';
import { NO_PAINT } from '../paint.js';
import { backgroundOf, isPicture } from './background.js';
import { canvasColoursOf, canvasOwnerOf } from './canvas.js';
import { contrastRatio, over, type Rgba, TRANSPARENT } from './colour.js';
import { pseudoLayersOf } from './layers.js';
import { boxPaintersAt } from './painters.js';
import { textColourOf } from './text-contrast.js';

/** A background made of the plain colours of an element and its ancestors. */
interface PlainBackground {
  colour: Rgba;
  /** The innermost element that adds to it, and the innermost that is opaque. Null for the canvas. */
  source: PageElement | null;
  base: PageElement | null;
  /** By the colour of the text. */
  ratios: Map<Rgba, number>;
}

/** Opacity, filters and pseudo-elements bear on all inside an element, whatever background that has. */
const SEEN_THROUGH: PlainBackground = { colour: TRANSPARENT, source: null, base: null, ratios: new Map() };

function isSeenThrough(element: PageElement): boolean {
  const { opacity, recolours, position } = element.paint;
  return opacity < 1 || recolours || (position !== 'static' && pseudoLayersOf(element).length > 0);
}

const plainBackgroundOf = inheritedFact<PlainBackground | null>((element, ofParent) => {
  if (ofParent === SEEN_THROUGH || (ofParent !== undefined && element.paint === NO_PAINT)) return ofParent;
  if (isSeenThrough(element)) return SEEN_THROUGH;
  let beneath = ofParent;
  if (beneath === undefined) {
    const [colour, ...others] = canvasColoursOf(element.page);
    beneath = colour && others.length === 0 ? { colour, source: null, base: null, ratios: new Map() } : null;
  }
  const background = backgroundOf(element);
  if (!background) return beneath;
  const { colour, image } = background;
  if (!colour || image !== 'none') return null;
  const source = element === canvasOwnerOf(element.page) ? null : element;
  if (colour[3] === 1) return { colour, source, base: source, ratios: new Map() };
  return beneath && { colour: over(colour, beneath.colour), source, base: beneath.base, ratios: new Map() };
});

/** Whether a painter that overlaps an element may change what its text is seen against. */
function mayIntervene(painter: PageElement, element: PageElement, box: Box, base: PageElement | null): boolean {
  const position = painter.paint.position;
  // What is in the same flow lies beside the text, though the bounds of the two may overlap.
  if (position === 'static' && element.contains(painter)) return false;
  const hasPseudoLayers = position !== 'static' && pseudoLayersOf(painter).length > 0;
  if (!hasPseudoLayers && !backgroundOf(painter) && !isPicture(painter)) return false;
  if (position !== 'fixed' && !overlaps(boxOf(painter), seenThrough(box, clipsAround(element), painter))) return false;
  if (floatingAround(painter) !== floatingAround(element)) {
    if ((boxOrderOf(painter)[0] ?? 0) > highestLevelAround(element)) return false;
  }
  return hasPseudoLayers || !base || comparePaintOrder(boxOrderOf(painter), boxOrderOf(base)) > 0;
}

/** Whether all of an element lies on its plain background, with nothing else in between or on top. */
const isClear = elementFact((element): boolean => {
  const background = plainBackgroundOf(element);
  if (!background || background === SEEN_THROUGH) return false;
  const { source, base } = background;
  const box = boxOf(element);
  if (source && source !== element && !encloses(boxOf(source), box, 4)) {
    const seen = seenThrough(box, clipsAround(element), source);
    if (hasArea(seen) && !encloses(boxOf(source), seen, 4)) return false;
  }
  const inner = inset(box, 2);
  const painters = boxPaintersAt(element.page, inner);
  for (let index = 0; index < painters.length; index++) {
    const painter = painters[index] as PageElement;
    if (!painter.contains(element) && mayIntervene(painter, element, inner, base)) return false;
  }
  return true;
});

/**
 * The ratio of text that has nothing but its ancestors' plain colours behind it, which is nearly all text.
 * It is good for passing text quickly. A failure needs `lineContrastsOf`, which looks at everything.
 */
export function plainRatioOf(element: PageElement): number | undefined {
  const background = plainBackgroundOf(element);
  if (!background || background === SEEN_THROUGH) return undefined;
  const colour = textColourOf(element);
  // One look at a paragraph spares measuring each of its words.
  if (!colour || !(isClear(lineHolderOf(element)) || isClear(element))) return undefined;
  let ratio = background.ratios.get(colour);
  if (ratio === undefined) {
    ratio = contrastRatio(over(colour, background.colour), background.colour);
    background.ratios.set(colour, ratio);
  }
  return ratio;
}
