import type { Node } from '@babel/types';
import { literalOf, parseScript, pathsIn, spanOf } from './syntax.js';

/** The line is from 1, and the column from 0. */
export interface Point {
  line: number;
  column: number;
  offset: number;
}

/** What a piece of JSX has been compiled to. */
export interface JsxCall {
  start: Point;
  firstArgument: Point;
  end: Point;
  /** Not set for a component. */
  tag?: string;
  /** Where a development build says that the JSX is, from 1. A plugin that ran before may have moved the lines. */
  note?: { file: string; line: number; column: number };
}

const FACTORY = /^_*(jsxDEV|jsxs?|createElement)[$\d]*$/;

function calleeNameOf(callee: Node | undefined): string {
  if (callee?.type === 'SequenceExpression') return calleeNameOf(callee.expressions.at(-1));
  if (callee?.type === 'MemberExpression') return calleeNameOf(callee.property);
  if (callee?.type === 'StringLiteral') return callee.value;
  return callee?.type === 'Identifier' ? callee.name : '';
}

function pointOf(node: Node, side: 'start' | 'end'): Point {
  const { line = 0, column = 0 } = node.loc?.[side] ?? {};
  return { line, column, offset: spanOf(node)[side] };
}

function fieldOf(object: Node | undefined, name: string): Node | undefined {
  const properties = object?.type === 'ObjectExpression' ? object.properties : [];
  const field = properties.find((each) => each.type === 'ObjectProperty' && calleeNameOf(each.key) === name);
  return field?.type === 'ObjectProperty' ? field.value : undefined;
}

function noteIn(values: readonly Node[], strings: ReadonlyMap<string, string>): JsxCall['note'] {
  const object = values[4] ?? fieldOf(values[1], '__source');
  const [file, line, column] = ['fileName', 'lineNumber', 'columnNumber'].map((name) => {
    const value = fieldOf(object, name);
    return value?.type === 'Identifier' ? strings.get(value.name) : value && literalOf(value);
  });
  return typeof file === 'string' && typeof line === 'number' ? { file, line, column: Number(column ?? 0) } : undefined;
}

export async function jsxCallsIn(code: string): Promise<JsxCall[]> {
  const program = await parseScript(code, []);
  const calls: JsxCall[] = [];
  // Compilers keep the file's name in a variable, which each module of a bundle declares anew.
  const strings = new Map<string, string>();
  for (const { node } of program ? pathsIn(program) : []) {
    if (node.type === 'VariableDeclarator' && node.id.type === 'Identifier' && node.init?.type === 'StringLiteral')
      strings.set(node.id.name, node.init.value);
    if (node.type !== 'CallExpression' || !FACTORY.test(calleeNameOf(node.callee))) continue;
    const [type] = node.arguments;
    if (!type) continue;
    const tag = literalOf(type);
    calls.push({
      start: pointOf(node, 'start'),
      firstArgument: pointOf(type, 'start'),
      end: pointOf(node, 'end'),
      tag: typeof tag === 'string' ? tag : undefined,
      note: noteIn(node.arguments, strings),
    });
  }
  return calls;
}
