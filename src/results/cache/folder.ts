import { randomBytes } from 'node:crypto';
import { mkdir, readdir, readFile, rename, rm, stat, utimes, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import { type Entry, FORMAT_VERSION } from './entry.js';

export const USUAL_FOLDER = '.curbcut-cache';

const MOST_BYTES = 200_000_000;
const HOUR = 3_600_000;
const LONGEST_UNUSED = 30 * 24 * HOUR;
/** The user may name a folder that holds other files too, and only these are ever removed. */
const ENTRY = /^[\da-f]{32}\.curbcut\.gz$/;
const DRAFT = /^[\da-f]{32}\.curbcut\.gz\.[\da-f]{12}\.tmp$/;

/** The cache on the disk: a file for each page. Runs may share it, as each file stands alone and is replaced in one step. */
export class CacheFolder {
  readonly path: string;
  private making: Promise<void> | undefined;

  constructor(path: string) {
    this.path = path;
  }

  /** Nothing for one that is missing, damaged or of another version. The checksum of gzip reveals damage. */
  async read(key: string): Promise<Entry | undefined> {
    try {
      const entry: Entry = JSON.parse(String(await promisify(gunzip)(await readFile(this.fileOf(key)))));
      return entry.formatVersion === FORMAT_VERSION && entry.key === key ? entry : undefined;
    } catch {
      return undefined;
    }
  }

  async noteUse(key: string): Promise<void> {
    const now = new Date();
    await utimes(this.fileOf(key), now, now).catch(() => {});
  }

  async write(entry: Entry): Promise<void> {
    this.making ??= this.make();
    await this.making;
    const file = this.fileOf(entry.key);
    const draft = `${file}.${randomBytes(6).toString('hex')}.tmp`;
    try {
      // Findings quote pages that may lie behind a log-in.
      await writeFile(draft, await promisify(gzip)(JSON.stringify(entry)), { mode: 0o600, flag: 'wx' });
      await rename(draft, file);
    } finally {
      await rm(draft, { force: true });
    }
  }

  async remove(key: string): Promise<void> {
    await rm(this.fileOf(key), { force: true }).catch(() => {});
  }

  /** Removes what has long been unused, and then the least recently used until the rest fits. */
  async prune(mostBytes = MOST_BYTES): Promise<void> {
    const files: { path: string; size: number; age: number }[] = [];
    for (const name of await readdir(this.path).catch(() => [])) {
      const path = join(this.path, name);
      const stats = ENTRY.test(name) || DRAFT.test(name) ? await stat(path).catch(() => undefined) : undefined;
      if (!stats) continue;
      const age = Date.now() - stats.mtimeMs;
      if (ENTRY.test(name)) files.push({ path, size: stats.size, age });
      // A younger draft may be another run's.
      else if (age > HOUR) await rm(path, { force: true }).catch(() => {});
    }
    let bytes = 0;
    for (const { path, size, age } of files.sort((one, other) => one.age - other.age)) {
      bytes += size;
      if (bytes > mostBytes || age > LONGEST_UNUSED) await rm(path, { force: true }).catch(() => {});
    }
  }

  private async make(): Promise<void> {
    const isNew = (await mkdir(this.path, { recursive: true })) !== undefined;
    if (isNew) await writeFile(join(this.path, '.gitignore'), '*\n');
  }

  private fileOf(key: string): string {
    return join(this.path, `${key}.curbcut.gz`);
  }
}
