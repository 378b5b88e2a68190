import { parse } from '@babel/parser';
import type { Node, ObjectProperty } from '@babel/types';

type Literal = string | number;

const isNode = (value: unknown): value is Node => typeof (value as Partial<Node> | null)?.type === 'string';

function nameOf({ key }: ObjectProperty): string | undefined {
  if (key.type === 'Identifier') return key.name;
  return key.type === 'StringLiteral' ? key.value : undefined;
}

/** For `process.env.PORT || 3000` it is the fallback, which holds unless someone sets the variable. */
function literalOf(node: Node): Literal | undefined {
  if (node.type === 'StringLiteral' || node.type === 'NumericLiteral') return node.value;
  return node.type === 'LogicalExpression' && node.operator !== '&&' ? literalOf(node.right) : undefined;
}

function treeOf(code: string): Node | undefined {
  try {
    return parse(code, { sourceType: 'unambiguous', plugins: ['typescript'], errorRecovery: true });
  } catch {
    return undefined;
  }
}

/** The plain values in a framework's configuration, by paths such as `server.port`. The file is read and never run. */
export function literalSettingsIn(code: string): Map<string, Literal> {
  const settings = new Map<string, Literal>();
  const tree = treeOf(code);
  const queue: [node: Node, keys: string[]][] = tree ? [[tree, []]] : [];
  for (const [node, keys] of queue) {
    if (node.type !== 'ObjectProperty') {
      for (const child of Object.values(node).flat().filter(isNode)) queue.push([child, keys]);
      continue;
    }
    const ownKeys = [...keys, nameOf(node) ?? '?'];
    const literal = literalOf(node.value);
    if (literal === undefined) queue.push([node.value, ownKeys]);
    // The queue has the outer objects first, and those are likelier to be the settings than a plugin's options are.
    else if (!settings.has(ownKeys.join('.'))) settings.set(ownKeys.join('.'), literal);
  }
  return settings;
}
