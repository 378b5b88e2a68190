import { boxShadowsOf, isTintedByShadow } from '../../../page/colour/box-shadows.js';
import { parseColour } from '../../../page/colour/colour.js';
import { hangsOver } from '../../../page/colour/covers.js';
import { leavesColoursAlone } from '../../../page/colour/filter.js';
import { pseudoLayersOf } from '../../../page/colour/layers.js';
import { glyphArea } from '../../../page/colour/text-contrast.js';
import { textHoldersOf } from '../../../page/colour/text-holders.js';
import type { PageElement } from '../../../page/element.js';
import { pseudoStyleOf } from '../../../page/generated-content.js';
import { type Box, boxOf, inset, moved, overlaps, pixels } from '../../../page/layout/box.js';
import { BoxIndex } from '../../../page/layout/box-index.js';
import { visibleLinesOf } from '../../../page/layout/clipping.js';
import { isInTopLayer } from '../../../page/layout/position.js';
import type { Page } from '../../../page/page.js';
import { hasBackground } from '../../../page/paint.js';
import { matchedBy, pseudoElementOf, styledWith, styleRulesOf } from '../../shared/in-page/style-rules.js';

// Reading these properties of every element would slow each audit. The style sheets point at the few that have them.

const WIDE = 8;

/** Where a solid outer shadow or an outline is wide enough to lie behind a neighbour's text. */
function spillOf(element: PageElement): Box[] {
  const { style } = element;
  const shadows = boxShadowsOf(element).flatMap(({ alpha, isInset, x, y, blur, spread }): Box[] => {
    const reach = spread + blur / 4;
    const spills = alpha > 0.35 && !isInset && Math.max(Math.abs(x), Math.abs(y)) + reach >= WIDE;
    return spills ? [moved(inset(boxOf(element), -reach), x, y)] : [];
  });
  const outline = style.outlineStyle === 'none' ? 0 : pixels(style.outlineWidth);
  return outline >= WIDE ? [...shadows, inset(boxOf(element), -outline)] : shadows;
}

/** A pseudo-element in the flow lies beside the text, unless a grid or an offset puts it in the same place. */
function mayStackPseudo(element: PageElement): boolean {
  return (['::before', '::after'] as const).some((pseudo) => {
    const style = pseudoStyleOf(element, pseudo);
    if (!style || /^(absolute|fixed)$/.test(style.position) || !hasBackground(style)) return false;
    if (pixels(style.height) < WIDE || pixels(style.width) < WIDE * 3) return false;
    const isOffset = style.transform !== 'none' || (style.position === 'relative' && style.inset !== '0px');
    return element.display.includes('grid') || /-(\d\d|[89])/.test(style.margin) || isOffset;
  });
}

export function noteUnusualPaint(page: Page): void {
  const unusual = page.evidence.of('unusualPaint');
  const mark = (element: PageElement, way: 'styles' | 'pixels'): void => {
    if (unusual.get(element) !== 'pixels') unusual.set(element, way);
  };
  const areas: { owner: PageElement; box: Box; isSpill?: boolean }[] = [];

  for (const element of styledWith(
    page,
    /shadow:|backdrop-filter|border-image(-source)?: (?!initial|none)|mask|outline(-width)?:[^;]*\d\dpx/,
  )) {
    if (!element.isRendered) continue;
    const { style } = element;
    const tints = isTintedByShadow(element) || style.borderImageSource !== 'none';
    if (style.maskImage !== 'none') mark(element, 'pixels');
    else if (tints || style.textShadow !== 'none' || !leavesColoursAlone(style.backdropFilter)) mark(element, 'styles');
    for (const box of spillOf(element)) areas.push({ owner: element, box, isSpill: true });
  }

  const withPseudo = new Set<PageElement>();
  for (const rule of styleRulesOf(page)) {
    const pseudo = pseudoElementOf(rule.selector);
    if (/^::first-l/.test(pseudo) && /color|background/.test(rule.declarations)) {
      for (const element of matchedBy(rule, page)) mark(element, 'pixels');
    } else if (/^::(before|after)/.test(pseudo) && /background|backdrop-filter/.test(rule.declarations)) {
      for (const element of matchedBy(rule, page)) if (element.isRendered) withPseudo.add(element);
    }
  }
  for (const element of withPseudo) {
    if (mayStackPseudo(element)) mark(element, 'pixels');
    if (element.paint.position !== 'static' || pseudoLayersOf(element).length === 0) continue;
    mark(element, 'styles');
    for (const { boxes } of pseudoLayersOf(element)) areas.push({ owner: element, box: boxes[0] as Box });
  }

  // What shows through the top layer is dimmed by a `::backdrop`, which has no box to read.
  for (const element of [...page.withTag('dialog'), ...page.withAttribute('popover')]) {
    if (isInTopLayer(element) && parseColour(page, element.style.backgroundColor)?.[3] !== 1) mark(element, 'pixels');
  }

  if (areas.length === 0) return;
  const index = new BoxIndex<(typeof areas)[number]>();
  for (const area of areas) index.add(area.box, area);
  for (const holder of textHoldersOf(page)) {
    const reaches = ({ owner, box, isSpill }: (typeof areas)[number]): boolean =>
      !owner.contains(holder) &&
      !(isSpill && hangsOver(owner, holder)) &&
      visibleLinesOf(holder).some((line) => overlaps(glyphArea(line), box));
    if (index.overlapping(boxOf(holder)).some(reaches)) mark(holder, 'pixels');
  }
}
