import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { replaceFile } from '../../source/write-file.js';
import type { Owner } from './owner.js';

// All of this is synchronous, so that it can run as the process exits.

export const JOURNAL_VERSION = 1;

export interface JournalEntry {
  path: string;
  /** The user's bytes, in base64. It is null for a file that a fix makes. */
  original: string | null;
  /** The digests of the versions that Curbcut may have left there. */
  tried: string[];
}

export interface JournalFile {
  formatVersion: typeof JOURNAL_VERSION;
  owner: Owner;
  files: JournalEntry[];
}

export interface Restoration {
  restored: string[];
  /** Files that someone else has saved since, each with a copy of what it held before the run. */
  changed: { path: string; copy?: string }[];
  /** Files that could not be written. The journal stays for their sake. */
  failed: string[];
}

export const digestOf = (bytes: Buffer): string => createHash('sha256').update(bytes).digest('hex');

/** Null if there is no such file. */
export function bytesAt(path: string): Buffer | null {
  try {
    return readFileSync(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return null;
    throw error;
  }
}

/** Nothing if it is gone, or is of another version. */
export function readJournal(path: string): JournalFile | undefined {
  try {
    const journal: JournalFile = JSON.parse(readFileSync(path, 'utf8'));
    const isKnown = journal.formatVersion === JOURNAL_VERSION && journal.owner.pid > 0 && Array.isArray(journal.files);
    return isKnown ? journal : undefined;
  } catch {
    return undefined;
  }
}

/** Whose bytes are in the file now. */
export function stateOf({ path, original, tried }: JournalEntry): 'original' | 'tried' | 'changed' {
  const bytes = bytesAt(path);
  if ((bytes?.toString('base64') ?? null) === original) return 'original';
  return bytes && tried.includes(digestOf(bytes)) ? 'tried' : 'changed';
}

export function putBack({ path, original }: JournalEntry): void {
  if (original === null) rmSync(path, { force: true });
  else replaceFile(path, Buffer.from(original, 'base64'));
}

function saveCopy(journalPath: string, index: number, { path, original }: JournalEntry): string | undefined {
  if (original === null) return undefined;
  const folder = journalPath.replace(/\.json$/, '');
  const copy = join(folder, `${index}-${basename(path)}`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(copy, Buffer.from(original, 'base64'));
  return copy;
}

/** Puts back each file that still holds a version of ours, and removes the journal. */
export function restore(journalPath: string, entries: readonly JournalEntry[]): Restoration {
  const restoration: Restoration = { restored: [], changed: [], failed: [] };
  for (const [index, entry] of entries.entries()) {
    const { path } = entry;
    try {
      const state = stateOf(entry);
      if (state === 'changed') restoration.changed.push({ path, copy: saveCopy(journalPath, index, entry) });
      if (state !== 'tried') continue;
      putBack(entry);
      restoration.restored.push(path);
    } catch {
      restoration.failed.push(path);
    }
  }
  if (restoration.failed.length === 0) rmSync(journalPath, { force: true });
  return restoration;
}
