import { pageAtRest } from '../../../browser/in-page/session.js';
import { backgroundOf } from '../../../page/colour/background.js';
import { canvasColoursOf } from '../../../page/colour/canvas.js';
import { contrastRatio, over, parseColour, type Rgba } from '../../../page/colour/colour.js';
import { pseudoLayersOf } from '../../../page/colour/layers.js';
import type { PageElement } from '../../../page/element.js';
import { boxOf, heightOf, inset, overlaps } from '../../../page/layout/box.js';

/** The colour that an element and its ancestors paint, if that is all that they paint. It needs no walk of the page. */
export function plainColourOf(element: PageElement | null): Rgba | undefined {
  const middle = element && inset(boxOf(element), heightOf(boxOf(element)) / 3, 1);
  const coats: Rgba[] = [];
  for (let next = element; next; next = next.parent) {
    if (next.paint.opacity < 1 || next.paint.recolours) return undefined;
    if (coats[0]?.[3] === 1) continue;
    const background = backgroundOf(next);
    if (background && (!background.colour || background.image !== 'none')) return undefined;
    if (
      next.paint.position !== 'static' &&
      pseudoLayersOf(next).some(({ boxes }) => middle && boxes.some((box) => overlaps(box, middle)))
    ) {
      return undefined;
    }
    if (background?.colour) coats.unshift(background.colour);
  }
  const canvas = canvasColoursOf(pageAtRest());
  if (coats[0]?.[3] !== 1 && canvas.length > 1) return undefined;
  return coats.reduce((beneath, coat) => over(coat, beneath), canvas[0] as Rgba);
}

/** The contrast that a computed colour has when it is painted on another. Zero where either is unknown. */
export function ratioOn(value: string, background: Rgba | undefined): number {
  const colour = parseColour(pageAtRest(), value);
  return colour && background ? contrastRatio(over(colour, background), background) : 0;
}

export function borderColoursOf({ style }: PageElement): string[] {
  return ['top', 'right', 'bottom', 'left']
    .filter((side) => Number.parseFloat(style.getPropertyValue(`border-${side}-width`)) > 0)
    .map((side) => style.getPropertyValue(`border-${side}-color`));
}
