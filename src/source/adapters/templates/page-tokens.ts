import { parse, type DefaultTreeAdapterTypes as Tree } from 'parse5';
import { words } from '../../../standards/words.js';
import { optionalEndTags, voidTags } from '../../tag-kinds.js';
import { opaqueTags, WORD } from './tokens.js';

export interface PageToken {
  kind: 'start' | 'end' | 'word';
  name: string;
  attributes?: Map<string, string>;
  /** The offset of a start tag in the markup. Not set for an element that the parser implied. */
  offset?: number;
  /** The index of the token at the other end of its element. For a word or a void element it is its own. */
  partner: number;
  /** A template may lack this token. */
  mayBeUnwritten: boolean;
  /** A template may lack its whole element. */
  mayBeAdded: boolean;
}

/** Development servers and plugins put these into a page. */
const addedTags = words('script style link meta noscript');
/** A plugin that optimises images puts these around one. */
const wrappingTags = words('picture source');
const documentTags = words('html head body');

/** A page's markup as the parser has read it, in the terms of a template's tokens. */
export function pageTokensOf(markup: string): PageToken[] {
  const tokens: PageToken[] = [];
  const pending: (Tree.ChildNode | number)[] = parse(markup, { sourceCodeLocationInfo: true }).childNodes.toReversed();
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (typeof node === 'number') {
      const start = tokens[node] as PageToken;
      const { name, mayBeAdded } = start;
      const mayBeUnwritten = start.mayBeUnwritten || optionalEndTags.has(name) || documentTags.has(name);
      start.partner = tokens.length;
      tokens.push({ kind: 'end', name, partner: node, mayBeUnwritten, mayBeAdded });
    } else if ('value' in node) {
      for (const name of node.value.match(WORD) ?? [])
        tokens.push({ kind: 'word', name, partner: tokens.length, mayBeUnwritten: false, mayBeAdded: false });
    } else if ('tagName' in node) {
      const name = node.tagName.toLowerCase();
      const offset = node.sourceCodeLocation?.startTag?.startOffset;
      const nameOf = ({ prefix, name: local }: Tree.Element['attrs'][number]): string =>
        (prefix ? `${prefix}:${local}` : local).toLowerCase();
      if (!voidTags.has(name)) pending.push(tokens.length);
      if (!opaqueTags.has(name)) for (const child of node.childNodes.toReversed()) pending.push(child);
      tokens.push({
        kind: 'start',
        name,
        attributes: new Map(node.attrs.map((attribute) => [nameOf(attribute), attribute.value])),
        offset,
        partner: tokens.length,
        mayBeUnwritten: offset === undefined || wrappingTags.has(name),
        mayBeAdded: addedTags.has(name),
      });
    }
  }
  return tokens;
}
