import { gunzipSync } from 'node:zlib';
import sax from 'sax';
import { causeOf, PageError } from '../../browser/page-error.js';
import { MAX_BYTES } from '../../browser/size-limits.js';
import { msg } from '../../messages/message.js';
import { decodeData } from '../../source/encoding.js';

// The forms that https://www.sitemaps.org/protocol.html allows: its own XML, RSS, Atom (RFC 4287) and plain text.

export interface PageList {
  /** It lists other sitemaps. */
  isIndex: boolean;
  addresses: string[];
}

/** A document that is plainly a list of pages, and can't be read. */
export class BrokenList extends PageError {}

const PROLOGUE = /^(?:\s*(?:<\?[^>]*>|<!--[\s\S]*?-->|<!doctype[^>[]*(?:\[[^\]]*\])?\s*>))*\s*/i;
const TOP = /^<(?:[\w-]+:)?(urlset|sitemapindex|rss|feed|RDF)[\s>/]/;
/** The path to the element that stands for one page. */
const ITEM = /^(urlset\/url|sitemapindex\/sitemap|rss\/channel\/item|RDF\/item|feed\/entry)$/;

interface XmlElement {
  /** Without its prefix. */
  name: string;
  attributes: Record<string, string>;
  /** The `xml:base` that holds for it. */
  base: string | undefined;
  text: string;
  children: XmlElement[];
}

const resolved = (address: string, base: string | undefined): string =>
  base !== undefined && URL.canParse(address, base) ? new URL(address, base).href : address;

function itemsIn(text: string, ownAddress: string | undefined): XmlElement[] {
  const items: XmlElement[] = [];
  const open: XmlElement[] = [];
  const parser = sax.parser(true);
  parser.onopentag = (tag) => {
    const { name, attributes } = tag as sax.Tag;
    const parent = open.at(-1);
    const ownBase = attributes['xml:base'];
    const base = ownBase === undefined ? parent?.base : resolved(ownBase, parent?.base ?? ownAddress);
    const element = { name: name.replace(/.*:/, ''), attributes, base, text: '', children: [] };
    parent?.children.push(element);
    open.push(element);
    if (open.length <= 3 && ITEM.test(open.map((each) => each.name).join('/'))) items.push(element);
  };
  parser.onclosetag = () => void open.pop();
  parser.ontext = parser.oncdata = (part) => {
    const element = open.at(-1);
    if (element) element.text += part;
  };
  parser.onerror = (error) => {
    throw new BrokenList(msg`it is not well-formed at line ${parser.line + 1}: ${causeOf(error)}.`);
  };
  // A bare ampersand is common, and its meaning is plain.
  const escaped = text.replace(/<!\[CDATA\[.{0,4000}?\]\]>|&(?!#?\w+;)/gs, (found) =>
    found === '&' ? '&amp;' : found,
  );
  parser.write(escaped.trimStart()).close();
  return items;
}

/** Nothing for an item of a feed that has no page, such as a podcast's episode. */
function addressOf({ name, children }: XmlElement): string | undefined {
  const named = (wanted: string): XmlElement[] => children.filter((child) => child.name === wanted);
  if (name === 'entry') {
    // RFC 4287 §4.2.7.2: a link with no relation is an alternate.
    const link = named('link').find(
      ({ attributes: { rel = 'alternate', type = 'html', href } }) => rel === 'alternate' && /html/.test(type) && href,
    );
    return link && resolved((link.attributes.href as string).trim(), link.base);
  }
  if (name !== 'item') return named('loc')[0]?.text.trim();
  const permalinks = named('guid').filter(
    ({ attributes, text }) => attributes.isPermaLink !== 'false' && /^\s*https?:/.test(text),
  );
  return [...named('link'), ...permalinks].map(({ text }) => text.trim()).find((text) => text !== '');
}

const topOf = (text: string): string | undefined => TOP.exec(text.slice(0, 10_000).replace(PROLOGUE, ''))?.[1];

export const isXmlPageList = (text: string): boolean => topOf(text) !== undefined;

/** Nothing if it is some other document. */
export function pageListIn(bytes: Buffer, ownAddress?: string): PageList | undefined {
  const isPacked = bytes[0] === 0x1f && bytes[1] === 0x8b;
  const text = decodeData(isPacked ? gunzipSync(bytes, { maxOutputLength: MAX_BYTES }) : bytes);
  const top = topOf(text);
  if (top) {
    const addresses = itemsIn(text, ownAddress).flatMap((item) => addressOf(item) ?? []);
    // RDF has many uses besides RSS 1.0.
    return top === 'RDF' && addresses.length === 0 ? undefined : { isIndex: top === 'sitemapindex', addresses };
  }
  const lines = text
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'));
  if (!/^https?:\/\/\S+$/i.test(lines[0] ?? '')) return undefined;
  const stray = lines.find((line) => !/^(https?:\/)?\//i.test(line));
  if (stray !== undefined) throw new BrokenList(msg`the line "${stray.slice(0, 80)}" is not a URL.`);
  return { isIndex: false, addresses: lines };
}
