import type { Change, SourceFile } from '../../source-file.js';
import type { HtmlLikeTag } from '../html/edits.js';
import type { SourceElement } from '../html/markup.js';
import type { ComponentUse, Repetition, TagAttribute, TagContent, TagEdit } from '../source-tag.js';
import { writeTreeEdit } from './edits.js';
import { spellingAt, takenFromUse } from './props.js';
import { ancestorsOf, nodesIn, type TreeAttribute, type TreeElement, type TreeNode, templateOf } from './template.js';

/** What the page tells of the element that a tag has rendered. */
export interface RenderedAs {
  stableId: string;
  /** The number of elements on the page that the tag has made. */
  count: number;
  isIndirect?: boolean;
  /** The use of the component that holds the tag. */
  use?: TreeTag;
}

/** The value of an expression is added to that of a literal of these names. */
const MERGED = /^(class|style)$/;

const isCode = (node: TreeNode): boolean =>
  node.kind === 'element'
    ? Boolean(node.isComponent || node.isHost) || node.attributes.some(({ kind }) => kind !== 'literal')
    : node.kind !== 'text';

const mayVary = (node: TreeNode): boolean => node.kind !== 'element' && node.kind !== 'text';

/** A tag of a template, in any language that writes its tags as HTML does. */
export class TreeTag implements HtmlLikeTag {
  readonly isXml = false;
  readonly node: TreeElement;
  readonly file: SourceFile;
  readonly syntax: string;
  readonly name: string;
  readonly start: number;
  readonly stableId: string;
  readonly isComponent: boolean;
  readonly isIndirect: boolean;
  readonly hasSpread: boolean;
  readonly repetition: Repetition;
  readonly use: ComponentUse | undefined;

  constructor(node: TreeElement, { stableId, count, isIndirect = false, use }: RenderedAs) {
    const { file, dialect } = templateOf(node);
    this.node = node;
    this.file = file;
    this.syntax = dialect.name;
    this.name = node.name;
    this.start = node.start;
    this.stableId = stableId;
    this.isComponent = Boolean(node.isComponent || node.isHost);
    this.isIndirect = isIndirect;
    this.hasSpread = node.attributes.some(({ kind }) => kind === 'spread');
    const isInLoop = ancestorsOf(node).some((above) => above.kind === 'block' && above.flow === 'loop');
    this.repetition = { count, isInLoop };
    this.use = use && { tag: use, ...takenFromUse(node) };
  }

  get attributes(): TagAttribute[] {
    const lastSpread = this.node.attributes.findLast(({ kind }) => kind === 'spread');
    return this.settings.map(({ kind, name, valueSpan, start, code, isFixed }) => ({
      name,
      valueSpan,
      isExpression: kind === 'expression',
      varies: kind === 'expression' && !isFixed && !this.isConstant(code),
      isBeforeSpread: lastSpread !== undefined && start < lastSpread.start,
    }));
  }

  get content(): TagContent {
    const { children, contentFrom } = this.node;
    const inside = [...nodesIn(children)];
    return {
      isEmpty: children.every((child) => child.kind === 'text' && child.text.trim() === ''),
      hasCode: inside.some(isCode),
      varies: inside.some(mayVary),
      givenBy: contentFrom,
    };
  }

  get element(): SourceElement {
    const { name, startTag, endTag, start, end, attributes, children } = this.node;
    const keyOf = (attribute: TreeAttribute): string =>
      this.settings.includes(attribute) ? this.spellingOf(attribute.name).toLowerCase() : ` ${attribute.start}`;
    const spans = Object.fromEntries(attributes.map((attribute) => [keyOf(attribute), attribute]));
    const lastChild = children.findLast((child) => child.kind === 'element');
    return {
      tag: name,
      startTag,
      endTag,
      span: { start, end },
      attributes: Object.setPrototypeOf(spans, null),
      lastChild,
    };
  }

  /** As the other tags of its file do. */
  get voidTagEnd(): string {
    return /<(?:img|input|br|hr|meta|link)\b[^<>]*?( ?\/>|>)/.exec(this.file.text)?.[1] ?? ' />';
  }

  escape(text: string, quote?: string): string {
    return templateOf(this.node).dialect.escape(text, this.file, quote);
  }

  spellingOf(attribute: string): string {
    return spellingAt(this.node, attribute);
  }

  write(edit: TagEdit): Change[] {
    return writeTreeEdit(this, edit);
  }

  /** The attributes that give a value. */
  private get settings(): TreeAttribute[] {
    const { attributes } = this.node;
    const isMerged = (name: string): boolean =>
      MERGED.test(name) && attributes.some((other) => other.kind === 'literal' && other.name === name);
    return attributes.filter(({ kind, name }) => kind === 'literal' || (kind === 'expression' && !isMerged(name)));
  }

  /** A constant, such as an imported image, is the same in each rendering. */
  private isConstant(code: string | undefined): boolean {
    const name = /^([\w$]+)(\.[\w$]+)*$/.exec(code?.trim() ?? '')?.[1];
    return name !== undefined && Boolean(templateOf(this.node).props.constants?.has(name));
  }
}
