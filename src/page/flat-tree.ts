import {
  CDATA_SECTION_NODE,
  DOCUMENT_FRAGMENT_NODE,
  ELEMENT_NODE,
  listOf,
  safely,
  selectAll,
  TEXT_NODE,
} from './dom.js';
import type { PageElement, PageNode } from './element.js';
import type { Page } from './page.js';

/** CSS Scoping §2.4: a host shows its shadow root, and a slot shows what is assigned to it. */
export function flatChildrenOf(parent: PageElement): PageNode[] {
  const { page, dom, shadowRoot } = parent;
  const children: PageNode[] = [];

  const assigned = parent.tag === 'slot' ? listOf((dom as HTMLSlotElement).assignedNodes?.() ?? []) : undefined;
  if (assigned?.length) {
    const tree = safely(assigned[0] as Node).getRootNode() as ParentNode;
    for (const node of assigned) {
      if (node.nodeType === TEXT_NODE) children.push({ tag: '#text', node: node as Text, text: (node as Text).data });
      else children.push(page.adopt(node as Element, parent, tree));
    }
    return children;
  }

  const tree = shadowRoot ?? parent.tree;
  for (let node: Node | null = (shadowRoot ?? dom).firstChild; node; ) {
    const type: unknown = node.nodeType;
    if (type === TEXT_NODE || type === CDATA_SECTION_NODE) {
      children.push({ tag: '#text', node: node as Text, text: (node as Text).data });
    } else if (type === ELEMENT_NODE || typeof type !== 'number') {
      const child = page.adopt(node as Element, parent, tree);
      children.push(child);
      node = child.dom;
    }
    node = node.nextSibling;
  }
  return children;
}

/** An element that no slot takes has its DOM parent here, though it is not among that parent's flat children. */
export function flatParentOf(node: Element, page: Page): Element | null {
  const dom = safely(node);
  if (dom.assignedSlot) return dom.assignedSlot;
  const parent = dom.parentNode;
  if (!parent) return null;
  const { nodeType } = safely(parent);
  if (nodeType === DOCUMENT_FRAGMENT_NODE) return (parent as ShadowRoot).host ?? null;
  if (nodeType !== ELEMENT_NODE) return null;
  // `assignedSlot` hides the slots of a closed shadow root, and some DOMs lack it.
  const root = safely(parent as Element).shadowRoot ?? page.privateSemantics?.get(parent as Element)?.shadowRoot;
  const slots = root ? (selectAll(root, 'slot') as HTMLSlotElement[]) : [];
  return slots.find((slot) => listOf(slot.assignedNodes()).includes(node)) ?? (parent as Element);
}
