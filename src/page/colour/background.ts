import type { Message } from '../../messages/message.js';
import { svgShapeTags } from '../../standards/html.js';
import { words } from '../../standards/words.js';
import type { PageElement } from '../element.js';
import { elementFact } from '../facts.js';
import { type Box, heightOf, insideBorders, pixels, widthOf } from '../layout/box.js';
import type { Page } from '../page.js';
import { splitValue } from '../strings.js';
import { hasVisibleStyle } from '../visibility.js';
import { BLACK, parseColour, type Rgba, TRANSPARENT, WHITE } from './colour.js';
import { leavesColoursAlone } from './filter.js';
import { gradientColours } from './gradient.js';

/** One coat of paint on a box. */
export interface Fill {
  /** It has one of these colours, or one between them, at each point. */
  colours: readonly Rgba[];
  /** Why there is more than one, in words that follow "because of". */
  doubt?: Message;
  /** The part of the box that it is confined to. */
  area?: Box;
  /** The part of the box that it leaves bare. */
  hole?: Box;
  /** It is the element's own content, so it never lies behind that content. */
  isContent?: boolean;
}

/** Every colour lies between black and white, so a verdict that holds for both holds for any picture. */
export const anyColour = (doubt: Message): Fill => ({ colours: [BLACK, WHITE], doubt });

const pictureTags = words('canvas embed iframe img meter object progress video svg:image svg:use');

export const isPicture = ({ tag }: PageElement): boolean => pictureTags.has(tag) || svgShapeTags.has(tag);

export interface Background {
  colour: Rgba | null;
  image: string;
}

const readBackground = elementFact((element): Background | null => {
  if (element.parent && !hasVisibleStyle(element)) return null;
  const { style } = element;
  return { colour: parseColour(element.page, style.backgroundColor), image: style.backgroundImage };
});

/** An element's own background, or null for the many that have none. */
export function backgroundOf(element: PageElement): Background | null {
  return element.paint.hasBackground ? readBackground(element) : null;
}

/** What a box with this style paints, from the bottom up. */
export function fillsOf(page: Page, style: CSSStyleDeclaration, box: Box): Fill[] {
  if (style.backgroundClip.includes('text')) return [];
  const fills: Fill[] = [];
  if (!leavesColoursAlone(style.backdropFilter)) fills.push(anyColour('a backdrop filter'));

  const colour = parseColour(page, style.backgroundColor);
  if (!colour) fills.push(anyColour('a colour in an unknown syntax'));
  else if (colour[3] > 0) fills.push({ colours: [colour] });

  const { backgroundImage, boxShadow, borderImageSource } = style;
  if (backgroundImage !== 'none') fills.push(...imageFills(page, style, box).reverse());
  if (boxShadow !== 'none') fills.push(...shadowFills(page, boxShadow, box).reverse());

  if (borderImageSource !== 'none' && style.borderImageSlice.includes('fill')) fills.push(anyColour('a border image'));
  else if (/(^| )(\d\d+|[89])[\d.]*px/.test(style.borderWidth)) {
    const colours = splitValue(style.borderColor, ' ').map((value) => parseColour(page, value) ?? TRANSPARENT);
    fills.push({ colours: [...colours, TRANSPARENT], doubt: 'a thick border', hole: insideBorders(box, style) });
  }
  return fills;
}

function imageFills(page: Page, style: CSSStyleDeclaration, box: Box): Fill[] {
  const isBlended = /[^, ]/.test(style.backgroundBlendMode.replaceAll('normal', ''));
  return splitValue(style.backgroundImage, ',').flatMap((image, index): Fill[] => {
    if (image === 'none') return [];
    const ofLayer = (list: string): string => {
      const values = splitValue(list, ',');
      return values[index % values.length] ?? '';
    };
    const colours = isBlended ? undefined : gradientColours(page, image);
    const fill = colours ? { colours, doubt: 'a gradient' } : anyColour('a background image');
    const size = ofLayer(style.backgroundSize);
    const repeat = ofLayer(style.backgroundRepeat);
    if (repeat === 'repeat' || size === 'cover' || (colours && /^(auto|contain|100%)( auto| 100%)?$/.test(size)))
      return [fill];

    const isPlaced = repeat === 'no-repeat' && ofLayer(style.backgroundAttachment) === 'scroll';
    const area = isPlaced ? imageArea(insideBorders(box, style), size, ofLayer(style.backgroundPosition)) : undefined;
    return [area ? { ...fill, area } : { ...fill, colours: [...fill.colours, TRANSPARENT] }];
  });
}

/** A computed length or percentage, or a sum of the two. Not a number for anything else. */
function resolve(value: string | undefined, whole: number): number {
  const terms = /^(?:calc\()?([-\d.%px+ ]+)\)?$/.exec(value ?? '')?.[1]?.replace(/([+-]) /g, '$1');
  if (!terms) return Number.NaN;
  return terms.split(' ').reduce((sum, term) => sum + pixels(term) * (term.endsWith('%') ? whole / 100 : 1), 0);
}

/** CSS Backgrounds §2.6 and §2.9. Styles do not give an image's own size, so both sides must be set. */
function imageArea(box: Box, size: string, position: string): Box | undefined {
  const [widthValue, heightValue] = splitValue(size, ' ');
  const [x, y] = splitValue(position, ' ');
  const width = resolve(widthValue, widthOf(box));
  const height = resolve(heightValue, heightOf(box));
  const left = box.left + resolve(x, widthOf(box) - width);
  const top = box.top + resolve(y, heightOf(box) - height);
  return Number.isNaN(left + top + width + height)
    ? undefined
    : { left, top, right: left + width, bottom: top + height };
}

/** An inset shadow with a wide spread is a common way to tint a box. */
function shadowFills(page: Page, shadows: string, box: Box): Fill[] {
  return splitValue(shadows, ',').flatMap((shadow): Fill[] => {
    const [value = '', ...rest] = splitValue(shadow, ' ');
    const colour = parseColour(page, value);
    if (!rest.includes('inset') || !colour?.[3]) return [];
    const [x = 0, y = 0, blur = 0, spread = 0] = rest.map(pixels);
    if (spread - blur >= Math.min(widthOf(box), heightOf(box)) / 2 + Math.abs(x) + Math.abs(y))
      return [{ colours: [colour] }];
    const depth = spread + blur / 2;
    const hole = {
      left: box.left + x + depth,
      top: box.top + y + depth,
      right: box.right + x - depth,
      bottom: box.bottom + y - depth,
    };
    return [{ colours: [colour, TRANSPARENT], doubt: 'an inset shadow', hole }];
  });
}
