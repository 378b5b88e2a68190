import { existsSync, readFileSync } from 'node:fs';
import { applyPatch, parsePatch } from 'diff';
import { replaceFile } from '../source/write-file.js';
import { withLock } from './file-lock.js';

export const PATCH_FILE = 'curbcut-snapshots.patch';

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
  withLock(PATCH_FILE, () => {
    const parts = existsSync(PATCH_FILE)
      ? readFileSync(PATCH_FILE, 'latin1').split(/^(?=--- .*\n\+\+\+ .*\n@@ )/m)
      : [];
    const kept = parts.filter((each) => each && targetOf(each) !== targetOf(part) && stillApplies(each));
    replaceFile(PATCH_FILE, Buffer.from([...kept, part].sort().join(''), 'latin1'));
  });
}
