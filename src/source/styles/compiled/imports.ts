import { statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';

// A bundler's configuration is not read, so its aliases are guessed. A wrong guess gives rules that match none in the page.

const ALIASES: [prefix: RegExp, folders: string[]][] = [
  [/^(@|~|~~|@@)\//, ['src', 'app', '.']],
  [/^\$lib\//, ['src/lib']],
  [/^\//, ['.']],
  [/^~?/, ['.', 'src', 'src/styles', 'styles', '_sass']],
];

const isFile = (path: string): boolean => {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
};

/** The file that Sass takes for a path: a partial, one with an ending, or a folder's index. */
export function fileAt(path: string): string | undefined {
  const stems = [path, join(dirname(path), `_${basename(path)}`), join(path, '_index'), join(path, 'index')];
  const candidates = stems.flatMap((stem) => ['', '.scss', '.sass', '.css', '.less'].map((ending) => stem + ending));
  return candidates.find((each) => /\.(p?css|s[ac]ss|less)$/.test(each) && isFile(each));
}

function packageFoldersOf(folder: string): string[] {
  return [join(folder, 'node_modules'), ...(folder === dirname(folder) ? [] : packageFoldersOf(dirname(folder)))];
}

/** The file that an `@import` or a `@use` in a folder leads to. */
export function resolveImport(specifier: string, folder: string, roots: readonly string[]): string | undefined {
  if (/^(https?:|data:|sass:|\/\/)/.test(specifier)) return undefined;
  const [prefix, folders] = ALIASES.find(([each]) => each.test(specifier)) as (typeof ALIASES)[number];
  const rest = specifier.replace(prefix, '').replace(/^pkg:/, '');
  const bases = [...roots.flatMap((root) => folders.map((each) => join(root, each))), ...packageFoldersOf(folder)];
  for (const path of [resolve(folder, specifier), ...bases.map((base) => resolve(base, rest))]) {
    const file = fileAt(path);
    if (file) return file;
  }
  return undefined;
}
