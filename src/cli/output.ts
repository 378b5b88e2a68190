import { constants } from 'node:fs';
import { access, mkdir, stat } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { OptionError } from '../audit/selection.js';
import { causeOf } from '../browser/page-error.js';

/** A long run must not end in a report that can't be written, nor write over a page or a person’s answers. */
export async function prepareOutput(
  output: string,
  targets: string[],
  answers: unknown,
  baseline?: string | false,
): Promise<void> {
  if (targets.some((target) => resolve(target) === resolve(output))) {
    throw new OptionError(`${output} is a target, and the report would overwrite it.`);
  }
  if (typeof answers === 'string' && resolve(answers) === resolve(output)) {
    throw new OptionError(`${output} holds the answers, and the report would overwrite it.`);
  }
  if (baseline && resolve(baseline) === resolve(output)) {
    throw new OptionError(`${output} holds the baseline, and the report would overwrite it.`);
  }
  try {
    await mkdir(dirname(output), { recursive: true });
    const existing = await stat(output).catch(() => undefined);
    if (existing?.isDirectory()) throw new Error('it is a folder');
    await access(existing ? output : dirname(output), constants.W_OK);
  } catch (error) {
    throw new OptionError(`The report can’t be written to ${output}: ${causeOf(error)}.`);
  }
}
