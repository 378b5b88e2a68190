import type { ElementChild } from '../snapshot/aria-tree.js';

/** One line of an accessibility tree. Plain data, as the playground gets it from another window. */
export interface TreeRow {
  level: number;
  role: string;
  name: string;
  states: string[];
}

/** Each row with its element. A text has none. */
export function rowsOf(nodes: readonly ElementChild[]): { row: TreeRow; element?: Element }[] {
  const rows: ReturnType<typeof rowsOf> = [];
  const pending = nodes.map((node) => ({ node, level: 1 })).reverse();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node, level } = next;
    if (typeof node === 'string') rows.push({ row: { level, role: 'text', name: node, states: [] } });
    else {
      rows.push({ row: { level, role: node.role, name: node.name, states: node.states }, element: node.element.node });
      for (const child of node.children.toReversed()) pending.push({ node: child, level: level + 1 });
    }
  }
  return rows;
}
