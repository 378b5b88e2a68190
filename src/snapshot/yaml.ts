import type { WrittenChild, WrittenNode } from './nodes.js';

// YAML 1.2 §7.3.3: what a plain scalar can't hold, and what would be read as another type.
const NOT_PLAIN =
  /^[\s\-?,[\]#&*!|>'"%@]|\s$|:(\s|$)|\s#|[{}`\p{Cc}\p{Cs}\u2028\u2029\ufeff]|^(y|n|yes|no|true|false|on|off|null|~|\+?\.(inf|nan)|)$/iu;

/** YAML allows a key no more than 1,024 characters. */
const LONGEST_NAME = 900;

const isPlain = (text: string): boolean => !NOT_PLAIN.test(text) && Number.isNaN(Number(text));

const quoted = (text: string): string =>
  JSON.stringify(text).replace(
    /[\x7f-\x9f\u2028\u2029\ufeff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

const scalar = (text: string): string => (isPlain(text) ? text : quoted(text));

function keyOf({ role, name, states }: WrittenNode): string {
  const written = typeof name === 'string' ? name && name.length <= LONGEST_NAME && quoted(name) : `/${name.source}/`;
  const key = [role, written, ...states.map((state) => `[${state}]`)].filter(Boolean).join(' ');
  return isPlain(key) ? key : `'${key.replaceAll("'", "''")}'`;
}

export const propertyLine = (name: string, value: string): string => `- /${name}: ${scalar(value)}`;

/** The line that a node's properties and children follow. */
export const openingLine = (node: WrittenNode): string => `- ${keyOf(node)}:`;

/** Playwright's ARIA snapshot format. */
export function linesOf(nodes: readonly WrittenChild[]): string[] {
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
    const start = indent + openingLine(node);
    if (properties.length === 0 && children.length === 1 && typeof children[0] === 'string') {
      lines.push(`${start} ${scalar(children[0])}`);
      continue;
    }
    lines.push(properties.length + children.length > 0 ? start : start.slice(0, -1));
    for (const [name, value] of properties) lines.push(`${indent}  ${propertyLine(name, value)}`);
    for (const child of children.toReversed()) pending.push({ node: child, indent: `${indent}  ` });
  }
  return lines;
}

export const yamlOf = (nodes: readonly WrittenChild[]): string => linesOf(nodes).join('\n');
