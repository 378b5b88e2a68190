import { dirname, extname, resolve } from 'node:path';
import type { BuildFailure } from 'esbuild';
import { CONFIG_NAMES, findConfigFile } from '../../config/config-file.js';
import { readJson } from '../../config/json-file.js';
import type { ConfigFlags } from '../configuration.js';

/** A configuration in JSON names a plugin of the project's own by its path. */
async function pluginsNamedIn(path: string): Promise<string[]> {
  const entries = [await readJson(path).catch(() => undefined)].flat(10) as ({ plugins?: unknown } | undefined)[];
  const names = entries.flatMap((entry) => entry?.plugins ?? []);
  return names.flatMap((name) => (typeof name === 'string' && /^[./]/.test(name) ? resolve(dirname(path), name) : []));
}

/** The modules with all that they import, apart from packages. Where one is broken, it is at least among them. */
async function withImports(modules: string[]): Promise<string[]> {
  if (modules.length === 0) return [];
  const { build } = await import('esbuild');
  const imported = await build({
    entryPoints: modules,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    metafile: true,
    write: false,
    outdir: 'unused',
    logLevel: 'silent',
  }).then(
    ({ metafile }) => Object.keys(metafile.inputs),
    ({ errors = [] }: Partial<BuildFailure>) => errors.flatMap(({ location }) => location?.file ?? []),
  );
  return [...modules, ...imported.map((file) => resolve(file))];
}

/** The files that the configuration is made of, and those that would become one. */
export async function configurationFilesOf({ config }: ConfigFlags): Promise<string[]> {
  if (config === false) return [];
  const candidates = config === undefined ? CONFIG_NAMES.map((name) => resolve(name)) : [];
  const found = config ?? findConfigFile();
  if (found === undefined) return candidates;
  const path = resolve(found);
  const modules = extname(path).toLowerCase() === '.json' ? await pluginsNamedIn(path) : [path];
  return [...candidates, path, ...(await withImports(modules))];
}
