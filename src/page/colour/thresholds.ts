import type { PageElement } from '../element.js';
import { pixels } from '../layout/box.js';

export interface Thresholds {
  normal: number;
  large: number;
}

export const AA: Thresholds = { normal: 4.5, large: 3 };
export const AAA: Thresholds = { normal: 7, large: 4.5 };
export const NON_TEXT_RATIO = 3;

/** WCAG's large scale text is 18 points, or 14 if bold. */
export function neededFor(element: PageElement, { normal, large }: Thresholds, style = element.style): number {
  const { dom } = element;
  const matrix = (dom as SVGGraphicsElement).getScreenCTM?.();
  const scale = matrix ? Math.hypot(matrix.c, matrix.d) : (dom.currentCSSZoom ?? 1);
  const points = pixels(style.fontSize) * scale * 0.75 + 0.01;
  return points >= 18 || (points >= 14 && Number(style.fontWeight) >= 700) ? large : normal;
}
