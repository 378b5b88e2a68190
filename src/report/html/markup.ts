import { printableLines } from '../printable.js';

/** Only an instance is written as it is, and nothing that is parsed from JSON can be one. */
export class Markup {
  constructor(readonly text: string) {}
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

/** Few texts have such a character, and a large report has millions of texts. */
const MAY_BE_UNPRINTABLE = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/u;

const entityOf = (sign: string): string => `&#${sign.charCodeAt(0)};`;

function textOf(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (Array.isArray(content)) return content.reduce((text: string, each: Content) => text + textOf(each), '');
  if (content === false || content === undefined) return '';
  const text = String(content);
  return (MAY_BE_UNPRINTABLE.test(text) ? printableLines(text) : text).replace(/[&<>"']/g, entityOf);
}

/** Escapes each value, for an element's text or a quoted attribute. */
export function markup(parts: TemplateStringsArray, ...values: Content[]): Markup {
  let text = parts[0] as string;
  for (let at = 0; at < values.length; at++) text += textOf(values[at]) + parts[at + 1];
  return new Markup(text);
}

/** A link if the address is on the web, and plain text if not. */
export function link(url: string, text: string = url): Markup {
  return /^https?:\/\//i.test(url) && URL.canParse(url)
    ? markup`<a href="${new URL(url).href}">${text}</a>`
    : markup`${text}`;
}

/** A report may come from a file, and so hold any address: SVG could have scripts, and a URL would be fetched. */
export const isPicture = (url: string | undefined): url is string =>
  typeof url === 'string' && /^data:image\/(?:jpeg|png|webp);base64,[A-Za-z\d+/]+={0,2}$/.test(url);
