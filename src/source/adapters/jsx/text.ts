import { msg } from '../../../messages/message.js';
import type { NewElement } from '../../../rules/fixes.js';
import { encodingOf } from '../../encoding.js';
import { Refusal } from '../../refusal.js';
import type { SourceFile } from '../../source-file.js';
import { voidTags } from '../../tag-kinds.js';
import { attributesOf, type JsxNode, spanOf } from './syntax.js';
import type { JsxTag } from './tag.js';

// How React spells what HTML has a name for.

const CAMEL_CASE = `acceptCharset accessKey allowFullScreen autoCapitalize autoComplete autoFocus autoPlay cellPadding
  cellSpacing charSet colSpan contentEditable crossOrigin dateTime encType enterKeyHint formAction frameBorder hrefLang
  httpEquiv inputMode maxLength minLength noValidate playsInline readOnly referrerPolicy rowSpan spellCheck srcDoc
  srcLang srcSet tabIndex useMap viewBox xlinkHref xlinkTitle xmlLang`;

const PROP_NAMES = new Map([
  ['class', 'className'],
  ['for', 'htmlFor'],
  ...CAMEL_CASE.split(/\s+/).map((name) => [name.toLowerCase(), name] as const),
]);

/** React's types take only numbers for these. */
const NUMERIC =
  /^(tabIndex|(col|row)Span|(max|min)Length|rows|cols|size|span|start|aria-(level|posinset|setsize|value(min|max|now)|(col|row)(count|index|span)))$/;
/** React leaves these out if their value is an empty string. */
const BOOLEAN =
  /^(allowFullScreen|autoFocus|autoPlay|controls|default|disabled|hidden|inert|loop|multiple|muted|noValidate|open|playsInline|readOnly|required)$/;

export const propNameOf = (name: string): string => PROP_NAMES.get(name.toLowerCase().replace(/[-:]/, '')) ?? name;

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&apos;' };

/** For text, or with a `quote` for an attribute's value. JSX has entities, and no backslash escapes. */
export function escapeJsx(text: string, { facts }: SourceFile, quote = ''): string {
  const entityOf = (character: string): string => ENTITIES[character] ?? `&#${character.codePointAt(0)};`;
  const escaped = text
    .replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/gu, ' ')
    .replace(quote ? new RegExp(`[&${quote}]`, 'g') : /[&<>{}]/g, entityOf);
  // Compilers read UTF-8, so a file of ASCII alone can take any letter.
  return !facts.bytes || encodingOf(facts.bytes).startsWith('utf') ? escaped : escaped.replace(/[^ -~]/gu, entityOf);
}

/** The quotation mark that the tag uses, or else the file's other JSX. */
function quoteOf({ file, path, tree }: JsxTag): string {
  const quoteIn = (node: JsxNode): string | undefined => {
    const value = attributesOf(node).find((each) => each.value?.type === 'StringLiteral')?.value;
    return value ? file.text[spanOf(value).start] : undefined;
  };
  const model = [path, ...tree.elements.values()].find(({ node }) => quoteIn(node));
  return (model && quoteIn(model.node)) ?? '"';
}

/** What follows a prop's name. */
export function assignmentOf(source: JsxTag, prop: string, value: string, quote = quoteOf(source)): string {
  if (/^(style$|on[a-z])/i.test(prop))
    throw new Refusal('unsupported-edit', msg`React takes no text for ${prop}, so it must be set by hand`);
  if (BOOLEAN.test(prop)) return '';
  if (NUMERIC.test(prop) && /^-?(0|[1-9]\d*)$/.test(value)) return `={${value}}`;
  return `=${quote}${escapeJsx(value, source.file, quote)}${quote}`;
}

export function openingTagOf(source: JsxTag, { tag, attributes = {} }: NewElement): string {
  const props = Object.entries(attributes).map(
    ([name, value]) => ` ${propNameOf(name)}${assignmentOf(source, propNameOf(name), value)}`,
  );
  return `<${tag}${props.join('')}${voidTags.has(tag) ? ' />' : '>'}`;
}

export const jsxOf = (source: JsxTag, added: NewElement): string =>
  openingTagOf(source, added) +
  (voidTags.has(added.tag) ? '' : `${escapeJsx(added.text ?? '', source.file)}</${added.tag}>`);
