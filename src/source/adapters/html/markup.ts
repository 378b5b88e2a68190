import {
  type DefaultTreeAdapterMap,
  defaultTreeAdapter,
  Parser,
  type Token,
  Tokenizer,
  type DefaultTreeAdapterTypes as Tree,
} from 'parse5';
import type { Span } from '../../source-file.js';
import { signatureOf } from './signature.js';

/** It refers to no other, so that keeping one does not keep its document. */
export interface SourceElement {
  tag: string;
  /** Not set for an element that the parser implied. */
  startTag?: Span;
  endTag?: Span;
  /** By their names in lower case, with their values and quotes. */
  attributes: Record<string, Span>;
  /** All of it that is in the source. For an implied element with no content, the place where it belongs. */
  span: Span;
  /** Where its last child element starts and ends. */
  lastChild?: Span;
}

/** The elements of a document or of a declarative shadow root. */
export interface SourceTree {
  /** In the order in which the parser makes them. */
  elements: SourceElement[];
  signatures(): string[];
  /** The indexes of `elements`, in the order of the tree. */
  treeOrder(): number[];
  parentOf(index: number): number;
  shadowRootOf(index: number): SourceTree | undefined;
}

export interface Markup extends SourceTree {
  isXml: boolean;
  /** The content of each `<style>`. */
  styles: Span[];
}

const spanOf = ({ startOffset: start, endOffset: end }: Token.Location): Span => ({ start, end });

function attributeSpansOf(location: Token.LocationWithAttributes | undefined): Record<string, Span> {
  const spans: Record<string, Span> = Object.create(null);
  for (const name in location?.attrs) spans[name] = spanOf(location?.attrs?.[name] as Token.Location);
  return spans;
}

const isElement = (node: Tree.Node | null): node is Tree.Element => node !== null && 'tagName' in node;

const isShadowTemplate = (node: Tree.Node): node is Tree.Template =>
  isElement(node) &&
  node.tagName === 'template' &&
  node.attrs.some(({ name, value }) => name === 'shadowrootmode' && /^(open|closed)$/i.test(value));

/** Keeps the start tags, as an element that was implied or cloned has no location, but may have a tag. */
class TagKeepingParser extends Parser<DefaultTreeAdapterMap> {
  readonly byAttributes = new Map<Token.Attribute[], Token.LocationWithAttributes>();
  readonly firstTags = new Map<string, Token.LocationWithAttributes>();

  override onStartTag(token: Token.TagToken): void {
    if (token.location) {
      this.byAttributes.set(token.attrs, token.location);
      if (!this.firstTags.has(token.tagName)) this.firstTags.set(token.tagName, token.location);
    }
    super.onStartTag(token);
  }
}

export function parseHtml(text: string): Markup {
  const made = new Map<Tree.Element, number>();
  const treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    createElement(...values) {
      const element = defaultTreeAdapter.createElement(...values);
      made.set(element, made.size);
      return element;
    },
    // The default copies the location for each word of a text.
    updateNodeSourceCodeLocation: (node, end) => void Object.assign(node.sourceCodeLocation ?? {}, end),
  };
  const parser = new TagKeepingParser({ sourceCodeLocationInfo: true, treeAdapter });
  parser.tokenizer.write(text, true);
  const { document, byAttributes, firstTags } = parser;
  const styles: Span[] = [];
  for (const { tagName, childNodes } of made.keys()) {
    const content = tagName === 'style' && childNodes[0]?.sourceCodeLocation;
    if (content) styles.push(spanOf(content));
  }

  /** The place after all that comes before a node. */
  function placeBefore(node: Tree.ChildNode): number {
    const siblings = node.parentNode?.childNodes ?? [];
    const earlier = siblings.slice(0, siblings.indexOf(node)).findLast((each) => each.sourceCodeLocation);
    const parent = node.parentNode;
    if (earlier?.sourceCodeLocation) return earlier.sourceCodeLocation.endOffset;
    return isElement(parent) ? (parent.sourceCodeLocation?.startTag?.endOffset ?? placeBefore(parent)) : 0;
  }

  function describe(node: Tree.Element): SourceElement {
    const location = node.sourceCodeLocation;
    // HTML §13.2.6.4.7: a late <html> or <body> tag gives its attributes to the element that was implied.
    const startTag =
      location?.startTag ??
      byAttributes.get(node.attrs) ??
      (/^(html|body)$/.test(node.tagName) ? firstTags.get(node.tagName) : undefined);
    const last = node.childNodes.findLast(isElement)?.sourceCodeLocation;
    const start = startTag?.startOffset ?? placeBefore(node);
    return {
      tag: node.tagName.toLowerCase(),
      startTag: startTag && spanOf(startTag),
      endTag: location?.endTag && spanOf(location.endTag),
      attributes: attributeSpansOf(startTag),
      span: { start, end: location?.endOffset ?? Math.max(last?.endOffset ?? 0, startTag?.endOffset ?? start) },
      lastChild: last ? spanOf(last) : undefined,
    };
  }

  function treeOf(root: Tree.ParentNode): SourceTree {
    const inTreeOrder: Tree.Element[] = [];
    const pending: Tree.Node[] = root.childNodes.toReversed();
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (!isElement(node) || isShadowTemplate(node)) continue;
      inTreeOrder.push(node);
      for (let at = node.childNodes.length - 1; at >= 0; at--) pending.push(node.childNodes[at] as Tree.Node);
    }
    const nodes = inTreeOrder.toSorted((one, other) => (made.get(one) as number) - (made.get(other) as number));
    const indexes = new Map<Tree.Node | null, number>(nodes.map((node, index) => [node, index]));
    const firstTextOf = ({ childNodes }: Tree.Element): string =>
      childNodes.find((child): child is Tree.TextNode => 'value' in child && child.value.trim() !== '')?.value ?? '';
    const nameOf = ({ prefix, name }: Token.Attribute): string => (prefix ? `${prefix}:${name}` : name);
    return {
      elements: nodes.map(describe),
      signatures: () =>
        nodes.map((node) =>
          signatureOf(
            node.tagName.toLowerCase(),
            node.attrs.map((each) => ({ name: nameOf(each), value: each.value })),
            firstTextOf(node),
          ),
        ),
      treeOrder: () => inTreeOrder.map((node) => indexes.get(node) as number),
      parentOf: (index) => indexes.get(nodes[index]?.parentNode ?? null) ?? -1,
      shadowRootOf(index) {
        const template = nodes[index]?.childNodes.find(isShadowTemplate);
        return template && treeOf(template.content);
      },
    };
  }
  return { ...treeOf(document), isXml: false, styles };
}

/** A browser shows only XML that is well formed, so its tags are its elements. */
export function parseXml(text: string): Markup {
  const found: { element: SourceElement; attributes: Token.Attribute[]; text: string; parent: number }[] = [];
  const open: number[] = [];
  const ignore = (): void => {};
  const addText = ({ chars }: Token.CharacterToken): void => {
    const holder = found[open.at(-1) ?? -1];
    if (holder && !holder.element.lastChild && holder.text.length < 200) holder.text += chars;
  };
  const tokenizer = new Tokenizer(
    { sourceCodeLocationInfo: true },
    {
      onStartTag({ tagName, attrs, location, selfClosing }) {
        const startTag = spanOf(location as Token.Location);
        const element = {
          tag: tagName.replace(/.*:/, ''),
          startTag,
          attributes: attributeSpansOf(location ?? undefined),
          span: { ...startTag },
        };
        const parent = open.at(-1) ?? -1;
        const holder = found[parent];
        if (holder) holder.element.lastChild = element.span;
        found.push({ element, attributes: attrs, text: '', parent });
        if (!selfClosing) open.push(found.length - 1);
      },
      onEndTag({ location }) {
        const element = found[open.pop() ?? -1]?.element;
        if (!element || !location) return;
        element.endTag = spanOf(location);
        element.span.end = location.endOffset;
      },
      onCharacter: addText,
      onWhitespaceCharacter: addText,
      onComment: ignore,
      onDoctype: ignore,
      onEof: ignore,
      onNullCharacter: ignore,
    },
  );
  // This makes it read CDATA sections.
  tokenizer.inForeignNode = true;
  tokenizer.write(text, true);
  const elements = found.map(({ element }) => element);
  return {
    isXml: true,
    elements,
    styles: elements.flatMap(({ tag, startTag, endTag }) =>
      tag === 'style' && startTag && endTag ? { start: startTag.end, end: endTag.start } : [],
    ),
    signatures: () => found.map(({ element, attributes, text }) => signatureOf(element.tag, attributes, text)),
    treeOrder: () => [...elements.keys()],
    parentOf: (index) => found[index]?.parent ?? -1,
    shadowRootOf: () => undefined,
  };
}
