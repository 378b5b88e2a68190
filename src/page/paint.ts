import { leavesColoursAlone } from './colour/filter.js';
import type { PageElement } from './element.js';

/** The styles that decide what is seen behind text. Contrast needs them all of nearly every element. */
export interface Paint {
  readonly position: string;
  readonly opacity: number;
  readonly hasBackground: boolean;
  /** A filter or a blend mode changes the colours inside it. */
  readonly recolours: boolean;
}

/** What most elements have, and all that have no box. */
export const NO_PAINT: Paint = { position: 'static', opacity: 1, hasBackground: false, recolours: false };

export function hasBackground(style: CSSStyleDeclaration): boolean {
  return style.backgroundColor !== 'rgba(0, 0, 0, 0)' || style.backgroundImage !== 'none';
}

export function recolours(style: CSSStyleDeclaration): boolean {
  return !leavesColoursAlone(style.filter) || style.mixBlendMode !== 'normal';
}

export function readPaint(element: PageElement): Paint {
  if (element.display === 'contents') return NO_PAINT;
  const { style } = element;
  const position = style.position || 'static';
  const opacity = style.opacity || '1';
  const isFilled = hasBackground(style);
  const isRecoloured = recolours(style);
  if (position === 'static' && opacity === '1' && !isFilled && !isRecoloured) return NO_PAINT;
  return { position, opacity: Number(opacity), hasBackground: isFilled, recolours: isRecoloured };
}
