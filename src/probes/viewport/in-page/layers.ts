import { audit, pageAtRest } from '../../../browser/in-page/session.js';
import type { PageElement } from '../../../page/element.js';
import { closestFact } from '../../../page/facts.js';
import { type Box, boxOf, linesOf, widthOf } from '../../../page/layout/box.js';
import { clipsInside, isVisible } from '../../../page/layout/clipping.js';
import { fixedAround } from '../../../page/layout/position.js';
import { hasLettersOrDigits } from '../../../page/strings.js';
import { ownTextsOf } from '../../../page/text.js';
import { isAriaHidden, isShown } from '../../../page/visibility.js';
import { now, partsOf, showsContent } from '../../shared/in-page/model.js';
import { needsTwoDimensions } from './reflow.js';

// What is fixed to the window does not make the page scroll, so the page's own overflow says nothing of it.

const TOLERANCE = 4;
const MOST_PARTS = 2000;

const planarAround = closestFact((element) => element.tag !== 'body' && needsTwoDimensions(element));

/** Zero if it has closed. */
export function popUpWidth(): number {
  const node = audit().change?.popUp;
  if (!node?.isConnected) return 0;
  const popUp = now({ node });
  return showsContent(popUp) ? Math.max(widthOf(boxOf(popUp)), node.scrollWidth) : 0;
}

/** A script sizes a list to the field that it opens from, and would have made it narrower in a narrow window. */
const isSizedByScript = (box: PageElement): boolean =>
  !box.role?.endsWith('dialog') && audit().change?.popUp === box.node && /width/.test(box.attribute('style') ?? '');

function scrollsAcross(holder: PageElement): boolean {
  for (let clip = clipsInside(holder); clip; clip = clip.outer) if (clip.x === 'scrolls') return true;
  return false;
}

/** The outermost box around some text, within its fixed layer, that is wider than the window. */
function wideBoxAround(holder: PageElement, edge: number): PageElement | undefined {
  const layer = fixedAround(holder);
  let widest: PageElement | undefined;
  for (let box: PageElement | null = holder; box && box !== layer?.parent; box = box.parent) {
    if (isSizedByScript(box)) return undefined;
    if (box.display !== 'inline' && widthOf(boxOf(box)) > edge + TOLERANCE) widest = box;
  }
  return widest;
}

/** Notes the boxes in a dialog or a pop-up that has just opened whose text lies beyond the sides of the window. */
export function noteWideLayers(): void {
  const { change } = audit();
  if (!change) return;
  const atRest = pageAtRest();
  const page = audit().readAnew();
  const edge = document.documentElement.clientWidth;
  const isOutside = ({ left, right }: Box): boolean => left < -TOLERANCE || right > edge + TOLERANCE;
  const opened = [...change.elements].filter((node) => node.isConnected);
  const layers = new Set(opened.flatMap((node) => fixedAround(page.elementOf(node)) ?? []));
  for (const holder of [...layers].flatMap((layer) => partsOf(layer, MOST_PARTS))) {
    const texts = ownTextsOf(holder).filter(({ text }) => hasLettersOrDigits(text));
    if (!texts.some((text) => linesOf(holder, text).some(isOutside))) continue;
    // Only what could be read in the wide window is lost in the narrow one.
    const wasSeen = isVisible(atRest.elementOf(holder.node));
    if (!wasSeen || !isShown(holder) || isAriaHidden(holder) || planarAround(holder)) continue;
    const box = wideBoxAround(holder, edge);
    if (!box) continue;
    const overflow = { width: Math.round(widthOf(boxOf(box))), hidesContent: true, isTooWide: true };
    atRest.evidence.of('overflow').set(atRest.elementOf(box.node), { ...overflow, isCut: !scrollsAcross(holder) });
  }
}
