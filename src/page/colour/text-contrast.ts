import type { Message } from '../../messages/message.js';
import type { PageElement } from '../element.js';
import { elementFact, inheritedFact } from '../facts.js';
import { type Box, boxOf, heightOf, inset, insideBorders, widthOf } from '../layout/box.js';
import { isVisible, visibleLinesOf } from '../layout/clipping.js';
import { type Backdrop, backdropOf, doubtfulCoatOf, isHiddenUnder, type Painted, paintedColours } from './backdrop.js';
import { backgroundOf } from './background.js';
import { contrastRatio, luminance, parseColour, type Rgba, TRANSPARENT } from './colour.js';
import { recolouringAround } from './layers.js';

export interface Doubt {
  /** Words that follow "because of". */
  cause: Message;
  source: PageElement;
}

/** What styles prove about one line: its ratio lies between `lowest` and `highest`. */
export interface LineContrast {
  lowest: number;
  highest: number;
  /** The colours that give the highest ratio. */
  best?: Painted;
  doubt?: Doubt;
  /** It rests on the place and the paint order of a box that is no ancestor of the text. */
  isInferred?: boolean;
  /** The same line without the pop-ups and shades that lie over it. */
  uncovered?: LineContrast;
}

export function textColourOf(element: PageElement): Rgba | null {
  const { style, page } = element;
  if (!element.tag.startsWith('svg:')) return parseColour(page, style.webkitTextFillColor || style.color);
  const fill = style.fill === 'none' ? TRANSPARENT : parseColour(page, style.fill);
  return fill && [fill[0], fill[1], fill[2], fill[3] * Number(style.fillOpacity)];
}

/** A line's box reaches well beyond its glyphs, and may touch boxes that they do not. */
export function glyphArea(line: Box): Box {
  return inset(line, heightOf(line) * 0.25, Math.min(1, widthOf(line) / 4));
}

export const isField = ({ tag }: PageElement): boolean => tag === 'input' || tag === 'select' || tag === 'textarea';

export function contentBoxOf(element: PageElement): Box {
  const { paddingTop, paddingRight, paddingBottom, paddingLeft } = element.style;
  const [top = 0, right, bottom, left] = [paddingTop, paddingRight, paddingBottom, paddingLeft].map(Number.parseFloat);
  return inset(insideBorders(boxOf(element), element.style), top, right, bottom, left);
}

function linesToMeasure(element: PageElement): Box[] {
  if (!isField(element)) return visibleLinesOf(element);
  return isVisible(element) ? [contentBoxOf(element)] : [];
}

const unknown = (cause: Message, source: PageElement): LineContrast => ({
  lowest: 1,
  highest: 21,
  doubt: { cause, source },
});

/** The box whose background fills the letters inside it. */
export const textMaskAround = inheritedFact<PageElement | null>((element, ofParent = null) =>
  backgroundOf(element) && element.style.backgroundClip.includes('text') ? element : ofParent,
);

function contrastOn(backdrop: Backdrop, element: PageElement, colour: Rgba): LineContrast {
  const coat = doubtfulCoatOf(backdrop);
  const doubt = coat && { cause: coat.doubt ?? 'an overlapping box', source: coat.owner ?? element };
  const outcomes = paintedColours(element, colour, backdrop);
  if (!outcomes) return unknown(doubt?.cause ?? 'many layers', doubt?.source ?? element);

  const isInferred = backdrop.above.length > 0 || backdrop.beneath.some(({ isForeign }) => isForeign);
  const contrast: LineContrast = { lowest: 21, highest: 0, best: undefined, doubt, isInferred };
  let lighter = 0;
  for (const outcome of outcomes) {
    const ratio = contrastRatio(outcome.text, outcome.background);
    if (ratio > contrast.highest) contrast.best = outcome;
    contrast.highest = Math.max(contrast.highest, ratio);
    contrast.lowest = Math.min(contrast.lowest, ratio);
    if (outcomes.length > 1 && luminance(outcome.text) > luminance(outcome.background)) lighter++;
  }
  // Between a lighter and a darker background lies one that matches the text.
  if (lighter > 0 && lighter < outcomes.length) contrast.lowest = 1;
  const cover = backdrop.above[0]?.owner;
  if (!cover) return contrast;

  // Text is often dimmed on purpose, as behind a dialog, so a cover alone never fails it.
  for (const { text, background } of paintedColours(element, colour, { ...backdrop, above: [] }) ?? []) {
    contrast.highest = Math.max(contrast.highest, contrastRatio(text, background));
  }
  contrast.doubt = { cause: 'a box that lies over it', source: cover };
  const veils = backdrop.above.filter(({ isObstacle }) => !isObstacle);
  if (veils.length < backdrop.above.length)
    contrast.uncovered = contrastOn({ ...backdrop, above: veils }, element, colour);
  return contrast;
}

/** The contrast that text of a colour has on each of an element's visible lines. */
export function lineContrastsIn(element: PageElement, colour: Rgba | null): LineContrast[] {
  const lines = linesToMeasure(element);
  if (lines.length === 0) return [];
  const mask = colour?.[3] === 1 ? null : textMaskAround(element);
  if (mask) return [unknown('a background that fills the letters', mask)];
  if (!colour) return [unknown('a fill that is not a plain colour', element)];
  if (colour[3] === 0) return [];
  const recolouring = recolouringAround(element);
  if (recolouring) return [unknown('a filter or a blend mode', recolouring)];

  const contrasts: LineContrast[] = [];
  for (const line of lines) {
    const backdrop = backdropOf(element, glyphArea(line));
    if (!isHiddenUnder(backdrop)) contrasts.push(contrastOn(backdrop, element, colour));
  }
  return contrasts;
}

export const lineContrastsOf = elementFact((element) => lineContrastsIn(element, textColourOf(element)));
