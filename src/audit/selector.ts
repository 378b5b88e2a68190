import { DOCUMENT_FRAGMENT_NODE, safely, selectAll } from '../page/dom.js';
import type { PageElement } from '../page/element.js';
import { elementFact, treeFact } from '../page/facts.js';
import { tokens } from '../page/strings.js';

export const STEP_INSIDE = ' >>> ';

/** CSSOM §2.1. Simulated DOMs have no `CSS.escape`. */
function escapeIdentifier(name: string): string {
  return name
    .replace(/[^\w\u00a0-\uffff-]/g, (character) =>
      /[!-~]/.test(character) && character !== '>' ? `\\${character}` : `\\${character.charCodeAt(0).toString(16)} `,
    )
    .replace(/^(-?)(\d)/, '$1\\3$2 ')
    .replace(/^-$/, '\\-');
}

// In quirks mode ids and classes match in any case, so they are counted in lower case.
const classesOf = (node: Element): string[] => tokens(safely(node).getAttribute('class'));

function countClasses(nodes: Element[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const node of nodes) {
    for (const name of classesOf(node)) counts.set(name.toLowerCase(), (counts.get(name.toLowerCase()) ?? 0) + 1);
  }
  return counts;
}

const idCounts = treeFact((tree) => {
  const counts = new Map<string, number>();
  for (const node of selectAll(tree, '[id]')) {
    const id = (safely(node).getAttribute('id') as string).toLowerCase();
    counts.set(id, (counts.get(id) ?? 0) + 1);
  }
  return counts;
});

/** Elements with one tag: all of those in a tree, or the children of one parent. */
class Namesakes {
  private readonly nodes: Element[];
  private classCounts: Map<string, number> | undefined;

  constructor(nodes: Element[]) {
    this.nodes = nodes;
  }

  /** What to add to the tag so that it picks out this one alone, if a class or nothing will do. */
  qualifierOf(node: Element): string | undefined {
    if (this.nodes.length <= 1) return '';
    const classes = classesOf(node);
    if (classes.length === 0) return undefined;
    this.classCounts ??= countClasses(this.nodes);
    const unique = classes.find((name) => this.classCounts?.get(name.toLowerCase()) === 1);
    return unique && `.${escapeIdentifier(unique)}`;
  }
}

const namesakesByTag = treeFact(() => new Map<string, Namesakes>());

interface Siblings {
  positions: Map<Element, number>;
  byTag: Map<string, Namesakes>;
}

const siblingsByParent = treeFact(() => new Map<ParentNode, Siblings>());

function siblingsOf(element: PageElement, parent: ParentNode): Siblings {
  const known = siblingsByParent(element);
  let siblings = known.get(parent);
  if (!siblings) {
    siblings = { positions: new Map(), byTag: new Map() };
    const lists = new Map<string, Element[]>();
    for (let node = safely(parent).firstElementChild; node; node = safely(node).nextElementSibling) {
      const { localName } = safely(node);
      const list = lists.get(localName) ?? [];
      if (list.push(node) === 1) {
        lists.set(localName, list);
        siblings.byTag.set(localName, new Namesakes(list));
      }
      siblings.positions.set(node, siblings.positions.size + 1);
    }
    known.set(parent, siblings);
  }
  return siblings;
}

interface Step {
  text: string;
  /** The element whose selector this step continues; null if the step is unique by itself. */
  parent: PageElement | null;
}

const stepOf = elementFact((element): Step => {
  const { node, dom, tree, page } = element;
  const id = element.attribute('id');
  if (id && idCounts(element).get(id.toLowerCase()) === 1) return { text: `#${escapeIdentifier(id)}`, parent: null };

  const tag = escapeIdentifier(dom.localName);
  const parent = dom.parentNode;
  if (!parent) return { text: tag, parent: null };
  const namesakes = namesakesByTag(element);
  if (!namesakes.has(tag)) namesakes.set(tag, new Namesakes(selectAll(tree, tag)));
  const inTree = namesakes.get(tag)?.qualifierOf(node);
  if (inTree !== undefined) return { text: tag + inTree, parent: null };

  const { byTag, positions } = siblingsOf(element, parent);
  const text = tag + (byTag.get(dom.localName)?.qualifierOf(node) ?? `:nth-child(${positions.get(node)})`);
  // The top of a tree has no element above it.
  if (parent === tree && !('localName' in parent)) return { text: `${text}:not(* > *)`, parent: null };
  return { text, parent: page.elementOf(parent as Element) };
});

const knownSelector = elementFact((): { text?: string } => ({}));

function hostOf({ tree, page }: PageElement): PageElement | null {
  const host = safely(tree).nodeType === DOCUMENT_FRAGMENT_NODE && (tree as ShadowRoot).host;
  return host ? page.elementOf(host) : null;
}

/** A selector that picks out this element alone. It starts at the nearest ancestor that is unique by itself. */
export function selectorOf(element: PageElement): string {
  const unknown: PageElement[] = [];
  let next: PageElement | null = element;
  for (; next && !knownSelector(next).text; next = stepOf(next).parent ?? hostOf(next)) unknown.push(next);
  let selector = next ? (knownSelector(next).text as string) : '';
  for (let each = unknown.pop(); each; each = unknown.pop()) {
    const { text, parent } = stepOf(each);
    selector = selector ? selector + (parent ? ' > ' : STEP_INSIDE) + text : text;
    knownSelector(each).text = selector;
  }
  return selector;
}
