import { constants, existsSync, realpathSync } from 'node:fs';
import { access, mkdir, stat } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { OptionError } from '../audit/selection.js';
import { causeOf } from '../browser/page-error.js';
import { msg } from '../messages/message.js';

function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    // Neither a file that is yet to be written nor the pipe behind /dev/stdout has one.
    return resolve(path);
  }
}

/** Two names may be one file: through a link, or where case does not count, as on macOS and Windows. */
function isSameFile(one: string, other: string): boolean {
  return realPathOf(one) === realPathOf(other);
}

/** A long run must not end in a report that can't be written, nor write over a page or a person’s answers. */
export async function prepareOutput(
  output: string,
  targets: string[],
  answers: unknown,
  baseline?: string | false,
): Promise<void> {
  if (targets.some((target) => isSameFile(target, output))) {
    throw new OptionError(msg`${output} is a target, and the report would overwrite it.`);
  }
  if (typeof answers === 'string' && isSameFile(answers, output)) {
    throw new OptionError(msg`${output} holds the answers, and the report would overwrite it.`);
  }
  if (baseline && isSameFile(baseline, output)) {
    throw new OptionError(msg`${output} holds the baseline, and the report would overwrite it.`);
  }
  try {
    // Windows refuses to make the top of a drive, even though it is there.
    if (!existsSync(dirname(output))) await mkdir(dirname(output), { recursive: true });
    const existing = await stat(output).catch(() => undefined);
    if (existing?.isDirectory()) throw new Error('it is a folder');
    await access(existing ? output : dirname(output), constants.W_OK);
  } catch (error) {
    throw new OptionError(msg`The report can’t be written to ${output}: ${causeOf(error)}.`);
  }
}
