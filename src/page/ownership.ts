import { selectAll } from './dom.js';
import type { PageElement, PageNode } from './element.js';
import { treeFact } from './facts.js';
import { referencesOf } from './references.js';
import { isAriaHidden, isShown } from './visibility.js';

interface Ownership {
  owners: Map<PageElement, PageElement>;
  owned: Map<PageElement, PageElement[]>;
}

/** WAI-ARIA, aria-owns: the first owner wins, and a claim that would make a cycle or comes from hidden content is void. */
const ownershipAround = treeFact((tree, page): Ownership => {
  const owners: Ownership['owners'] = new Map();
  const owned: Ownership['owned'] = new Map();
  for (const owner of selectAll(tree, '[aria-owns]').map((node) => page.elementOf(node))) {
    if (isAriaHidden(owner) || !isShown(owner)) continue;
    const claimed: PageElement[] = [];
    for (const target of referencesOf(owner, 'aria-owns')) {
      let ancestor: PageElement | null = owner;
      while (ancestor && ancestor !== target) ancestor = owners.get(ancestor) ?? ancestor.parent;
      if (ancestor || owners.has(target) || !isShown(target)) continue;
      owners.set(target, owner);
      claimed.push(target);
    }
    owned.set(owner, claimed);
  }
  return { owners, owned };
});

function ownerOf(element: PageElement): PageElement | undefined {
  // Where the page is not walked, as for a single name, only an element with an id is worth the search.
  if (element.order < 0 && !element.has('id')) return undefined;
  return ownershipAround(element).owners.get(element);
}

/** The parent once `aria-owns` is applied. */
export function owningParentOf(element: PageElement): PageElement | null {
  return ownerOf(element) ?? element.parent;
}

/** The children once `aria-owns` is applied. */
export function ownedChildrenOf(element: PageElement): readonly PageNode[] {
  const isMoved = (child: PageNode): boolean => child.tag !== '#text' && ownerOf(child as PageElement) !== undefined;
  const { children } = element;
  const kept = children.some(isMoved) ? children.filter((child) => !isMoved(child)) : children;
  return element.has('aria-owns') ? kept.concat(ownershipAround(element).owned.get(element) ?? []) : kept;
}
