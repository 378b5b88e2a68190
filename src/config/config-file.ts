import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { OptionError } from '../audit/selection.js';
import { causeOf } from '../browser/page-error.js';
import { msg } from '../messages/message.js';
import { nameOfPath } from '../source/paths.js';
import { entriesOf } from './config.js';
import type { Config, ConfigEntry } from './define.js';
import { readJson } from './json-file.js';

export const CONFIG_NAMES = ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs', 'json'].map(
  (extension) => `curbcut.config.${extension}`,
);

/** In a folder, or above it as far as the top of its package. */
export function findConfigFile(from = process.cwd()): string | undefined {
  const folders = [from];
  for (const folder of folders) {
    if (existsSync(join(folder, 'package.json'))) break;
    if (dirname(folder) !== folder) folders.push(dirname(folder));
    else folders.length = 1;
  }
  return folders.flatMap((folder) => CONFIG_NAMES.map((name) => join(folder, name))).find(existsSync);
}

type Exports = { default?: unknown };

/** Where the project has no Curbcut of its own, or a plugin is linked from outside it, their imports get this one. */
async function importFrom(path: string, specifier: string): Promise<Exports> {
  const { createJiti } = await import('jiti');
  const options = { nativeModules: ['curbcut', 'curbcut-core'], fsCache: false, moduleCache: false };
  const load = (alias: Record<string, string>): Promise<Exports> =>
    createJiti(path, { ...options, alias }).import<Exports>(specifier);
  return load({}).catch((error) => {
    if (!/Cannot find (module|package) 'curbcut['/]/.test(String(error))) throw error;
    const { resolve: own } = createRequire(import.meta.url);
    return load({ 'curbcut/node': own('curbcut/node'), curbcut: own('curbcut') });
  });
}

const defaultOf = (exports: Exports): unknown => exports?.default ?? exports;

/** Named exports must not pass for settings, nor a file that exports nothing for an empty configuration. */
async function settingsInModule(path: string): Promise<unknown> {
  const exports = await importFrom(path, path);
  const own = Object(exports);
  const isEsModule = Object.hasOwn(own, '__esModule') || own[Symbol.toStringTag] === 'Module';
  const settings = defaultOf(exports);
  // To CommonJS, a file with no exports gives the same as `module.exports = {}`.
  const exportsNothing = Object.keys(Object(settings)).length === 0 && !/\bexports?\b/.test(readFileSync(path, 'utf8'));
  if (exportsNothing || (isEsModule && !Object.hasOwn(own, 'default')))
    throw new Error('it has no default export. Write "export default" before the settings.');
  return settings;
}

async function settingsInJson(name: string): Promise<unknown> {
  const settings = await readJson(name);
  if (settings === undefined) throw new Error('it is empty. For no settings, write {}.');
  return settings;
}

/** Such as `:12`, for a syntax error. A stack would not do, as its places are those of the compiled code. */
function lineOf(error: unknown, path: string): string {
  const places = String(error).split(basename(path));
  return (
    places
      .slice(1)
      .map((rest) => /^:\d+/.exec(rest)?.[0])
      .find(Boolean) ?? ''
  );
}

/** A file's paths start from its own folder. */
function withPathsFrom(folder: string, entry: ConfigEntry): ConfigEntry {
  const pathOf = (path: string): string => (path === '-' ? path : nameOfPath(resolve(folder, path)));
  const paths = (['root', 'answers', 'baseline', 'storageState', 'cacheLocation'] as const).filter(
    (key) => typeof entry[key] === 'string',
  );
  const isLocal = (target: string): boolean =>
    existsSync(resolve(folder, target.split(/[/\\]/)[0] || '/')) || /^[^:]*\*/.test(target);
  return {
    ...entry,
    ...Object.fromEntries(paths.map((key) => [key, pathOf(entry[key] as string)])),
    ...(entry.targets && { targets: entry.targets.map((target) => (isLocal(target) ? pathOf(target) : target)) }),
    ...(entry.reports && {
      reports: Object.fromEntries(Object.entries(entry.reports).map(([format, file]) => [format, pathOf(file)])),
    }),
  };
}

/** JSON can't import, so a plugin may be given by the name of its module. */
async function withPlugins(path: string, entry: unknown): Promise<unknown> {
  const { plugins } = (entry ?? {}) as { plugins?: unknown };
  if (!Array.isArray(plugins)) return entry;
  return {
    ...(entry as object),
    plugins: await Promise.all(
      plugins.map((each) => (typeof each === 'string' ? importFrom(path, each).then(defaultOf) : each)),
    ),
  };
}

export async function loadConfigFile(given: string): Promise<ConfigEntry[]> {
  const path = resolve(given);
  const name = nameOfPath(path);
  if (!existsSync(path)) throw new OptionError(msg`There is no configuration file ${name}.`);
  let entries: unknown[];
  try {
    const config = await (extname(path).toLowerCase() === '.json' ? settingsInJson(name) : settingsInModule(path));
    entries = await Promise.all([config].flat(10).map((entry) => withPlugins(path, entry)));
  } catch (error) {
    if (error instanceof OptionError) throw error;
    const cause = causeOf(error)
      .replace(/^ParseError: /, '')
      .trim();
    throw new OptionError(msg`${name + lineOf(error, path)} can’t be loaded: ${cause}`);
  }
  return entriesOf(entries as Config, name).map((entry) => withPathsFrom(dirname(path), entry));
}
