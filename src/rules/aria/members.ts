import type { Message } from '../../messages/message.js';
import { accessibleChildrenOf, isTransparent } from '../../page/accessibility-tree.js';
import { isAction } from '../../page/actions.js';
import { isText, type PageElement, type PageNode } from '../../page/element.js';
import { closestFact } from '../../page/facts.js';
import { owningParentOf } from '../../page/ownership.js';
import { mayHideSemantics } from '../../page/role.js';
import { allowedChildren } from '../../standards/aria-roles.js';
import { oneOf } from '../phrases.js';

const busyOrOwnedAround = closestFact(
  (element) => element.isAriaTrue('aria-busy') || owningParentOf(element) !== element.parent,
);

/** Whether it or an ancestor in the accessibility tree is still being filled. */
export function isBusy(element: PageElement): boolean {
  let next = busyOrOwnedAround(element);
  while (next && !next.isAriaTrue('aria-busy')) next = busyOrOwnedAround(owningParentOf(next) as PageElement);
  return next !== null;
}

/** Whether a set with this role may hold the element. */
function isMember(child: PageElement, role: string): boolean {
  if (allowedChildren[role]?.includes(child.role ?? '') || (!child.explicitRole && mayHideSemantics(child)))
    return true;
  if (isAction(child)) return true;
  // The ARIA Authoring Practices put a submenu beside the item that opens it.
  if (child.role === 'menu') return role === 'menu' || role === 'menubar';
  return role === 'list' && /^doc-(biblioentry|endnote)$/.test(child.role ?? '');
}

export const memberRolesOf = (role: string): Message =>
  oneOf((allowedChildren[role] ?? []).filter((each) => each !== 'caption').map((each) => `"${each}"`));

/** A plain container is judged by what it holds, so an empty live region or focus guard is no stray. */
const isPlain = (element: PageElement): boolean =>
  isTransparent(element) || (element.role === 'generic' && !mayHideSemantics(element));

/** The first thing in a set, or in a group within it, that is no member. */
export function strayIn(container: PageElement, role: string, passesOver = isPlain): PageNode | undefined {
  const allowed = allowedChildren[role] ?? [];
  const holders = [container];
  for (let holder = holders.pop(); holder; holder = holders.pop()) {
    const children = accessibleChildrenOf(holder, passesOver);
    const holdsItems = children.some((child) => !isText(child) && allowed.includes(child.role ?? ''));
    for (const child of children) {
      // Beside real items, text is a caption for them, and menus and list boxes pass over it.
      if (isText(child) ? !holdsItems || role === 'list' : !isMember(child, role)) return child;
      if (!isText(child) && child.role === 'group' && child.tag !== 'optgroup') holders.push(child);
    }
  }
  return undefined;
}
