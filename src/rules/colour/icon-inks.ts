import { isPicture } from '../../page/colour/background.js';
import { parseColour, type Rgba } from '../../page/colour/colour.js';
import { recolouringAround } from '../../page/colour/layers.js';
import type { PageElement } from '../../page/element.js';
import { closestFact } from '../../page/facts.js';
import { generatedTextOf, pseudoStyleOf } from '../../page/generated-content.js';
import { boxOf, heightOf, pixels, widthOf } from '../../page/layout/box.js';
import { isVisible, visibleLinesOf } from '../../page/layout/clipping.js';
import { isTransparentToEye } from '../../page/layout/position.js';
import { recolours } from '../../page/paint.js';
import { MAY_BE_PROBED } from '../../page/probing.js';
import { elementWithId } from '../../page/references.js';
import { hasLettersOrDigits, isBlank, splitValue } from '../../page/strings.js';
import { ownTextsOf, usesIconFont } from '../../page/text.js';
import { isShown } from '../../page/visibility.js';
import { svgShapeTags } from '../../standards/html.js';

/** One colour that is drawn inside a control. */
export interface Ink {
  part: PageElement;
  colour: Rgba;
  /** The CSS property that gives it, if one does. */
  property?: string;
  /** It draws a symbol, and not a mere patch or edge, which may be a sample of a colour. */
  isSymbol: boolean;
}

/** `null` stands for words, or for paint that can't be read. Either may be what identifies the control. */
type Reading = Ink | null;

/** In pixels. Anything larger is a picture. */
const LARGEST_ICON = 64;
/** A box no thicker than this is a stroke, such as one of the three of a menu button. */
const THICKEST_BAR = 4;

const definitionAround = closestFact(({ tag }) => /^svg:(clipPath|defs|marker|mask|pattern|symbol)$/.test(tag));

function inksIn(part: PageElement, value: string, opacity: number, details: Omit<Ink, 'part' | 'colour'>): Reading[] {
  if (value === 'none') return [];
  const colour = parseColour(part.page, value);
  if (!colour) return [null];
  const alpha = colour[3] * opacity;
  return alpha > 0 ? [{ part, colour: [colour[0], colour[1], colour[2], alpha], ...details }] : [];
}

/** `paintOf` gives the value of `fill` or `stroke`. */
function shapeInks(part: PageElement, shape: PageElement, paintOf: (property: 'fill' | 'stroke') => string): Reading[] {
  const { fillOpacity, strokeOpacity, strokeWidth } = shape.style;
  const isPatch = /^svg:(circle|ellipse|rect)$/.test(shape.tag) && shape.parent?.childElements.length === 1;
  const read = (property: 'fill' | 'stroke', opacity: string): Reading[] =>
    inksIn(part, paintOf(property), Number(opacity), { property, isSymbol: !isPatch });
  return [
    ...(shape.tag === 'svg:line' ? [] : read('fill', fillOpacity)),
    ...(pixels(strokeWidth) > 0 ? read('stroke', strokeOpacity) : []),
  ];
}

/** SVG 2 §5.6: the shapes of a sprite inherit from the `use` element, and not from where they are defined. */
function spriteInks(use: PageElement): Reading[] {
  const address = use.attribute('href') ?? use.attribute('xlink:href') ?? '';
  const source = address.startsWith('#') ? elementWithId(use, address.slice(1)) : undefined;
  if (!source?.parent) return [null];
  const around = source.parent.style;
  return [source, ...source.descendants].flatMap((shape) => {
    if (/^svg:(image|text|use)$/.test(shape.tag)) return [null];
    if (!svgShapeTags.has(shape.tag)) return [];
    return shapeInks(use, shape, (property) => {
      const setter = shape.dom.closest(`[${property}], [style*="${property}:"]`);
      const isSet = setter !== null && source.dom.contains(setter);
      const written = isSet ? (setter as SVGElement).style[property] || setter.getAttribute(property) || '' : '';
      if (/^currentcolor$/i.test(written)) return use.style.color;
      if (written.includes('var(')) return 'unknown';
      return isSet || shape.style[property] !== around[property] ? shape.style[property] : use.style[property];
    });
  });
}

/** The colours of an image file, which the pixels probe reads on demand. */
function pictureInks(part: PageElement, address: string | undefined, opacity = 1): Reading[] {
  if (!MAY_BE_PROBED || !address) return [null];
  const { evidence } = part.page;
  evidence.of('wantedIcon').set(part, address);
  const read = evidence.of('iconColours').get(part);
  if (read?.address !== address) return [null];
  return read.colours.map(([red, green, blue, alpha]) => ({
    part,
    colour: [red, green, blue, alpha * opacity],
    isSymbol: true,
  }));
}

function glyphInks(part: PageElement, text: string, style: CSSStyleDeclaration, opacity: number): Reading[] {
  if (isBlank(text)) return [];
  const isWorded = hasLettersOrDigits(text) && !usesIconFont(part, style);
  const isDecorated = style.textShadow !== 'none' || pixels(style.webkitTextStrokeWidth) > 0;
  if (isWorded || isDecorated || /\p{Emoji_Presentation}|\ufe0f/u.test(text)) return [null];
  return inksIn(part, style.webkitTextFillColor || style.color, opacity, { property: 'color', isSymbol: true });
}

function backgroundImageInks(part: PageElement, { backgroundImage }: CSSStyleDeclaration, opacity: number): Reading[] {
  if (backgroundImage === 'none') return [];
  const address = /^url\("((?:[^"\\]|\\.)*)"\)$/.exec(backgroundImage)?.[1];
  return pictureInks(part, address?.replace(/\\(.)/g, '$1'), opacity);
}

/** What the box of a part, or of its pseudo-element, paints. */
function boxInks(part: PageElement, style: CSSStyleDeclaration, opacity: number): Reading[] {
  if (style.boxShadow !== 'none' || recolours(style)) return [null];
  const isBar = Math.min(pixels(style.width), pixels(style.height)) <= THICKEST_BAR && style.display !== 'inline';
  const isSymbol = isBar || style.maskImage !== 'none' || style.clipPath !== 'none';
  const borders = pixels(style.borderWidth.replace(/\b0px ?/g, '')) > 0 ? splitValue(style.borderColor, ' ') : [];
  // Two sides of a turned box make an arrow.
  const isArrow = style.transform !== 'none' && style.borderWidth.includes(' ');
  return [
    ...inksIn(part, style.backgroundColor, opacity, { property: 'background-color', isSymbol }),
    ...backgroundImageInks(part, style, opacity),
    ...borders.flatMap((border) => inksIn(part, border, opacity, { property: 'border-color', isSymbol: isArrow })),
  ];
}

function pseudoInks(part: PageElement): Reading[] {
  return (['::before', '::after'] as const).flatMap((pseudo) => {
    const style = pseudoStyleOf(part, pseudo);
    if (style?.visibility !== 'visible' || style.opacity === '0') return [];
    if (style.content.includes('url(')) return [null];
    const { text, isAlternative } = generatedTextOf(part, pseudo, style);
    const drawn = isAlternative ? (/^"([^"]*)"/.exec(style.content)?.[1] ?? 'unknown') : text;
    const opacity = Number(style.opacity);
    return [...glyphInks(part, drawn, style, opacity), ...boxInks(part, style, opacity)];
  });
}

function inksOfPart(part: PageElement, control: PageElement): Reading[] {
  if (!isShown(part) || isTransparentToEye(part) || definitionAround(part)) return [];
  if (recolouringAround(part) || part.style.filter.includes('drop-shadow')) return [null];
  if (part.tag === 'svg:use') return spriteInks(part);
  if (svgShapeTags.has(part.tag)) return shapeInks(part, part, (property) => part.style[property]);
  const text = visibleLinesOf(part).length > 0 ? ownTextsOf(part).map((each) => each.text) : [];
  const inks = [...glyphInks(part, text.join(''), part.style, 1), ...pseudoInks(part)];
  // A bar of one pixel does not count as visible, and neither does the box around an icon that is out of the flow.
  if (!isVisible(part) && part.style.overflow !== 'visible') return [];

  const isLarge = Math.max(widthOf(boxOf(part)), heightOf(boxOf(part))) > LARGEST_ICON;
  if (isLarge && (isPicture(part) || part.tag === 'svg:svg' || part.style.backgroundImage !== 'none')) return [null];
  if (isPicture(part)) return pictureInks(part, part.tag === 'img' ? (part.dom as HTMLImageElement).currentSrc : '');
  // The control's own fill and border are what the icon lies on.
  const isIconItself = part !== control || part.style.maskImage !== 'none';
  return inks.concat(isIconItself ? boxInks(part, part.style, 1) : backgroundImageInks(part, part.style, 1));
}

/** All that a control draws, if that is an icon alone, in colours that are known. */
export function iconInksOf(control: PageElement): Ink[] | undefined {
  const inks: Ink[] = [];
  for (const part of [control, ...control.descendants]) {
    for (const ink of inksOfPart(part, control)) {
      if (!ink) return undefined;
      inks.push(ink);
    }
  }
  return inks.some(({ isSymbol }) => isSymbol) ? inks : undefined;
}
