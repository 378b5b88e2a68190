import { pageAtRest } from '../../../browser/in-page/session.js';
import { pictureIn } from '../../../page/addresses.js';
import type { PageElement } from '../../../page/element.js';
import { type Box, boxOf, hasArea, heightOf, intersection, widthOf } from '../../../page/layout/box.js';
import { now } from '../../shared/in-page/model.js';
import { pause } from '../../shared/in-page/waiting.js';
import { decode, pictureAddressOf } from './half.js';
import { drawLikeness } from './likeness.js';
import { boxOfPicture, placementOfBackground } from './picture-placement.js';

/** In pixels. Vision services gain little from more, and the PNG stays under 3 MB. */
const LONGEST_SIDE = 768;
/** In pixels. Less is a spacer or a counter of visits. */
const SHORTEST_SIDE = 8;
const LOAD_LIMIT = 5000;
const SVG_PAINT = ['fill', 'stroke', 'stroke-width', 'stop-color', 'opacity', 'display', 'font'];

type Source = HTMLImageElement | HTMLCanvasElement | ImageBitmap;

async function load(address: string): Promise<Source | undefined> {
  const image = new Image();
  image.src = address;
  await Promise.race([image.decode(), pause(LOAD_LIMIT)]);
  return image.complete ? image : undefined;
}

/** As a picture of its own, an SVG loses the page's styles and the symbols that it uses. */
function addressOfSvg(svg: PageElement): string {
  const copy = svg.node.cloneNode(true) as SVGSVGElement;
  const originals = [svg.node, ...svg.node.querySelectorAll('*')];
  for (const [index, part] of [copy, ...copy.querySelectorAll<SVGElement>('*')].entries()) {
    const style = getComputedStyle(originals[index] as Element);
    for (const name of [...SVG_PAINT, 'color'])
      part.style?.setProperty(name, style.getPropertyValue(name).replace(/^url\(".*#/, 'url("#'));
  }
  const symbols = copy.appendChild(document.createElementNS(copy.namespaceURI, 'defs'));
  for (const use of svg.node.querySelectorAll('use')) {
    const symbol = document.getElementById(use.href.baseVal.slice(1));
    if (symbol) symbols.append(symbol.cloneNode(true));
  }
  copy.setAttribute('width', `${widthOf(boxOf(svg))}`);
  copy.setAttribute('height', `${heightOf(boxOf(svg))}`);
  return `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(copy))}`;
}

/** A file is drawn whole, whatever its size on the page, so that each page gives the same PNG of it. */
function draw(source: Source, behind?: PageElement): string | undefined {
  const { naturalWidth = source.width, naturalHeight = source.height } = source as Partial<HTMLImageElement>;
  const placement = behind && placementOfBackground(behind);
  const whole = placement
    ? boxOfPicture(placement, [naturalWidth, naturalHeight])
    : { left: 0, top: 0, right: naturalWidth, bottom: naturalHeight };
  const shown = placement ? intersection(whole, placement.area) : whole;
  if (!hasArea(shown) || Math.min(widthOf(shown), heightOf(shown)) < SHORTEST_SIDE) return undefined;
  const scale = Math.min(LONGEST_SIDE / Math.max(widthOf(shown), heightOf(shown)), 1);
  const scaled = ({ left, top, right, bottom }: Box): Box => ({
    left: left * scale,
    top: top * scale,
    right: right * scale,
    bottom: bottom * scale,
  });
  return drawLikeness(source, scaled(whole), scaled(shown))?.png;
}

/** A PNG of the picture of the element at a place in the page. Or the address of a file whose bytes that takes. */
export async function drawPortrait(order: number, base64?: string): Promise<{ png?: string; address?: string }> {
  const atRest = pageAtRest().all[order];
  if (!atRest) return {};
  const element = now(atRest);
  const { tag, node } = element;
  const { complete, src } = node as HTMLImageElement;
  // A lazy image that is out of view has yet to load.
  const own = tag === 'svg:svg' ? addressOfSvg(element) : tag === 'img' && !complete ? src : pictureAddressOf(element);
  const address = own ?? pictureIn(element.style.backgroundImage);
  if (address === undefined) return {};
  const isDrawable = tag === 'canvas' || (tag === 'img' && complete && own !== undefined);
  try {
    const source = base64 ? await decode(base64, address) : isDrawable ? (node as Source) : await load(address);
    return { png: source && draw(source, own === undefined ? element : undefined) };
  } catch {
    return { address };
  }
}
