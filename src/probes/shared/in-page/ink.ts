import { luminance, parseColour, type Rgba } from '../../../page/colour/colour.js';
import { dropShadowAround } from '../../../page/colour/halo.js';
import { isField, textColourOf, textMaskAround } from '../../../page/colour/text-contrast.js';
import type { PageElement } from '../../../page/element.js';
import { type Override, overrideOn } from './overrides.js';

/**
 * The edge of a thin letter is a blend, and never shows its colour. So text is photographed three ways, each through
 * whatever filters and covers it has: `bare`, with no letters; `bold`, with the letters swollen until they are solid;
 * and `inverse`, the same in another colour, which shows where they are even where they match the background.
 */
export type Ink = 'bare' | 'bold' | 'inverse';

const SWELLING = '3px';
const GLARING = '#0f0';

const opposite = (colour: Rgba | null): string => (!colour ? GLARING : luminance(colour) > 0.2 ? '#000' : '#fff');

function svgInk(element: PageElement, ink: Ink): string[] {
  if (ink === 'bare') return ['fill-opacity:0'];
  const colour = textColourOf(element);
  const own = colour ? `rgb(${colour.slice(0, 3)})` : element.style.fill;
  const paint = ink === 'bold' ? own : opposite(colour);
  return [
    `fill:${paint}`,
    `stroke:${paint}`,
    `stroke-width:${SWELLING}`,
    `opacity:${Number(element.style.opacity) * (colour?.[3] ?? 1)}`,
    ...[
      'fill-opacity:1',
      'stroke-opacity:1',
      'stroke-dasharray:none',
      'vector-effect:non-scaling-stroke',
      'text-shadow:none',
    ],
  ];
}

function htmlInk(element: PageElement, style: CSSStyleDeclaration, ink: Ink, isMasked: boolean): string[] {
  const colour = parseColour(element.page, style.webkitTextFillColor);
  if (ink === 'bare') {
    // A drop shadow goes with the letters, so a text shadow stands in for it.
    const shadow = /drop-shadow\((.*?px)\)/.exec(dropShadowAround(element)?.style.filter ?? '')?.[1];
    return ['-webkit-text-fill-color:transparent', ...(shadow ? [`text-shadow:${shadow}`] : [])];
  }
  // `currentcolor` follows a first line or letter that has a colour of its own.
  const own = style.webkitTextFillColor === style.color ? 'currentcolor' : style.webkitTextFillColor;
  const paint = ink === 'bold' ? own : opposite(isMasked ? null : colour);
  if (isMasked || colour?.[3] === 1) {
    const stroke = ink === 'bold' && isMasked ? 'transparent' : paint;
    const fill = ink === 'bold' && isMasked ? style.webkitTextFillColor : paint;
    return [`-webkit-text-fill-color:${fill}`, `-webkit-text-stroke:${SWELLING} ${stroke}`, 'text-shadow:none'];
  }
  // Swollen letters overlap, and a translucent colour would count twice. A bar through the text is one coat.
  const bar = `text-decoration:line-through solid ${ink === 'bold' ? style.webkitTextFillColor : paint} 0.6em`;
  return ['-webkit-text-fill-color:transparent', '-webkit-text-stroke-width:0', 'text-shadow:none', bar];
}

export const styleOfText = (element: PageElement, pseudo: string): CSSStyleDeclaration =>
  pseudo ? element.page.computedStyle(element, pseudo) : element.style;

/** Worked out while the text is as the page has it. */
export function inksFor(element: PageElement, pseudo: string): Record<Ink, Override[]> {
  const style = styleOfText(element, pseudo);
  const mask = parseColour(element.page, style.webkitTextFillColor)?.[3] === 1 ? null : textMaskAround(element);
  const overridesFor = (ink: Ink): Override[] => {
    const declarations = element.tag.startsWith('svg:')
      ? svgInk(element, ink)
      : htmlInk(element, style, ink, mask !== null);
    const own = overrideOn(element, [...declarations, 'caret-color:transparent'], pseudo);
    // Tab selects a field's text, and the browser chooses the colours of that.
    const unselected = overrideOn(element, ['background:transparent', ...declarations], '::selection');
    return [
      own,
      ...(isField(element) ? [unselected] : []),
      ...(mask && ink === 'bare' ? [overrideOn(mask, ['background:none'])] : []),
    ];
  };
  return { bare: overridesFor('bare'), bold: overridesFor('bold'), inverse: overridesFor('inverse') };
}
