import { type DefaultTreeAdapterTypes, parseFragment } from 'parse5';
import type { SourceFile, Span } from '../../source-file.js';
import type { Import } from '../components/component.js';
import type { TreeElement, TreeNode } from '../tree/template.js';
import { readStartTag } from './start-tag.js';
import type { AstroNode, Point } from './syntax.js';

const LOOP = /\.(map|flatMap|forEach|from)\s*\(|\b(for|while)\s*\(/;

function decoded(text: string): string {
  if (!text.includes('&')) return text;
  const [node] = parseFragment(text.replaceAll('<', '&lt;')).childNodes as DefaultTreeAdapterTypes.TextNode[];
  return node?.value ?? '';
}

const literalOf = ({ attributes = [] }: AstroNode, name: string): string | undefined =>
  attributes.find((attribute) => attribute.name === name && attribute.kind === 'quoted')?.value;

/** Turns the nodes of one file into those of the neutral tree. */
export class AstroReader {
  private readonly file: SourceFile;
  private readonly imports: ReadonlyMap<string, Import>;
  /** The end of the last start tag that was read. */
  private cursor: number;

  constructor(file: SourceFile, imports: ReadonlyMap<string, Import>, start: number) {
    this.file = file;
    this.imports = imports;
    this.cursor = start;
  }

  nodesOf({ children = [] }: AstroNode): TreeNode[] {
    return children.flatMap((child) => this.read(child));
  }

  private read(node: AstroNode): TreeNode[] {
    if (node.type === 'text') return [{ kind: 'text', text: decoded(node.value ?? '') }];
    if (node.type === 'expression') return [this.expressionOf(node)];
    if (node.name === undefined) return [];
    const fillsItself = node.attributes?.some(({ name }) => name.startsWith('set:'));
    const isFragment = node.type === 'fragment';
    if (isFragment && !fillsItself) return this.nodesOf(node);
    if (node.name === 'slot')
      return [{ kind: 'slot', name: literalOf(node, 'name') ?? '', fallback: this.nodesOf(node) }];
    const element = isFragment ? undefined : this.elementOf(node);
    if (element) return [element];
    // Its tag was not found, so it may be anything, and what it holds is somewhere in that.
    return [
      { kind: 'code', code: '', givesMarkup: true },
      { kind: 'block', flow: 'detached', branches: [this.nodesOf(node)] },
    ];
  }

  private expressionOf({ children = [] }: AstroNode): TreeNode {
    const code = children.map(({ type, value }) => (type === 'text' ? value : ' ')).join('');
    const branches = children.filter(({ type }) => type !== 'text').map((child) => this.read(child));
    if (branches.length === 0) return { kind: 'code', code };
    for (const [node] of branches) if (node?.kind === 'element') node.isPinned = true;
    return { kind: 'block', flow: LOOP.test(code) ? 'loop' : 'choice', branches: [...branches, []] };
  }

  private contentOf(use: AstroNode): TreeNode[] {
    return (use.children ?? []).flatMap((child): TreeNode[] => {
      const slot = literalOf(child, 'slot');
      const nodes = this.read(child);
      return slot === undefined ? nodes : [{ kind: 'block', flow: 'choice', branches: [nodes], slot }];
    });
  }

  private offsetOf(point: Point | undefined): number {
    const lineStart = point && this.file.lineStarts[point.line - 1];
    return point && lineStart !== undefined ? lineStart + point.column - 1 : -1;
  }

  /** Versions of the compiler differ by a character in where a tag starts, and in a table it may not tell at all. */
  private startTagOf({ name = '', attributes = [], position }: AstroNode): ReturnType<typeof readStartTag> {
    const { text } = this.file;
    const told = this.offsetOf(position?.start);
    const starts = told >= this.cursor ? [told, told - 1] : [text.indexOf('<', this.cursor)];
    return starts.map((start) => readStartTag(text, start, name, attributes)).find(Boolean);
  }

  private endTagOf({ name, position }: AstroNode): Span | undefined {
    const { text } = this.file;
    const end = this.offsetOf(position?.end);
    const start = text.lastIndexOf('</', end - 1);
    const isOwn = start >= this.cursor && text[end - 1] === '>' && text.slice(start + 2, end - 1).trim() === name;
    return isOwn ? { start, end } : undefined;
  }

  private elementOf(node: AstroNode): TreeElement | undefined {
    const found = this.startTagOf(node);
    if (!found) return undefined;
    const { startTag, attributes } = found;
    this.cursor = startTag.end;
    const name = node.name as string;
    const isComponent = node.type === 'component';
    const children = isComponent ? this.contentOf(node) : this.nodesOf(node);
    const endTag = this.file.text[startTag.end - 2] === '/' ? undefined : this.endTagOf(node);
    const imported = this.imports.get(name);
    const isImage = imported?.specifier === 'astro:assets' && imported.name === 'Image';
    this.cursor = endTag?.end ?? this.cursor;
    return {
      kind: 'element',
      name,
      start: startTag.start,
      end: this.cursor,
      startTag,
      endTag,
      attributes,
      children,
      isComponent,
      rendersAs: isImage ? 'img' : undefined,
      contentFrom: attributes.find((each) => each.name.startsWith('set:'))?.name,
      isPinned: attributes.some((each) => each.name === 'slot'),
    };
  }
}
