import type { PageElement } from './element.js';
import { firstTabStopIn } from './focus.js';
import { isVisible } from './layout/clipping.js';
import { labelsOf } from './references.js';

// A code editor or a terminal draws its text and its caret in plain boxes, and takes the keys in a hidden `<textarea>`.

/** The boxes that may hold both the field and what is drawn for it. */
function boxesAround({ parent }: PageElement): PageElement[] {
  const isPart = (box?: PageElement | null): box is PageElement => Boolean(box && !/^(main|body|form)$/.test(box.tag));
  return isPart(parent) ? [parent, parent.parent].filter(isPart) : [];
}

const isHiddenField = (stop: PageElement): boolean =>
  stop.tag === 'textarea' && !isVisible(stop) && !labelsOf(stop).some(isVisible);

/** The keyboard works and scrolls such a box from the field. */
export function isDrawnForField(element: PageElement): boolean {
  const stop = boxesAround(element).map(firstTabStopIn).find(Boolean);
  return Boolean(stop && isHiddenField(stop));
}

export function isFieldOfEditor(stop: PageElement): boolean {
  if (!isHiddenField(stop)) return false;
  const others = boxesAround(stop).flatMap((box) => box.childElements.filter((child) => !child.contains(stop)));
  return others.some((other) => isVisible(other) && isDrawnForField(other));
}
