import { GFM, parser } from '@lezer/markdown';
import type { Span } from '../../source-file.js';
import { voidTags } from '../../tag-kinds.js';
import { MASK } from './code.js';
import type { MarkupReader } from './markup-reader.js';
import { GAP, type StartToken, type TemplateAttribute } from './tokens.js';

const markdownParser = parser.configure(GFM);

type SyntaxNode = ReturnType<typeof markdownParser.parse>['topNode'];

/** By the name of each construct that makes one element around its content. */
const TAGS: Record<string, string> = {
  Blockquote: 'blockquote',
  BulletList: 'ul',
  OrderedList: 'ol',
  ListItem: 'li',
  Emphasis: 'em',
  StrongEmphasis: 'strong',
  HorizontalRule: 'hr',
};
/** Converters differ in what they make of these. */
const UNSURE = /^(FencedCode|CodeBlock|Strikethrough|URL|Autolink|TaskMarker)$/;
const UNSEEN = /Mark$|^(LinkReference|TableDelimiter|Escape)$/;
const RAW = /^(HTMLBlock|HTMLTag|Comment|CommentBlock|ProcessingInstruction(Block)?)$/;
const CONTAINERS = /^(Document|Blockquote|ListItem)$/;

const spanOf = ({ from, to }: SyntaxNode): Span => ({ start: from, end: to });
const labelKeyOf = (label: string): string =>
  label
    .replace(/^\[|\]$/g, '')
    .trim()
    .replace(/\s+/g, ' ')
    .toLowerCase();

function childrenOf(node: SyntaxNode): SyntaxNode[] {
  const children: SyntaxNode[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

/** Gives a reader the tokens of the HTML that Markdown stands for. */
export class MarkdownReader {
  private readonly reader: MarkupReader;
  private readonly source: string;
  /** The address of each link reference definition, by its label. */
  private readonly definitions = new Map<string, SyntaxNode | null>();

  constructor(reader: MarkupReader) {
    this.reader = reader;
    this.source = reader.masked;
  }

  read(): void {
    // The parser knows only line feeds. Front matter is no paragraph.
    const text = this.source
      .replaceAll('\r', ' ')
      .replace(new RegExp(`^${MASK}+(?= ?\n)`), (code) => ' '.repeat(code.length));
    const { topNode } = markdownParser.parse(text);
    for (const definition of topNode.getChildren('LinkReference'))
      this.definitions.set(this.labelOf(definition) ?? '', definition.getChild('URL'));
    this.readInside(topNode, { start: Math.max(text.search(/\S/), 0), end: text.length });
  }

  private textOf({ start, end }: Span): string {
    return this.source.slice(start, end);
  }

  private labelOf(node: SyntaxNode): string | undefined {
    const label = node.getChild('LinkLabel');
    return (label && labelKeyOf(this.textOf(spanOf(label)))) || undefined;
  }

  private readInside(node: SyntaxNode, span = spanOf(node)): void {
    const { reader } = this;
    let start = span.start;
    for (const child of childrenOf(node)) {
      if (child.from < span.start || child.to > span.end || child.name === 'Entity') continue;
      reader.readText({ start, end: child.from });
      this.readNode(child);
      // A plugin may put something of its own between two blocks.
      if (CONTAINERS.test(node.name) && child.nextSibling) reader.tokens.push(GAP);
      start = child.to;
    }
    reader.readText({ start, end: span.end });
  }

  private readNode(node: SyntaxNode): void {
    const { name } = node;
    const tag = TAGS[name];
    if (UNSEEN.test(name)) return;
    if (UNSURE.test(name)) this.reader.tokens.push(GAP);
    else if (RAW.test(name)) this.reader.readMarkup(spanOf(node));
    else if (/Heading\d$/.test(name)) this.readHeading(node);
    else if (name === 'Link' || name === 'Image') this.readLink(node);
    else if (name === 'Table') this.readTable(node);
    else if (name === 'InlineCode') this.element('code', node, () => this.reader.tokens.push(GAP));
    else if (name === 'HardBreak') this.element('br', node, () => {}, { isOptional: true });
    // A tight list leaves the tags of its paragraphs out, and a paragraph of code or of tags may get none.
    else if (name === 'Paragraph') this.element('p', node, () => this.readInside(node), { isOptional: true });
    else if (tag) this.element(tag, node, () => this.readInside(node));
    else this.readInside(node);
  }

  private element(name: string, node: SyntaxNode, readContent: () => void, facts: Partial<StartToken> = {}): void {
    const { tokens } = this.reader;
    const markdown = { construct: node.name };
    tokens.push({ kind: 'start', name, ...spanOf(node), attributes: [], takesMore: true, markdown, ...facts });
    if (voidTags.has(name)) return;
    readContent();
    tokens.push({ kind: 'end', name, start: node.to, end: node.to, isOptional: facts.isOptional });
  }

  private readHeading(node: SyntaxNode): void {
    const { tokens } = this.reader;
    const mark = node.getChild('HeaderMark') as SyntaxNode;
    const content = node.name.startsWith('ATX')
      ? { start: mark.to, end: node.to }
      : { start: node.from, end: mark.from };
    const readContent = (): void => {
      // A plugin may add a link to the heading's own anchor.
      const anchor = { name: 'a', ...spanOf(node), isOptional: true };
      tokens.push(GAP, { ...anchor, kind: 'start', attributes: [], takesMore: true, isNeverSource: true });
      this.readInside(node, content);
      tokens.push({ ...anchor, kind: 'end' }, GAP);
    };
    this.element(`h${node.name.at(-1)}`, node, readContent, { markdown: { construct: node.name, content } });
  }

  private attribute(name: string, span: Span): TemplateAttribute {
    return { name, ...span, isConditional: false, ...this.reader.valueIn(span) };
  }

  private readLink(node: SyntaxNode): void {
    const [opening, closing, bracket] = node.getChildren('LinkMark') as [SyntaxNode, SyntaxNode, SyntaxNode?];
    const content = { start: opening.to, end: closing.from };
    const label = this.labelOf(node) ?? labelKeyOf(this.textOf(content));
    // The parser takes any pair of square brackets for a link. One that nothing defines may be a footnote.
    if (!bracket && (!this.definitions.has(label) || label.startsWith('^'))) return void this.reader.tokens.push(GAP);

    const url = bracket ? node.getChildren('URL').find(({ from }) => from > bracket.from) : this.definitions.get(label);
    const isImage = node.name === 'Image';
    // A converter escapes other characters, and turns the name of a file of Markdown into that of its page.
    const isKept =
      url && /^[\w./:#?=~\ue000-]+$/.test(this.textOf(spanOf(url))) && !/\.md\b/.test(this.textOf(spanOf(url)));
    const attributes = isKept ? [this.attribute(isImage ? 'src' : 'href', spanOf(url))] : [];
    if (isImage && /^[\p{L}\p{N} ]*$/u.test(this.textOf(content))) attributes.push(this.attribute('alt', content));
    const facts = { attributes, markdown: { construct: node.name, content } };
    this.element(isImage ? 'img' : 'a', node, () => this.readInside(node, content), facts);
  }

  private readTable(table: SyntaxNode): void {
    const readRows = (section: string, rows: SyntaxNode[], cell: string): void => {
      const readAll = (): void => {
        for (const row of rows) this.element('tr', row, () => this.readCells(row, cell));
      };
      if (rows[0]) this.element(section, rows[0], readAll);
    };
    this.element('table', table, () => {
      readRows('thead', table.getChildren('TableHeader'), 'th');
      readRows('tbody', table.getChildren('TableRow'), 'td');
    });
  }

  /** An empty cell has no node, and shows as two delimiters in a row. */
  private readCells(row: SyntaxNode, name: string): void {
    for (const child of childrenOf(row)) {
      if (child.name === 'TableCell') this.element(name, child, () => this.readInside(child));
      else if (child.nextSibling?.name === 'TableDelimiter') this.element(name, child, () => {});
    }
  }
}
