import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import sax from 'sax';
import { causeOf, PageError } from '../../browser/page-error.js';
import { MAX_BYTES } from '../../browser/size-limits.js';
import { decodeData } from '../../source/encoding.js';
import { withoutCredentials } from '../addresses.js';
import type { Http } from '../http.js';
import type { Target } from '../targets.js';

// https://www.sitemaps.org/protocol.html

const MOST_SITEMAPS = 1000;
const isNamedSitemap = (target: Target): boolean => /sitemap[^/]*\.(xml|gz)$/i.test(new URL(target.url).pathname);

/** Nothing if it is some other document. */
function parse(bytes: Buffer): { isIndex: boolean; addresses: string[] } | undefined {
  const isPacked = bytes[0] === 0x1f && bytes[1] === 0x8b;
  const text = decodeData(isPacked ? gunzipSync(bytes, { maxOutputLength: MAX_BYTES }) : bytes);
  const top = /^\s*(?:(?:<\?[^>]*>|<!--[\s\S]*?-->)\s*){0,10}<(?:\w+:)?(urlset|sitemapindex)\b/.exec(
    text.slice(0, 5000),
  )?.[1];
  if (!top) return undefined;
  const addresses: string[] = [];
  const open: string[] = [];
  const parser = sax.parser(true);
  // An image's `loc` lies one level deeper.
  const isInAddress = (): boolean => open.length === 3 && open[2] === 'loc';
  parser.onopentag = ({ name }) => {
    open.push(name.replace(/.*:/, ''));
    if (isInAddress()) addresses.push('');
  };
  parser.onclosetag = () => void open.pop();
  parser.ontext = parser.oncdata = (part) => {
    if (isInAddress()) addresses[addresses.length - 1] += part;
  };
  parser.onerror = (error) => {
    throw new PageError(`it is not well-formed at line ${parser.line + 1}: ${causeOf(error)}.`);
  };
  // A bare ampersand is common, and its meaning is plain.
  const escaped = text.replace(/<!\[CDATA\[.{0,4000}?\]\]>|&(?!#?\w+;)/gs, (found) =>
    found === '&' ? '&amp;' : found,
  );
  parser.write(escaped.trimStart()).close();
  return { isIndex: top === 'sitemapindex', addresses: addresses.map((each) => each.trim()) };
}

/** Turns a sitemap among the targets into the pages that it lists. */
export class SitemapReader {
  private readonly http: Http;
  private readonly origin: string | undefined;
  private readonly visited = new Set<string>();

  constructor(http: Http, origin: string | undefined) {
    this.http = http;
    this.origin = origin && new URL(origin).origin;
  }

  async expand(target: Target): Promise<Target[]> {
    if (target.kind !== 'remote' && target.kind !== 'file') return [target];
    const mayBeOne = /\.(xml|gz)$|\/sitemap[^/.]*$/i.test(new URL(target.url).pathname);
    return mayBeOne ? this.pagesOf(target, isNamedSitemap(target)) : [target];
  }

  private async pagesOf(sitemap: Target, mustBeOne: boolean): Promise<Target[]> {
    const name = sitemap.file ?? withoutCredentials(sitemap.url);
    const failure = (cause: string): Target[] => [
      { url: sitemap.url, file: sitemap.file, kind: 'invalid', error: `The sitemap can’t be read: ${cause}` },
    ];
    if (this.visited.has(sitemap.url)) return [];
    if (this.visited.size >= MOST_SITEMAPS) return failure(`there are over ${MOST_SITEMAPS} sitemaps.`);
    let content: ReturnType<typeof parse>;
    try {
      const { url, home } = sitemap;
      content = parse(
        sitemap.kind === 'file'
          ? await readFile(sitemap.path)
          : (await this.http.pace.keep(url, () => this.http.get(url, home))).bytes,
      );
    } catch (error) {
      return mustBeOne ? failure(causeOf(error)) : [sitemap];
    }
    if (!content) return mustBeOne ? failure('it has no <urlset> and no <sitemapindex>.') : [sitemap];
    if (content.addresses.length === 0) return failure('it lists no pages.');
    this.visited.add(sitemap.url);
    const pages: Target[][] = [];
    for (const address of content.addresses) {
      const listed = { ...this.targetAt(address, sitemap), linkedFrom: name, isListed: true };
      pages.push(content.isIndex && listed.kind === 'remote' ? await this.partOf(listed, sitemap) : [listed]);
    }
    return pages.flat();
  }

  /** A built site's index names its parts by their public addresses, and they lie beside it. */
  private async partOf(part: Target, index: Target): Promise<Target[]> {
    const path = index.kind === 'file' ? join(dirname(index.path), basename(new URL(part.url).pathname)) : undefined;
    const isBeside = path !== undefined && existsSync(path);
    return this.pagesOf(isBeside ? { kind: 'file', url: part.url, path, root: dirname(path), suffix: '' } : part, true);
  }

  private targetAt(address: string, sitemap: Target): Target {
    const base = sitemap.kind === 'remote' ? withoutCredentials(sitemap.url) : this.origin;
    const listed = address && URL.canParse(address, base) ? new URL(address, base) : undefined;
    if (!listed || !/^https?:$/.test(listed.protocol))
      return { kind: 'invalid', url: address, error: 'A sitemap may list only http: and https: URLs.' };
    const url = this.origin ? new URL(`${this.origin}${listed.pathname}${listed.search}`) : listed;
    // A server does not get to choose who is sent the credentials. A file is the user's own.
    return { kind: 'remote', url: url.href, home: this.origin || sitemap.kind === 'file' ? url.origin : sitemap.home };
  }
}
