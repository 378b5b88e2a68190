import { lstat, readFile, realpath } from 'node:fs/promises';
import type { NoFix } from '../../audit/no-fix.js';
import { asClause, causeOf } from '../../browser/page-error.js';
import { msg } from '../../messages/message.js';
import { Refusal } from '../../source/refusal.js';
import type { SourceFile } from '../../source/source-file.js';
import { replaceFile } from '../../source/write-file.js';
import { bytesOf } from './bytes.js';

const CHANGED: NoFix = { code: 'changed', message: 'It changed while it was being checked' };

/** For an edit that was to be tried. The message is a clause without its full stop. */
export function whyUnwritten({ facts }: SourceFile, error: unknown): NoFix {
  const reason = error instanceof Refusal ? error.reason : undefined;
  if (reason?.code === 'encoding') return { ...reason, message: msg`the encoding of ${facts.name} can’t hold it` };
  return reason ?? { code: 'write-failed', message: msg`${facts.name} can’t be written: ${asClause(causeOf(error))}` };
}

/** Puts an edited file in the place of its original, all at once and with its mode. Gives the reason if it does not. */
export async function writeEdited(file: SourceFile): Promise<NoFix | undefined> {
  const { path = '', bytes: original } = file.facts;
  try {
    const bytes = bytesOf(file);
    const isAsFound = original
      ? (await realpath(path)) === path && original.equals(await readFile(path))
      : (await lstat(path).catch(() => undefined)) === undefined;
    if (!isAsFound) return CHANGED;
    replaceFile(path, bytes);
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return error.reason;
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return CHANGED;
    return { code: 'write-failed', message: msg`It can’t be written: ${asClause(causeOf(error))}` };
  }
}
