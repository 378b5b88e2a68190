import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join, relative, sep } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { pathToFileURL } from 'node:url';
import { MAX_BYTES } from '../browser/size-limits.js';
import { decodePath } from '../page/addresses.js';
import { decode } from '../source/encoding.js';
import type { SourceFiles } from '../source/source-files.js';
import { fileAt, type Site, siteOf } from './asset-paths.js';
import { type LocalPage, mediaTypeOf } from './local-page.js';

interface Host extends Site {
  name: string;
  /** The pages that are being checked, by the path of their URL. */
  pages: Map<string, LocalPage[]>;
  /** Its edited files are served in place of those on the disk. */
  trial: SourceFiles | undefined;
}

export interface Served {
  url: string;
  /** Turns an address on this server back into a file URL. */
  fileUrlOf(url: string): string;
  /** The file behind an address on this server. */
  pathOf(url: string): Promise<string | undefined>;
  release(): void;
}

/**
 * Serves local pages over loopback, since `file:` URLs break root-relative paths, modules and `fetch`. Each site has a
 * random host under `.localhost`, so that no other page or program can guess its way to the files.
 */
export class FileServer {
  private readonly hosts: Host[] = [];
  private readonly server = createServer((request, response) => {
    this.respond(request, response).catch(() => response.destroy());
  });
  private listening: Promise<unknown> | undefined;
  private readonly followsEdits: boolean;
  private readonly boundary: string | undefined;

  /** With `followsEdits`, each request reads its file anew, so that a reload shows the user's changes. No file outside `boundary` is served. */
  constructor({ followsEdits = false, boundary }: { followsEdits?: boolean; boundary?: string } = {}) {
    this.boundary = boundary;
    this.followsEdits = followsEdits;
  }

  async serve(page: LocalPage, path: string, root: string, trial?: SourceFiles): Promise<Served> {
    this.listening ??= once(this.server.listen(0, '127.0.0.1'), 'listening');
    await this.listening;
    const host = this.hostFor(siteOf(path, root, page.markup), trial);
    const steps = relative(host.base, path).split(sep);
    const pathname = `/${steps.join('/')}`;
    const copies = host.pages.get(pathname) ?? [];
    host.pages.set(pathname, copies);
    copies.push(page);
    const origin = `http://${host.name}:${(this.server.address() as AddressInfo).port}`;
    return {
      url: `${origin}/${steps.map(encodeURIComponent).join('/')}`,
      fileUrlOf: (text) => text.replaceAll(`${origin}/`, pathToFileURL(join(host.base, '/')).href),
      pathOf: async (url) => {
        const asked = url.startsWith(`${origin}/`) ? decodePath(new URL(url).pathname) : undefined;
        if (asked === undefined || asked === pathname) return asked && path;
        return (await fileAt(host, asked))?.path ?? (await trial?.editedAt(join(host.base, asked)))?.facts.path;
      },
      release: () => void (copies.pop() && copies.length === 0 && host.pages.delete(pathname)),
    };
  }

  close(): void {
    this.server.close();
    this.server.closeAllConnections();
  }

  private hostFor(site: Site, trial: SourceFiles | undefined): Host {
    const known = this.hosts.find((each) => each.root === site.root && each.base === site.base && each.trial === trial);
    if (known) return known;
    const host = {
      ...site,
      boundary: this.boundary,
      trial,
      name: `${randomBytes(12).toString('hex')}.localhost`,
      pages: new Map(),
    };
    this.hosts.push(host);
    return host;
  }

  private async respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const url = new URL(`http://${request.headers.host}${request.url}`);
    const host = this.hosts.find(({ name }) => name === url.hostname);
    const pathname = decodePath(url.pathname);
    const sendText = (type: string, text: string, caching: string): void => {
      response.writeHead(200, { 'content-type': `${type}; charset=utf-8`, 'cache-control': caching }).end(text);
    };

    const page = host?.pages.get(pathname)?.[0];
    const file = host && (!page || this.followsEdits) ? await fileAt(host, pathname) : undefined;
    if (page) return sendText(page.type, file ? decode(await readFile(file.path)) : page.markup, 'no-store');
    const edited = await host?.trial?.editedAt(file?.path ?? join(host.base, pathname));
    if (edited) return sendText(mediaTypeOf(pathname) ?? 'text/html', edited.text, 'no-store');
    if (!file) return void response.writeHead(404).end();
    const type = mediaTypeOf(file.path) ?? 'application/octet-stream';
    // Files do not change during a run, and the pages of a site share most of theirs.
    const caching = this.followsEdits || /html/.test(type) ? 'no-store' : 'max-age=3600';
    if (/^text\/|[/+](xml|json|javascript)$/.test(type) && file.size <= MAX_BYTES) {
      return sendText(type, decode(await readFile(file.path)), caching);
    }
    response.writeHead(200, { 'content-type': type, 'content-length': file.size, 'cache-control': caching });
    await pipeline(createReadStream(file.path), response);
  }
}
