import { groupBy } from '../../../audit/grouping.js';
import { audit, pageAtRest } from '../../../browser/in-page/session.js';
import { coverKeyOf } from '../../../page/colour/covers.js';
import { NON_TEXT_RATIO } from '../../../page/colour/thresholds.js';
import type { PageElement } from '../../../page/element.js';
import type { MeasuredContrast } from '../../../page/evidence.js';
import { needsAnEdge, showsText } from '../../../page/fields.js';
import { type Box, boxOf, heightOf } from '../../../page/layout/box.js';
import { isVisible } from '../../../page/layout/clipping.js';
import { hasOwnText } from '../../../page/text.js';
import { now } from '../../shared/in-page/model.js';
import { borderColoursOf, plainColourOf, ratioOn } from '../../shared/in-page/plain-colours.js';
import { bringIntoView } from '../../shared/in-page/scrolling.js';

/** A field, and the boxes that fit closely around it. Any of them may draw its edge. */
function boxesAround(field: PageElement): PageElement[] {
  const tallest = heightOf(boxOf(field)) * 2 + 24;
  const boxes = [field];
  for (let next = field.parent; next && boxes.length < 4 && heightOf(boxOf(next)) <= tallest; next = next.parent) {
    if (/^(main|body)$/.test(next.tag)) break;
    boxes.push(next);
  }
  return boxes;
}

function hasClearEdge(box: PageElement): boolean {
  const outside = plainColourOf(box.parent);
  return [box.style.backgroundColor, ...borderColoursOf(box)].some(
    (colour) => ratioOn(colour, outside) >= NON_TEXT_RATIO,
  );
}

const isPainted = (box: PageElement): boolean =>
  box.paint.hasBackground || borderColoursOf(box).length > 0 || box.style.boxShadow !== 'none';

/** A box that paints nothing may have an edge from a part inside it, but its own side may also cut through a label. */
const mayDrawEdge = (box: PageElement, field: PageElement): boolean =>
  box === field ||
  isPainted(box) ||
  (box.display !== 'inline' && !hasOwnText(box) && borderColoursOf(field).length === 0);

function lookOf(field: PageElement): string {
  const paintOf = (box: PageElement): string =>
    `${borderColoursOf(box)} ${box.style.background} ${box.style.boxShadow}`;
  const painted = boxesAround(field).filter(isPainted);
  // A field with no edge of its own may get one from a sibling or a pseudo-element, which only its markup hints at.
  const markup = painted[0] === field ? '' : `${field.attribute('class')} ${field.parent?.attribute('class')}`;
  return `${painted.map(paintOf)} ${markup} ${plainColourOf(field.parent) ?? field.id} ${coverKeyOf(field)}`;
}

export class FieldEdges {
  private groups: PageElement[][] = [];

  /** Gives the number of groups of look-alikes among the fields whose styles do not prove a clear edge. */
  plan(): number {
    const fields = pageAtRest()
      .withTag('input', 'textarea', 'select')
      .filter(audit().isUnexamined)
      .filter((field) => isVisible(field) && needsAnEdge(field) && !boxesAround(field).some(hasClearEdge))
      .filter((field) => !showsText(field) || boxesAround(field).some(isPainted));
    this.groups = groupBy(fields, lookOf);
    return this.groups.length;
  }

  async aim(group: number): Promise<Box[]> {
    const field = this.groups[group]?.[0] as PageElement;
    await bringIntoView(field);
    const present = now(field);
    const { left, top, right, bottom } = boxOf(present);
    const hit = (present.tree as Document).elementFromPoint((left + right) / 2, (top + bottom) / 2);
    const isCovered = hit !== field.node && !boxesAround(present).some(({ node }) => node.contains(hit));
    return isCovered
      ? []
      : boxesAround(present)
          .filter((box) => mayDrawEdge(box, present))
          .map(boxOf);
  }

  note(group: number, measured: MeasuredContrast): void {
    for (const field of this.groups[group] ?? []) field.page.evidence.of('fieldEdge').set(field, measured);
  }
}
