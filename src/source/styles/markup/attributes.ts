import type { SourceTag } from '../../adapters/source-tag.js';
import type { SourceFile, Span } from '../../source-file.js';

// A class or a style may be deep inside an attribute's code, which a neutral tag does not open up. Start tags are so
// alike in all kinds of source that one reader finds their attributes' text.

export interface AttributeText extends Span {
  file: SourceFile;
  /** As it is written, such as `:class` or `style:color`. */
  name: string;
  /** Without its quotes or braces. */
  value: Span;
  /** What the value is enclosed in. */
  opener: string;
}

const NAME = /[^\s=<>{"']*[^\s=<>{"'/]/y;
const EQUALS = /\s*=\s*/y;
const BARE_VALUE = /[^\s>]*/y;
/** White space, and the comments and the server's code that may stand between attributes. */
const GAP = /(?:\s|\/\/[^\n]*|\/\*.*?\*\/|<[?%].*?[?%]>)*/sy;
const OPAQUE = /"(?:\\.|[^"\n\\])*"|'(?:\\.|[^'\n\\])*'|\/\*.*?\*\/|(?<=\s)\/\/[^\n]*/sy;

function matchAt(pattern: RegExp, text: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0] ?? '';
}

/** The offset of the brace that closes one, or -1. */
function closingBraceOf(text: string, start: number): number {
  const open: string[] = [];
  for (let at = start; at < text.length; at++) {
    const character = text[at];
    if (open.at(-1) === '`') {
      if (character === '\\') at++;
      else if (character === '`') open.pop();
      else if (character === '{' && text[at - 1] === '$') open.push('{');
    } else if (character === '{' || character === '`') open.push(character);
    else if (character === '}') open.pop();
    else at += Math.max(matchAt(OPAQUE, text, at).length - 1, 0);
    if (open.length === 0) return at;
  }
  return -1;
}

/** A template's code inside a value may have the value's own quotation mark. */
function closingQuoteOf(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === text[start]) return at;
    if (text[at] === '{') at = Math.max(closingBraceOf(text, at), at);
  }
  return -1;
}

/** The attributes of the start tag at an offset. */
export function attributesAt(file: SourceFile, tagStart: number): AttributeText[] {
  const { text } = file;
  const attributes: AttributeText[] = [];
  let at = tagStart + 1 + matchAt(NAME, text, tagStart + 1).length;
  while (at > 0) {
    const start = at + matchAt(GAP, text, at).length;
    if (text[start] === '{') {
      at = closingBraceOf(text, start) + 1;
      continue;
    }
    const name = matchAt(NAME, text, start);
    if (!name) break;
    const equals = matchAt(EQUALS, text, start + name.length);
    const from = start + name.length + equals.length;
    const opener = equals && /["'`{]/.test(text[from] ?? '') ? (text[from] as string) : '';
    let end = from + (equals ? matchAt(BARE_VALUE, text, from).length : 0);
    if (opener) end = opener === '{' ? closingBraceOf(text, from) : closingQuoteOf(text, from);
    if (end < 0) break;
    at = end + opener.length;
    attributes.push({ file, name, start, end: at, value: { start: from + opener.length, end }, opener });
  }
  return attributes;
}

export const attributesOfTag = ({ file, start }: SourceTag): AttributeText[] =>
  start === undefined || file.text[start] !== '<' ? [] : attributesAt(file, start);

/** Whether a value is all code, as in JSX's braces and in the bindings of Vue and Angular. */
export const isCode = ({ name, opener }: AttributeText): boolean => opener === '{' || /^(:|v-bind:|\[)/.test(name);

export const valueTextOf = ({ file, value }: AttributeText): string => file.text.slice(value.start, value.end);

export const hasCode = (attribute: AttributeText): boolean => isCode(attribute) || valueTextOf(attribute).includes('{');

/** A tag, and then each use of a component that may hand it the attributes that pass a test. */
export function tagsGiving(tag: SourceTag | undefined, isWanted: (attribute: AttributeText) => boolean): SourceTag[] {
  if (!tag) return [];
  const takesMore = tag.hasSpread || tag.use?.rest !== undefined || attributesOfTag(tag).filter(isWanted).some(hasCode);
  return [tag, ...(takesMore ? tagsGiving(tag.use?.tag, isWanted) : [])];
}
