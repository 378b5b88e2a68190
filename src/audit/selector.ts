import { DOCUMENT_FRAGMENT_NODE, listOf, safely, selectAll } from '../page/dom.js';
import type { PageElement } from '../page/element.js';
import { elementFact, treeFact } from '../page/facts.js';
import { generatedAmong } from '../page/generated-names.js';
import { groupsByKey } from '../page/groups.js';
import { escapeIdentifier, tokens } from '../page/strings.js';

export const STEP_INSIDE = ' >>> ';

// In quirks mode ids and classes match in any case, so they are counted in lower case.
function countClasses(nodes: Element[]): Map<string, number> {
  const counts = new Map<string, number>();
  // Many elements have the same list, which is then split only once.
  for (const [list, alike] of groupsByKey(nodes, (node) => safely(node).getAttribute('class'))) {
    for (const name of tokens(list?.toLowerCase())) counts.set(name, (counts.get(name) ?? 0) + alike.length);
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

// The DOM's own search is the quicker for a few classes of many elements, and one count of them all otherwise.
const ELEMENTS_PER_SEARCH = 100;
const MOST_SEARCHES = 24;

/** Elements with one tag: all of those in a tree, or the children of one parent. */
class Namesakes {
  private readonly nodes: ArrayLike<Element>;
  private readonly search: ((name: string) => number) | undefined;
  private counts = new Map<string, number>();
  private isCounted = false;

  constructor(nodes: ArrayLike<Element>, search?: (name: string) => number) {
    this.nodes = nodes;
    this.search = search;
  }

  /** What to add to the tag so that it picks out this one alone, if a class or nothing will do. */
  qualifierOf(element: PageElement): string | undefined {
    if (this.nodes.length <= 1) return '';
    const list = element.attribute('class');
    const unique = tokens(list).find((name) => this.countOf(name) === 1 && !generatedAmong(list).includes(name));
    return unique && `.${escapeIdentifier(unique)}`;
  }

  private countOf(name: string): number | undefined {
    if (!this.isCounted && !this.counts.has(name)) {
      if (this.search && this.counts.size < Math.min(this.nodes.length / ELEMENTS_PER_SEARCH, MOST_SEARCHES) - 1)
        this.counts.set(name, this.search(name));
      else [this.counts, this.isCounted] = [countClasses(listOf(this.nodes)), true];
    }
    return this.counts.get(this.isCounted ? name.toLowerCase() : name);
  }
}

const namesakesByTag = treeFact(() => new Map<string, Namesakes>());

function namesakesOf(element: PageElement, tag: string): Namesakes {
  const known = namesakesByTag(element);
  let namesakes = known.get(tag);
  if (!namesakes) {
    const select = (selector: string): ArrayLike<Element> => safely(element.tree).querySelectorAll(selector);
    namesakes = new Namesakes(select(tag), (name) => select(`${tag}.${escapeIdentifier(name)}`).length);
    known.set(tag, namesakes);
  }
  return namesakes;
}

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
    for (let node = safely(parent).firstElementChild; node; ) {
      const { localName, nextElementSibling } = safely(node);
      const list = lists.get(localName) ?? [];
      if (list.push(node) === 1) {
        lists.set(localName, list);
        siblings.byTag.set(localName, new Namesakes(list));
      }
      siblings.positions.set(node, siblings.positions.size + 1);
      node = nextElementSibling;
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
  const inTree = namesakesOf(element, tag).qualifierOf(element);
  if (inTree !== undefined) return { text: tag + inTree, parent: null };

  const { byTag, positions } = siblingsOf(element, parent);
  const text = tag + (byTag.get(dom.localName)?.qualifierOf(element) ?? `:nth-child(${positions.get(node)})`);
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
