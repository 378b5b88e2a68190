import { extname, join } from 'node:path';
import { pathInSite, type Target } from '../../config/target.js';
import { decodePath, routeOf } from '../../page/addresses.js';
import type { Links } from '../../page/links.js';
import { type Action, actionOf } from '../../probes/acting-links.js';
import { isInside } from '../../source/paths.js';
import { fileAt } from '../asset-paths.js';
import { mediaTypeOf } from '../local-page.js';
import { fileTarget, missingFile } from '../targets.js';

/** A page that a link leads to, with the reason to leave it alone if there is one. */
export interface Lead {
  target: Target;
  reason?: string;
  /** What following it would do, besides showing a page. */
  action?: Action;
}

export const DOWNLOAD = 'It is a download, not a page.';

const ARCHIVES = /^\.(7z|apk|bz2|deb|dmg|docx?|exe|iso|msi|od[pst]|pptx?|rar|rpm|tar|tgz|xlsx?|xz)$/;

/** A script such as `index.php` has a media type that says nothing of what it answers. */
function isDownload({ pathname }: URL): boolean {
  const extension = extname(pathname).toLowerCase();
  const type = /^\.(php|pl|sh|js)$/.test(extension) ? undefined : mediaTypeOf(pathname);
  return ARCHIVES.test(extension) || /^(image|audio|video|font)\/|\/(pdf|zip|gzip|epub\+zip|csv)$/.test(type ?? '');
}

/** The same site with or without `www.` and TLS. Any other that a target redirects to, such as a log-in service, is not ours to crawl. */
export function isSameSite(one: string, other: string): boolean {
  const hostOf = (url: string): string => new URL(url).host.replace(/^www\./, '');
  return hostOf(one) === hostOf(other);
}

export function remoteLeadsOf(from: Target, pageUrl: string, { base, links }: Links): Lead[] {
  const origin = new URL(isSameSite(from.url, pageUrl) ? pageUrl : from.url).origin;
  const baseUrl = base !== undefined && URL.canParse(base, pageUrl) ? new URL(base, pageUrl).href : pageUrl;
  return links.flatMap((link) => {
    const url = URL.canParse(link.href, baseUrl) ? new URL(link.href, baseUrl) : undefined;
    if (url?.origin !== origin || !url.protocol.startsWith('http')) return [];
    Object.assign(url, { hash: routeOf(url.hash), username: '', password: '' });
    return {
      target: { kind: 'remote', url: url.href, home: from.home },
      reason: link.isDownload || isDownload(url) ? DOWNLOAD : undefined,
      action: actionOf(url, link),
    };
  });
}

/** Follows the links between local files, within the folder of the target. */
export class LocalLinks {
  private readonly known = new Map<string, Promise<Lead | undefined>>();

  async leadsOf(from: Target & { kind: 'file' }, { base = '', links }: Links): Promise<Lead[]> {
    const leads = links.map(async (link) => {
      const { href, isDownload: isMarked } = link;
      if ([href, base].some((address) => /^([a-z][\w+.-]*:|[/\\]{2})/i.test(address))) return undefined;
      // The root lies deep in this address, so that a link which climbs out of it can be told.
      const top = `file:///${'up/'.repeat(20)}root`;
      const resolved = (address: string, against: string): string =>
        new URL(address.startsWith('/') ? top + address : address, against).href;
      const url = new URL(
        resolved(href, resolved(base, top + encodeURI(pathInSite(from)).replace(/[?#]/g, encodeURIComponent))),
      );
      if (!`${url.href}/`.startsWith(`${top}/`)) return undefined;
      const pathname = decodePath(url.pathname.slice(new URL(top).pathname.length)) || '/';
      const key = `${from.root} ${pathname}`;
      if (!this.known.has(key)) this.known.set(key, leadTo(from.root, pathname, Boolean(isMarked)));
      const lead = await this.known.get(key);
      const route = routeOf(url.hash);
      if (!route || lead?.target.kind !== 'file') return lead;
      // A file can't act, but a route of the app in it can.
      const action = actionOf(new URL(`file:///${route}`), link);
      return { ...lead, target: fileTarget(lead.target.path, from.root, route), action };
    });
    return (await Promise.all(leads)).filter((lead) => lead !== undefined);
  }
}

async function leadTo(root: string, pathname: string, isMarked: boolean): Promise<Lead | undefined> {
  const site = { root, base: root };
  const file = (await fileAt(site, pathname)) ?? (await fileAt(site, `${pathname}.html`));
  if (file && !isInside(root, file.path)) return undefined;
  const path = file?.path ?? join(root, pathname);
  if (!isInside(root, path)) return undefined;
  const isPage = /^(\.x?html?|\.xht|)$/i.test(extname(path)) && !isMarked;
  return { target: file ? fileTarget(path, root) : missingFile(path), reason: isPage ? undefined : DOWNLOAD };
}
