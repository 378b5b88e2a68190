import { readFile } from 'node:fs/promises';
import { OptionError } from '../audit/selection.js';
import { causeOf } from '../browser/page-error.js';
import { decodeData } from '../source/encoding.js';

/** Nothing if the file is missing or empty. With `isSecret`, an error quotes none of its text. */
export async function readJson(path: string, isSecret = false): Promise<unknown> {
  const text = await readFile(path).then(decodeData, (error) => {
    if (error.code === 'ENOENT') return '';
    throw new OptionError(`${path} can’t be read: ${causeOf(error)}`);
  });
  if (text.trim() === '') return undefined;
  try {
    return JSON.parse(text);
  } catch (error) {
    const conflict = text.search(/^<{7} /m);
    const position = conflict >= 0 ? conflict : Number(/position (\d+)/.exec(String(error))?.[1] ?? Number.NaN);
    const line = position >= 0 ? ` at line ${text.slice(0, position).split('\n').length}` : '';
    const cause = conflict >= 0 ? 'it has a merge conflict.' : causeOf(error);
    throw new OptionError(`${path} is not valid JSON${line}${isSecret ? '.' : `: ${cause}`}`);
  }
}
