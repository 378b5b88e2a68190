import type { Painted } from '../../page/colour/backdrop.js';
import { contrastRatio, over, parseColour, type Rgba } from '../../page/colour/colour.js';
import { dropShadowAround, hasStroke } from '../../page/colour/halo.js';
import type { PageElement } from '../../page/element.js';
import { pixels } from '../../page/layout/box.js';
import { visibleLinesOf } from '../../page/layout/clipping.js';
import { splitValue } from '../../page/strings.js';

// Paint on the letters themselves, which changes what lies right beside them.

function shadowsOf({ style, page }: PageElement): { colour: Rgba | null; blur: number }[] {
  return (style.textShadow === 'none' ? [] : splitValue(style.textShadow, ',')).map((shadow) => {
    const [colour = '', , , blur = ''] = splitValue(shadow, ' ');
    return { colour: parseColour(page, colour), blur: pixels(blur) };
  });
}

function hasOwnFirstLine(element: PageElement): boolean {
  if (element.display === 'inline' || visibleLinesOf(element).length > 1) return false;
  return element.page.computedStyle(element, '::first-line').color !== element.style.color;
}

/** What may make faint text legible whatever lies behind it, in words that follow "because of". */
export function helpingEffect(element: PageElement, needed: number, { text, background }: Painted): string | undefined {
  const shadows = shadowsOf(element);
  const mayHelp = ({ colour }: (typeof shadows)[number]): boolean =>
    !colour || [text, background].some((each) => contrastRatio(over(colour, background), each) >= needed);
  if (shadows.length > 1 || shadows.some(mayHelp)) return 'a text shadow';
  if (hasStroke(element)) return 'an outline on the letters';
  if (dropShadowAround(element)) return 'a drop shadow';
  return hasOwnFirstLine(element) ? 'a first line with its own colours' : undefined;
}

/** Whether shadows near the colour of the text may surround it. */
export function mayBlur(element: PageElement, needed: number, { text, background }: Painted): boolean {
  const close = shadowsOf(element).filter(
    ({ colour }) => colour && contrastRatio(over(colour, background), text) < needed,
  );
  return close.length > 1 || close.some(({ blur }) => blur >= 2);
}
