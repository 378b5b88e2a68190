import { isText, type PageElement, type PageNode } from '../page/element.js';
import { generatedTextOf, type Pseudo, pseudoStyleOf } from '../page/generated-content.js';
import { isInline } from '../page/layout/position.js';
import { ownedChildrenOf } from '../page/ownership.js';
import { flatten } from '../page/strings.js';
import { hasAriaHidden, isShown, rendersChildren } from '../page/visibility.js';
import { words } from '../standards/words.js';
import { statesOf } from './states.js';

/** An element as a screen reader is given it. */
export interface AriaNode {
  element: PageElement;
  role: string;
  name: string;
  /** Such as `checked` and `level=2`. */
  states: string[];
  /** Such as a link's `url`. */
  properties: Record<string, string>;
  children: AriaChild[];
}

export type AriaChild = AriaNode | string;

const silentRoles = words('generic none sectionheader sectionfooter graphics-document');
const valuelessInputs = words('button checkbox file image password radio reset submit');

function roleInTree(element: PageElement): string | undefined {
  const { role, tag } = element;
  if (tag === 'iframe') return 'iframe';
  if (tag === 'svg:svg' && !element.explicitRole) return 'img';
  if (tag === 'input' && !role) return element.inputType === 'file' ? 'button' : 'textbox';
  return role && !silentRoles.has(role) ? role : undefined;
}

function nodeOf(element: PageElement, role: string): AriaNode {
  const { name, tag } = element;
  const properties: AriaNode['properties'] = {};
  const [url, placeholder] = [element.attribute('href'), element.attribute('placeholder')];
  if (role === 'link' && url !== null) properties.url = url;
  if (role === 'textbox' && placeholder && placeholder !== name) properties.placeholder = placeholder;
  const hasValue = tag === 'textarea' || (tag === 'input' && !valuelessInputs.has(element.inputType));
  const children = hasValue ? [(element.dom as HTMLInputElement).value] : [];
  return { element, role, name, states: statesOf(element, role), properties, children };
}

function addText(children: AriaChild[], text: string): void {
  const last = children.at(-1);
  if (typeof last === 'string') children[children.length - 1] = last + text;
  else children.push(text);
}

function addGenerated(children: AriaChild[], element: PageElement, pseudo: Pseudo): void {
  const style = element.isExposed && rendersChildren(element) ? pseudoStyleOf(element, pseudo) : undefined;
  if (style?.visibility !== 'visible') return;
  const { text } = generatedTextOf(element, pseudo, style);
  addText(children, style.display === 'inline' ? text : ` ${text} `);
}

/** Drops white space, and a text that only repeats its parent's name. */
function tidied(children: AriaChild[], name = ''): AriaChild[] {
  const kept = children.map((child) => (typeof child === 'string' ? flatten(child) : child)).filter(Boolean);
  return kept.length === 1 && kept[0] === name ? [] : kept;
}

/** The nodes for an element, or for its content if it has no role to speak of. It stops after `most` nodes. */
export function ariaTreeOf(root: PageElement, most = Number.POSITIVE_INFINITY): { nodes: AriaChild[]; isCut: boolean } {
  const top: AriaChild[] = [];
  const nodes: AriaNode[] = [];
  const open: { element: PageElement; children: readonly PageNode[]; next: number; into: AriaChild[]; gap: string }[] =
    [];
  const enter = (element: PageElement, siblings: AriaChild[]): void => {
    if (!element.isRendered || hasAriaHidden(element)) return;
    const role = element.isExposed ? roleInTree(element) : undefined;
    const node = role === undefined ? undefined : nodeOf(element, role);
    const gap = node || (isInline(element) && element.tag !== 'br') ? '' : ' ';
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
  for (const node of nodes) node.children = tidied(node.children, node.name);
  return { nodes: tidied(top), isCut: open.length > 0 };
}
