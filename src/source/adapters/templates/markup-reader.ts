import type { Span } from '../../source-file.js';
import { voidTags } from '../../tag-kinds.js';
import { type Code, MASK, masked } from './code.js';
import { decoded, GAP, opaqueTags, type TemplateAttribute, type TemplateToken, WORD } from './tokens.js';

const NAME = `[a-zA-Z${MASK}][^\\s/>]*`;
/** A tag may run to the end of the text, as a search for its missing bracket would take exponential time. */
const MARKUP = new RegExp(
  `<!--[^]*?(?:-->|$)|<[!?][^>]*>|<(/?)(${NAME})(?:=\\s*"[^"]*"|=\\s*'[^']*'|[^>])*(?:>|$)`,
  'g',
);
const ATTRIBUTE = new RegExp(`([^\\s/>=${MASK}]+)(?:\\s*=\\s*(?:"([^"]*)"|'([^']*)'|([^\\s>]+)))?`, 'dg');
const ENDS_IN_WORD = /[\p{L}\p{N}]$/u;
const STARTS_WITH_WORD = /^[\p{L}\p{N}]/u;

const depthChangeOf = ({ kind }: Code): number => (/^(if|loop|definition)$/.test(kind) ? 1 : kind === 'end' ? -1 : 0);

/** Reads the markup of a template into tokens, a stretch at a time. */
export class MarkupReader {
  readonly tokens: TemplateToken[] = [];
  /** The text with its code hidden. */
  readonly masked: string;
  private readonly text: string;
  private readonly codeAt: Map<number, Code>;

  constructor(text: string, codes: readonly Code[]) {
    this.text = text;
    this.masked = masked(text, codes);
    this.codeAt = new Map(codes.map((code) => [code.start, code]));
  }

  readMarkup({ start, end }: Span): void {
    const markup = new RegExp(MARKUP);
    const stretch = this.masked.slice(start, end);
    let done = 0;
    for (let match = markup.exec(stretch); match; match = markup.exec(stretch)) {
      this.readText({ start: start + done, end: start + match.index });
      const [, slash, written] = match;
      const span = { start: start + match.index, end: start + markup.lastIndex };
      const name = this.readTag(span, written, slash === '/');
      if (name && !slash && opaqueTags.has(name)) {
        const length = stretch.slice(markup.lastIndex).search(new RegExp(`</${name}`, 'i'));
        markup.lastIndex += Math.max(length, 0);
        this.readCodeOnly({ start: span.end, end: start + markup.lastIndex });
      }
      done = markup.lastIndex;
    }
    this.readText({ start: start + done, end });
  }

  readText(span: Span): void {
    let start = span.start;
    for (const source of this.codesIn(span)) {
      this.readWords({ start, end: source.start });
      this.tokens.push({ kind: 'code', code: source.kind, source });
      start = source.end;
    }
    this.readWords({ start, end: span.end });
  }

  /** The literal parts of a value and the code between them. What a condition holds counts as code. */
  valueIn(valueSpan: Span): Pick<TemplateAttribute, 'parts' | 'codes' | 'valueSpan'> {
    const parts: string[] = [];
    const codes = this.codesIn(valueSpan);
    let [start, depth] = [valueSpan.start, 0];
    for (const code of codes) {
      if (depth === 0) parts.push(this.text.slice(start, code.start));
      depth = Math.max(depth + depthChangeOf(code), 0);
      // A statement of an unknown kind may hold the text after it too.
      if (code.kind === 'unknown') depth++;
      start = code.end;
    }
    parts.push(depth === 0 ? this.text.slice(start, valueSpan.end) : '');
    return { valueSpan, parts: parts.map(decoded), codes: codes.map((code) => this.text.slice(code.start, code.end)) };
  }

  private codesIn({ start, end }: Span): Code[] {
    const codes: Code[] = [];
    const stretch = this.masked.slice(start, end);
    for (let at = stretch.indexOf(MASK); at >= 0; ) {
      const code = this.codeAt.get(start + at);
      if (code) codes.push(code);
      at = stretch.indexOf(MASK, code ? code.end - start : at + 1);
    }
    return codes;
  }

  /** A condition may open in a comment or a script, and end outside. */
  private readCodeOnly(span: Span): void {
    for (const source of this.codesIn(span))
      if (source.kind !== 'output') this.tokens.push({ kind: 'code', code: source.kind, source });
  }

  /** A word that touches code may be a part of a longer one in the page, as in `{{ width }}px`. */
  private readWords({ start, end }: Span): void {
    if (start >= end) return;
    const text = decoded(this.text.slice(start, end));
    const words = text.match(WORD) ?? [];
    const opensInCode = this.masked[start - 1] === MASK && STARTS_WITH_WORD.test(text);
    const endsInCode = this.masked[end] === MASK && ENDS_IN_WORD.test(text);
    for (const [index, name] of words.entries()) {
      const touchesCode = (index === 0 && opensInCode) || (index === words.length - 1 && endsInCode);
      if (touchesCode) this.tokens.push(GAP, { kind: 'word', name, isOptional: true }, GAP);
      else this.tokens.push({ kind: 'word', name });
    }
  }

  /** Gives the tag's name, if it has one that is written out. */
  private readTag(span: Span, written: string | undefined, isEnd: boolean): string | undefined {
    if (written === undefined) return void this.readCodeOnly(span);
    const name = (written.split(MASK)[0] as string).toLowerCase();
    const afterName = span.start + (isEnd ? 2 : 1) + name.length;
    const isComputed = name === '' || (name === 'h' && written.length > 1);
    if (isComputed || this.masked[span.end - 1] !== '>')
      return void this.tokens.push({ kind: 'code', code: 'unknown' });
    // A bundler takes a page's scripts and sheets out, and puts its own in.
    const tag = { name, ...span, isOptional: name === 'script' || name === 'link' };
    if (isEnd) {
      if (!voidTags.has(name)) this.tokens.push({ kind: 'end', ...tag });
      return name;
    }
    this.tokens.push({ kind: 'start', ...tag, ...this.attributesIn({ start: afterName, end: span.end - 1 }) });
    const closesItself = /[\s"']\/>$|^<\w+\/>$/.test(this.masked.slice(span.start, span.end));
    if (closesItself && !voidTags.has(name)) this.tokens.push({ kind: 'end', name, start: span.end, end: span.end });
    return name;
  }

  private attributesIn(span: Span): { attributes: TemplateAttribute[]; takesMore: boolean } {
    const attributes: TemplateAttribute[] = [];
    const loose: Code[] = [];
    let done = span.start;
    for (const match of this.masked.slice(span.start, span.end).matchAll(ATTRIBUTE)) {
      const start = span.start + match.index;
      loose.push(...this.codesIn({ start: done, end: start }));
      done = start + match[0].length;
      const [from, to] = match.indices?.slice(2).find(Boolean) ?? [];
      const valueSpan = from === undefined ? undefined : { start: span.start + from, end: span.start + (to as number) };
      attributes.push({
        name: (match[1] as string).toLowerCase(),
        start,
        end: done,
        isConditional: loose.reduce((depth, code) => depth + depthChangeOf(code), 0) > 0,
        ...(valueSpan ? this.valueIn(valueSpan) : { parts: [''], codes: [] }),
      });
    }
    loose.push(...this.codesIn({ start: done, end: span.end }));
    return { attributes, takesMore: loose.some(({ kind }) => kind === 'output' || kind === 'unknown') };
  }
}
