import { readdir } from 'node:fs/promises';
import { basename, join, relative, sep } from 'node:path';
import { isTemplateName } from './code.js';

/** What packages, caches and tools have put in a project. */
const FOREIGN = /^(\..*|node_modules|bower_components|vendor|venv|site-packages|__pycache__|coverage|cache|_gen)$/;
/** Where Laravel keeps its compiled views. */
const COMPILED = /(^|[\\/])storage[\\/]framework$/;
const OUTPUT = /^(_site|_build|dist|build|out|output)$/;
/** In these, a folder's name says nothing of a build. */
const AUTHORED = /^(src|content|templates|views|_?layouts|_?includes|partials|pages)$/;
/** A larger root is no one project. With only a part of its files, an element could be put on its like in another. */
const MOST_ENTRIES = 50_000;

export interface ProjectFiles {
  templates: string[];
  sheets: string[];
}

/** Whether a path leads through a folder that builds usually fill. */
export function isInOutputFolder(root: string, path: string): boolean {
  const folders = relative(root, path).split(sep).slice(0, -1);
  const output = folders.findIndex((name) => OUTPUT.test(name));
  return output >= 0 && !folders.slice(0, output).some((name) => AUTHORED.test(name));
}

/** Hugo takes a project's own layout in place of its theme's. */
function withoutOverridden(paths: readonly string[]): string[] {
  const all = new Set(paths);
  return paths.filter((path) => {
    const own = path.replace(/[\\/]themes[\\/][^\\/]+(?=[\\/]layouts[\\/])/, '');
    return own === path || !all.has(own);
  });
}

/** The files under the roots that a page or its styles may have been made from. */
export async function listProjectFiles(roots: readonly string[]): Promise<ProjectFiles> {
  const paths: string[] = [];
  let entries = 0;
  for (const root of roots) {
    const folders = [root];
    for (const folder of folders) {
      for (const entry of await readdir(folder, { withFileTypes: true }).catch(() => [])) {
        if (++entries > MOST_ENTRIES) return { templates: [], sheets: [] };
        const path = join(folder, entry.name);
        const isSkipped = FOREIGN.test(entry.name) || COMPILED.test(path) || isInOutputFolder(root, join(path, 'file'));
        if (entry.isFile()) paths.push(path);
        else if (entry.isDirectory() && !isSkipped) folders.push(path);
      }
    }
  }
  const unique = [...new Set(paths)].sort();
  return {
    templates: withoutOverridden(unique.filter((path) => isTemplateName(basename(path)))),
    sheets: unique.filter((path) => path.endsWith('.css')),
  };
}
