import { readFile } from 'node:fs/promises';
import { OptionError } from '../audit/selection.js';
import { causeOf } from '../browser/page-error.js';
import { type Message, msg } from '../messages/message.js';
import { decodeData } from '../source/encoding.js';

/** The first place where no token of JSON starts, or a comma that nothing follows. */
function firstStrayIn(text: string): number {
  const token = /[ \t\r\n{}[\]:]+|,(?!\s*[\]}])|"[^"\\\n]*(?:\\.[^"\\\n]*)*"|-?\d[\d.eE+-]*|true|false|null/y;
  let position = 0;
  while (token.test(text)) position = token.lastIndex;
  return position;
}

/** V8 gives no position for an unexpected token, and names neither of the two most common slips. */
function faultIn(text: string, error: unknown): { position: number; cause: string } {
  const conflict = text.search(/^<{7} /m);
  if (conflict >= 0) return { position: conflict, cause: 'it has a merge conflict.' };
  const stray = firstStrayIn(text);
  const reported = Number(/at position (\d+)/.exec(String(error))?.[1] ?? Number.NaN);
  if (reported < stray || stray === text.length) return { position: reported, cause: causeOf(error) };
  if (/^\/[/*]/.test(text.slice(stray)))
    return { position: stray, cause: 'it has a comment, which JSON does not allow.' };
  if (text[stray] === ',')
    return { position: stray, cause: 'it has a comma after the last item, which JSON does not allow.' };
  return { position: stray, cause: causeOf(error) };
}

function describeFault(path: string, text: string, error: unknown, isSecret: boolean): Message {
  const { position, cause } = faultIn(text, error);
  const line = position >= 0 ? text.slice(0, position).split('\n').length : undefined;
  if (isSecret) return line ? msg`${path} is not valid JSON at line ${line}.` : msg`${path} is not valid JSON.`;
  return line ? msg`${path} is not valid JSON at line ${line}: ${cause}` : msg`${path} is not valid JSON: ${cause}`;
}

/** Nothing if the file is missing or empty. With `isSecret`, an error quotes none of its text. */
export async function readJson(path: string, isSecret = false): Promise<unknown> {
  const text = await readFile(path).then(decodeData, (error) => {
    if (error.code === 'ENOENT') return '';
    throw new OptionError(msg`${path} can’t be read: ${causeOf(error)}`);
  });
  return parseJson(text, path, isSecret);
}

/** Nothing if the text is empty. */
export function parseJson(text: string, path: string, isSecret = false): unknown {
  if (text.trim() === '') return undefined;
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new OptionError(describeFault(path, text, error, isSecret));
  }
}
