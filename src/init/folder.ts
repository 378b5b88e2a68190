import { lstatSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { decodeData } from '../source/encoding.js';

const SCRIPT_EXTENSIONS = ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs'];

/** A folder of the project, for reading. What can't be read tells nothing about the project, and counts as empty. */
export class Folder {
  constructor(readonly path: string) {}

  /** A link that leads nowhere counts too, as writing to its name would follow it. */
  has(name: string): boolean {
    try {
      lstatSync(join(this.path, name));
      return true;
    } catch {
      return false;
    }
  }

  hasFolder(name: string): boolean {
    return this.has(name) && (statSync(join(this.path, name), { throwIfNoEntry: false })?.isDirectory() ?? false);
  }

  firstOf(names: readonly string[]): string | undefined {
    return names.find((name) => this.has(name));
  }

  /** Such as `vite.config.ts` for `vite.config`. */
  scriptNamed(stem: string): string | undefined {
    return this.firstOf(SCRIPT_EXTENSIONS.map((extension) => `${stem}.${extension}`));
  }

  textOf(name: string | undefined): string {
    if (name === undefined) return '';
    try {
      return decodeData(readFileSync(join(this.path, name)));
    } catch {
      return '';
    }
  }

  /** This folder and those above it, as far as `top` or else the top of the disk. */
  upTo(top?: Folder): Folder[] {
    const paths = [this.path];
    for (let path = this.path; path !== top?.path && dirname(path) !== path; path = dirname(path))
      paths.push(dirname(path));
    return paths.map((path) => new Folder(path));
  }
}
