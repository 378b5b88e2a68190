import { dirname, resolve } from 'node:path';
import { decodePath } from '../../../page/addresses.js';
import type { TraceContext } from '../../context.js';
import type { SourceFile } from '../../source-file.js';
import { Cache } from '../cache.js';
import type { Sheet } from '../cascade/sheets.js';
import { ownFileAt, projectPaths } from '../project-files.js';

// What a development server says of the file that a rule comes from.

export const STYLE_FILES = '**/*.{css,pcss,postcss,scss,sass,less,vue,svelte,astro}';
const HAS_STYLES = /\.(p?css|postcss|s[ac]ss|less|vue|svelte|astro)$/;

/** Turbopack and webpack start each file's part of a bundle with a comment that names it. */
const BANNER = /^\/\* \[project\]\/(.+?) \[[\w-]+\] \(css.*\*\/$|^ {2}!\*\*\* css (?:.*!)?(.+?) \*\*\*!$/gm;

const bannersOfSheets = new WeakMap<Sheet, { start: number; name: string }[]>();

function bannersOf(sheet: Sheet): { start: number; name: string }[] {
  if (!bannersOfSheets.has(sheet)) {
    const matches = [...sheet.text.matchAll(BANNER)];
    bannersOfSheets.set(
      sheet,
      matches.map((match) => ({ start: match.index, name: match[1] ?? match[2] ?? '' })),
    );
  }
  return bannersOfSheets.get(sheet) ?? [];
}

const isAddress = (name: string): boolean => /^(https?|file):/.test(name);

/** Whether the user's server or build may make the page from the files under the root. */
export const isFromSources = ({ addresses, files }: TraceContext): boolean =>
  addresses.isServedFromRoot || files.areEditsBuilt;

/** Whether an edit of the project's files can change the sheet. A server that sends a file as it is makes nothing. */
export function isCompiled({ addresses, files, isBuilt }: TraceContext, { obstacle, file, kind }: Sheet): boolean {
  if (!obstacle || obstacle.code === 'other-site' || kind === 'attribute') return false;
  if (isBuilt && obstacle.code === 'generated') return true;
  return addresses.isServedFromRoot ? !file?.facts.path : files.areEditsBuilt;
}

/** Turbopack adds an ending to a file's name for each step of its compilation. */
function spellingsOf(name: string): string[] {
  const plain = name.replace(/\?.*/s, '');
  const shorter = plain.replace(/(\.module)?\.css$/, '');
  return [plain, ...(shorter !== plain && HAS_STYLES.test(shorter) ? spellingsOf(shorter) : [])];
}

/** A bundler's paths may start from a workspace that holds the root. */
function* foldersUpFrom(root: string): Generator<string> {
  for (let folder = root; folder !== dirname(folder); folder = dirname(folder)) yield folder;
}

const namedFiles = new Cache<TraceContext, Promise<SourceFile | undefined>>();

async function fileNamed({ files }: TraceContext, name: string): Promise<SourceFile | undefined> {
  const path = isAddress(name) ? `.${decodePath(new URL(name).pathname)}` : name;
  for (const spelling of spellingsOf(path).filter((each) => HAS_STYLES.test(each))) {
    for (const folder of files.roots.flatMap((root) => [...foldersUpFrom(root)])) {
      const file = await ownFileAt(files, resolve(folder, spelling));
      if (file) return file;
    }
  }
  return undefined;
}

/** The project's file that the rule at an offset is compiled from, if the server names one. */
export async function originAt(
  context: TraceContext,
  sheet: Sheet,
  offset: number,
): Promise<SourceFile | 'library' | undefined> {
  const name = bannersOf(sheet).findLast(({ start }) => start <= offset)?.name ?? sheet.origin;
  if (name === undefined) return undefined;
  if (name.includes('node_modules')) return 'library';
  // A build's output has the address that it is linked by, and its source has another.
  if (!context.addresses.isServedFromRoot) return undefined;
  return namedFiles.get(context, name, () => fileNamed(context, name));
}

/** Whether a development server has compiled the sheet, by its own account. */
export async function isDevelopmentSheet(context: TraceContext, sheet: Sheet): Promise<boolean> {
  const { obstacle, origin = '' } = sheet;
  if (!obstacle) return false;
  if (bannersOf(sheet).length > 0 || (origin && !isAddress(origin))) return true;
  return isCompiled(context, sheet) && (await originAt(context, sheet, 0)) !== undefined;
}

/** The ids of the files whose edits may change a page's compiled sheets. An import can lead to any. */
export async function styleSourcesOf(context: TraceContext, sheets: readonly Sheet[]): Promise<string[]> {
  if (!sheets.some((sheet) => isCompiled(context, sheet))) return [];
  return (await projectPaths(context.files, STYLE_FILES)).map((path) => resolve(path));
}
