import { readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { TraceContext } from '../../context.js';
import { loadFromProject, resolveInProject } from '../../project-package.js';
import type { SourceFile } from '../../source-file.js';
import type { SourceFiles } from '../../source-files.js';
import { Cache } from '../cache.js';
import { colourOf } from '../cascade/colour-tokens.js';
import type { Sheet } from '../cascade/sheets.js';
import { isCompiled, originAt } from '../compiled/origins.js';
import type { NamedColours } from '../palette.js';
import { projectFiles } from '../project-files.js';
import type { Shade } from '../style-adapter.js';
import type { Dialect } from './utility.js';

/** What a project's Tailwind offers. */
export interface Theme extends Dialect {
  /** For a kind of class, such as `text` or `bg`. */
  coloursFor(kind: string): NamedColours;
  /** The files that define colours of the project's own. */
  files: SourceFile[];
  /** A server or a build makes the sheet again from the classes that are in use. */
  isRebuilt: boolean;
  /** Whether a class will have a rule. Where nothing builds the sheet again, only those that it has do. */
  offers(name: string): boolean;
}

/** By their names, as they are written. */
type Values = Map<string, string>;

const CONFIGS = '**/tailwind.config.{js,cjs,mjs,ts,cts,mts}';
const BANNER = /! tailwindcss v(\d+\.\d+)/;
const COLOUR_VARIABLE = /--color-([\w*-]+|\*)\s*:\s*([^;}]+)|--(\*)\s*:\s*initial/g;
const COLOUR_RULE = /\.(?:text|bg|border)-([a-z]+-\d+)\s*\{[^}]*?color:\s*([^;}]+)/g;
const CONFIG_KEYS: Record<string, string> = { text: 'textColor', bg: 'backgroundColor', border: 'borderColor' };

const isTailwindSheet = ({ text }: Sheet): boolean => BANNER.test(text) || text.includes('--tw-');

function coloursOf(values: Values): NamedColours {
  const colours = new Map<string, Shade>();
  for (const [name, value] of values) {
    const alias = /^var\(--color-([\w-]+)\)$/.exec(value)?.[1];
    const text = ((alias && values.get(alias)) || value).replace(/\s*[/,]\s*(<alpha-value>|var\(--tw-[^)]*\))/, '');
    const colour = colourOf(text);
    if (colour) colours.set(name, { text, colour });
  }
  return colours;
}

/** A value of `initial` takes a colour out of the theme, or with a star all that start alike. */
function addVariables(values: Values, css: string): void {
  for (const [, name = '*', value = 'initial'] of css.replace(/\/\*.*?\*\//gs, '').matchAll(COLOUR_VARIABLE)) {
    if (value.trim() !== 'initial') values.set(name, value.trim());
    else if (!name.endsWith('*')) values.delete(name);
    else for (const known of [...values.keys()]) if (known.startsWith(name.slice(0, -1))) values.delete(known);
  }
}

function valuesInSheet({ text }: Sheet): Values {
  const values: Values = new Map([...text.matchAll(COLOUR_RULE)].map(([, name = '', value = '']) => [name, value]));
  addVariables(values, text);
  return values;
}

function flattened(colours: unknown, keys: string[] = []): [string, string][] {
  if (typeof colours === 'string') return [[keys.filter((key) => key !== 'DEFAULT').join('-'), colours]];
  if (typeof colours !== 'object' || colours === null) return [];
  return Object.entries(colours).flatMap(([key, value]) => flattened(value, [...keys, key]));
}

interface Source {
  valuesFor(kind: string): Values;
  files: SourceFile[];
  prefix: string;
}

/** Tailwind 4 has its defaults in a sheet, and the project's own in `@theme`. */
async function readSheets(files: SourceFiles, folder: string): Promise<Source> {
  const values: Values = new Map();
  const defaults = resolveInProject('tailwindcss/theme.css', folder);
  if (defaults) addVariables(values, await readFile(defaults, 'utf8'));
  const sheets = await projectFiles(files, '**/*.{css,pcss}');
  const own = sheets.filter(({ text }) => text.includes('@theme'));
  for (const { text } of own) for (const [block] of text.matchAll(/@theme\b[^{]*\{[^}]*/g)) addVariables(values, block);
  const prefix = sheets.flatMap(({ text }) => /@import\s+["']tailwindcss[^;]*prefix\((\w+)\)/.exec(text)?.[1] ?? [])[0];
  return { valuesFor: () => values, files: own, prefix: prefix ? `${prefix}:` : '' };
}

type Config = { prefix?: string; theme: Record<string, unknown> };

/** Tailwind 3 runs its configuration, with presets and plugins, so only it can tell the result. */
async function readConfig(files: SourceFiles, folder: string): Promise<Source | undefined> {
  const configs = await projectFiles(files, CONFIGS);
  const config = configs.findLast(({ facts }) => folder.startsWith(dirname(facts.id))) ?? configs[0];
  const load = await loadFromProject<{ default(path: string): unknown }>('tailwindcss/loadConfig', folder);
  const resolve = await loadFromProject<{ default(config: unknown): Config }>('tailwindcss/resolveConfig', folder);
  if (!config || !load || !resolve) return undefined;
  try {
    const { theme, prefix = '' } = resolve.default(load.default(config.facts.id));
    const valuesFor = (kind: string): Values => new Map(flattened(theme[CONFIG_KEYS[kind] ?? 'colors']));
    return { valuesFor, files: [config], prefix };
  } catch {
    return undefined;
  }
}

async function versionOf({ text }: Sheet, folder: string | undefined): Promise<number[]> {
  const manifest = folder && resolveInProject('tailwindcss/package.json', folder);
  const installed = async (): Promise<string> =>
    manifest ? JSON.parse(await readFile(manifest, 'utf8')).version : '3.0';
  return (BANNER.exec(text)?.[1] ?? (await installed())).split('.').map(Number);
}

/** As a class is written in a selector (CSSOM §2.1). */
const escaped = (name: string): string => name.replace(/[^\w-]/g, '\\$&');

/** The theme behind a sheet. With no `source`, it is what the sheet itself shows. */
export class SheetTheme implements Theme {
  readonly major: number;
  readonly hasMinimumSizes: boolean;
  readonly prefix: string;
  readonly files: SourceFile[];
  readonly isRebuilt: boolean;
  private readonly sheet: Sheet;
  private readonly source: Source | undefined;
  private readonly palettes = new Map<string, NamedColours>();

  constructor(sheet: Sheet, [major, minor]: [number, number], isRebuilt: boolean, source: Source | undefined) {
    this.major = major;
    this.hasMinimumSizes = major > 3 || minor >= 4;
    this.prefix = source?.prefix ?? '';
    this.files = source?.files ?? [];
    this.isRebuilt = isRebuilt;
    this.sheet = sheet;
    this.source = source;
  }

  coloursFor(kind: string): NamedColours {
    const { palettes, source, sheet } = this;
    if (!palettes.has(kind)) {
      const values = source?.valuesFor(kind);
      palettes.set(kind, coloursOf(values?.size ? values : valuesInSheet(sheet)));
    }
    return palettes.get(kind) as NamedColours;
  }

  offers(name: string): boolean {
    return this.isRebuilt || [' ', '{', ':', ','].some((end) => this.sheet.text.includes(`.${escaped(name)}${end}`));
  }
}

async function read(context: TraceContext, sheet: Sheet, offset: number): Promise<Theme> {
  const { files } = context;
  const isRebuilt = isCompiled(context, sheet);
  const origin = isRebuilt ? await originAt(context, sheet, offset) : undefined;
  const folder = typeof origin === 'object' ? dirname(origin.facts.id) : files.roots[0];
  const [major = 3, minor = 0] = await versionOf(sheet, folder);
  const source = folder && isRebuilt ? await (major < 4 ? readConfig : readSheets)(files, folder) : undefined;
  return new SheetTheme(sheet, [major, minor], isRebuilt, source);
}

const themes = new Cache<SourceFiles, Promise<Theme | undefined>>();

/** Nothing for a sheet that Tailwind has not made. `offset` is that of one of its declarations. */
export function themeOf(context: TraceContext, sheet: Sheet, offset: number): Promise<Theme | undefined> {
  return themes.get(context.files, sheet.id, async () =>
    isTailwindSheet(sheet) ? read(context, sheet, offset) : undefined,
  );
}
