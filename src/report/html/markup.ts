import { printableLines } from '../printable.js';

/** Only an instance is written as it is, and nothing that is parsed from JSON can be one. */
export class Markup {
  constructor(readonly text: string) {}
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

const PLAIN = /^[\w ,.:/#%()-]*$/;

function textOf(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (Array.isArray(content)) return content.map(textOf).join('');
  if (content === false || content === undefined) return '';
  const text = String(content);
  return PLAIN.test(text) ? text : printableLines(text).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** Escapes each value, for an element's text or a quoted attribute. */
export function markup(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(parts.reduce((text, part, index) => text + textOf(values[index - 1]) + part));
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
