import { existsSync, mkdirSync, readFileSync, rmdirSync, statSync } from 'node:fs';
import { applyPatch, parsePatch } from 'diff';
import { replaceFile } from '../source/write-file.js';

export const PATCH_FILE = 'curbcut-snapshots.patch';

const LOCK = `${PATCH_FILE}.lock`;
/** In milliseconds. A lock so old is that of a process that was killed. */
const STALE = 5000;

/** A runner's workers all write the one file. */
function locked(work: () => void): void {
  for (let isHeld = false; !isHeld; ) {
    try {
      mkdirSync(LOCK);
      isHeld = true;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
      isHeld = Date.now() - (statSync(LOCK, { throwIfNoEntry: false })?.mtimeMs ?? Number.POSITIVE_INFINITY) > STALE;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
  }
  try {
    work();
  } finally {
    rmdirSync(LOCK);
  }
}

const targetOf = (part: string): string => part.split('\n')[1] ?? '';

/** A part from an earlier run may have been applied since. */
function stillApplies(part: string): boolean {
  const path = parsePatch(part)[0]?.newFileName?.slice('b/'.length) ?? '';
  if (part.startsWith('--- /dev/null')) return !existsSync(path);
  return existsSync(path) && applyPatch(readFileSync(path, 'latin1'), part) !== false;
}

/** Puts the patch for one file in the place of any earlier one for that file. */
export function addToPatch(patch: Buffer): void {
  const part = patch.toString('latin1');
  locked(() => {
    const parts = existsSync(PATCH_FILE)
      ? readFileSync(PATCH_FILE, 'latin1').split(/^(?=--- .*\n\+\+\+ .*\n@@ )/m)
      : [];
    const kept = parts.filter((each) => each && targetOf(each) !== targetOf(part) && stillApplies(each));
    replaceFile(PATCH_FILE, Buffer.from([...kept, part].sort().join(''), 'latin1'));
  });
}
