import type { PageElement } from './element.js';
import type { Page } from './page.js';

// A fact is computed on first use and kept on its page, so it lives exactly as long as one audit.
// `undefined` marks a fact that is not yet known, so a fact with no value is `null`.
type Known = NonNullable<unknown> | null;

let elementSlots = 0;
let pageSlots = 0;

const SMALL_PAGE = 2000;

/** A fact's values by element id. Most facts are asked of few elements, and fresh memory is slow to come by. */
export interface Column {
  dense: unknown[] | undefined;
  sparse: Map<number, unknown> | undefined;
}

function setSparse(column: Column, { id, page }: PageElement, value: unknown): void {
  if (column.dense) column.dense[id] = value;
  else if ((column.sparse as Map<number, unknown>).set(id, value).size * 16 > page.size) {
    const dense = blankColumnOf(page).slice();
    column.sparse?.forEach((each, key) => {
      dense[key] = each;
    });
    column.dense = dense;
  }
}

// Copying an array is many times quicker than filling one.
const blankColumnOf = pageFact((page): unknown[] => new Array(page.size).fill(undefined));

function addColumn({ page, facts }: PageElement, slot: number): Column {
  const isSmall = page.size < SMALL_PAGE;
  const column = { dense: isSmall ? blankColumnOf(page).slice() : undefined, sparse: isSmall ? undefined : new Map() };
  facts[slot] = column;
  return column;
}

// These read a column themselves, as a call costs much in code that is not yet optimised.

export function elementFact<T extends Known>(compute: (element: PageElement) => T): (element: PageElement) => T {
  const slot = elementSlots++;
  return (element) => {
    const column = element.facts[slot] ?? addColumn(element, slot);
    const { dense } = column;
    let value = (dense ? dense[element.id] : column.sparse?.get(element.id)) as T | undefined;
    if (value === undefined) {
      value = compute(element);
      if (dense) dense[element.id] = value;
      else setSparse(column, element, value);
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
    const column = element.facts[slot] ?? addColumn(element, slot);
    const { dense, sparse } = column;
    let value = (dense ? dense[element.id] : sparse?.get(element.id)) as T | undefined;
    if (value !== undefined) return value;
    const { pending } = element.page;
    const floor = pending.length;
    for (let ancestor = element.parent; ancestor; ancestor = ancestor.parent) {
      value = (dense ? dense[ancestor.id] : sparse?.get(ancestor.id)) as T | undefined;
      if (value !== undefined) break;
      pending.push(ancestor);
    }
    for (;;) {
      const next = pending.length > floor ? (pending.pop() as PageElement) : element;
      value = compute(next, value);
      if (dense) dense[next.id] = value;
      else setSparse(column, next, value);
      if (next === element) return value;
    }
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
