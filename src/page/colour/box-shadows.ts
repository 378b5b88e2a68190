import type { PageElement } from '../element.js';
import { pixels } from '../layout/box.js';
import { splitValue } from '../strings.js';
import { parseColour } from './colour.js';

export interface BoxShadow {
  text: string;
  colour: string;
  alpha: number;
  isInset: boolean;
  x: number;
  y: number;
  blur: number;
  spread: number;
}

/** No deeper than this, an inset shadow is an edge, and stays clear of the letters. */
const EDGE = 3;

export function boxShadowsOf({ style, page }: PageElement): BoxShadow[] {
  return (style.boxShadow === 'none' ? [] : splitValue(style.boxShadow, ',')).map((text) => {
    const [colour = '', ...rest] = splitValue(text, ' ');
    const [x = 0, y = 0, blur = 0, spread = 0] = rest.map(pixels);
    return {
      text,
      colour,
      alpha: parseColour(page, colour)?.[3] ?? 1,
      isInset: rest.includes('inset'),
      x,
      y,
      blur,
      spread,
    };
  });
}

export const isTintedByShadow = (element: PageElement): boolean =>
  boxShadowsOf(element).some(
    ({ isInset, alpha, x, y, blur, spread }) =>
      isInset && alpha > 0 && Math.max(Math.abs(x), Math.abs(y)) + spread + blur / 2 > EDGE,
  );
