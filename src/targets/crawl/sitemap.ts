import { existsSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { type ErrorFacts, explanationOf, PageError } from '../../browser/page-error.js';
import type { Target } from '../../config/target.js';
import { type Message, msg } from '../../messages/message.js';
import { routeOf } from '../../page/addresses.js';
import { withoutCredentials } from '../addresses.js';
import type { Http } from '../http.js';
import { BrokenList, type PageList, pageListIn } from './page-lists.js';

const MOST_SITEMAPS = 1000;
/** Twice the 50 MB that the protocol allows. */
const LARGEST_FILE = 100 * 1024 * 1024;
const PAGE_FILE = /\.(x?html?|xht|svg)$/i;
const LIKELY_ADDRESS = /\.(xml|gz|txt|rss|atom|rdf)($|\?)|site-?map|[/=._-](feeds?|rss2?|atom)($|[/?&.])|[?&]feed=/i;

const isNamedSitemap = (target: Target): boolean => /sitemap[^/]*\.(xml|gz|txt)$/i.test(new URL(target.url).pathname);

/** Turns a sitemap or a feed among the targets into the pages that it lists. */
export class SitemapReader {
  private readonly http: Http;
  private readonly origin: string | undefined;
  private readonly visited = new Set<string>();
  private readonly others = new Set<string>();

  constructor(http: Http, origin: string | undefined) {
    this.http = http;
    this.origin = origin && new URL(origin).origin;
  }

  /** An address may work only once, so one that does not look like a list is first loaded as a page. */
  async expand(target: Target): Promise<Target[]> {
    if (target.kind !== 'remote' && target.kind !== 'file') return [target];
    const { pathname, search } = new URL(target.url);
    const mayBeOne = !PAGE_FILE.test(pathname) && (target.kind === 'file' || LIKELY_ADDRESS.test(pathname + search));
    return (mayBeOne ? await this.listedBy(target) : undefined) ?? [target];
  }

  /** Nothing if it is no list of pages. Each address is tried once. */
  async listedBy(target: Target): Promise<Target[] | undefined> {
    if (this.others.has(target.url)) return undefined;
    const pages = await this.pagesOf(target, isNamedSitemap(target));
    if (pages[0] !== target) return pages;
    this.others.add(target.url);
    return undefined;
  }

  private async read(sitemap: Target): Promise<PageList | undefined> {
    if (sitemap.kind === 'file') {
      if ((await stat(sitemap.path)).size > LARGEST_FILE) throw new PageError('it is larger than a sitemap may be.');
      return pageListIn(await readFile(sitemap.path));
    }
    const { url, bytes } = await this.http.pace.keep(sitemap.url, () => this.http.get(sitemap.url, sitemap.home));
    return pageListIn(bytes, url);
  }

  private async pagesOf(sitemap: Target, mustBeOne: boolean): Promise<Target[]> {
    const name = sitemap.file ?? withoutCredentials(sitemap.url);
    const failure = (cause: Message, code?: ErrorFacts['code']): Target[] => [
      { url: sitemap.url, file: sitemap.file, kind: 'invalid', error: msg`The sitemap can’t be read: ${cause}`, code },
    ];
    if (this.visited.has(sitemap.url)) return [];
    if (this.visited.size >= MOST_SITEMAPS) return failure(msg`there are over ${MOST_SITEMAPS} sitemaps.`);
    let content: PageList | undefined;
    try {
      content = await this.read(sitemap);
    } catch (error) {
      return mustBeOne || error instanceof BrokenList
        ? failure(explanationOf(error), error instanceof PageError ? error.facts.code : undefined)
        : [sitemap];
    }
    if (!content)
      return mustBeOne
        ? failure('it has no <urlset> and no <sitemapindex>, and is no feed or list of URLs.')
        : [sitemap];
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
    const url = this.origin
      ? new URL(`${this.origin}${listed.pathname}${listed.search}${routeOf(listed.hash)}`)
      : listed;
    // A server does not get to choose who is sent the credentials. A file is the user's own.
    return { kind: 'remote', url: url.href, home: this.origin || sitemap.kind === 'file' ? url.origin : sitemap.home };
  }
}
