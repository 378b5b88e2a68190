// A price, a count or a date changes an element's fingerprint, and leaves its fault as it was. A baseline holds each
// element's excerpt too, and that tells whether two elements differ in their figures alone.

const EXCERPT = /^<([^\s>]+)((?: [^\s=]+="[^"]*")*)(?: …)?>([^<]*)/;
const NUMBER = /\p{Nd}+(?:[.,:/'’\s-]\p{Nd}+)*(?:st|nd|rd|th)?/gu;
const CALENDAR_WORD =
  /\b(?:jan|feb|mar|apr|may|jun|jul|aug|sept?|oct|nov|dec|january|february|march|april|june|july|august|september|october|november|december|mon|tue|wed|thu|fri|sat|sun|(?:mon|tues|wednes|thurs|fri|satur|sun)day|[ap]m|(?:second|minute|hour|day|week|month|year)s?)\b|[（(][月火水木金土日][)）]|[月火水木金土日]曜日/g;
/** Those of a fingerprint that hold words, and those that tell one element from another. */
const WORDED = /^(alt|title|placeholder|aria-label)$/;
const TELLING = /^(type|name|role|href|src|data)$/;

export interface Outline {
  /** The tag and its telling attributes. */
  tag: string;
  text: string;
  /** All its words, with their figures. */
  words: string;
  /** An excerpt cuts a long text short, at a place that moves with the length of a number. */
  isCut: boolean;
}

function withoutFigures(text: string): string {
  if (!/\p{Nd}/u.test(text)) return text;
  return text
    .toLowerCase()
    .replace(NUMBER, '#')
    .replace(CALENDAR_WORD, '#')
    .replace(/(?<=# \p{L}+)s\b/gu, '');
}

/** What is left of an excerpt without its figures. Nothing if its words have none. */
export function outlineOf(html: string): Outline | undefined {
  const [, name, attributes = '', content = ''] = EXCERPT.exec(html) ?? [];
  const parts = [name];
  let words = content;
  for (const [, attribute = '', value = ''] of attributes.matchAll(/ ([^\s=]+)="([^"]*)"/g)) {
    // An id with digits may be a generated one.
    if (TELLING.test(attribute) || (attribute === 'id' && /^[a-z_-]+$/i.test(value)))
      parts.push(`${attribute}=${value}`);
    if (!WORDED.test(attribute)) continue;
    parts.push(`${attribute}=${withoutFigures(value)}`);
    words += value;
  }
  if (!/\p{Nd}/u.test(words)) return undefined;
  const isCut = content.length > 1 && content.endsWith('…');
  const text = withoutFigures(content);
  return { tag: parts.sort().join('\n'), text: isCut ? text.replace(/\S{0,12}…$/, '') : text, words, isCut };
}

const haveSameText = (one: Outline, other: Outline): boolean =>
  one.text === other.text ||
  (one.isCut && other.text.startsWith(one.text)) ||
  (other.isCut && one.text.startsWith(other.text));

/** For two outlines with one tag. Where the figures are the same too, something else has changed the fingerprint. */
export const differInFigures = (one: Outline, other: Outline): boolean =>
  one.words !== other.words && haveSameText(one, other);
