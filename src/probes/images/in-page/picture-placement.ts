import type { PageElement } from '../../../page/element.js';
import {
  type Box,
  boxOf,
  heightOf,
  inset,
  insideBorders,
  pixels,
  viewportOf,
  widthOf,
} from '../../../page/layout/box.js';
import { splitValue } from '../../../page/strings.js';

type Size = readonly [width: number, height: number];

/** The area that a picture is fitted to, and how. */
export interface Placement {
  area: Box;
  size: string;
  position: string;
}

function contentBoxOf(element: PageElement): Box {
  const { style } = element;
  const [top = 0, right = top, bottom = top, left = right] = style.padding.split(' ').map(pixels);
  return inset(insideBorders(boxOf(element), style), top, right, bottom, left);
}

export function placementOfContent(element: PageElement): Placement {
  const { objectFit, objectPosition } = element.style;
  const fit = element.tag === 'svg:image' || objectFit === 'scale-down' ? 'contain' : objectFit;
  const size = { fill: '100% 100%', none: 'auto' }[fit] ?? fit;
  return { area: contentBoxOf(element), size, position: objectPosition };
}

export function placementOfBackground(element: PageElement): Placement {
  const { style, tag } = element;
  const layer = splitValue(style.backgroundImage, ',').findIndex((image) => image.includes('url('));
  const ofLayer = (list: string): string => {
    const values = splitValue(list, ',');
    return values[layer % values.length] ?? '';
  };
  return {
    area: tag === 'html' || tag === 'body' ? viewportOf(element.page) : insideBorders(boxOf(element), style),
    size: ofLayer(style.backgroundSize),
    position: ofLayer(style.backgroundPosition),
  };
}

/** A computed length, percentage, or `calc()` of both. */
function lengthOf(value: string, whole: number): number {
  const terms = value.replaceAll('- ', '-').match(/-?[\d.]+(%|px)/g) ?? [];
  return terms.reduce((sum, term) => sum + pixels(term) * (term.endsWith('%') ? whole / 100 : 1), 0);
}

/** CSS Backgrounds §2.9 */
function sizeOf({ area, size }: Placement, [width, height]: Size): Size {
  const ratios = [widthOf(area) / width, heightOf(area) / height];
  if (size === 'cover' || size === 'contain') {
    const scale = size === 'cover' ? Math.max(...ratios) : Math.min(...ratios);
    return [width * scale, height * scale];
  }
  const [across = '', down = ''] = splitValue(size, ' ');
  const [wide, high] = [lengthOf(across, widthOf(area)), lengthOf(down, heightOf(area))];
  return [wide || (high ? (high * width) / height : width), high || (wide ? (wide * height) / width : height)];
}

/** Where the picture lies, or its first copy if it repeats. */
export function boxOfPicture(placement: Placement, natural: Size): Box {
  const { area, position } = placement;
  const [width, height] = sizeOf(placement, natural);
  const [across = '', down = ''] = splitValue(position, ' ');
  const left = area.left + lengthOf(across, widthOf(area) - width);
  const top = area.top + lengthOf(down, heightOf(area) - height);
  return { left, top, right: left + width, bottom: top + height };
}
