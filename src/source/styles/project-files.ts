import { glob } from 'tinyglobby';
import { isInside } from '../paths.js';
import type { SourceFile } from '../source-file.js';
import type { SourceFiles } from '../source-files.js';
import { Cache } from './cache.js';

/** Folders whose names start with a dot are left out too. */
const NOT_SOURCES = ['**/node_modules/**', '{dist,build,out,_site,coverage,storybook-static}/**'];

/** A root with more files of one kind is not searched, as a search of some could not tell that a match is the only one. */
const MOST_FILES = 5000;

// All the versions of a run's files share one list of roots.
const listsOfRuns = new Cache<SourceFiles['roots'], Promise<string[]>>();

async function list(roots: readonly string[], pattern: string): Promise<string[]> {
  const options = { ignore: NOT_SOURCES, absolute: true, followSymbolicLinks: false };
  const paths = (await Promise.all(roots.map((cwd) => glob(pattern, { ...options, cwd })))).flat();
  return paths.length > MOST_FILES ? [] : [...new Set(paths)].sort();
}

export function projectPaths({ roots }: SourceFiles, pattern: string): Promise<string[]> {
  return listsOfRuns.get(roots, pattern, () => list(roots, pattern));
}

/** Whether a person of the project writes the file. It may still be read-only. */
export const isOwn = ({ facts: { obstacle } }: SourceFile): boolean =>
  obstacle !== 'dependency' && obstacle !== 'outside-root' && obstacle !== 'generated';

/** A page can name any path, so one outside the roots is not read. */
export async function ownFileAt(files: SourceFiles, path: string): Promise<SourceFile | undefined> {
  const file = files.roots.some((root) => isInside(root, path)) ? await files.local(path) : undefined;
  return file && isOwn(file) ? file : undefined;
}

const filesOfVersions = new Cache<SourceFiles, Promise<SourceFile[]>>();

async function read(files: SourceFiles, pattern: string): Promise<SourceFile[]> {
  const found: SourceFile[] = [];
  for (const path of await projectPaths(files, pattern)) {
    const file = await ownFileAt(files, path);
    if (file) found.push(file);
  }
  return found;
}

/** The project's own files under the roots that match a glob. */
export function projectFiles(files: SourceFiles, pattern: string): Promise<SourceFile[]> {
  return filesOfVersions.get(files, pattern, () => read(files, pattern));
}
