import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import type { Settings } from '../../config/check-options.js';
import { isTemplateName } from '../../source/adapters/templates/code.js';
import { listProjectFiles } from '../../source/adapters/templates/project-files.js';
import { isInside } from '../../source/paths.js';
import type { SourceFiles } from '../../source/source-files.js';
import { projectPaths } from '../../source/styles/project-files.js';
import { fileAt, type Site } from '../../targets/asset-paths.js';
import { digestOf } from './digest.js';

export const MISSING = 'missing';

/** In milliseconds. The clock that stamps files moves in steps, and so lags behind the one that we read. */
const CLOCK_STEP = 20;

/** The kinds of file that the source adapters search, besides templates. */
const SOURCE_PATTERNS = [
  '**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}',
  '**/*.{vue,svelte,astro}',
  '**/*.{css,pcss,scss,sass,less,styl}',
  '{package,tsconfig,jsconfig}.json',
];

/** Such a file of a local site counts only for the pages that load it. A sheet of overrides counts for all fixes. */
const isOnlyServed = (name: string): boolean =>
  (isTemplateName(name) || /\.(css|[cm]?js)$/.test(name)) && !/^curbcut-.*\.css$/.test(name);

async function hashOfFile(path: string): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(path)) hash.update(chunk);
  return hash.digest('hex');
}

/**
 * The digests of files, for one run. A file that has changed since the run began has none, as it is not known which of
 * its versions a page has seen.
 */
export class LocalFiles {
  private readonly settings: Settings;
  private readonly startTime: number;
  private readonly known = new Map<string, { stamp: string; hash?: Promise<string> }>();
  private readonly projects = new Map<string | undefined, Promise<string | undefined>>();

  private constructor(settings: Settings, startTime: number) {
    this.settings = settings;
    this.startTime = startTime;
  }

  /** To be awaited before any page is read. */
  static async fromNow(settings: Settings): Promise<LocalFiles> {
    const files = new LocalFiles(settings, Date.now() + 1);
    await pause(CLOCK_STEP);
    return files;
  }

  /** Whether a file may be written is part of it, as that decides whether it gets a fix. */
  async digestOf(path: string): Promise<string | undefined> {
    const stats = await stat(path).catch(() => undefined);
    const stamp = stats?.isFile() ? `${stats.ino} ${stats.ctimeMs} ${stats.size}` : MISSING;
    const first = this.known.get(path) ?? { stamp };
    this.known.set(path, first);
    if (first.stamp !== stamp) return undefined;
    if (!stats?.isFile()) return MISSING;
    if (stats.ctimeMs > this.startTime) return undefined;
    first.hash ??= hashOfFile(path);
    const isWritable = (stats.mode & 0o222) !== 0;
    return first.hash.then(
      (hash) => digestOf(path, hash, isWritable),
      () => undefined,
    );
  }

  /** For a file that a page rests on, which is watched from now on. */
  digestOfUsed(path: string): Promise<string | undefined> {
    this.settings.watching?.usedFiles.add(path);
    return this.digestOf(path);
  }

  /** For the file that a local page gets at the path of a URL. */
  async digestOfServed(site: Site, pathname: string): Promise<string | undefined> {
    const file = await fileAt(site, pathname);
    if (file) return this.digestOfUsed(file.path);
    const place = join(site.base, pathname);
    if (isInside(site.base, place)) this.settings.watching?.usedFiles.add(place);
    return MISSING;
  }

  /** For all the files in which the sources of findings are looked for. `siteFolder` holds a local page's site. */
  digestOfProject(files: SourceFiles, siteFolder: string | undefined): Promise<string | undefined> {
    if (!this.projects.has(siteFolder)) this.projects.set(siteFolder, this.readProject(files, siteFolder));
    return this.projects.get(siteFolder) as Promise<string | undefined>;
  }

  private async readProject(files: SourceFiles, siteFolder: string | undefined): Promise<string | undefined> {
    const { templates, sheets } = await listProjectFiles(files.roots);
    const others = await Promise.all(SOURCE_PATTERNS.map((pattern) => projectPaths(files, pattern)));
    const paths = new Set([...templates, ...sheets, ...others.flat()].map((path) => resolve(path)));
    for (const output of this.settings.outputs ?? []) paths.delete(resolve(output));
    const digests: string[] = [];
    for (const path of [...paths].sort()) {
      if (siteFolder !== undefined && isInside(siteFolder, path) && isOnlyServed(basename(path))) continue;
      const digest = await this.digestOf(path);
      if (digest === undefined) return undefined;
      digests.push(digest);
    }
    return digestOf(digests);
  }
}
