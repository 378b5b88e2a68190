import type { PageElement } from '../../page/element.js';
import { firstTabStopIn } from '../../page/focus.js';
import { isOutOfFlow } from '../../page/layout/position.js';
import { leadingTextOf } from '../../page/text.js';
import { controlRoles } from '../../standards/aria-roles.js';
import { words } from '../../standards/words.js';

// Why an element may take clicks and still be no barrier.

/** In elements. */
const NEAR = 4;

/** A label passes its click to a field, and a dialog takes the clicks on its backdrop. */
export const passingTags = words('label dialog option html body');

/** A backdrop is an empty sheet over the page, and a shortcut for a button or for Escape. */
export function isBackdrop(element: PageElement): boolean {
  return (
    isOutOfFlow(element) && element.childElements.length === 0 && element.tag === 'div' && !leadingTextOf(element, 1)
  );
}

/** A tab or a page number that is already chosen, and has no other beside it, leaves a click nothing to do. */
export function isOnlyChoice(element: PageElement): boolean {
  const classes = element.attribute('class') ?? '';
  const isChosen = /\b(tab|page)\b/.test(classes) && /\b(active|selected|current)\b/.test(classes);
  return isChosen && element.parent?.childElements.length === 1;
}

/** The clicks of the controls inside it bubble up to it, and the keyboard makes those too. */
export function holdsControls(element: PageElement): boolean {
  return Boolean(firstTabStopIn(element)) || element.descendants.some(({ role }) => controlRoles.has(role ?? ''));
}

/** The tab stops in the elements just before and after one. */
export function stopsBeside(element: PageElement): PageElement[] {
  const { all } = element.page;
  const near = [
    ...all.slice(Math.max(element.order - NEAR, 0), element.order),
    ...all.slice(element.end, element.end + NEAR),
  ];
  return near.filter((each) => each.isTabStop && element.parent?.contains(each));
}

/** A focus guard has nothing to show. It is there to catch focus, which a script then passes on. */
export function isEmptyStop(element: PageElement): boolean {
  return (
    /^(div|span)$/.test(element.tag) &&
    !element.explicitRole &&
    element.childElements.length === 0 &&
    !leadingTextOf(element, 1)
  );
}
