import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** The file that a name leads to from a folder. `through` lists the packages by which the project depends on it. */
export function resolveInProject(name: string, folder: string, through: readonly string[] = []): string | undefined {
  try {
    let from = join(folder, 'package.json');
    for (const dependent of through) from = createRequire(from).resolve(`${dependent}/package.json`);
    return createRequire(from).resolve(name);
  } catch {
    return undefined;
  }
}

/**
 * Loads a package, such as a framework's compiler, as a file in that folder of the user's project would get it.
 * Nothing if it is not installed or can't be loaded. Under pnpm, a project sees only its own dependencies, so
 * `through` names those that lead to it, as `['astro']` does for `@astrojs/compiler`.
 */
export async function loadFromProject<Exports>(
  name: string,
  folder: string,
  through: readonly string[] = [],
): Promise<Exports | undefined> {
  const path = resolveInProject(name, folder, through) ?? resolveInProject(name, folder);
  if (!path) return undefined;
  try {
    const loaded = await import(pathToFileURL(path).href);
    // Node.js can't tell all the names that CommonJS exports, and has the whole under `default`.
    return { ...loaded.default, ...loaded };
  } catch {
    return undefined;
  }
}
