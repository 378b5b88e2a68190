import { msg } from '../../../messages/message.js';
import type { NewElement } from '../../../rules/fixes.js';
import { Refusal } from '../../refusal.js';
import { type Change, insertionAt, type Span } from '../../source-file.js';
import { voidTags } from '../../tag-kinds.js';
import { requireStartTag } from '../edit-tag.js';
import type { SourceTag, TagEdit } from '../source-tag.js';
import type { SourceElement } from './markup.js';

/** A tag of HTML, or of a template language that writes its tags as HTML does. */
export interface HtmlLikeTag extends SourceTag {
  readonly element: SourceElement;
  /** Any tag may close itself, and then has no inside. */
  readonly isXml: boolean;
  /** How a new tag that can have no content ends, such as `>` or ` />`. */
  readonly voidTagEnd: string;
  /** For text, or with a `quote` for an attribute's value. */
  escape(text: string, quote?: string): string;
}

/** The place for something new, and the white space that goes before and after it. */
interface Slot {
  offset: number;
  before: string;
  after: string;
}

/** Where several edits meet at the start of a document, they must come in this order. */
const RANKS = { doctype: -3, html: -2 };

/** The quotation mark that the tag uses, or else the file. */
function quoteOf({ file, element: { startTag } }: HtmlLikeTag): string {
  const pattern = /=\s*(["'])/;
  return (
    pattern.exec(file.text.slice(startTag?.start ?? 0, startTag?.end ?? 0))?.[1] ??
    /<\w+ [\w-]+=(["'])/.exec(file.text.slice(0, 20_000))?.[1] ??
    '"'
  );
}

function attributeOf(source: HtmlLikeTag, name: string, value: string): string {
  const quote = quoteOf(source);
  return `${name}=${quote}${source.escape(value, quote)}${quote}`;
}

export function startTagOf(source: HtmlLikeTag, { tag, attributes = {} }: NewElement): string {
  const written = Object.entries(attributes).map(([name, value]) => ` ${attributeOf(source, name, value)}`);
  return `<${tag}${written.join('')}${voidTags.has(tag) ? source.voidTagEnd : '>'}`;
}

export const markupOf = (source: HtmlLikeTag, added: NewElement): string =>
  startTagOf(source, added) + (voidTags.has(added.tag) ? '' : `${source.escape(added.text ?? '')}</${added.tag}>`);

function startTagSpanOf(source: HtmlLikeTag): Span {
  requireStartTag(source);
  return source.element.startTag as Span;
}

function requireEndTag({ element }: HtmlLikeTag): Span {
  if (!element.endTag) throw new Refusal('not-in-source', msg`This <${element.tag}> has no end tag`);
  return element.endTag;
}

const attributeSpanOf = ({ element }: HtmlLikeTag, name: string): Span | undefined =>
  element.attributes[name.toLowerCase()];

/** A template's code may follow a name with no space. */
function nameSpanOf({ file }: HtmlLikeTag, { start, end }: Span): Span {
  const [, opening = '', name = ''] = /^(<\/?)?([^\s/>=][^\s/>={<]*)/.exec(file.text.slice(start, end)) ?? [];
  return { start: start + opening.length, end: start + opening.length + name.length };
}

/** Gives a document the `<html>` tag that the parser implied. */
function addRootTag(source: HtmlLikeTag, name: string, value: string): Change {
  const { lineBreak } = source.file;
  const { start } = source.element.span;
  const tag = startTagOf(source, { tag: 'html', attributes: { [name]: value } });
  return { ...insertionAt(start, start > 0 ? lineBreak + tag : tag + lineBreak), rank: RANKS.html, claim: 'html' };
}

function removeAttribute(source: HtmlLikeTag, { start, end }: Span): Change {
  const { text } = source.file;
  const before = text.slice(startTagSpanOf(source).start, start).trimEnd();
  const next = text[end] as string;
  // The space before it must stay if it alone parts two neighbours, or keeps a slash out of an unquoted value.
  const keepsSpace = !/[\s/>]/.test(next) || (next === '/' && !/["']$/.test(before));
  return { start: keepsSpace ? start : startTagSpanOf(source).start + before.length, end, text: '' };
}

function replaceValue(source: HtmlLikeTag, span: Span, value: string): Change {
  const { file } = source;
  const [, nameAndEquals, oldQuote] = /^([^=]+=\s*)(["']?)/.exec(file.text.slice(span.start, span.end)) ?? [];
  const staysUnquoted = nameAndEquals !== undefined && /^[\w-]+$/.test(value);
  const quote = oldQuote || (staysUnquoted ? '' : quoteOf(source));
  const text = quote + source.escape(value, quote) + quote;
  if (nameAndEquals === undefined) return insertionAt(span.end, `=${text}`);
  return { start: span.start + nameAndEquals.length, end: span.end, text };
}

function addAttribute(source: HtmlLikeTag, name: string, value: string): Change {
  const { file, element } = source;
  const startTag = startTagSpanOf(source);
  const last = Object.values(element.attributes)
    .sort((one, other) => one.start - other.start)
    .at(-1);
  // An attribute that ends in "=" would take the new one for its value.
  const isOpen = /^\s*=\s*>$/.test(file.text.slice(last?.end ?? startTag.end, startTag.end));
  const offset = last && !isOpen ? last.end : nameSpanOf(source, startTag).end;
  const separator = (last && file.separatorAt(last.start)) ?? ' ';
  return insertionAt(offset, separator + attributeOf(source, name, value));
}

function changeAttribute(source: HtmlLikeTag, name: string, value: string | null): Change {
  if (source.start === undefined && source.name === 'html' && value !== null) return addRootTag(source, name, value);
  const claim = `${requireStartTag(source)} ${name}`;
  const span = attributeSpanOf(source, name);
  if (value === null) return { ...removeAttribute(source, span as Span), claim };
  return { ...(span ? replaceValue(source, span, value) : addAttribute(source, name, value)), claim };
}

function slotAtStartOf(source: HtmlLikeTag): Slot {
  const { file } = source;
  const { startTag, endTag, span } = source.element;
  // In XML, a tag that closes itself has no inside.
  if (startTag && source.isXml) requireEndTag(source);
  const offset = startTag?.end ?? span.start;
  const [space = ''] = /^\s*/.exec(file.text.slice(offset, offset + 200)) ?? [];
  const next = offset + space.length;
  const separator = /[\r\n]/.test(space) ? (file.separatorAt(next) ?? '') : '';
  // An end tag is indented less than the content.
  const indent = separator && next === endTag?.start ? '  ' : '';
  return { offset, before: separator + indent, after: '' };
}

function slotAtEndOf(source: HtmlLikeTag): Slot {
  const { endTag, lastChild, tag } = source.element;
  if (endTag && tag !== 'head') return { offset: endTag.start, before: '', after: '' };
  if (!lastChild) return slotAtStartOf(source);
  return { offset: lastChild.end, before: source.file.separatorAt(lastChild.start) ?? '', after: '' };
}

/** Among an element's children, or beside it. */
export function slotOf(source: HtmlLikeTag, where: 'before' | 'start' | 'end' | 'after'): Slot {
  if (where === 'start') return slotAtStartOf(source);
  if (where === 'end') return slotAtEndOf(source);
  const { span, tag } = source.element;
  const separator = source.file.separatorAt(span.start) ?? '';
  if (where === 'before') return { offset: requireStartTag(source), before: '', after: separator };
  return { offset: voidTags.has(tag) ? span.end : requireEndTag(source).end, before: separator, after: '' };
}

function remove(source: HtmlLikeTag): Change {
  const { file, element } = source;
  const start = requireStartTag(source);
  const end = voidTags.has(element.tag) || source.isXml ? element.span.end : requireEndTag(source).end;
  return file.removalOf(start, end);
}

export function writeHtmlEdit(source: HtmlLikeTag, edit: TagEdit): Change[] {
  const { element, file } = source;
  const claimOf = (what: string): string => `${element.span.start} ${what}`;
  switch (edit.kind) {
    case 'attribute':
      return [changeAttribute(source, edit.name, edit.value)];
    case 'attributeName': {
      const name = nameSpanOf(source, attributeSpanOf(source, edit.name) as Span);
      return [{ ...name, text: edit.to, claim: claimOf(edit.to) }];
    }
    case 'tag': {
      const tags = [startTagSpanOf(source), requireEndTag(source)];
      return tags.map((tag) => ({ ...nameSpanOf(source, tag), text: edit.name }));
    }
    case 'text': {
      const content = { start: startTagSpanOf(source).end, end: requireEndTag(source).start };
      return [{ ...content, text: source.escape(edit.text), claim: claimOf('text') }];
    }
    case 'insert': {
      const { offset, before, after } = slotOf(source, edit.place);
      const text = before + markupOf(source, edit.added) + after;
      return [{ ...insertionAt(offset, text), claim: `${offset} <${edit.added.tag}>` }];
    }
    case 'wrap':
      return [
        { ...insertionAt(requireStartTag(source), startTagOf(source, edit.added)), claim: claimOf('wrap'), rank: 1 },
        { ...insertionAt(slotOf(source, 'after').offset, `</${edit.added.tag}>`), rank: -1 },
      ];
    case 'remove':
      return [remove(source)];
    case 'doctype':
      return [{ ...insertionAt(0, `<!DOCTYPE html>${file.lineBreak}`), rank: RANKS.doctype }];
  }
}
