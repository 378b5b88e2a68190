import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import type { ParserPlugin } from '@babel/parser';
import type { CallExpression, Node } from '@babel/types';
import { pathsIn, spanOf } from '../source/adapters/jsx/syntax.js';
import type { SourceFile, TextEdit } from '../source/source-file.js';

export interface CallSite {
  path: string;
  line: number;
}

/** The nearest caller that is neither Curbcut nor a library. */
export function callSite(): CallSite | undefined {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 40;
  const { stack = '' } = new Error();
  Error.stackTraceLimit = limit;
  const frames = [...stack.matchAll(/(?:\(|at (?:async )?)((?:file:\/\/|\/|[a-z]:[\\/]).*):(\d+):\d+\)?$/gim)].map(
    ([, place = '', line]) => ({
      path: place.startsWith('file:') ? fileURLToPath(place) : place,
      line: Number(line),
    }),
  );
  const own = frames[0]?.path.replace(/([\\/]dist[\\/])(?!.*[\\/]dist[\\/]).*/, '$1') ?? '';
  return frames.find(({ path }) => !path.startsWith(own) && !/[\\/]node_modules[\\/]/.test(path));
}

let parser: typeof import('@babel/parser') | undefined;
const callsByFile = new WeakMap<SourceFile, CallExpression[]>();

function callsIn(file: SourceFile): CallExpression[] {
  if (callsByFile.has(file)) return callsByFile.get(file) as CallExpression[];
  // Jest loads no module once the tests are over.
  parser ??= createRequire(import.meta.url)('@babel/parser') as typeof import('@babel/parser');
  const { name } = file.facts;
  const plugins: ParserPlugin[] = ['decorators', /\.[cm]?tsx?$/.test(name) ? 'typescript' : 'flow'];
  if (!/\.[cm]?ts$/.test(name)) plugins.push('jsx');
  const { program } = parser.parse(file.text, {
    sourceType: 'unambiguous',
    errorRecovery: true,
    attachComment: false,
    plugins,
  });
  const calls = [...pathsIn(program)].flatMap(({ node }) => {
    const method = node.type === 'CallExpression' && node.callee.type === 'MemberExpression' && node.callee.property;
    return method && method.type === 'Identifier' && method.name === 'toMatchAriaSnapshot' ? node : [];
  });
  callsByFile.set(file, calls);
  return calls;
}

/** Nothing for a template that is worked out as the test runs. */
function literalOf(node: Node | undefined): string | undefined {
  if (!node || (node.type === 'Identifier' && node.name === 'undefined')) return '';
  if (node.type === 'StringLiteral') return node.value;
  const literal = node.type === 'TaggedTemplateExpression' ? node.quasi : node;
  if (literal.type !== 'TemplateLiteral' || literal.expressions.length > 0) return undefined;
  return literal.quasis[0]?.value[literal === node ? 'cooked' : 'raw'] ?? undefined;
}

function followsPromise({ callee }: CallExpression): boolean {
  const before =
    callee.type === 'MemberExpression' && callee.object.type === 'MemberExpression' && callee.object.property;
  return Boolean(before && before.type === 'Identifier' && /^(resolves|rejects)$/.test(before.name));
}

/** A call's place among the matcher's calls in its file, which holds when lines are added above it. */
export interface CallRank {
  index: number;
  among: number;
  template: string;
}

/** The one call on a line that has this template. With no line, the one that waits for a promise. */
export function rankOf(file: SourceFile, line: number | undefined, template: string): CallRank | undefined {
  const calls = callsIn(file);
  const isMeant = (call: CallExpression): boolean =>
    line === undefined
      ? followsPromise(call)
      : Boolean(call.loc && call.loc.start.line <= line && line <= call.loc.end.line);
  const [call, ...others] = calls.filter((each) => isMeant(each) && literalOf(each.arguments[0]) === template);
  return call && others.length === 0 ? { index: calls.indexOf(call), among: calls.length, template } : undefined;
}

/** The edit that puts a new template in the place of the one that a call has. Nothing if the call has changed. */
export function inlineEdit(
  file: SourceFile,
  { index, among, template }: CallRank,
  renewed: string,
): TextEdit | undefined {
  const calls = callsIn(file);
  const call = calls[index];
  if (!call || calls.length !== among || literalOf(call.arguments[0]) !== template) return undefined;
  const method = file.lineAt(spanOf(call.callee).end);
  const indent = /^[ \t]*/.exec(file.text.slice(file.lineStarts[method]))?.[0] ?? '';
  const step = indent.startsWith('\t') ? '\t' : '  ';
  const lines = renewed.replace(/\\|`|\$(?=\{)/g, '\\$&').split('\n');
  const text = ['`', ...lines.map((each) => indent + step + each), `${indent}\``].join(file.lineBreak);
  const closing = spanOf(call).end - 1;
  return { file, ...(call.arguments[0] ? spanOf(call.arguments[0]) : { start: closing, end: closing }), text };
}
