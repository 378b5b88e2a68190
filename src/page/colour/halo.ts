import type { PageElement } from '../element.js';
import { inheritedFact } from '../facts.js';
import { pixels } from '../layout/box.js';
import { backgroundOf } from './background.js';

/** The element whose filter gives the letters a shadow. One with a background casts the shadow of its box. */
export const dropShadowAround = inheritedFact<PageElement | null>((element, ofParent = null) => {
  if (backgroundOf(element)) return null;
  return element.style.filter.includes('drop-shadow') ? element : ofParent;
});

export const hasStroke = ({ tag, style }: PageElement): boolean =>
  tag.startsWith('svg:') ? style.stroke !== 'none' : pixels(style.webkitTextStrokeWidth) > 0;

export function hasHalo(element: PageElement): boolean {
  return element.style.textShadow !== 'none' || hasStroke(element) || dropShadowAround(element) !== null;
}
