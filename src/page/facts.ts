import type { PageElement } from './element.js';
import type { Page } from './page.js';

// A fact is computed on first use and kept on its page, so it lives exactly as long as one audit.
// `undefined` marks a fact that is not yet known, so a fact with no value is `null`.
type Known = NonNullable<unknown> | null;

let elementSlots = 0;
let pageSlots = 0;

// Copying an array is many times quicker than filling one.
const blankColumnOf = pageFact((page): unknown[] => new Array(page.size).fill(undefined));

/** A page keeps one array for each fact, which costs far less memory than one for each element. */
function addColumn({ page, facts }: PageElement, slot: number): unknown[] {
  const column = blankColumnOf(page).slice();
  facts[slot] = column;
  return column;
}

export function elementFact<T extends Known>(compute: (element: PageElement) => T): (element: PageElement) => T {
  const slot = elementSlots++;
  return (element) => {
    const column = element.facts[slot] ?? addColumn(element, slot);
    let value = column[element.id] as T | undefined;
    if (value === undefined) {
      value = compute(element);
      column[element.id] = value;
    }
    return value;
  };
}

/** A fact that builds on the parent's. It loops rather than recurses, so a tree may be of any depth. */
export function inheritedFact<T extends Known>(
  compute: (element: PageElement, ofParent: T | undefined) => T,
): (element: PageElement) => T {
  const slot = elementSlots++;
  return (element) => {
    const column = (element.facts[slot] ?? addColumn(element, slot)) as (T | undefined)[];
    let value = column[element.id];
    if (value !== undefined) return value;
    let ancestor = element.parent;
    value = ancestor ? column[ancestor.id] : undefined;
    if (ancestor && value === undefined) {
      const unknown: PageElement[] = [];
      for (; ancestor && column[ancestor.id] === undefined; ancestor = ancestor.parent) unknown.push(ancestor);
      value = ancestor ? column[ancestor.id] : undefined;
      for (let next = unknown.pop(); next; next = unknown.pop()) {
        value = compute(next, value);
        column[next.id] = value;
      }
    }
    value = compute(element, value);
    column[element.id] = value;
    return value;
  };
}

/** The element itself or its nearest ancestor that passes the test. */
export function closestFact(test: (element: PageElement) => boolean): (element: PageElement) => PageElement | null {
  return inheritedFact<PageElement | null>((element, ofParent) => (test(element) ? element : (ofParent ?? null)));
}

export function pageFact<T extends Known>(compute: (page: Page) => T): (page: Page) => T {
  const slot = pageSlots++;
  return (page) => {
    if (page.facts[slot] === undefined) page.facts[slot] = compute(page);
    return page.facts[slot] as T;
  };
}

/** A fact about a document or a shadow root. Ids, labels and selectors do not reach beyond one. */
export function treeFact<T extends Known>(compute: (tree: ParentNode, page: Page) => T): (member: PageElement) => T {
  const treesOf = pageFact(() => new Map<ParentNode, T>());
  return ({ page, tree }) => {
    const trees = treesOf(page);
    let value = trees.get(tree);
    if (value === undefined) {
      value = compute(tree, page);
      trees.set(tree, value);
    }
    return value;
  };
}
