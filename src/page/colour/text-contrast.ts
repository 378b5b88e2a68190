import type { PageElement } from '../element.js';
import { elementFact, inheritedFact } from '../facts.js';
import { type Box, boxOf, encloses, heightOf, inset, insideBorders, widthOf } from '../layout/box.js';
import { isVisible, visibleLinesOf } from '../layout/clipping.js';
import { opacityOf, positionOf } from '../layout/position.js';
import { displayOf } from '../visibility.js';
import { backdropOf, doubtfulCoatOf, isHiddenUnder, type Painted, paintedColours } from './backdrop.js';
import { backgroundOf, isPicture } from './background.js';
import { canvasColoursOf, canvasOwnerOf } from './canvas.js';
import { contrastRatio, luminance, over, parseColour, type Rgba } from './colour.js';
import { painterIndexOf, pseudoLayersOf, recolouringAround } from './layers.js';

export interface Doubt {
  /** Words that follow "because of". */
  cause: string;
  source: PageElement;
}

/** What styles prove about one line: its ratio lies between `lowest` and `highest`. */
export interface LineContrast {
  lowest: number;
  highest: number;
  /** The colours that give the highest ratio. */
  best?: Painted;
  doubt?: Doubt;
}

/** A background made of its ancestors' plain colours, and the innermost ancestor that adds to it. */
interface PlainBackground {
  colour: Rgba;
  source: PageElement | null;
}

const plainBackgroundOf = inheritedFact<PlainBackground | null>((element, ofParent) => {
  if (opacityOf(element) < 1 || recolouringAround(element)) return null;
  if (positionOf(element) !== 'static' && pseudoLayersOf(element).length > 0) return null;
  let beneath = ofParent;
  if (beneath === undefined) {
    const [colour, ...others] = canvasColoursOf(element.page);
    beneath = colour && others.length === 0 ? { colour, source: null } : null;
  }
  const background = backgroundOf(element);
  if (!background) return beneath;
  const { colour, image } = background;
  if (!colour || image !== 'none') return null;
  const source = element === canvasOwnerOf(element.page) ? null : element;
  // An opaque colour settles the background afresh, unless it is itself seen through something.
  if (colour[3] === 1) return beneath || !isSeenThrough(element) ? { colour, source } : null;
  return beneath && { colour: over(colour, beneath.colour), source };
});

const isSeenThrough = inheritedFact<boolean>(
  (element, ofParent = false) =>
    ofParent || opacityOf(element) < 1 || (positionOf(element) !== 'static' && pseudoLayersOf(element).length > 0),
);

function textColourOf(element: PageElement): Rgba | null {
  const { style, page } = element;
  if (!element.tag.startsWith('svg:')) return parseColour(page, style.webkitTextFillColor || style.color);
  const fill = parseColour(page, style.fill === 'none' ? 'transparent' : style.fill);
  return fill && [fill[0], fill[1], fill[2], fill[3] * Number(style.fillOpacity)];
}

/**
 * The ratio of text that has nothing but its ancestors' plain colours behind it, which is nearly all text.
 * It is good for passing text quickly. A failure needs `lineContrastsOf`, which looks at everything.
 */
export function plainRatioOf(element: PageElement): number | undefined {
  const background = plainBackgroundOf(element);
  const colour = background && textColourOf(element);
  if (!background || !colour) return undefined;
  const box = boxOf(element);
  const { source } = background;
  if (source && source !== element && !encloses(boxOf(source), box, 4)) return undefined;
  for (const painter of painterIndexOf(element.page).overlapping(inset(box, 2))) {
    if (!painter.contains(element) && mayPaintBehind(painter, element)) return undefined;
  }
  return contrastRatio(over(colour, background.colour), background.colour);
}

function mayPaintBehind(painter: PageElement, element: PageElement): boolean {
  if (positionOf(painter) !== 'static') {
    return backgroundOf(painter) !== null || isPicture(painter) || pseudoLayersOf(painter).length > 0;
  }
  // What is in the same flow lies beside the text, though the bounds of the two may overlap.
  return !element.contains(painter) && (displayOf(painter) !== 'inline' || isPicture(painter));
}

/** A line's box reaches well beyond its glyphs, and may touch boxes that they do not. */
function glyphArea(line: Box): Box {
  return inset(line, heightOf(line) * 0.25, Math.min(1, widthOf(line) / 4));
}

const isField = ({ tag }: PageElement): boolean => tag === 'input' || tag === 'select' || tag === 'textarea';

function linesToMeasure(element: PageElement): Box[] {
  if (!isField(element)) return visibleLinesOf(element);
  if (!isVisible(element)) return [];
  const { paddingTop, paddingRight, paddingBottom, paddingLeft } = element.style;
  const [top = 0, right, bottom, left] = [paddingTop, paddingRight, paddingBottom, paddingLeft].map(Number.parseFloat);
  return [inset(insideBorders(boxOf(element), element.style), top, right, bottom, left)];
}

const unknown = (cause: string, source: PageElement): LineContrast => ({
  lowest: 1,
  highest: 21,
  doubt: { cause, source },
});

const textMaskAround = inheritedFact<PageElement | null>((element, ofParent = null) =>
  backgroundOf(element) && element.style.backgroundClip.includes('text') ? element : ofParent,
);

/** The contrast of each visible line of an element's own text. */
export const lineContrastsOf = elementFact((element): LineContrast[] => {
  const lines = linesToMeasure(element);
  if (lines.length === 0) return [];
  const colour = textColourOf(element);
  const mask = colour?.[3] === 1 ? null : textMaskAround(element);
  if (mask) return [unknown('a background that fills the letters', mask)];
  if (!colour) return [unknown('a fill that is not a plain colour', element)];
  if (colour[3] === 0) return [];
  const recolouring = recolouringAround(element);
  if (recolouring) return [unknown('a filter or a blend mode', recolouring)];

  return lines.flatMap((line): LineContrast[] => {
    const backdrop = backdropOf(element, glyphArea(line));
    if (isHiddenUnder(backdrop)) return [];
    const coat = doubtfulCoatOf(backdrop);
    const doubt = coat && { cause: coat.doubt ?? 'an overlapping box', source: coat.owner ?? element };
    const outcomes = paintedColours(element, colour, backdrop);
    if (!outcomes) return [unknown(doubt?.cause ?? 'many layers', doubt?.source ?? element)];

    const ratios = outcomes.map(({ text, background }) => contrastRatio(text, background));
    const highest = Math.max(...ratios);
    const isLighter = outcomes.map(({ text, background }) => luminance(text) > luminance(background));
    // Between a lighter and a darker background lies one that matches the text.
    const lowest = isLighter.includes(true) && isLighter.includes(false) ? 1 : Math.min(...ratios);
    const best = outcomes[ratios.indexOf(highest)];
    const cover = backdrop.above[0]?.owner;
    if (!cover) return [{ lowest, highest, best, doubt }];

    // Text is often dimmed on purpose, as behind a dialog, so a cover alone never fails it.
    const bare = paintedColours(element, colour, { ...backdrop, above: [] }) ?? [];
    const highestBare = Math.max(highest, ...bare.map(({ text, background }) => contrastRatio(text, background)));
    return [{ lowest, highest: highestBare, best, doubt: { cause: 'a box that lies over it', source: cover } }];
  });
});
