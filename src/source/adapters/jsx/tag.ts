import type { JSXElement, Node } from '@babel/types';
import type { Change, SourceFile, Span } from '../../source-file.js';
import {
  attributeNamed,
  type ComponentUse,
  type Repetition,
  type SourceTag,
  type TagAttribute,
  type TagContent,
  type TagEdit,
} from '../source-tag.js';
import { writeJsxEdit } from './edits.js';
import {
  attributesOf,
  hostTagOf,
  type JsxTree,
  jsxNameOf,
  lastSpreadOf,
  literalOf,
  type NodePath,
  nameOf,
  pathsIn,
  spanOf,
} from './syntax.js';
import { propNameOf } from './text.js';

/** What the page tells of the element that a piece of JSX has rendered. */
export interface RenderedAs {
  stableId: string;
  isIndirect: boolean;
  passesOnAria?: boolean;
  use?: ComponentUse;
  /** The number of elements on the page that the same JSX has made. */
  count: number;
}

const CONTENT_PROPS = ['children', 'dangerouslySetInnerHTML'];

function isLoop(node: Node): boolean {
  if (/^(For|While|DoWhile)/.test(node.type)) return true;
  if (node.type !== 'CallExpression' && node.type !== 'OptionalCallExpression') return false;
  const { callee } = node;
  const method = 'property' in callee && callee.property.type === 'Identifier' ? callee.property.name : '';
  return /^(map|flatMap|forEach|from)$/.test(method);
}

function isInLoop(path: NodePath): boolean {
  for (let above = path.parent; above; above = above.parent) if (isLoop(above.node)) return true;
  return false;
}

/** What is imported, such as an image or a CSS module's class, is the same in each render. */
function isConstant(value: Node | null | undefined, tree: JsxTree): boolean {
  if (value?.type === 'JSXExpressionContainer') return isConstant(value.expression, tree);
  if (value?.type === 'MemberExpression') return !value.computed && isConstant(value.object, tree);
  if (value?.type === 'Identifier') return tree.imports.has(value.name);
  return value?.type === 'JSXEmptyExpression' || literalOf(value) !== undefined;
}

function isCode(node: Node): boolean {
  if (node.type === 'JSXExpressionContainer') return literalOf(node) === undefined;
  if (node.type === 'JSXElement') return !hostTagOf(node);
  return node.type.startsWith('JSXSpread');
}

function valueSpanOf(value: Node | null | undefined): Span | undefined {
  if (value?.type !== 'StringLiteral') return undefined;
  const { start, end } = spanOf(value);
  return { start: start + 1, end: end - 1 };
}

export class JsxTag implements SourceTag {
  readonly syntax = 'JSX';
  readonly file: SourceFile;
  readonly tree: JsxTree;
  readonly path: NodePath<JSXElement>;
  readonly stableId: string;
  readonly isIndirect: boolean;
  readonly passesOnAria: boolean | undefined;
  readonly use: ComponentUse | undefined;
  readonly repetition: Repetition;

  constructor(file: SourceFile, tree: JsxTree, path: NodePath<JSXElement>, rendered: RenderedAs) {
    this.file = file;
    this.tree = tree;
    this.path = path;
    this.stableId = rendered.stableId;
    this.isIndirect = rendered.isIndirect;
    this.passesOnAria = rendered.passesOnAria;
    this.use = rendered.use;
    this.repetition = { count: rendered.count, isInLoop: isInLoop(path) };
  }

  get name(): string {
    return jsxNameOf(this.path.node);
  }

  get start(): number {
    return spanOf(this.path.node).start;
  }

  get isComponent(): boolean {
    return !hostTagOf(this.path.node);
  }

  get hasSpread(): boolean {
    return lastSpreadOf(this.path.node) !== undefined;
  }

  get attributes(): TagAttribute[] {
    const spread = lastSpreadOf(this.path.node);
    return attributesOf(this.path.node).map((attribute) => ({
      name: nameOf(attribute.name),
      valueSpan: valueSpanOf(attribute.value),
      isExpression: literalOf(attribute.value) === undefined,
      varies: !isConstant(attribute.value, this.tree),
      isBeforeSpread: spread !== undefined && spanOf(attribute).start < spanOf(spread).start,
    }));
  }

  get content(): TagContent {
    const { children } = this.path.node;
    const inside = children.flatMap((child) => [...pathsIn(child)]).map(({ node }) => node);
    return {
      isEmpty: children.length === 0,
      hasCode: inside.some(isCode),
      varies: inside.some((node) => node.type === 'JSXExpressionContainer' && !isConstant(node, this.tree)),
      givenBy: CONTENT_PROPS.find((prop) => attributeNamed(this, prop)),
    };
  }

  spellingOf(attribute: string): string {
    return propNameOf(attribute);
  }

  write(edit: TagEdit): Change[] {
    return writeJsxEdit(this, edit);
  }
}
