import { controlRoles } from '../standards/aria-roles.js';
import { isText, type PageElement, type PageNode } from './element.js';
import { closestFact, elementFact } from './facts.js';
import { ownedChildrenOf, owningParentOf } from './ownership.js';
import { mayHideSemantics, resistsPresentation } from './role.js';
import { isBlank } from './strings.js';
import { hasAriaHidden, isShown, rendersChildren } from './visibility.js';

const structurelessTags = /^(br|col|colgroup|picture|slot|wbr)$/;

/** Core-AAM §4.1: an element with no semantics is left out, and its children take its place. */
export const isTransparent = elementFact((element): boolean => {
  const { role } = element;
  if (role === 'none' || !isShown(element)) return true;
  if (role === null) return structurelessTags.test(element.tag) || !element.isHtml;
  return role === 'generic' && !resistsPresentation(element) && !mayHideSemantics(element);
});

export function accessibleParentOf(
  element: PageElement,
  passesOver: (ancestor: PageElement) => boolean = isTransparent,
): PageElement | null {
  let parent = owningParentOf(element);
  while (parent && passesOver(parent)) parent = owningParentOf(parent);
  return parent;
}

/** The exposed elements and texts directly under an element in the accessibility tree. */
export function accessibleChildrenOf(
  element: PageElement,
  passesOver: (descendant: PageElement) => boolean = isTransparent,
): PageNode[] {
  const found: PageNode[] = [];
  const open = [{ parent: element, children: ownedChildrenOf(element), next: 0 }];
  for (let top = open.at(-1); top; top = open.at(-1)) {
    const child = top.children[top.next++];
    if (!child) open.pop();
    else if (isText(child)) {
      if (!isBlank(child.text) && rendersChildren(top.parent) && isShown(top.parent)) found.push(child);
    } else if (child.isRendered && !hasAriaHidden(child) && !child.has('inert')) {
      if (passesOver(child)) open.push({ parent: child, children: ownedChildrenOf(child), next: 0 });
      else found.push(child);
    }
  }
  return found;
}

/** The control that an element is, or is a part of. */
export const controlAround = closestFact((element) => controlRoles.has(element.role ?? ''));
