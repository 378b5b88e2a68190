import { mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import { OptionError } from '../../audit/selection.js';
import { causeOf } from '../../browser/page-error.js';
import { readJson } from '../../config/json-file.js';
import { coded } from '../../messages/coded.js';
import { msg, sentences } from '../../messages/message.js';
import { writeOutput } from '../../source/write-file.js';
import { baselineTextOf, type Entries, entriesIn } from './format.js';

export async function readBaseline(path: string, mayBeMissing: boolean): Promise<Entries> {
  const file = await readJson(path);
  if (file === undefined && mayBeMissing) return new Map();
  if (file === undefined)
    throw new OptionError(
      sentences(
        msg`There is no baseline in ${path}.`,
        coded('write-baseline', 'The option "updateBaseline" writes one.'),
      ),
    );
  return entriesIn(file, path);
}

export async function writeBaseline(path: string, pages: Entries): Promise<void> {
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeOutput(path, baselineTextOf(pages));
  } catch (error) {
    throw new OptionError(msg`The baseline can’t be written to ${path}: ${causeOf(error)}`);
  }
}
