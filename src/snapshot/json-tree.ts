import type { PageElement } from '../page/element.js';
import { controlRoles, presentationalChildrenRoles } from '../standards/aria-roles.js';
import { words } from '../standards/words.js';
import { ariaTreeOf, type ElementChild, type ElementNode } from './aria-tree.js';
import { whole } from './dialects.js';
import { type AccessibilityNode, jsonNodeOf } from './json-node.js';
import { collapsed } from './nodes.js';

/** They are announced as focus enters them, though they are no controls. */
const containerRoles = words('alertdialog dialog menu menubar tree');

const isControl = ({ role }: ElementNode): boolean => controlRoles.has(role);
const isStop = (node: ElementNode): boolean =>
  node.element.isFocusable || isControl(node) || containerRoles.has(node.role);

/** The nodes that hold something for a user to operate. */
function holdersIn(top: ElementNode): Set<ElementNode> {
  const nodes = [top];
  for (const { children } of nodes) for (const child of children) if (typeof child !== 'string') nodes.push(child);
  const holders = new Set<ElementNode>();
  for (const node of nodes.reverse()) {
    if (node.children.some((child) => typeof child !== 'string' && (isStop(child) || holders.has(child))))
      holders.add(node);
  }
  return holders;
}

/** A screen reader says all of it in one go. */
function isLeaf({ element, role, name, children }: ElementNode, isHolder: boolean): boolean {
  if (children.length === 0 || element.tag === 'input' || element.tag === 'textarea') return true;
  if (isHolder) return false;
  const isNamedByContent = name !== '' && (role === 'heading' || controlRoles.has(role));
  return isNamedByContent || presentationalChildrenRoles.has(role) || role === 'textbox' || role === 'searchbox';
}

function jsonOf(top: ElementNode, interestingOnly: boolean): AccessibilityNode {
  const holders = holdersIn(top);
  const root = jsonNodeOf(top);
  const pending: { node: ElementChild; parent: AccessibilityNode }[] = [];
  function open(node: ElementNode, parent: AccessibilityNode): void {
    const isField = node.element.tag === 'input' || node.element.tag === 'textarea';
    if (isField || (interestingOnly && isLeaf(node, holders.has(node)))) return;
    for (const child of node.children.toReversed()) pending.push({ node: child, parent });
  }
  open(top, root);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node, parent } = next;
    const add = (child: AccessibilityNode): AccessibilityNode => {
      parent.children ??= [];
      parent.children.push(child);
      return child;
    };
    if (typeof node === 'string') add({ role: 'text', name: node });
    else {
      const isKept =
        !interestingOnly ||
        isStop(node) ||
        (node.name !== '' && isLeaf(node, holders.has(node))) ||
        node.role === 'heading';
      open(node, isKept ? add(jsonNodeOf(node)) : parent);
    }
  }
  return root;
}

/** The element is the top node, whatever its role. Null if it is hidden. */
export function jsonTreeOf(element: PageElement, interestingOnly: boolean): AccessibilityNode | null {
  if (!element.isExposed) return null;
  const { nodes } = ariaTreeOf(element, { dialect: whole });
  const [first] = nodes;
  const own = typeof first === 'object' && first.element === element ? first : undefined;
  const top = own ?? {
    element,
    role: element.role ?? 'generic',
    name: '',
    states: [],
    unwritten: [],
    properties: {},
    children: nodes,
  };
  const json = jsonOf(top, interestingOnly);
  return element.tag === 'html' ? { ...json, role: 'WebArea', name: collapsed(element.page.document.title) } : json;
}
