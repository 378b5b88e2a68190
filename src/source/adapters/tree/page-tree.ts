import type { TreeRecords } from './in-page/page-tree.js';
import type { PageNode } from './page-node.js';

export interface PageTree {
  /** Each comes after its parent. */
  nodes: PageNode[];
  /** Those that are to be found, by their numbers. */
  sought: Map<number, PageNode>;
}

/** Astro puts these around an island and its content. No template has them, so their children take their place. */
const WRAPPERS = /^astro-(island|slot|static-slot)$/;

function unwrap(node: PageNode): PageNode[] {
  return node.children.flatMap((child) => (WRAPPERS.test(child.name) ? unwrap(child) : child));
}

export function pageTreeOf({ records, indexes }: TreeRecords, elements: readonly number[]): PageTree {
  const nodes: PageNode[] = [];
  for (const record of records) {
    const attributes = new Map(Object.entries(record.attributes));
    const node: PageNode = { ...record, attributes, parent: nodes[record.parent], children: [] };
    node.parent?.children.push(node);
    nodes.push(node);
  }
  for (const node of nodes.filter(({ name }) => !WRAPPERS.test(name))) {
    node.children = unwrap(node);
    for (const child of node.children) {
      child.isInWrapper = child.parent !== node;
      child.parent = node;
    }
  }
  const sought = new Map<number, PageNode>();
  for (const [at, number] of elements.entries()) {
    const node = nodes[indexes[at] ?? -1];
    if (node && !WRAPPERS.test(node.name)) sought.set(number, node);
  }
  return { nodes, sought };
}
