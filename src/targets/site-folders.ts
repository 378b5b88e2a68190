import { dirname } from 'node:path';
import type { Target } from '../config/target.js';
import { commonFolderOf } from '../source/source-files.js';

/** For each local site, the folder that holds all of its pages that are being checked. */
export class SiteFolders {
  private readonly roots: readonly string[];
  private readonly byRoot = new Map<string, string>();

  constructor(targets: readonly Target[], roots: readonly string[]) {
    this.roots = roots;
    for (const target of targets) {
      if (target.kind !== 'file') continue;
      const root = this.rootOf(target.path);
      this.byRoot.set(root, commonFolderOf([this.byRoot.get(root) ?? target.root, target.root]));
    }
  }

  of(target: Target): string | undefined {
    return target.kind === 'file' ? this.byRoot.get(this.rootOf(target.path)) : undefined;
  }

  private rootOf(path: string): string {
    return this.roots.find((root) => commonFolderOf([root, dirname(path)]) === root) ?? '';
  }
}
