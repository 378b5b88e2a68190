import { msg } from '../../messages/message.js';
import type { PageElement } from '../element.js';
import { closestFact, elementFact, inheritedFact } from '../facts.js';
import { pseudoStyleOf } from '../generated-content.js';
import { type Box, boxOf, fragmentsOf, hasArea, insideBorders, pixels, viewportOf } from '../layout/box.js';
import { type Clip, clipsAround, clipsInside } from '../layout/clipping.js';
import { boxOrderOf, type PaintOrder, pseudoOrderOf } from '../layout/paint-order.js';
import { containerFor, hasBox, isInTopLayer, isTransparentToEye } from '../layout/position.js';
import { hasBackground, recolours } from '../paint.js';
import { hasVisibleStyle } from '../visibility.js';
import { anyColour, backgroundOf, type Fill, fillsOf, isPicture } from './background.js';
import { canvasOwnerOf } from './canvas.js';
import { EVERYWHERE } from './painters.js';

/** A box that paints something: an element, or a positioned pseudo-element. */
export interface Layer {
  owner: PageElement;
  boxes: readonly Box[];
  fills: readonly Fill[];
  clips: Clip | null;
  /** The translucent elements that it is composited with, from the outside in. */
  groups: readonly PageElement[];
  order: () => PaintOrder;
  /** It paints only some of its box, in a shape that styles do not give. */
  isShaped: () => boolean;
  isFixed: boolean;
  /** False for a pseudo-element. */
  isOwnBox: boolean;
  pseudo?: '::before' | '::after';
}

const none: readonly never[] = [];

export const opacityGroupsOf = inheritedFact<readonly PageElement[]>((element, ofParent = none) => {
  const outer = ofParent.length && isInTopLayer(element) ? none : ofParent;
  return element.paint.opacity < 1 ? outer.concat(element) : outer;
});

/** The nearest element whose filter or blend mode changes the colours painted inside it. */
export const recolouringAround = closestFact((element) => element.paint.recolours);

function isShaped(style: CSSStyleDeclaration): boolean {
  const { transform } = style;
  const isTilted = transform !== 'none' && !/^matrix\([^,]+, 0, 0,/.test(transform);
  return isTilted || style.rotate !== 'none' || style.clipPath !== 'none' || style.maskImage !== 'none';
}

function pictureFill(element: PageElement): Fill[] {
  if (!isPicture(element)) return [];
  const isOutline = element.tag.startsWith('svg:') && element.tag !== 'svg:image' && element.style.fill === 'none';
  const doubt = element.tag.startsWith('svg:') ? 'a graphic' : msg`an overlapping <${element.tag}>`;
  return isOutline ? [] : [{ ...anyColour(doubt), isContent: true }];
}

function paintsOnlyBackground(style: CSSStyleDeclaration): boolean {
  return style.boxShadow === 'none' && style.borderStyle === 'none' && style.backdropFilter === 'none';
}

const ownLayerOf = elementFact((element): Layer | null => {
  const isCanvas = element === canvasOwnerOf(element.page);
  if (!isCanvas && (!hasBox(element) || !hasVisibleStyle(element))) return null;
  const { style } = element;
  // Reading each property that may paint is costly, and nearly all boxes are bare.
  if (!backgroundOf(element) && !isPicture(element) && paintsOnlyBackground(style)) return null;
  const fills = fillsOf(element.page, style, boxOf(element)).concat(pictureFill(element));
  if (fills.length === 0) return null;
  return {
    owner: element,
    boxes: isCanvas ? [EVERYWHERE] : element.display === 'inline' ? fragmentsOf(element) : [boxOf(element)],
    fills: recolouringAround(element) ? [anyColour('a filter or a blend mode')] : fills,
    clips: isCanvas ? null : clipsAround(element),
    groups: isCanvas ? none : opacityGroupsOf(element),
    order: () => (isCanvas ? none : boxOrderOf(element)),
    isShaped: () => !isCanvas && isShaped(style),
    isFixed: false,
    isOwnBox: true,
  };
});

/** CSSOM §9: a positioned box resolves its offsets and its size to pixels, so its place follows from its style. */
function pseudoBox(style: CSSStyleDeclaration, container: Box): Box {
  const extra = (sides: string[]): number =>
    style.boxSizing === 'border-box'
      ? 0
      : sides.reduce(
          (sum, side) =>
            sum +
            pixels(style.getPropertyValue(`padding-${side}`)) +
            pixels(style.getPropertyValue(`border-${side}-width`)),
          0,
        );
  const width = pixels(style.width) + extra(['left', 'right']);
  const height = pixels(style.height) + extra(['top', 'bottom']);
  const matrix = /^matrix\((.*)\)$/.exec(style.transform)?.[1]?.split(',').map(Number) ?? [];
  const [a = 1, b = 0, c = 0, d = 1, moveX = 0, moveY = 0] = matrix;
  const [originX = 0, originY = 0] = style.transformOrigin.split(' ').map(pixels);
  const [shiftX = 0, shiftY = 0] = style.translate
    .split(' ')
    .map((part, axis) => pixels(part) * (part.endsWith('%') ? (axis ? height : width) / 100 : 1));
  const [scaleX = 1, scaleY = scaleX] = style.scale === 'none' ? [] : style.scale.split(' ').map(Number);
  const [offsetX, offsetY] = [width / 2 - originX, height / 2 - originY];
  const x =
    container.left +
    pixels(style.left) +
    pixels(style.marginLeft) +
    originX +
    shiftX +
    (a * offsetX + c * offsetY + moveX) * scaleX;
  const y =
    container.top +
    pixels(style.top) +
    pixels(style.marginTop) +
    originY +
    shiftY +
    (b * offsetX + d * offsetY + moveY) * scaleY;
  const halfWidth = ((Math.abs(a) * width + Math.abs(c) * height) * Math.abs(scaleX)) / 2;
  const halfHeight = ((Math.abs(b) * width + Math.abs(d) * height) * Math.abs(scaleY)) / 2;
  return { left: x - halfWidth, top: y - halfHeight, right: x + halfWidth, bottom: y + halfHeight };
}

function pseudoLayer(element: PageElement, pseudo: '::before' | '::after'): Layer[] {
  const style = pseudoStyleOf(element, pseudo);
  if (!style || !/^(absolute|fixed)$/.test(style.position) || style.visibility !== 'visible') return [];
  // Most are icons or arrows, with no paint of their own.
  if (!hasBackground(style) && paintsOnlyBackground(style) && !style.content.includes('url(')) return [];
  const { page } = element;
  const container = containerFor(style.position, element);
  const isFixed = !container && style.position === 'fixed';
  const origin = isFixed
    ? viewportOf(page)
    : { ...viewportOf(page), left: -(page.window?.scrollX ?? 0), top: -(page.window?.scrollY ?? 0) };
  const box = pseudoBox(style, container ? insideBorders(boxOf(container), container.style) : origin);
  const opacity = Number(style.opacity);
  let fills = fillsOf(page, style, box);
  if (style.content.includes('url(')) fills.push(anyColour('a background image'));
  if (fills.length === 0 || opacity === 0 || !hasArea(box)) return [];
  if (recolours(style) || recolouringAround(element)) fills = [anyColour('a filter or a blend mode')];
  return [
    {
      owner: element,
      boxes: [box],
      fills: fills.map((fill) => ({
        ...fill,
        colours: fill.colours.map(([r, g, b, alpha]) => [r, g, b, alpha * opacity] as const),
      })),
      clips: container && clipsInside(container),
      groups: opacityGroupsOf(element),
      order: () => pseudoOrderOf(element, pseudo === '::before', Number.parseInt(style.zIndex, 10) || 0),
      isShaped: () => isShaped(style),
      isFixed,
      isOwnBox: false,
      pseudo,
    },
  ];
}

export const pseudoLayersOf = elementFact((element): Layer[] =>
  pseudoLayer(element, '::before').concat(pseudoLayer(element, '::after')),
);

export const layersOf = elementFact((element): readonly Layer[] => {
  if (isTransparentToEye(element)) return none;
  const own = ownLayerOf(element);
  const pseudos = isPicture(element) ? none : pseudoLayersOf(element);
  return own ? [own].concat(pseudos) : pseudos;
});

/** The layers of an element and of its ancestors, from the outside in. */
export const ancestorLayersOf = inheritedFact<readonly Layer[]>((element, ofParent = none) => {
  const layers = layersOf(element);
  return layers.length ? ofParent.concat(layers) : ofParent;
});
