import { type DefaultTreeAdapterTypes, parseFragment } from 'parse5';
import { words } from '../../../standards/words.js';
import type { Span } from '../../source-file.js';
import type { Code, CodeKind } from './code.js';

// A template and a page are both read as a row of start tags, end tags and words.

export interface TemplateAttribute extends Span {
  /** In lower case. */
  name: string;
  valueSpan?: Span;
  /** The literal parts of its value, with code between each two. */
  parts: string[];
  /** The code in its value. */
  codes: string[];
  /** It is in a condition inside the tag. */
  isConditional: boolean;
}

export interface StartToken extends Span {
  kind: 'start';
  name: string;
  attributes: TemplateAttribute[];
  /** Code, or a converter of Markdown, may give it further attributes. */
  takesMore: boolean;
  /** The page may lack it. */
  isOptional?: boolean;
  /** It stands for an element that a plugin may add, and that the author has not written. */
  isNeverSource?: boolean;
  /** Set for an element that Markdown makes. `content` is its text, or an image's description. */
  markdown?: { construct: string; content?: Span };
}

export interface EndToken extends Span {
  kind: 'end';
  name: string;
  isOptional?: boolean;
}

export interface WordToken {
  kind: 'word';
  name: string;
  isOptional?: boolean;
}

export interface CodeToken {
  kind: 'code';
  code: CodeKind;
  /** Not set for a place where a converter may add something. */
  source?: Code;
}

export type LiteralToken = StartToken | EndToken | WordToken;
export type TemplateToken = LiteralToken | CodeToken;

export const GAP: CodeToken = { kind: 'code', code: 'output' };

/** Their content is no markup of the page. */
export const opaqueTags = words('script style template noscript iframe');

/** Scripts without spaces give a word for each character. */
export const WORD = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]|[\p{L}\p{M}\p{N}]+/gu;

/** Replaces character references. */
export function decoded(text: string): string {
  if (!text.includes('&')) return text;
  const [holder] = parseFragment(`<i title="${text.replaceAll('"', '&quot;')}">`).childNodes;
  return (holder as DefaultTreeAdapterTypes.Element).attrs[0]?.value ?? text;
}
