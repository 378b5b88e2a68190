import { printableJson } from './printable.js';

const PIECE_LENGTH = 32_768;
/** Deep enough to reach a finding in a page, a result in a run and an assertion about a subject. */
const LEVELS_IN_PARTS = 4;

/** Joins small parts, as each piece costs its reader a write. */
export function* inPieces(parts: Iterable<string>, ending = ''): Generator<string> {
  let piece = '';
  for (const part of parts) {
    piece += part + ending;
    if (piece.length < PIECE_LENGTH) continue;
    yield piece;
    piece = '';
  }
  if (piece) yield piece;
}

const wholeJson = (value: unknown, indent: string): string =>
  printableJson(value ?? null)
    .slice(0, -1)
    .replaceAll('\n', `\n${indent}`);

function* membersOf(value: object): Generator<[label: string, member: unknown]> {
  if (Symbol.iterator in value) for (const item of value as Iterable<unknown>) yield ['', item];
  else
    for (const [key, member] of Object.entries(value))
      if (member !== undefined) yield [`${wholeJson(key, '')}: `, member];
}

function* partsOf(value: unknown, level: number): Generator<string> {
  const indent = '  '.repeat(level);
  if (level === LEVELS_IN_PARTS || typeof value !== 'object' || value === null) yield wholeJson(value, indent);
  else {
    const [open, close] = Symbol.iterator in value ? '[]' : '{}';
    let isEmpty = true;
    for (const [label, member] of membersOf(value)) {
      yield `${isEmpty ? open : ','}\n${indent}  ${label}`;
      yield* partsOf(member, level + 1);
      isEmpty = false;
    }
    yield `${isEmpty ? open : `\n${indent}`}${close}`;
  }
}

/** The text of `printableJson`, never whole in memory. In the outer levels a generator can stand for an array. */
export function* jsonPieces(value: object): Generator<string> {
  yield* inPieces(partsOf(value, 0));
  yield '\n';
}
