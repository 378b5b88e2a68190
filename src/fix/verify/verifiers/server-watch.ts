import { setTimeout as pause } from 'node:timers/promises';
import type { SourceFile } from '../../../source/source-file.js';
import { areAlike, changesStyleBlock, type FileChange, type Reading, type Sample, Signs } from './signs.js';

export interface WatchedServer {
  /** Loads a page. Nothing if the server has answered with an error, as it does for a file that it can't compile. */
  sample(page: number): Promise<Sample | undefined>;
  /** In milliseconds: how long it may take to show a change. */
  patience: number;
  signal?: AbortSignal;
}

/** A change, and a page on which it must show. */
export interface WitnessedChange extends FileChange {
  page: number;
}

/** In milliseconds, between two loads that found nothing new. It only keeps the server free to compile. */
const PAUSE = 150;
/** A page whose words differ from load to load never reads the same twice, and is believed after so many signs in a row. */
const MOST_CONFIRMATIONS = 3;
/** A slow machine gets this many loads, however long they take. */
const LEAST_LOADS = 4;

/** Finds out when a server has taken up changes to its files. */
export class ServerWatch {
  private readonly server: WatchedServer;
  /** What pages were last seen to be, since the last change. */
  private readonly latest = new Map<number, Sample | undefined>();

  constructor(server: WatchedServer) {
    this.server = server;
  }

  /**
   * Has `make` change the files, and waits until the server shows that. `make` gives the changes that it has made.
   * Gives those that have not shown in time.
   */
  async follow(
    changes: readonly WitnessedChange[],
    make: () => Promise<readonly WitnessedChange[]>,
    touch: (file: SourceFile) => void,
  ): Promise<WitnessedChange[]> {
    const before = new Map<number, Sample | undefined>();
    for (const page of new Set(changes.map((change) => change.page)))
      before.set(page, this.latest.has(page) ? this.latest.get(page) : await this.server.sample(page));
    this.latest.clear();
    const made = await make();
    const deadline = performance.now() + this.server.patience;
    const signs = new Signs(made);
    const unshown: WitnessedChange[] = [];
    for (const [page, sample] of before) {
      const own = made.filter((change) => change.page === page);
      if (own.length > 0) unshown.push(...(await this.waitFor(page, own, { signs, sample, deadline, touch })));
    }
    return unshown;
  }

  private async waitFor(
    page: number,
    changes: readonly WitnessedChange[],
    { signs, sample, deadline, touch }: Waiting,
  ): Promise<WitnessedChange[]> {
    const { server } = this;
    const before = sample && signs.read(sample);
    let timeToTouch = performance.now() + server.patience / 4;
    let previous: Reading | undefined;
    let confirmations = 0;
    let restyled = changes.filter(changesStyleBlock);
    for (let loads = 1; ; loads++) {
      server.signal?.throwIfAborted();
      const latest = await server.sample(page);
      this.latest.set(page, latest);
      const now = latest && signs.read(latest);
      // A page that breaks, or that works again, has taken up the change.
      const missing = changes.filter((change) =>
        before && now ? !signs.isShown(change, before, now) : !before && !now,
      );
      // Astro makes a component's sheet from what it had compiled before the change, and keeps it until the next one.
      if (missing.length === 0 && restyled.length > 0) {
        for (const { after } of restyled) touch(after);
        restyled = [];
        continue;
      }
      confirmations = missing.length === 0 ? confirmations + 1 : 0;
      // A server may be caught between two files, so one load is not enough. One that restarts fails for a while.
      const isSteady = confirmations > 1 && previous && now && areAlike(previous, now);
      if (isSteady || confirmations >= (now ? MOST_CONFIRMATIONS : LEAST_LOADS)) return [];
      previous = now;
      if (missing.length === 0 && now) continue;
      if (missing.length > 0 && performance.now() > deadline && loads >= LEAST_LOADS) return before ? missing : [];
      if (performance.now() > timeToTouch) {
        for (const { after } of missing) touch(after);
        timeToTouch = Number.POSITIVE_INFINITY;
      }
      await pause(PAUSE);
    }
  }
}

interface Waiting {
  signs: Signs;
  /** The page before the change. */
  sample: Sample | undefined;
  /** By `performance.now()`. */
  deadline: number;
  touch(file: SourceFile): void;
}
