import { mkdirSync, rmSync, statSync } from 'node:fs';

/** In milliseconds. */
const PAUSE = 10;
/** A lock that is the same for so many pauses is that of a process that was killed. A test may have set the clock. */
const STALE = 1000;

function take(lock: string): boolean {
  try {
    mkdirSync(lock);
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    return false;
  }
}

/** Lets one of a runner's workers at a time change a file. */
export function withLock<Result>(path: string, work: () => Result): Result {
  const lock = `${path}.lock`;
  const release = (): void => rmSync(lock, { recursive: true, force: true });
  let lastTaken: number | undefined;
  let pauses = 0;
  while (!take(lock)) {
    const taken = statSync(lock, { throwIfNoEntry: false })?.mtimeMs;
    pauses = taken === lastTaken ? pauses + 1 : 0;
    lastTaken = taken;
    if (pauses > STALE) release();
    else Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE);
  }
  try {
    return work();
  } finally {
    release();
  }
}
