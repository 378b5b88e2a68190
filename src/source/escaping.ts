import { isAscii } from 'node:buffer';
import { encodingOf } from './encoding.js';
import type { SourceFile } from './source-file.js';

const knownUnicode = new WeakMap<SourceFile, boolean>();

/** A file of ASCII alone may be served in any encoding, unless it names one. */
function holdsUnicode({ original }: SourceFile): boolean {
  const { bytes = Buffer.from(original.text), encoding } = original.facts;
  if (encoding && !(encoding.startsWith('utf') && encodingOf(bytes) === encoding)) return false;
  if (!knownUnicode.has(original)) {
    const isDeclared = /(charset|encoding)\s*[= ]\s*["']?utf-?8/i.test(original.text.slice(0, 2000));
    knownUnicode.set(original, encodingOf(bytes).startsWith('utf') && (isDeclared || !isAscii(bytes)));
  }
  return knownUnicode.get(original) as boolean;
}

const UNSEEN = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Noncharacter_Code_Point}]/gu;
const BEYOND_ASCII = /[^\t\n\r -~]/gu;
const codeOf = (character: string): string => (character.codePointAt(0) as number).toString(16);

/** For a file that is always read as Unicode. With a `quote`, it is for an attribute's value. */
export function escapeUnicodeMarkup(text: string, quote = ''): string {
  const names: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };
  // Many HTML files pass through a template engine, to which a brace starts code.
  return text
    .replace(UNSEEN, ' ')
    .replace(/[&<>"']/g, (character) =>
      /["']/.test(character) && character !== quote ? character : (names[character] as string),
    )
    .replace(/\{(?=[{%#])|(?<=\$)\{/g, '&#123;');
}

/** For text, or with a `quote` for an attribute's value. */
export function escapeMarkup(text: string, file: SourceFile, quote = ''): string {
  const escaped = escapeUnicodeMarkup(text, quote);
  return holdsUnicode(file) ? escaped : escaped.replace(BEYOND_ASCII, (character) => `&#x${codeOf(character)};`);
}

/** For whole rules. They may go into a `<style>`, which ends at the first `</style`, also inside a string. */
export function escapeCss(css: string, file: SourceFile, isXml = false): string {
  const held = holdsUnicode(file) ? css : css.replace(BEYOND_ASCII, (character) => `\\${codeOf(character)} `);
  return (
    isXml ? held.replace(/\\?([<&])/g, (_, character) => `\\${codeOf(character)} `) : held.replaceAll('</', '<\\/')
  ).replace(/\r?\n/g, file.lineBreak);
}

export const asCssComment = (text: string): string => `/* ${text.replace(UNSEEN, ' ').replaceAll('*/', '* /')} */`;

/** A script's string, with the quotes that some code uses. A `<` is escaped, as `</script` would end a block. */
export function stringIn(code: string, text: string): string {
  const quote = /["']/.exec(code)?.[0] ?? "'";
  const escaped = JSON.stringify(text).slice(1, -1).replaceAll('<', '\\u003c');
  return quote + (quote === '"' ? escaped : escaped.replaceAll('\\"', '"').replaceAll("'", "\\'")) + quote;
}
