import {
  CDATA_SECTION_NODE,
  DOCUMENT_FRAGMENT_NODE,
  ELEMENT_NODE,
  listOf,
  safely,
  selectAll,
  TEXT_NODE,
} from './dom.js';
import { PageElement, type PageNode } from './element.js';
import type { Page } from './page.js';
import { isStorybookMarkup } from './storybook.js';

const noElements: readonly PageElement[] = [];

export const isTextNode = ({ nodeType }: Node): boolean => nodeType === TEXT_NODE || nodeType === CDATA_SECTION_NODE;

function assignedNodesOf({ tag, dom }: PageElement): Node[] | undefined {
  const assigned = tag === 'slot' ? (dom as HTMLSlotElement).assignedNodes?.() : undefined;
  return assigned?.length ? listOf(assigned) : undefined;
}

/** CSS Scoping §2.4: a host shows its shadow root, and a slot shows what is assigned to it. */
export function flatChildElementsOf(parent: PageElement): readonly PageElement[] {
  const { page, dom, shadowRoot } = parent;
  const assigned = parent.tag === 'slot' && assignedNodesOf(parent);
  if (assigned) {
    const tree = safely(assigned[0] as Node).getRootNode() as ParentNode;
    return assigned
      .filter((node) => !isTextNode(node))
      .map((node) => new PageElement(page, node as Element, parent, tree));
  }

  let node = (shadowRoot ?? dom).firstElementChild;
  if (!node) return noElements;
  const tree = shadowRoot ?? parent.tree;
  let child = new PageElement(page, node, parent, tree);
  const children = [child];
  for (node = child.dom.nextElementSibling; node; node = child.dom.nextElementSibling) {
    child = new PageElement(page, node, parent, tree);
    children.push(child);
  }
  const own = page.foreignTag ? children.filter(({ tag }) => tag !== page.foreignTag) : children;
  return page.isStory && parent.tag === 'body' ? own.filter((each) => !isStorybookMarkup(each)) : own;
}

export function flatChildrenOf(parent: PageElement): PageNode[] {
  const { childElements } = parent;
  const assigned = assignedNodesOf(parent);
  const children: PageNode[] = [];
  let next = 0;
  let node: Node | null | undefined = assigned ? assigned[0] : (parent.shadowRoot ?? parent.dom).firstChild;
  while (node) {
    const element = childElements[next];
    if (node === element?.node) {
      children.push(element);
      next++;
      node = element.dom;
    } else if (isTextNode(node)) children.push({ tag: '#text', node: node as Text, text: (node as Text).data });
    node = assigned ? assigned[children.length] : node.nextSibling;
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
