import { type ChildProcess, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { accessSync, constants, mkdirSync, realpathSync, utimesSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { NoFix } from '../../audit/no-fix.js';
import { type Message, msg } from '../../messages/message.js';
import { obstacleIn } from '../../source/file-obstacles.js';
import { nameOfPath } from '../../source/paths.js';
import { Refusal } from '../../source/refusal.js';
import type { SourceFile } from '../../source/source-file.js';
import type { SourceFiles } from '../../source/source-files.js';
import { replaceFile } from '../../source/write-file.js';
import { bytesOf } from '../write/bytes.js';
import { whyUnwritten } from '../write/write.js';
import {
  digestOf,
  JOURNAL_VERSION,
  type JournalEntry,
  type JournalFile,
  putBack,
  restore,
  stateOf,
} from './journal-file.js';
import { isRunning, thisProcess } from './owner.js';
import { allJournals, isOwnFolder, journalFolders, warningsOf } from './recovery.js';

function writableFolder(): string {
  for (const folder of journalFolders()) {
    try {
      mkdirSync(folder, { recursive: true, mode: 0o700 });
      accessSync(folder, constants.W_OK);
      if (isOwnFolder(folder)) return folder;
    } catch {
      // The next folder may do.
    }
  }
  throw new Refusal('write-failed', msg`no journal can be kept in ${journalFolders()}`);
}

async function startWatchdog(journalPath: string): Promise<ChildProcess> {
  const script = createRequire(import.meta.url).resolve('#watchdog');
  // In a session of its own, it outlives a signal to the whole process group.
  const watchdog = spawn(process.execPath, [script, journalPath], {
    cwd: dirname(journalPath),
    detached: true,
    windowsHide: true,
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  await new Promise((resolve, reject) => {
    watchdog.stdout.once('data', resolve);
    watchdog.once('error', reject).once('exit', () => reject(new Error('The watchdog did not start.')));
  });
  return watchdog;
}

/**
 * Tries edits in the user's own files. Each file's bytes are noted on the disk before it is touched, and are put back
 * by `close`, by a watchdog if the process is killed, or else by the next run.
 */
export class Journal {
  private readonly warn: (message: Message) => void;
  /** By the ids of the files that hold edits. */
  private readonly held = new Map<string, { entry: JournalEntry; file: SourceFile }>();
  private opening: Promise<void> | undefined;
  private path: string | undefined;
  private watchdog: ChildProcess | undefined;
  private isClosed = false;

  constructor(warn: (message: Message) => void) {
    this.warn = warn;
  }

  get holdsEdits(): boolean {
    return this.held.size > 0;
  }

  /** Makes the files on the disk hold these edits and no others. Gives the reason for each that does not, by its id. */
  async write(files: SourceFiles): Promise<Map<string, NoFix>> {
    const edited = [...files.edited.values()].filter(({ facts }) => facts.path);
    const refused = new Map<string, NoFix>();
    try {
      if (edited.length > 0) await this.open();
    } catch (error) {
      return new Map(edited.map((file) => [file.facts.id, whyUnwritten(file, error)]));
    }
    if (this.isClosed) throw new Error('The run has ended.');
    const reverted = [...this.held].filter(([id]) => !files.edited.has(id)).map(([, { file }]) => file.original);
    // A new sheet is written before the pages that link to it.
    const fresh = edited.filter(({ facts }) => facts.isNew);
    for (const file of new Set([...fresh, ...edited, ...reverted])) {
      try {
        this.put(file);
      } catch (error) {
        refused.set(file.facts.id, whyUnwritten(file, error));
      }
    }
    return refused;
  }

  /** For a server that tells versions apart by whole seconds, or whose watcher has missed a change. */
  touch({ facts: { path } }: SourceFile): void {
    if (path === undefined || this.isClosed) return;
    try {
      utimesSync(path, new Date(), new Date());
    } catch {
      // A file that a fix had made is gone again.
    }
  }

  readonly close = (): void => {
    if (this.isClosed) return;
    this.isClosed = true;
    process.off('exit', this.close);
    if (this.path !== undefined) for (const warning of warningsOf(restore(this.path, this.entries))) this.warn(warning);
    this.held.clear();
    this.watchdog?.stdin?.end();
  };

  private get entries(): JournalEntry[] {
    return [...this.held.values()].map(({ entry }) => entry);
  }

  private open(): Promise<void> {
    const start = async (): Promise<void> => {
      const path = join(writableFolder(), `${randomBytes(8).toString('hex')}.json`);
      this.watchdog = await startWatchdog(path);
      if (this.isClosed) return void this.watchdog.stdin?.end();
      this.path = path;
      process.on('exit', this.close);
    };
    this.opening ??= start();
    return this.opening;
  }

  private save(): void {
    const journal: JournalFile = { formatVersion: JOURNAL_VERSION, owner: thisProcess(), files: this.entries };
    replaceFile(this.path as string, JSON.stringify(journal));
  }

  private requireFree(path: string): void {
    for (const [journalPath, { owner, files }] of allJournals()) {
      if (journalPath !== this.path && isRunning(owner) && files.some((entry) => entry.path === path))
        throw new Refusal('changed', msg`another run is trying fixes in ${nameOfPath(path)}`);
    }
  }

  private put(file: SourceFile): void {
    const { id, name, path = '', bytes: original } = file.facts;
    const known = this.held.get(id);
    const entry = known?.entry ?? { path, original: original?.toString('base64') ?? null, tried: [] };
    if (!known) this.requireFree(path);
    const requireOurs = (): void => {
      if (stateOf(entry) !== 'changed' && (!original || realpathSync(path) === path)) return;
      throw new Refusal('changed', obstacleIn(name, 'changed').message);
    };
    requireOurs();
    if (known?.file.text === file.text && stateOf(entry) === 'tried') return;

    if (file === file.original) {
      putBack(entry);
      this.held.delete(id);
      this.save();
      return;
    }
    const bytes = bytesOf(file);
    entry.tried.push(digestOf(bytes));
    this.held.set(id, { entry, file: known?.file ?? file.original });
    this.save();
    // Saving the journal takes a moment, in which the user may have saved too.
    requireOurs();
    replaceFile(path, bytes);
    this.held.set(id, { entry, file });
  }
}
