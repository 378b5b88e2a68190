import { realpath, stat } from 'node:fs/promises';
import { dirname, join, relative, sep } from 'node:path';
import { isInside } from '../source/paths.js';
import { mediaTypeOf } from './local-page.js';

/** How the files around a local page map to URLs. */
export interface Site {
  /** The folder that the user named, or the page's own. */
  root: string;
  /** The folder at `/`. It lies above the root when the page's links climb out of that. */
  base: string;
  /** No file outside it is served, not even through a link. */
  boundary?: string;
}

/** A browser stops `../` at the top of a site, so the top must be high enough for each asset that the page names. */
export function siteOf(path: string, root: string, markup: string): Site {
  let climbs = 0;
  for (const [, steps = ''] of markup.matchAll(/<(?!a[\s>])[a-z][^<>]{0,2000}?=\s*["']?(?:\.\/)?((?:\.\.\/)+)/gi)) {
    climbs = Math.max(climbs, steps.length / 3);
  }
  const highest = join(dirname(path), '../'.repeat(climbs), '.');
  return { root, base: isInside(root, highest) ? root : highest };
}

/** A page's scripts can read what is served, so hidden files never are, and outside the root only a page's parts. */
function mayServe({ root }: Site, path: string): boolean {
  const isHidden = relative(root, path)
    .split(sep)
    .some((step) => step.startsWith('.') && step !== '..');
  if (isHidden) return false;
  const type = mediaTypeOf(path) ?? '';
  if (isInside(root, path) || /^(image|font|audio|video)\/|css|javascript|html|wasm|fontobject/.test(type)) return true;
  return type === 'application/json' && isInside(process.cwd(), path) && isInside(process.cwd(), root);
}

async function isWithinBoundary({ boundary }: Site, path: string): Promise<boolean> {
  return boundary === undefined || isInside(await realpath(boundary), await realpath(path));
}

/** The file for a URL's path. A lone page's site may start in any folder above it, so those are tried in turn. */
export async function fileAt(site: Site, pathname: string): Promise<{ path: string; size: number } | undefined> {
  const folders = new Set([site.base]);
  for (let folder = site.root; ; folder = dirname(folder)) {
    folders.add(folder);
    if (folder === dirname(folder)) break;
  }
  for (const folder of folders) {
    const named = join(folder, pathname);
    if (!isInside(folder, named)) return undefined;
    const isOwn = folder === site.root || folder === site.base;
    for (const path of isOwn ? [named, join(named, 'index.html')] : [named]) {
      const stats = mayServe(site, path) ? await stat(path).catch(() => undefined) : undefined;
      if (stats?.isFile() && (await isWithinBoundary(site, path))) return { path, size: stats.size };
    }
  }
  return undefined;
}
