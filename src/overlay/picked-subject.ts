import type { PageElement } from '../page/element.js';
import { closestFact } from '../page/facts.js';
import { controlOf } from '../page/references.js';
import { isSpeakable } from '../page/strings.js';
import { ariaTreeOf } from '../snapshot/aria-tree.js';
import { written } from '../snapshot/dialects.js';
import { controlRoles } from '../standards/aria-roles.js';

const controlAround = closestFact(
  (element) => element.tag === 'label' || (element.isExposed && controlRoles.has(element.role ?? '')),
);

/** The character of an icon font is no tree to speak of. */
function hasTree(element: PageElement): boolean {
  if (!element.isExposed) return false;
  const { nodes } = ariaTreeOf(element, { most: 1, dialect: written });
  return nodes.some((node) => typeof node !== 'string' || isSpeakable(node));
}

/**
 * What someone means by a click on an element: the control that it is a part or the label of, or else the nearest
 * element that has a tree. Undefined if not even the body has one.
 */
export function subjectFor(clicked: PageElement): PageElement | undefined {
  const around = controlAround(clicked);
  const control = around?.tag === 'label' ? controlOf(around) : around;
  if (control && hasTree(control)) return control;
  for (let next: PageElement | null = clicked; next && next.tag !== 'html'; next = next.parent) {
    if (hasTree(next)) return next;
  }
  return undefined;
}
