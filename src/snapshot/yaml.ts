import type { AriaChild, AriaNode } from './aria-tree.js';

// YAML 1.2 §7.3.3: what a plain scalar can't hold, and what would be read as another type.
const NOT_PLAIN = /^[\s\-?:,[\]{}#&*!|>'"%@`]|\s$|:(\s|$)|\s#|[{}`\p{Cc}]|^(y|n|yes|no|true|false|on|off|null|~|)$/iu;

const isPlain = (text: string): boolean => !NOT_PLAIN.test(text) && Number.isNaN(Number(text));
const scalar = (text: string): string => (isPlain(text) ? text : JSON.stringify(text));

function keyOf({ role, name, states }: AriaNode): string {
  const key = [role, name && JSON.stringify(name), ...states.map((state) => `[${state}]`)].filter(Boolean).join(' ');
  return isPlain(key) ? key : `'${key.replaceAll("'", "''")}'`;
}

/** Playwright's ARIA snapshot format. */
export function yamlOf(nodes: readonly AriaChild[]): string {
  const lines: string[] = [];
  const pending = nodes.map((node) => ({ node, indent: '' })).reverse();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node, indent } = next;
    if (typeof node === 'string') {
      lines.push(`${indent}- text: ${scalar(node)}`);
      continue;
    }
    const { children } = node;
    const properties = Object.entries(node.properties);
    const start = `${indent}- ${keyOf(node)}`;
    if (properties.length === 0 && children.length === 1 && typeof children[0] === 'string') {
      lines.push(`${start}: ${scalar(children[0])}`);
      continue;
    }
    lines.push(properties.length + children.length > 0 ? `${start}:` : start);
    for (const [name, value] of properties) lines.push(`${indent}  - /${name}: ${scalar(value)}`);
    for (const child of children.toReversed()) pending.push({ node: child, indent: `${indent}  ` });
  }
  return lines.join('\n');
}
