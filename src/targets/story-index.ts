import { PageError } from '../browser/page-error.js';
import type { Story } from '../config/target.js';

/** Its type is `story` or `docs`. */
export type IndexEntry = Story & { type: string };

function parsed(text: string): { v?: unknown; entries?: unknown } {
  try {
    return Object(JSON.parse(text.replace(/^\ufeff/, '')));
  } catch {
    return {};
  }
}

function entryOf(given: unknown): IndexEntry | undefined {
  const { id, title, name, type, importPath } = Object(given);
  if ([id, title, name, type].some((field) => typeof field !== 'string')) return undefined;
  return { type, id, title, name, ...(typeof importPath === 'string' && { file: importPath.replace(/^\.\//, '') }) };
}

/** The entries of a Storybook's index.json, in the order of its sidebar. */
export function entriesIn(text: string): IndexEntry[] {
  const { v: version, entries: given } = parsed(text);
  const entries = typeof given === 'object' && given !== null ? Object.values(given).map(entryOf) : [undefined];
  if (typeof version !== 'number' || entries.includes(undefined)) throw new PageError('it is no list of stories.');
  return entries as IndexEntry[];
}
