import { groupBy } from '../../../audit/grouping.js';
import { audit, pageAtRest } from '../../../browser/in-page/session.js';
import { pictureIn } from '../../../page/addresses.js';
import type { PageElement } from '../../../page/element.js';
import { embedsMedia, showsFallback } from '../../../page/embedded-objects.js';
import { type Box, boxOf, heightOf, inset, intersection, moved, overlaps, widthOf } from '../../../page/layout/box.js';
import { clipsAround, isVisible, seenThrough } from '../../../page/layout/clipping.js';
import { probeOf } from '../../../rules/rule.js';
import { now } from '../../shared/in-page/model.js';
import { areaShownThrough, bringIntoView, viewportBox } from '../../shared/in-page/scrolling.js';
import { pause } from '../../shared/in-page/waiting.js';
import { areaOf, drawLikeness } from './likeness.js';
import { boxOfPicture, type Placement, placementOfBackground, placementOfContent } from './picture-placement.js';

/** One element's picture. A canvas has no address. */
interface Shown {
  /** As the page was at rest. */
  element: PageElement;
  address: string;
  isBackground: boolean;
  placement: Placement;
  /** What the boxes around leave of the placement's area. */
  opening: Box;
}

/** In CSS pixels. No word that can be read fits in less. */
const [LEAST_WIDTH, LEAST_HEIGHT] = [20, 8];
/** In characters: the pictures of one document are all held until the provider has read them. */
const MOST_HELD = 150_000_000;

const canHoldWords = (box: Box): boolean => widthOf(box) >= LEAST_WIDTH && heightOf(box) >= LEAST_HEIGHT;

export function pictureAddressOf(element: PageElement): string | undefined {
  const { tag, dom } = element;
  if (tag === 'canvas') return '';
  if (tag === 'img')
    return (dom as HTMLImageElement).naturalWidth > 0 ? (dom as HTMLImageElement).currentSrc : undefined;
  if (tag === 'object')
    return embedsMedia(element) && !showsFallback(element) ? (dom as HTMLObjectElement).data : undefined;
  if (element.inputType === 'image') return (dom as HTMLInputElement).src || undefined;
  const href = tag === 'svg:image' && (dom as SVGImageElement).href.baseVal;
  return href && URL.canParse(href, dom.baseURI) ? new URL(href, dom.baseURI).href : undefined;
}

function shownBy(element: PageElement, present: PageElement): Shown | undefined {
  if (!present.isRendered) return undefined;
  const own = pictureAddressOf(present);
  const address = own ?? (present.paint.hasBackground ? pictureIn(present.style.backgroundImage) : undefined);
  const isBackground = own === undefined;
  const fillsPage = element.tag === 'html' || element.tag === 'body';
  if (address === undefined || !(fillsPage || isVisible(present))) return undefined;
  const placement = isBackground ? placementOfBackground(present) : placementOfContent(present);
  const { area } = placement;
  // A box that scrolls moves the area into view, and cuts nothing off.
  const seen = seenThrough(area, clipsAround(present));
  const opening = areaOf(seen) < areaOf(area) - 1 ? intersection(seen, area) : area;
  return { element, address, isBackground, placement, opening };
}

/** The same for the elements that show the same part of a file. */
function viewKeyOf({ element, address, isBackground, placement: { area, size, position }, opening }: Shown): string {
  if (!address) return String(element.id);
  const isWhole = !isBackground && opening === area && (size === '100% 100%' || size === 'contain');
  const part = [widthOf(area), heightOf(area), ...Object.values(moved(opening, -area.left, -area.top))];
  return isWhole ? address : `${isBackground} ${size} ${position} ${part.map(Math.round)} ${address}`;
}

/** A lazy image loads once it is scrolled to. Gives the number that there was no time for. */
async function loadLazyImages(end: number): Promise<number> {
  let unloaded = 0;
  for (const image of pageAtRest().withTag('img').filter(audit().isUnexamined)) {
    const node = image.node as HTMLImageElement;
    if (!image.isRendered || node.complete) continue;
    if (performance.now() < end) {
      await bringIntoView(image);
      // One that no scrolling brings into view, such as a later slide, would keep the others waiting.
      const present = now(image);
      if (!overlaps(inset(boxOf(present), -1), areaShownThrough(clipsAround(present), viewportBox()))) continue;
      await Promise.race([node.decode().catch(() => {}), pause(end - performance.now())]);
    }
    if (!node.complete) unloaded++;
  }
  return unloaded;
}

type Source = HTMLImageElement | HTMLCanvasElement | ImageBitmap;

export async function decode(base64: string, address: string): Promise<Source> {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  // A bitmap needs no leave from a security policy, but can't be made of SVG.
  return createImageBitmap(new Blob([bytes])).catch(async () => {
    const image = new Image();
    // A policy that let the page load its own file may not allow a data URL.
    image.src = address.startsWith(`${location.origin}/`) ? address : `data:image/svg+xml;base64,${base64}`;
    await image.decode();
    return image;
  });
}

interface Miss {
  /** The file whose bytes would help. */
  address: string;
  /** The element may well show nothing: its file may have failed to load, or be no picture. */
  isInDoubt: boolean;
}

export class ImagesHalf {
  static readonly probe = 'images';
  /** The elements that show each file. */
  private files: Shown[][] = [];
  /** The elements that show each part of a file. */
  private views: Shown[][] = [];
  /** In characters. */
  private held = 0;

  /** Gives the files whose bytes the selected rules want, and the number of views whose pixels they want. */
  async findPictures(timeToLoad: number): Promise<{ files: string[]; views: number; unloaded: number }> {
    const { rules, inquiries, page } = audit();
    const served = rules.filter((rule) => probeOf(rule) === 'images');
    const wantsBytes = served.some(({ asks }) => asks.length === 0);
    const wantsPixels = inquiries.topics.includes('imageText') && served.some(({ asks }) => asks.includes('imageText'));

    const unloaded = await loadLazyImages(performance.now() + timeToLoad);
    const present = audit().readAnew();
    const all = page.elements.flatMap(
      (element) => (element.isRendered && shownBy(element, now(element, present))) || [],
    );
    const withFiles = wantsBytes ? all.filter(({ address }) => address) : [];
    this.files = groupBy(withFiles, ({ address }) => address);
    // The largest copy of a picture is the easiest to read.
    const large = wantsPixels ? all.filter(({ opening }) => canHoldWords(opening)) : [];
    large.sort((first, second) => areaOf(second.opening) - areaOf(first.opening));
    this.views = groupBy(large, viewKeyOf);
    return { files: this.files.map(([first]) => (first as Shown).address), views: this.views.length, unloaded };
  }

  noteAnimation(file: number, seconds: number | null): void {
    for (const { element, address } of this.files[file] ?? []) {
      pageAtRest().evidence.of('animation').set(element, { address, seconds });
    }
  }

  /** Notes the pixels of a view, from its element or else from the bytes of its file. */
  async takeLikeness(view: number, base64?: string): Promise<Miss | undefined> {
    const alike = this.views[view] as Shown[];
    const { element, address, isBackground } = alike[0] as Shown;
    if (this.held > MOST_HELD) return { address: '', isInDoubt: false };
    const isDrawable = !isBackground && (element.tag === 'img' || element.tag === 'canvas');
    const miss = { address, isInDoubt: !isDrawable };
    // An object's file is a frame's document, whose bytes the browser may not give. It can be drawn from its address.
    const isOwnObject = !isBackground && element.tag === 'object' && address.startsWith(`${location.origin}/`);
    if (!base64 && !isDrawable && !isOwnObject) return miss;
    try {
      this.noteLikeness(alike, base64 || isOwnObject ? await decode(base64 ?? '', address) : (element.node as Source));
      return undefined;
    } catch {
      return miss;
    }
  }

  private noteLikeness(alike: Shown[], source: Source): void {
    const { address, isBackground, placement, opening } = alike[0] as Shown;
    const { naturalWidth = source.width, naturalHeight = source.height } = source as Partial<HTMLImageElement>;
    if (!naturalWidth || !naturalHeight) return;
    const whole = boxOfPicture(placement, [naturalWidth, naturalHeight]);
    const shown = intersection(whole, opening);
    const drawn = canHoldWords(shown) && drawLikeness(source, whole, shown);
    if (!drawn) return;
    this.held += drawn.png.length;
    const likeness = { ...drawn, address, isBackground };
    for (const { element } of alike) pageAtRest().evidence.of('likeness').set(element, likeness);
  }
}
