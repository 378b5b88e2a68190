import { isText, type PageElement, type PageNode } from '../page/element.js';
import { generatedTextOf, type Pseudo, pseudoStyleOf } from '../page/generated-content.js';
import { ownedChildrenOf } from '../page/ownership.js';
import { hasAriaHidden, isShown, rendersChildren } from '../page/visibility.js';
import { words } from '../standards/words.js';
import { type AriaNode, collapsed } from './nodes.js';
import { fullRoleOf, nameInFormatOf, writtenRoleOf } from './roles.js';
import { hasFocus, statesOf, stateText } from './states.js';

export interface ElementNode extends AriaNode {
  element: PageElement;
  children: ElementChild[];
}

export type ElementChild = ElementNode | string;

export interface TreeOptions {
  /** It stops after so many nodes. */
  most?: number;
  /** Also keeps the boxes that have no role to speak of, and a text that repeats a name. */
  isWhole?: boolean;
}

const valuelessInputs = words('checkbox file password radio');

function nodeOf(element: PageElement, role: string): ElementNode {
  const { tag } = element;
  const name = role === 'iframe' ? '' : collapsed(element.name || nameInFormatOf(element));
  const properties: AriaNode['properties'] = {};
  const [url, placeholder] = [element.attribute('href'), element.attribute('placeholder')];
  if (role === 'link' && url !== null) properties.url = url.replace(/^(data:[^,]*,).*/s, '$1…');
  if (role === 'textbox' && placeholder !== null && placeholder !== name) properties.placeholder = placeholder;
  const hasValue = tag === 'textarea' || (tag === 'input' && !valuelessInputs.has(element.inputType));
  const children = hasValue ? [(element.dom as HTMLInputElement).value] : [];
  const states: string[] = [];
  const unwritten = [stateText('active', String(hasFocus(element)))];
  for (const [state, value] of Object.entries(statesOf(element, role)))
    (value === 'false' ? unwritten : states).push(stateText(state, value));
  return { element, role, name, states, unwritten, properties, children };
}

function addText(children: ElementChild[], text: string): void {
  const last = children.at(-1);
  if (typeof last === 'string') children[children.length - 1] = last + text;
  else children.push(text);
}

function addGenerated(children: ElementChild[], element: PageElement, pseudo: Pseudo): void {
  const style = element.isExposed && rendersChildren(element) ? pseudoStyleOf(element, pseudo) : undefined;
  if (style?.visibility !== 'visible') return;
  const { text } = generatedTextOf(element, pseudo, style);
  addText(children, style.display === 'inline' ? text : ` ${text} `);
}

/** Drops white space, and a text that only repeats its parent's name. */
function tidied(children: ElementChild[], name = ''): ElementChild[] {
  const kept = children.map((child) => (typeof child === 'string' ? collapsed(child) : child)).filter(Boolean);
  return kept.length === 1 && kept[0] === name ? [] : kept;
}

/** The nodes for an element, or for its content if it has no role to speak of. */
export function ariaTreeOf(
  root: PageElement,
  { most = Number.POSITIVE_INFINITY, isWhole = false }: TreeOptions = {},
): { nodes: ElementChild[]; isCut: boolean } {
  const top: ElementChild[] = [];
  const nodes: ElementNode[] = [];
  const open: {
    element: PageElement;
    children: readonly PageNode[];
    next: number;
    into: ElementChild[];
    gap: string;
  }[] = [];
  const enter = (element: PageElement, siblings: ElementChild[]): void => {
    if (!element.isRendered || hasAriaHidden(element)) return;
    const role = element.isExposed ? (isWhole ? fullRoleOf : writtenRoleOf)(element) : undefined;
    const node = role === undefined ? undefined : nodeOf(element, role);
    const gap = node || (element.display === 'inline' && element.tag !== 'br') ? '' : ' ';
    if (node) {
      siblings.push(node);
      nodes.push(node);
    } else addText(siblings, gap);
    const into = node?.children ?? siblings;
    addGenerated(into, element, '::before');
    open.push({ element, children: ownedChildrenOf(element), next: 0, into, gap });
  };

  enter(root, top);
  for (let last = open.at(-1); last && nodes.length < most; last = open.at(-1)) {
    const { element, into } = last;
    const child = last.children[last.next++];
    if (!child) {
      addGenerated(into, element, '::after');
      addText(into, open.pop()?.gap ?? '');
    } else if (!isText(child)) enter(child, into);
    else if (rendersChildren(element) && isShown(element) && element.isExposed) addText(into, child.text);
  }
  for (const node of nodes) node.children = tidied(node.children, isWhole ? '' : node.name);
  return { nodes: tidied(top), isCut: open.length > 0 };
}
