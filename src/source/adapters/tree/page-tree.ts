import type { TagSearch } from '../source-adapter.js';
import type { PageNode } from './page-node.js';

export interface PageTree {
  /** Each comes after its parent. */
  nodes: PageNode[];
  /** Those that are to be found, by their numbers. */
  sought: Map<number, PageNode>;
}

export async function readPageTree({ context, elements }: TagSearch): Promise<PageTree> {
  const { records, indexes } = await context.world.call('describePageTree', elements);
  const nodes: PageNode[] = [];
  for (const record of records) {
    const attributes = new Map(Object.entries(record.attributes));
    const node: PageNode = { ...record, attributes, parent: nodes[record.parent], children: [] };
    node.parent?.children.push(node);
    nodes.push(node);
  }
  const sought = new Map<number, PageNode>();
  for (const [at, number] of elements.entries()) {
    const node = nodes[indexes[at] ?? -1];
    if (node) sought.set(number, node);
  }
  return { nodes, sought };
}
