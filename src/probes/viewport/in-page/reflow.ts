import { audit, pageAtRest } from '../../../browser/in-page/session.js';
import { isField } from '../../../page/colour/text-contrast.js';
import type { PageElement } from '../../../page/element.js';
import type { Observations } from '../../../page/evidence.js';
import { type Box, boxOf, hasArea, widthOf } from '../../../page/layout/box.js';
import {
  clipsAround,
  clipsInside,
  givesOverflowToViewport,
  isVisible,
  seenThrough,
  visibleLinesOf,
} from '../../../page/layout/clipping.js';
import { fixedAround, isOutOfFlow } from '../../../page/layout/position.js';
import { hasLettersOrDigits } from '../../../page/strings.js';
import { hasOwnText } from '../../../page/text.js';
import { isAriaHidden } from '../../../page/visibility.js';
import { words } from '../../../standards/words.js';
import { selfChangingNodes } from '../../shared/in-page/changes.js';

const TOLERANCE = 4;
const planarTags = words('pre code samp kbd img picture svg:svg canvas video iframe object embed map math:math');
const planarRoles = words('application code figure grid img math table toolbar treegrid');

const isLayoutTable = (table: PageElement): boolean =>
  table.role === 'none' ||
  ((table.dom as HTMLTableElement).rows.length < 2 && !table.dom.querySelector('th')) ||
  table.dom.querySelector('table, h1, h2, nav') !== null;

/** 1.4.10 excepts what needs two dimensions for its use or meaning: tables, code, maps and the like. */
export function needsTwoDimensions(element: PageElement): boolean {
  if (element.tag === 'table') return !isLayoutTable(element);
  if (planarTags.has(element.tag) || planarRoles.has(element.role ?? '')) return true;
  return (
    /^[^,]*(mono|courier|consolas)|\bmonospace$/i.test(element.style.fontFamily) ||
    (/(^|[\s_-])(map|leaflet|mapboxgl|mathjax|katex)([\s_-]|$)/i.test(
      `${element.attribute('class')} ${element.attribute('id')}`,
    ) &&
      element.tag !== 'body')
  );
}

/** A drawer that waits beside the page, or a ticker on its way through, is not laid out too wide. */
function isParked(element: PageElement, edge: number, isRightToLeft: boolean): boolean {
  const { left, right } = boxOf(element);
  const isWhollyOutside = isRightToLeft ? right <= 0 : left >= edge;
  const isMoved = isOutOfFlow(element) || element.style.transform !== 'none';
  return (
    (isWhollyOutside && isMoved) ||
    selfChangingNodes().has(element.node) ||
    pageAtRest().evidence.of('motion').has(pageAtRest().elementOf(element.node))
  );
}

/** Notes the outermost boxes whose content lies beyond the side of the viewport. */
export function noteOverflow(): void {
  const page = audit().readAnew();
  const root = document.scrollingElement ?? document.documentElement;
  const edge = document.documentElement.clientWidth;
  if (root.scrollWidth <= edge + TOLERANCE) return;
  const top = page.elementOf(document.body ?? document.documentElement);
  const isRightToLeft = top.style.direction === 'rtl';
  // Vertical writing scrolls sideways by its nature.
  if (!top.style.writingMode.startsWith('horizontal')) return;
  const isCut = [top, top.parent].some(
    (each) => each && givesOverflowToViewport(each) && /hidden|clip/.test(each.style.overflowX),
  );
  const excessOf = ({ left, right }: Box): number => (isRightToLeft ? -left - scrollX : right + scrollX - edge);
  const sticksOut = (box: Box): boolean => hasArea(box) && excessOf(box) > TOLERANCE;

  const found = new Map<PageElement, Observations['overflow']>();
  const pending: [element: PageElement, culprit?: PageElement][] = [[top]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [element, around] = next;
    if (!element.isRendered) continue;
    const box = boxOf(element);
    const isWide = sticksOut(box) && sticksOut(seenThrough(box, clipsAround(element)));
    const spills =
      element.display === 'contents' ||
      excessOf(inflated(box, element.dom.scrollWidth, isRightToLeft)) > TOLERANCE ||
      !hasArea(box);
    if (!isWide && !spills && element !== top && element.display !== 'inline') continue;
    if (
      fixedAround(element) ||
      isAriaHidden(element) ||
      (element !== top && needsTwoDimensions(element)) ||
      isParked(element, edge, isRightToLeft)
    )
      continue;

    const lines = hasOwnText(element) && hasLettersOrDigits(element.dom.textContent) ? visibleLinesOf(element) : [];
    const isControl = (isField(element) || element.tag === 'button') && isWide && isVisible(element);
    const outside = isControl ? [box] : lines.map((line) => seenThrough(line, clipsInside(element))).filter(sticksOut);
    const culprit = around ?? (isWide || outside.length > 0 ? element : undefined);
    if (culprit && (outside.length > 0 || (around && lines.length > 0) || (isWide && lines.length > 0))) {
      const known = found.get(culprit);
      const width = Math.max(known?.width ?? 0, ...[boxOf(culprit), ...outside].map((each) => edge + excessOf(each)));
      found.set(culprit, {
        width: Math.round(width),
        hidesContent: Boolean(known?.hidesContent) || outside.length > 0,
        isCut,
        isTooWide: culprit.display !== 'inline' && widthOf(boxOf(culprit)) > edge,
      });
    }
    for (const child of element.childElements) {
      // A line that runs out of its block is one fault, whichever elements lie on it.
      const isOnItsLine = child.display === 'inline' && found.has(element);
      pending.push([child, isWide || around || isOnItsLine ? culprit : undefined]);
    }
  }
  const popUp = audit().change?.popUp;
  for (const [{ node }, overflow] of found) {
    // A pop-up was placed for the wide window, so only its own width counts.
    const isOfPopUp = popUp && (node.contains(popUp) || popUp.contains(node));
    const wasOpenedByProbe = (node as HTMLElement).style?.left !== '' && !pageAtRest().elementOf(node).isRendered;
    if (overflow.isTooWide || !(isOfPopUp || wasOpenedByProbe))
      pageAtRest().evidence.of('overflow').set(pageAtRest().elementOf(node), overflow);
  }
}

/** A box, made as wide as what overflows it. */
function inflated(box: Box, width: number, isRightToLeft: boolean): Box {
  const extra = Math.max(width - widthOf(box), 0);
  return isRightToLeft ? { ...box, left: box.left - extra } : { ...box, right: box.right + extra };
}
