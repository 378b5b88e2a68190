import type { ParserPlugin } from '@babel/parser';
import type { JSXAttribute, JSXElement, JSXFragment, Node } from '@babel/types';
import type { SourceFile, Span } from '../../source-file.js';

export type JsxNode = JSXElement | JSXFragment;
export type Literal = string | number | boolean;

/** A node, and the way up from it. */
export interface NodePath<Kind extends Node = Node> {
  node: Kind;
  parent?: NodePath;
}

/** The JSX of one version of a file. */
export interface JsxTree {
  /** By their stable ids, which hold from one version to the next. */
  elements: Map<string, NodePath<JsxNode>>;
  /** The names that it imports, which stand for the same thing in each render, with their modules. */
  imports: Map<string, string>;
}

export const spanOf = ({ start, end }: Node): Span => ({ start: start as number, end: end as number });
export const isJsx = (node: Node | undefined): node is JsxNode =>
  node?.type === 'JSXElement' || node?.type === 'JSXFragment';

/** Nothing if no set of plugins can read it. */
export async function parseScript(code: string, ...dialects: ParserPlugin[][]): Promise<Node | undefined> {
  const { parse } = await import('@babel/parser');
  for (const plugins of dialects) {
    try {
      return parse(code, { sourceType: 'unambiguous', errorRecovery: true, attachComment: false, plugins }).program;
    } catch (error) {
      if (!(error instanceof SyntaxError || error instanceof RangeError)) throw error;
    }
  }
  return undefined;
}

/** Each node comes before those inside it, and those come in the order of their fields. */
export function* pathsIn(top: Node): Generator<NodePath> {
  const pending: NodePath[] = [{ node: top }];
  for (let parent = pending.pop(); parent; parent = pending.pop()) {
    yield parent;
    const values = Object.values(parent.node).flat() as (Node | null)[];
    for (const node of values.reverse()) if (typeof node?.type === 'string') pending.push({ node, parent });
  }
}

/** Its JSX lies among Markdown, which no parser of scripts reads. */
export const isMdx = ({ facts }: SourceFile): boolean => facts.name.endsWith('.mdx');

async function read(file: SourceFile): Promise<JsxTree | undefined> {
  if (isMdx(file)) return undefined;
  const common: ParserPlugin[] = ['jsx', 'decorators', 'decoratorAutoAccessors'];
  const languages: ParserPlugin[] = /\.[cm]?tsx?$/.test(file.facts.name) ? ['typescript'] : ['flow', 'typescript'];
  const program = await parseScript(file.text, ...languages.map((language) => [...common, language]));
  if (!program) return undefined;
  const tree: JsxTree = { elements: new Map(), imports: new Map() };
  for (const path of pathsIn(program)) {
    const { node } = path;
    if (isJsx(node)) tree.elements.set(file.stableIdAt(spanOf(node).start), path as NodePath<JsxNode>);
    if (node.type === 'ImportDeclaration')
      for (const { local } of node.specifiers) tree.imports.set(local.name, node.source.value);
  }
  return tree;
}

const trees = new WeakMap<SourceFile, Promise<JsxTree | undefined>>();

export function jsxTreeOf(file: SourceFile): Promise<JsxTree | undefined> {
  if (!trees.has(file)) trees.set(file, read(file));
  return trees.get(file) as Promise<JsxTree | undefined>;
}

export function nameOf(name: JSXElement['openingElement']['name']): string {
  if (name.type === 'JSXIdentifier') return name.name;
  return name.type === 'JSXNamespacedName'
    ? `${name.namespace.name}:${name.name.name}`
    : `${nameOf(name.object)}.${name.property.name}`;
}

/** Empty for a fragment. */
export const jsxNameOf = (node: JsxNode): string =>
  node.type === 'JSXElement' ? nameOf(node.openingElement.name) : '';

/** Nothing for a component or a fragment. */
export const hostTagOf = (node: JsxNode): string | undefined => /^[a-z][^.]*$/.exec(jsxNameOf(node))?.[0];

export const attributesOf = (node: JsxNode): JSXAttribute[] =>
  node.type === 'JSXElement' ? node.openingElement.attributes.filter((each) => each.type === 'JSXAttribute') : [];

export const lastSpreadOf = (node: JsxNode): Node | undefined =>
  node.type === 'JSXElement'
    ? node.openingElement.attributes.findLast(({ type }) => type === 'JSXSpreadAttribute')
    : undefined;

/** Nothing if it takes running the code to know. An attribute with no value is true. */
export function literalOf(node: Node | null | undefined): Literal | undefined {
  if (!node) return true;
  switch (node.type) {
    case 'JSXExpressionContainer':
      return literalOf(node.expression);
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return node.value;
    case 'TemplateLiteral':
      return node.expressions.length === 0 ? (node.quasis[0]?.value.cooked ?? undefined) : undefined;
    case 'UnaryExpression':
      return node.operator === '-' && node.argument.type === 'NumericLiteral' ? -node.argument.value : undefined;
    default:
      return undefined;
  }
}

/** As compilers pass them on: without comments, and without the white space around line breaks. */
export function childrenOf(node: JsxNode): (string | Node)[] {
  return node.children.flatMap((child): (string | Node)[] => {
    if (child.type === 'JSXExpressionContainer' && child.expression.type === 'JSXEmptyExpression') return [];
    if (child.type !== 'JSXText') return [child];
    const lines = child.value.split(/[ \t]*[\r\n][ \t\r\n]*/).filter(Boolean);
    return lines.length > 0 ? [lines.join(' ')] : [];
  });
}
