import { readFile } from 'node:fs/promises';
import { join, parse } from 'node:path';
import { fileURLToPath } from 'node:url';
import { contentError, notAPage } from '../browser/load-errors.js';
import { PageError } from '../browser/page-error.js';
import type { Resource } from '../config/driver.js';
import type { Target } from '../config/target.js';
import { decodePath } from '../page/addresses.js';
import { decode } from '../source/encoding.js';
import { fileAt } from './asset-paths.js';
import { isXmlPageList } from './crawl/page-lists.js';
import type { Fetched, Http } from './http.js';
import { type LocalPage, mediaTypeOf, readPage, readPageFile } from './local-page.js';
import { fileTarget } from './targets.js';

export const charsetOf = (headers: Fetched['headers']): string | undefined =>
  /;.*?charset="?([^";]*)/i.exec(headers['content-type'] ?? '')?.[1]?.trim() || undefined;

function resourceOf({ url, headers, bytes }: Fetched): Resource {
  const [type = ''] = (headers['content-type'] ?? 'text/html').split(/[";]/);
  let text: string;
  try {
    text = decode(bytes, charsetOf(headers));
  } catch {
    text = decode(bytes);
  }
  return { url, text, type: type.trim().toLowerCase() };
}

function fromTop(fileUrl: URL): string {
  const path = fileURLToPath(fileUrl);
  return path.slice(parse(path).root.length);
}

/** Reads pages and their assets for a driver that has no browser. */
export class Resources {
  private readonly http: Http;
  private input: Promise<LocalPage> | undefined;

  constructor(http: Http) {
    this.http = http;
  }

  async page(target: Target): Promise<Resource> {
    if (target.kind === 'invalid') throw new PageError(target.error);
    if (target.kind === 'remote') {
      const { url, home, mayGoOnTo } = target;
      const resource = resourceOf(await this.http.get(url, home, { refuse: contentError, mayGoOnTo }));
      if (isXmlPageList(resource.text)) throw notAPage('application/xml');
      return resource;
    }
    if (target.kind === 'input') this.input ??= readPage(target.markup === undefined ? process.stdin : [target.markup]);
    const { markup, type } = await (target.kind === 'file'
      ? readPageFile(target.path)
      : (this.input as Promise<LocalPage>));
    return { url: target.url, text: markup, type };
  }

  /** A page on the web can't name a local file, and a local page only those that a browser would be served. */
  async asset(target: Target, address: string): Promise<Resource> {
    const page = target.kind === 'input' ? fileTarget(join(process.cwd(), target.url)) : target;
    const url = new URL(address.startsWith('//') && page.kind === 'file' ? `https:${address}` : address, page.url);
    if (page.kind !== 'file' || url.protocol !== 'file:') return resourceOf(await this.http.get(url.href, target.home));
    // On Windows, the address keeps the page's drive or network share.
    const pathname = address.startsWith('/') ? decodePath(url.pathname).replace(/^\/[a-z]:/i, '') : fromTop(url);
    const file = await fileAt({ root: page.root, base: page.root }, pathname);
    if (!file) throw new PageError('No such file or folder.');
    return {
      url: fileTarget(file.path).url,
      text: decode(await readFile(file.path)),
      type: mediaTypeOf(file.path) ?? '',
    };
  }
}
