import { pageAtRest } from '../../../browser/in-page/session.js';
import { glyphArea } from '../../../page/colour/text-contrast.js';
import type { PageElement } from '../../../page/element.js';
import {
  type Box,
  boxOf,
  hasArea,
  heightOf,
  insideBorders,
  intersection,
  linesOf,
  pixels,
  widthOf,
} from '../../../page/layout/box.js';
import { type Clip, clipsInside, visibleLinesOf } from '../../../page/layout/clipping.js';
import { isOutOfFlow, isTransparentToEye } from '../../../page/layout/position.js';
import type { Page } from '../../../page/page.js';
import { hasLettersOrDigits } from '../../../page/strings.js';
import { hasOwnText, ownTextsOf, usesIconFont } from '../../../page/text.js';
import { isAriaHidden, isShown } from '../../../page/visibility.js';
import { isCarousel } from '../../shared/in-page/carousels.js';
import { selfChangingNodes } from '../../shared/in-page/changes.js';
import { partsOf } from '../../shared/in-page/model.js';

export interface Cut {
  holder: Element;
  clipper: Element;
  /** Some of the same text is still there to be seen. */
  isPartial: boolean;
  /** It ends in an ellipsis. */
  hasEllipsis: boolean;
  /** The box is one line high, which is how text is cut short on purpose. */
  isOneLine: boolean;
}

const TOLERANCE = 2;

/** What is moved out of a box, as the slides of a carousel are, is put there on purpose. */
function isMovedWithin(holder: PageElement, clipper: PageElement): boolean {
  for (let next: PageElement | null = holder; next && next !== clipper; next = next.parent) {
    const { transform, translate, position, left, top, marginLeft, textIndent } = next.style;
    const isShifted =
      (position === 'relative' && (pixels(left) || pixels(top))) ||
      pixels(marginLeft) < -40 ||
      Math.abs(pixels(textIndent)) > 200;
    if (transform !== 'none' || translate !== 'none' || isShifted || selfChangingNodes().has(next.node)) return true;
  }
  return false;
}

/** The axes on which a box hides a holder's overflow, with no scroller between them to bring it into view. */
function axesOf(holder: PageElement, clipper: PageElement): { across: boolean; down: boolean } {
  let [across, down] = [true, true];
  let clip: Clip | null = clipsInside(holder);
  for (; clip && clip.element !== clipper; clip = clip.outer) {
    across &&= clip.x === 'visible';
    down &&= clip.y === 'visible';
  }
  return { across: across && clip?.x === 'clips', down: down && clip?.y === 'clips' };
}

function cutOf(holder: PageElement, clipper: PageElement, frame: Box): Cut | undefined {
  const { across, down } = axesOf(holder, clipper);
  const lines = ownTextsOf(holder).flatMap((text) => (hasLettersOrDigits(text.text) ? linesOf(holder, text) : []));
  const isCutAcross = (line: Box): boolean =>
    across &&
    (line.right > frame.right + TOLERANCE + pixels(holder.style.letterSpacing) || line.left < frame.left - TOLERANCE);
  const isCutDown = (line: Box): boolean =>
    down && (glyphArea(line).bottom > frame.bottom + TOLERANCE || glyphArea(line).top < frame.top - TOLERANCE);
  const isDown = lines.some(isCutDown);
  if (!isDown && (!lines.some(isCutAcross) || isCarousel(pageAtRest().elementOf(clipper.node)))) return undefined;
  if (
    !isShown(holder) ||
    isAriaHidden(holder) ||
    isTransparentToEye(holder) ||
    usesIconFont(holder) ||
    isMovedWithin(holder, clipper)
  )
    return undefined;

  const isPartial = visibleLinesOf(holder).some((line) => hasArea(intersection(glyphArea(line), frame)));
  if (!isPartial && (!isDown || isOutOfFlow(holder))) return undefined;
  const { textOverflow, webkitLineClamp, lineHeight, fontSize } = clipper.style;
  const oneLine = lineHeight === 'normal' ? pixels(fontSize) * 1.2 : pixels(lineHeight);
  const height =
    clipper.style.overflowY === 'clip'
      ? heightOf(frame) - pixels(clipper.style.paddingTop) - pixels(clipper.style.paddingBottom)
      : heightOf(boxOf(clipper));
  return {
    holder: holder.node,
    clipper: clipper.node,
    isPartial,
    hasEllipsis: isDown ? webkitLineClamp !== 'none' : textOverflow !== 'clip',
    isOneLine: isDown && oneLine >= height - 0.5 && lines.some((line) => !isCutDown(line)),
  };
}

/** The text that these boxes cut off, as they are laid out now. */
export function cutsBy(clippers: readonly Element[], page: Page): Cut[] {
  return clippers.flatMap((node) => {
    const { clientWidth, clientHeight, scrollWidth, scrollHeight } = node;
    if (clientWidth <= TOLERANCE || clientHeight <= TOLERANCE) return [];
    if (scrollWidth <= clientWidth + TOLERANCE && scrollHeight <= clientHeight + TOLERANCE) return [];
    const clipper = page.elementOf(node);
    const frame = insideBorders(boxOf(clipper), clipper.style);
    if (!/hidden|clip/.test(clipper.style.overflow) || widthOf(frame) <= TOLERANCE) return [];
    return partsOf(clipper, Number.POSITIVE_INFINITY).flatMap(
      (part) => (part.isHtml && hasOwnText(part) && cutOf(part, clipper, frame)) || [],
    );
  });
}
