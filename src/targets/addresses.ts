import { stat } from 'node:fs/promises';
import { dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { decodePath } from '../page/addresses.js';
import { isInside, withSlashes } from '../source/paths.js';
import type { Addresses, SourceFiles } from '../source/source-files.js';
import type { TraceOptions } from '../source/trace.js';
import type { Served } from './file-server.js';

// What the URLs of a page stand for, and where its sheet of overrides goes.

export type UrlMapping = Pick<TraceOptions, 'addresses' | 'overridesFor'>;

const originOf = (url: string): string => (URL.canParse(url) ? new URL(url).origin : '');
const isFile = async (path: string): Promise<boolean> => (await stat(path).catch(() => undefined))?.isFile() ?? false;

/** Nothing for one that this system can't have, such as a Linux server's on Windows, where a path needs a drive. */
function pathOfFileUrl(url: string): string | undefined {
  try {
    return fileURLToPath(url);
  } catch {
    return undefined;
  }
}

export const withoutCredentials = (url: string): string => url.replace(/^(https?:\/\/)[^/?#]*@/, '$1');

/** A server may leave out `.html`, serve `public/` at its top, and give its first page for any route. */
async function fileUnder(root: string, url: string, files: SourceFiles): Promise<string | undefined> {
  const pathname = decodePath(new URL(url).pathname);
  const routes = /\.\w+$/.test(pathname)
    ? [pathname]
    : [`${pathname}/index.html`, `${pathname}.html`, pathname, '/index.html'];
  for (const path of routes.flatMap((route) => [join(root, route), join(root, 'public', route)])) {
    if (isInside(root, path) && ((await isFile(path)) || (await files.editedAt(path)))) return path;
  }
  return undefined;
}

/** `pageUrl` gives the address that the page has ended up at. */
export function urlMappingOfServed(pageUrl: () => string, root: string | undefined, files: SourceFiles): UrlMapping {
  const isOwn = (url: string): boolean => /^https?:/.test(url) && originOf(url) === originOf(pageUrl());
  // A server's page can name any file, as in a `sourceURL` comment.
  function ownFile(url: string): string | undefined {
    const path = pathOfFileUrl(url);
    const isAllowed = path && (pageUrl().startsWith('file:') || files.roots.some((each) => isInside(each, path)));
    return isAllowed ? path : undefined;
  }
  const addresses: Addresses = {
    pathOf: async (url) =>
      url.startsWith('file:///')
        ? ownFile(url)
        : root !== undefined && isOwn(url)
          ? fileUnder(resolve(root), url, files)
          : undefined,
    nameOf: withoutCredentials,
    isServedFromRoot: root !== undefined,
    obstacleAt(url) {
      if (!isOwn(url)) return 'other-site';
      return root === undefined ? undefined : 'no-matching-file';
    },
  };
  async function overridesFor(url: string, name: string): ReturnType<NonNullable<UrlMapping['overridesFor']>> {
    if (!isOwn(url)) return undefined;
    const href = `/${name}`;
    const address = new URL(href, url).href;
    const file =
      root === undefined
        ? await files.response(address, addresses, undefined)
        : await files.local(join(root, name), true);
    file?.facts.urls.add(address);
    return file && { file, href };
  }
  return { addresses, overridesFor };
}

/** `siteFolder` holds all of the site's pages that are being checked. A page from standard input has none. */
export function urlMappingOfLocal(
  served: Served,
  files: SourceFiles,
  siteFolder: string | undefined,
  inputName?: string,
): UrlMapping {
  const isInput = (url: string): boolean => inputName !== undefined && url.replace(/#.*/s, '') === served.url;
  const addresses: Addresses = {
    pathOf: async (url) => (isInput(url) ? undefined : served.pathOf(url)),
    nameOf: (url) => (isInput(url) ? (inputName as string) : served.fileUrlOf(withoutCredentials(url))),
    checkedFolder: siteFolder,
    obstacleAt(url) {
      if (isInput(url)) return undefined;
      return originOf(url) === originOf(served.url) ? 'changed' : 'other-site';
    },
  };
  async function overridesFor(url: string, name: string): ReturnType<NonNullable<UrlMapping['overridesFor']>> {
    const page = await addresses.pathOf(url);
    if (siteFolder === undefined || page === undefined) return undefined;
    let path = join(siteFolder, name);
    // An earlier run on more of the site may have made one further up.
    for (
      let folder = dirname(page);
      folder !== dirname(folder) && files.roots.some((root) => isInside(root, folder));
      folder = dirname(folder)
    ) {
      if (await isFile(join(folder, name))) path = join(folder, name);
    }
    const file = await files.local(path, true);
    return file && { file, href: withSlashes(relative(dirname(page), path)) };
  }
  return { addresses, overridesFor };
}
