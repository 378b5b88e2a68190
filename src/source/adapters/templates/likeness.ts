import type { PageToken } from './page-tokens.js';
import { type LiteralToken, type StartToken, type TemplateAttribute, WORD } from './tokens.js';

// A mark is a literal word that a template and a page share. One in an attribute counts double, as it is rarer.

const MARKS_FOR_VALUE_WORD = 2;
/** A build may put a prefix before these, or make them relative. */
const ADDRESSES = /^(href|src|action|poster)$/;
/** What plugins add, by the tags that they add it to. */
const ADDED: [tags: RegExp, attributes: RegExp][] = [
  [/^h\d$/, /^(id|tabindex)$/],
  [/^(img|iframe)$/, /^(loading|decoding|width|height|srcset|sizes)$/],
  [/^a$/, /^(rel|target)$/],
];
/** A minifier drops these where they are the default, and a build takes those with a prefix for itself. */
const DROPPED = /^(type|method|media|webc:.*|eleventy:.*|markdown)$/;
const FILE_NAME = /["']([^"'\s]*[./][^"'\s]+)["']/g;

export const squeezed = (text: string): string => text.replace(/\s+/g, '');
const wordCountOf = (text: string): number => text.match(WORD)?.length ?? 0;

function fitsParts(parts: readonly string[], value: string): boolean {
  const [first = '', ...rest] = parts;
  const last = rest.pop();
  if (last === undefined) return value === first;
  if (!value.startsWith(first)) return false;
  let done = first.length;
  for (const part of rest) {
    const at = value.indexOf(part, done);
    if (at < 0) return false;
    done = at + part.length;
  }
  return value.length - last.length >= done && value.endsWith(last);
}

function fitsValue({ name, parts }: TemplateAttribute, given: string): boolean {
  const value = squeezed(given);
  const written = parts.map(squeezed);
  if (fitsParts(written, value)) return true;
  const path = (written[0] as string).replace(/^(\.{0,2}\/)+/, '');
  return ADDRESSES.test(name) && path !== '' && fitsParts(['', `/${path}`, ...written.slice(1)], `/${value}`);
}

/** A file's name in code, as in `{{ "/logo.png" | url }}`, is a mark too. */
function marksOfValue({ parts, codes }: TemplateAttribute, value: string): number {
  const names = codes.flatMap((code) => [...code.matchAll(FILE_NAME)].map(([, name = '']) => name));
  return wordCountOf([...parts, ...names.filter((name) => value.includes(name))].join(' ')) * MARKS_FOR_VALUE_WORD;
}

const mayBeDropped = ({ name, parts, isConditional }: TemplateAttribute): boolean =>
  isConditional ||
  DROPPED.test(name) ||
  (name !== 'alt' && parts.join('').trim() === '' && /^(class|id|style|title|lang|value)$/.test(name));

function marksOfTag(
  { name: tag, attributes, takesMore }: StartToken,
  given: ReadonlyMap<string, string>,
): number | undefined {
  let marks = 0;
  const explained = new Set<string>();
  for (const attribute of attributes) {
    const value = given.get(attribute.name);
    // The parser keeps the first of two attributes with one name.
    if (explained.has(attribute.name)) continue;
    if (value !== undefined && fitsValue(attribute, value)) {
      explained.add(attribute.name);
      marks += marksOfValue(attribute, value);
    } else if (value === undefined ? !mayBeDropped(attribute) : !attribute.isConditional) return undefined;
  }
  const mayBeAdded = (name: string): boolean => ADDED.some(([tags, names]) => tags.test(tag) && names.test(name));
  return takesMore || [...given.keys()].every((name) => explained.has(name) || mayBeAdded(name)) ? marks : undefined;
}

/** The marks that a template's token shares with a page's. Nothing if it can't have rendered that. */
export function marksOf(token: LiteralToken, rendered: PageToken): number | undefined {
  if (token.kind !== rendered.kind || token.name !== rendered.name) return undefined;
  if (token.kind === 'start') return marksOfTag(token, rendered.attributes ?? new Map());
  return token.kind === 'word' ? 1 : 0;
}
