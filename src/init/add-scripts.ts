import { parseExpression } from '@babel/parser';
import type { ObjectExpression, ObjectProperty } from '@babel/types';

const BYTE_ORDER_MARK = /^\xef\xbb\xbf/;

/** How the file is laid out. All of it is empty for a file of one line. */
interface Layout {
  lineEnd: string;
  /** One level of indentation. */
  step: string;
}

const spaceBefore = (text: string, offset: number): string =>
  text.slice(text.slice(0, offset).trimEnd().length, offset);

/** The indentation of what starts a line, and nothing for what does not. */
const indentAt = (text: string, offset: number): string | undefined =>
  /[\r\n]([ \t]*)$/.exec(spaceBefore(text, offset))?.[1];

function layoutOf(text: string, root: ObjectExpression): Layout {
  const [first] = root.properties;
  const step = first ? indentAt(text, first.start as number) : '  ';
  return step === undefined ? { lineEnd: '', step: '' } : { lineEnd: /\r\n?|\n/.exec(text)?.[0] ?? '\n', step };
}

/** An object at a depth of the file, from the text of its members. */
function objectOf(members: string[], depth: number, { lineEnd, step }: Layout): string {
  const lines = members.map((member) => lineEnd + step.repeat(depth + 1) + member);
  return `{${lines.join(',')}${lineEnd}${step.repeat(depth)}}`;
}

/** New members go after the last one, and are set off as that one is. */
function editFor(
  text: string,
  object: ObjectExpression,
  members: string[],
  depth: number,
  layout: Layout,
): [start: number, end: number, text: string] {
  const last = object.properties.at(-1);
  if (!last) return [object.start as number, object.end as number, objectOf(members, depth, layout)];
  const indent = indentAt(text, last.start as number);
  const space = indent === undefined ? spaceBefore(text, last.start as number) : (layout.lineEnd || '\n') + indent;
  return [last.end as number, last.end as number, members.map((member) => `,${space}${member}`).join('')];
}

/** A package.json, which must be valid, with more scripts. Text is only inserted, so every other byte stays. */
export function withScripts(bytes: Buffer, scripts: ReadonlyMap<string, string>): Buffer {
  // In Latin-1 an offset in the text is an offset in the bytes.
  const text = bytes.toString('latin1').replace(BYTE_ORDER_MARK, '   ');
  const root = parseExpression(text, { errorRecovery: true }) as ObjectExpression;
  const properties = root.properties as ObjectProperty[];
  const [first] = properties;
  const layout = layoutOf(text, root);
  const colon = first ? text.slice(first.key.end as number, first.value.start as number) : ': ';
  const members = [...scripts].map(([name, command]) => JSON.stringify(name) + colon + JSON.stringify(command));
  // Of two equal keys, the last counts.
  const existing = properties.findLast(({ key }) => key.type === 'StringLiteral' && key.value === 'scripts');
  const [start, end, added] = existing
    ? editFor(text, existing.value as ObjectExpression, members, 1, layout)
    : editFor(text, root, [`"scripts"${colon}${objectOf(members, 1, layout)}`], 0, layout);
  return Buffer.concat([bytes.subarray(0, start), Buffer.from(added), bytes.subarray(end)]);
}
