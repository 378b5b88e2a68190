import type { MarkupEdit, NewElement } from '../../../rules/fixes.js';
import { escapeMarkup } from '../../escaping.js';
import { Refusal } from '../../refusal.js';
import type { TextEdit } from '../../source-file.js';
import { voidTags } from '../../tag-kinds.js';
import type { Span } from './markup.js';
import type { MarkupPlace } from './places.js';

type Change = Omit<TextEdit, 'file'>;

/** Where several edits meet at the start of a document, they must come in this order. */
const RANKS = { doctype: -3, html: -2 };

const at = (offset: number, text: string): Change => ({ start: offset, end: offset, text });
const attributeSpans = ({ element }: MarkupPlace): Span[] =>
  Object.values(element.attributes).sort((one, other) => one.start - other.start);

/** The quotation mark that the tag uses, or else the file. */
function quoteOf({ file, element: { startTag } }: MarkupPlace): string {
  const pattern = /=\s*(["'])/;
  return (
    pattern.exec(file.text.slice(startTag?.start ?? 0, startTag?.end ?? 0))?.[1] ??
    /<\w+ [\w-]+=(["'])/.exec(file.text.slice(0, 20_000))?.[1] ??
    '"'
  );
}

function attributeOf(place: MarkupPlace, name: string, value: string): string {
  const quote = quoteOf(place);
  return `${name}=${quote}${escapeMarkup(value, place.file, quote)}${quote}`;
}

export function startTagOf(place: MarkupPlace, { tag, attributes = {} }: NewElement): string {
  const written = Object.entries(attributes).map(([name, value]) => ` ${attributeOf(place, name, value)}`);
  return `<${tag}${written.join('')}${place.isXml && voidTags.has(tag) ? '/' : ''}>`;
}

const markupOf = (place: MarkupPlace, added: NewElement): string =>
  startTagOf(place, added) +
  (voidTags.has(added.tag) ? '' : `${escapeMarkup(added.text ?? '', place.file)}</${added.tag}>`);

function requireStartTag({ element }: MarkupPlace): Span {
  if (!element.startTag) throw new Refusal(`The parser implied this <${element.tag}>, so it has no tag to change`);
  return element.startTag;
}

function requireEndTag({ element }: MarkupPlace): Span {
  if (!element.endTag) throw new Refusal(`This <${element.tag}> has no end tag`);
  return element.endTag;
}

function nameSpanOf({ file }: MarkupPlace, { start, end }: Span): Span {
  const [, opening = '', name = ''] = /^(<\/?)?([^\s/>=]+)/.exec(file.text.slice(start, end)) ?? [];
  return { start: start + opening.length, end: start + opening.length + name.length };
}

function setAttribute(place: MarkupPlace, name: string, value: string | null): Change[] {
  const { file, element } = place;
  if (!element.startTag && element.tag === 'html' && value !== null) {
    const { start } = element.span;
    const tag = startTagOf(place, { tag: 'html', attributes: { [name]: value } });
    return [{ ...at(start, start > 0 ? file.lineBreak + tag : tag + file.lineBreak), rank: RANKS.html, claim: 'html' }];
  }
  const startTag = requireStartTag(place);
  const span = element.attributes[name.toLowerCase()];
  const claim = `${startTag.start} ${name}`;
  if (value === null) {
    if (!span) throw new Refusal(`A script sets this ${name} attribute`);
    // Without a space after it, the one before it parts its neighbours.
    const space = /[\s/>]/.test(file.text[span.end] as string)
      ? (/\s*$/.exec(file.text.slice(startTag.start, span.start))?.[0].length ?? 0)
      : 0;
    const isSlashNext = file.text[span.end] === '/' && !/["']/.test(file.text[span.start - space - 1] as string);
    return [{ start: span.start - (isSlashNext ? 0 : space), end: span.end, text: '', claim }];
  }
  if (span) {
    const [, lead, given] = /^([^=]+=\s*)(["']?)/.exec(file.text.slice(span.start, span.end)) ?? [];
    const quote = given || (lead && /^[\w-]+$/.test(value) ? '' : quoteOf(place));
    const text = quote + escapeMarkup(value, file, quote) + quote;
    return [
      lead ? { start: span.start + lead.length, end: span.end, text, claim } : { ...at(span.end, `=${text}`), claim },
    ];
  }
  const last = attributeSpans(place).at(-1);
  // An attribute that ends in "=" would take the new one for its value.
  const isOpen = /^\s*=\s*>$/.test(file.text.slice(last?.end ?? startTag.end, startTag.end));
  const offset = last && !isOpen ? last.end : nameSpanOf(place, startTag).end;
  return [
    { ...at(offset, ((last && place.file.separatorAt(last.start)) ?? ' ') + attributeOf(place, name, value)), claim },
  ];
}

/** The place for something new among an element's children, or beside it, and the white space that goes with it. */
export function slotOf(
  place: MarkupPlace,
  where: 'before' | 'start' | 'end' | 'after',
): { offset: number; before: string; after: string } {
  const { file, element } = place;
  const { startTag, endTag, span, lastChild } = element;
  if (where === 'before')
    return { offset: requireStartTag(place).start, before: '', after: place.file.separatorAt(span.start) ?? '' };
  if (where === 'after')
    return {
      offset: voidTags.has(element.tag) ? span.end : requireEndTag(place).end,
      before: place.file.separatorAt(span.start) ?? '',
      after: '',
    };
  if (where === 'end' && lastChild && (element.tag === 'head' || !endTag))
    return { offset: lastChild.end, before: place.file.separatorAt(lastChild.start) ?? '', after: '' };
  if (where === 'end' && endTag && element.tag !== 'head') return { offset: endTag.start, before: '', after: '' };
  if (startTag && place.isXml && !endTag) throw new Refusal(`This <${element.tag}> has no end tag`);
  const offset = startTag?.end ?? span.start;
  const [space = ''] = /^\s*/.exec(file.text.slice(offset, offset + 200)) ?? [];
  const separator = /[\r\n]/.test(space) ? (place.file.separatorAt(offset + space.length) ?? '') : '';
  return { offset, before: separator + (separator && offset + space.length === endTag?.start ? '  ' : ''), after: '' };
}

function remove(place: MarkupPlace): Change {
  const { file, element } = place;
  const { start } = requireStartTag(place);
  const end = voidTags.has(element.tag) || place.isXml ? element.span.end : requireEndTag(place).end;
  return file.removalOf(start, end);
}

function changesOf(edit: MarkupEdit<MarkupPlace>): Change[] {
  const place = edit.element;
  const { element, file } = place;
  switch (edit.kind) {
    case 'attribute':
      return setAttribute(place, edit.name, edit.value);
    case 'attributeName': {
      const span = element.attributes[edit.name.toLowerCase()];
      if (!span) throw new Refusal(`A script sets this ${edit.name} attribute`);
      return [{ ...nameSpanOf(place, span), text: edit.to, claim: `${element.span.start} ${edit.to}` }];
    }
    case 'tag':
      return [requireStartTag(place), requireEndTag(place)].map((tag) => ({
        ...nameSpanOf(place, tag),
        text: edit.name,
      }));
    case 'text':
      return [
        {
          start: requireStartTag(place).end,
          end: requireEndTag(place).start,
          text: escapeMarkup(edit.text, file),
          claim: `${element.span.start} text`,
        },
      ];
    case 'insert': {
      const { offset, before, after } = slotOf(place, edit.place);
      return [{ ...at(offset, before + markupOf(place, edit.added) + after), claim: `${offset} <${edit.added.tag}>` }];
    }
    case 'wrap':
      return [
        {
          ...at(requireStartTag(place).start, startTagOf(place, edit.added)),
          claim: `${element.span.start} wrap`,
          rank: 1,
        },
        { ...at(slotOf(place, 'after').offset, `</${edit.added.tag}>`), rank: -1 },
      ];
    case 'remove':
      return [remove(place)];
    case 'doctype':
      return [{ ...at(0, `<!DOCTYPE html>${file.lineBreak}`), rank: RANKS.doctype }];
  }
}

export function markupEditsOf(edit: MarkupEdit<MarkupPlace>): TextEdit[] {
  const { file } = edit.element;
  if (file.facts.obstacle) throw new Refusal(`${file.facts.name} ${file.facts.obstacle}`);
  return changesOf(edit).map((change) => ({ file, ...change }));
}
