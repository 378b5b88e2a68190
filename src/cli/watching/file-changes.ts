import { existsSync, fstatSync, type Stats, statSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { type FSWatcher, watch } from 'chokidar';
import { isInside } from '../../source/paths.js';

/** In milliseconds. A burst of saves has ended after this much quiet, and one that goes on is taken in parts. */
const [QUIET, LONGEST_BURST] = [200, 3000];

/** What packages, tools, editors and running servers put in a project. */
const NO_SOURCE =
  /^(\..*|node_modules|bower_components|venv|__pycache__|coverage)$|~$|^#.*#$|___jb_\w+___$|\.(log|tmp|pyc|pid|tsbuildinfo|curbcut\.gz|(db|sqlite3?)(-\w+)?)$/;
const SERVER_FOLDER = /^(logs?|tmp|var|storage)$/;

const identityOf = ({ dev, ino }: Stats): string => `${dev} ${ino}`;

/** The files that the shell has sent our output to. */
function outputIdentities(): string[] {
  const streams = [process.stdout, process.stderr].map(({ fd }) => fstatSync(fd));
  return streams.filter((stats) => stats.isFile()).map(identityOf);
}

/** A path is watched from a folder above it, so that it may be removed and made again, as by a build. */
function anchorOf(path: string): string {
  if (isInside(process.cwd(), path)) return process.cwd();
  let folder = dirname(path);
  while (!existsSync(folder) && folder !== dirname(folder)) folder = dirname(folder);
  return folder;
}

/** Collects the files that are saved, made or removed. */
export class FileChanges {
  /** Decides which of the watched files count. */
  matters: (path: string) => boolean = () => true;
  private readonly folders = new Set<string>();
  private readonly files = new Set<string>();
  private readonly ancestors = new Set<string>();
  private readonly ownFiles: string[] = [];
  private readonly ownOutput = outputIdentities();
  private readonly changed = new Set<string>();
  private readonly onError: (error: unknown) => void;
  private watcher: FSWatcher | undefined;
  private onChange: (() => void) | undefined;

  constructor(onError: (error: unknown) => void) {
    this.onError = onError;
  }

  get hasAny(): boolean {
    return [...this.changed].some(this.matters);
  }

  /** For the reports that Curbcut writes. */
  ignore(paths: readonly string[]): void {
    this.ownFiles.push(...paths.map((path) => resolve(path)));
  }

  /** Watches these too. A file that has been saved after `since`, before it was watched, counts as changed. */
  async add({ folders = [], files = [] }: { folders?: string[]; files?: string[] }, since?: number): Promise<void> {
    const newFolders = folders.filter((folder) => !this.folders.has(folder));
    for (const folder of newFolders) this.folders.add(folder);
    const newFiles = files.filter((file) => !this.isWanted(file));
    for (const file of newFiles) this.files.add(file);
    if (newFolders.length + newFiles.length === 0) return;
    for (const path of [...newFolders, ...newFiles])
      for (let folder = dirname(path); !this.ancestors.has(folder); folder = dirname(folder))
        this.ancestors.add(folder);
    await this.restart();
    for (const file of since === undefined ? [] : newFiles)
      if (existsSync(file) && statSync(file).ctimeMs > (since as number)) this.changed.add(file);
  }

  /** Waits for a burst of changes to end. It gives none if `patience` milliseconds pass first, or the signal comes. */
  async next(signal: AbortSignal, patience?: number): Promise<string[]> {
    while (!this.hasAny) if (!(await this.waitForChange(signal, patience))) return [];
    const end = performance.now() + LONGEST_BURST;
    for (let goesOn = true; goesOn && performance.now() < end; ) goesOn = await this.waitForChange(signal, QUIET);
    const paths = [...this.changed].filter(this.matters);
    this.changed.clear();
    return paths;
  }

  async close(): Promise<void> {
    await this.watcher?.close();
  }

  private waitForChange(signal: AbortSignal, patience: number | undefined): Promise<boolean> {
    return new Promise((settle) => {
      const end = (hasChanged: boolean): void => {
        clearTimeout(timer);
        signal.removeEventListener('abort', giveUp);
        this.onChange = undefined;
        settle(hasChanged);
      };
      const giveUp = (): void => end(false);
      const timer = patience === undefined ? undefined : setTimeout(giveUp, patience);
      signal.addEventListener('abort', giveUp);
      this.onChange = () => end(true);
      if (signal.aborted) giveUp();
    });
  }

  private isWanted(path: string): boolean {
    if (this.files.has(path)) return true;
    return [...this.folders].some((folder) => {
      const steps = relative(folder, path).split(sep);
      return (
        isInside(folder, path) && !SERVER_FOLDER.test(steps[0] ?? '') && !steps.some((step) => NO_SOURCE.test(step))
      );
    });
  }

  private readonly isIgnored = (given: string, stats?: Stats): boolean => {
    const path = resolve(given);
    if (this.ancestors.has(path)) return false;
    const isOwn = this.ownFiles.includes(path) || (stats && this.ownOutput.includes(identityOf(stats)));
    return isOwn || !this.isWanted(path);
  };

  /** The new watcher is ready before the old one stops, so that no save falls between them. */
  private async restart(): Promise<void> {
    const anchors = [...new Set([...this.folders, ...this.files].map(anchorOf))];
    const outermost = anchors.filter((anchor) => !anchors.some((other) => other !== anchor && isInside(other, anchor)));
    const watcher = watch(outermost, { ignored: this.isIgnored, ignoreInitial: true, ignorePermissionErrors: true });
    watcher.on('error', this.onError).on('all', (event, path) => {
      if (event === 'addDir' || event === 'unlinkDir') return;
      this.changed.add(resolve(path));
      this.onChange?.();
    });
    await new Promise<void>((settle) => watcher.once('ready', settle));
    await this.close();
    this.watcher = watcher;
  }
}
