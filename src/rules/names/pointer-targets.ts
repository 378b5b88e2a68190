import { isPicture } from '../../page/colour/background.js';
import type { PageElement } from '../../page/element.js';
import { pageFact } from '../../page/facts.js';
import {
  type Box,
  boxOf,
  fragmentsOf,
  hasArea,
  heightOf,
  inset,
  overlaps,
  union,
  widthOf,
} from '../../page/layout/box.js';
import { BoxIndex } from '../../page/layout/box-index.js';
import { isVisible } from '../../page/layout/clipping.js';
import { labelsOf } from '../../page/references.js';
import { isInert } from '../../page/visibility.js';
import { controlRoles } from '../../standards/aria-roles.js';

export interface PointerTarget {
  element: PageElement;
  /** Each area that takes a click for it: its lines, what overflows them, and its labels. */
  boxes: Box[];
  bounds: Box;
}

const hasOwnArea = ({ tag }: PageElement): boolean => tag !== 'option' && tag !== 'area' && !tag.startsWith('svg:');

/** Asked last, and only of targets that crowd each other. */
export function takesPointer({ element }: PointerTarget): boolean {
  return !element.isDisabled && isVisible(element) && !isInert(element) && element.style.pointerEvents !== 'none';
}

function targetOf(element: PageElement): PointerTarget | undefined {
  const box = boxOf(element);
  let boxes = [box];
  if (element.display === 'inline' && heightOf(box) > 24) boxes = fragmentsOf(element);
  if (Math.min(widthOf(box), heightOf(box)) < 24) {
    // An image or a padded child may stick out of an inline link, and takes clicks for it.
    for (const part of element.descendants) {
      if (!part.isRendered || (part.display === 'inline' && !isPicture(part) && part.tag !== 'svg:svg')) continue;
      if (hasArea(boxOf(part)) && isVisible(part)) boxes = boxes.concat(boxOf(part));
    }
  }
  const labels = labelsOf(element);
  if (labels.length === 0 && boxes.length === 1 && boxes[0] === box)
    return hasArea(box) ? { element, boxes, bounds: box } : undefined;
  boxes = boxes.concat(labels.filter(isVisible).map(boxOf)).filter(hasArea);
  const [first] = boxes;
  if (!first) return undefined;
  // A label or a child that is far away is a target of its own, and does not move this one's centre.
  const bounds = boxes.filter((each) => overlaps(inset(first, -12), each)).reduce(union);
  return { element, boxes, bounds };
}

export const pointerTargetsOf = pageFact((page) => {
  const byElement = new Map<PageElement, PointerTarget>();
  const index = new BoxIndex<PointerTarget>();
  const roleless = page.withTag('summary', 'input').filter((each) => each.isRendered && !each.role && each.isFocusable);
  for (const element of page.withRole(...controlRoles).concat(roleless)) {
    const target = hasOwnArea(element) && targetOf(element);
    if (!target) continue;
    byElement.set(element, target);
    index.add(target.boxes.reduce(union), target);
  }
  return { byElement, index };
});
