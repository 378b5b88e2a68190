import { isText, type PageElement, type PageNode } from '../page/element.js';
import { ownedChildrenOf } from '../page/ownership.js';
import { hasAriaHidden, rendersChildren } from '../page/visibility.js';
import { words } from '../standards/words.js';
import { type Dialect, heard, written } from './dialects.js';
import { gapAround } from './format-name.js';
import { type AriaNode, type AriaTrees, collapsed } from './nodes.js';
import { hasFocus, stateText } from './states.js';

export interface ElementNode extends AriaNode {
  element: PageElement;
  children: ElementChild[];
}

export type ElementChild = ElementNode | string;

export interface TreeOptions {
  /** It stops after so many nodes. */
  most?: number;
  /** By default the tree is what a screen reader is given. */
  dialect?: Dialect;
}

const valuelessInputs = words('checkbox file password radio');

function nodeOf(element: PageElement, role: string, dialect: Dialect): ElementNode {
  const { tag } = element;
  const name = role === 'iframe' ? '' : dialect.nameOf(element);
  const properties: AriaNode['properties'] = {};
  const [url, placeholder] = [element.attribute('href'), element.attribute('placeholder')];
  if (role === 'link' && url !== null) properties.url = url.replace(/^(data:[^,]*,).*/s, '$1…');
  if (role === 'textbox' && placeholder !== null && placeholder !== name) properties.placeholder = placeholder;
  const hasValue = tag === 'textarea' || (tag === 'input' && !valuelessInputs.has(element.inputType));
  const children = hasValue ? [(element.dom as HTMLInputElement).value] : [];
  const states: string[] = [];
  const unwritten = [stateText('active', String(hasFocus(element)))];
  for (const [state, value] of Object.entries(dialect.statesOf(element, role)))
    (value === 'false' ? unwritten : states).push(stateText(state, value));
  return { element, role, name, states, unwritten, properties, children };
}

function addText(children: ElementChild[], text: string): void {
  const last = children.at(-1);
  if (typeof last === 'string') children[children.length - 1] = last + text;
  else children.push(text);
}

/** Drops white space, and a text that only repeats its parent's name. */
function tidied(children: ElementChild[], name = ''): ElementChild[] {
  const kept = children.map((child) => (typeof child === 'string' ? collapsed(child) : child)).filter(Boolean);
  return kept.length === 1 && kept[0] === name ? [] : kept;
}

/** The nodes for an element, or for its content if it has no role to speak of. */
export function ariaTreeOf(
  root: PageElement,
  { most = Number.POSITIVE_INFINITY, dialect = heard }: TreeOptions = {},
): { nodes: ElementChild[]; isCut: boolean } {
  const top: ElementChild[] = [];
  const nodes: ElementNode[] = [];
  const open: {
    element: PageElement;
    children: readonly PageNode[];
    next: number;
    /** The node that takes its content. */
    holder: ElementNode | undefined;
    gap: string;
  }[] = [];
  const addGenerated = (into: ElementChild[], element: PageElement, pseudo: '::before' | '::after'): void => {
    if (dialect.includes(element) && rendersChildren(element)) addText(into, dialect.generatedTextOf(element, pseudo));
  };
  const enter = (element: PageElement, parent?: ElementNode): void => {
    if (!element.isRendered || hasAriaHidden(element) || dialect.omits(element)) return;
    const siblings = parent?.children ?? top;
    const role = dialect.includes(element) ? dialect.roleOf(element) : undefined;
    const node = role === undefined ? undefined : nodeOf(element, role, dialect);
    const gap = node ? '' : gapAround(element);
    if (node) {
      siblings.push(node);
      nodes.push(node);
    } else addText(siblings, gap);
    addGenerated(node?.children ?? siblings, element, '::before');
    open.push({ element, children: ownedChildrenOf(element), next: 0, holder: node ?? parent, gap });
  };

  enter(root);
  for (let last = open.at(-1); last && nodes.length < most; last = open.at(-1)) {
    const { element, holder } = last;
    const into = holder?.children ?? top;
    const child = last.children[last.next++];
    if (!child) {
      addGenerated(into, element, '::after');
      addText(into, open.pop()?.gap ?? '');
    } else if (!isText(child)) enter(child, holder);
    else if (dialect.includes(element) && dialect.takesText(element, holder?.role)) addText(into, child.text);
  }
  // The node at which it stopped has only the start of its text.
  if (open.length > 0) nodes.at(-1)?.children.splice(0);
  for (const node of nodes) node.children = tidied(node.children, dialect.keepsRepeats ? '' : node.name);
  return { nodes: tidied(top), isCut: open.length > 0 };
}

export const writtenNodesOf = (root: PageElement): ElementChild[] => ariaTreeOf(root, { dialect: written }).nodes;

export const treesOf = (root: PageElement): AriaTrees => ({
  written: writtenNodesOf(root),
  heard: ariaTreeOf(root).nodes,
});
