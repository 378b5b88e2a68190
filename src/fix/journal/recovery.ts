import { existsSync, lstatSync, readdirSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { type Message, msg } from '../../messages/message.js';
import { nameOfPath } from '../../source/paths.js';
import { type JournalFile, type Restoration, readJournal, restore } from './journal-file.js';
import { isRunning } from './owner.js';

/**
 * In order of preference. A journal is kept out of the project, where a development server would see it change. The
 * second folder is for a user whose home can't be written to.
 */
export function journalFolders(): string[] {
  const state = process.env.XDG_STATE_HOME || join(homedir(), '.local', 'state');
  return [join(state, 'curbcut', 'journals'), join(tmpdir(), `curbcut-journals-${process.getuid?.() ?? 0}`)];
}

/** A journal names files to write, so one in a folder that another user could fill is not believed. */
export function isOwnFolder(folder: string): boolean {
  const stats = lstatSync(folder, { throwIfNoEntry: false });
  return stats?.isDirectory() === true && (process.getuid === undefined || stats.uid === process.getuid());
}

function namesIn(folder: string): string[] {
  try {
    return isOwnFolder(folder) ? readdirSync(folder).filter((name) => name.endsWith('.json')) : [];
  } catch {
    return [];
  }
}

/** By their paths. */
export function allJournals(): Map<string, JournalFile> {
  const journals = new Map<string, JournalFile>();
  for (const folder of journalFolders()) {
    for (const name of namesIn(folder)) {
      const journal = readJournal(join(folder, name));
      if (journal) journals.set(join(folder, name), journal);
    }
  }
  return journals;
}

/** What the user must know of the files that were not put back. */
export function warningsOf({ changed, failed }: Restoration): Message[] {
  const ofChanged = changed.map(({ path, copy }) =>
    copy === undefined
      ? msg`${nameOfPath(path)} was saved while fixes were being tried in it, and may still hold some.`
      : msg`${nameOfPath(path)} was saved while fixes were being tried in it, and may still hold some. Its earlier text is in ${copy}.`,
  );
  const ofFailed = failed.map(
    (path) =>
      msg`${nameOfPath(path)} holds fixes that were being tried, and can’t be written. The next run tries again.`,
  );
  return [...ofChanged, ...ofFailed];
}

/** Puts back the files of runs that died with their watchdogs, as in a power cut. Gives what there is to tell of it. */
export function recoverFiles(): Message[] {
  const messages: Message[] = [];
  for (const [path, { owner, files }] of allJournals()) {
    const isHere = files.every((entry) => existsSync(dirname(entry.path)));
    if (isRunning(owner) || !isHere) continue;
    const restoration = restore(path, files);
    for (const restored of restoration.restored)
      messages.push(
        msg`Restored ${nameOfPath(restored)}, in which an earlier run was trying fixes when it was killed.`,
      );
    messages.push(...warningsOf(restoration));
  }
  return messages;
}
