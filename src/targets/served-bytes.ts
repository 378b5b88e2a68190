import { encodingGiving } from '../source/encoding.js';
import type { SourceFile } from '../source/source-file.js';
import type { Http } from './http.js';
import { charsetOf } from './resources.js';

/**
 * A browser hands over a response as text, without its byte-order mark or its encoding, and a patch must match the
 * file's bytes. So a response that a patch changes is requested once more. If it is not the same, it is left as text.
 */
export async function learnBytesOf(
  file: SourceFile,
  http: Http,
  homes: readonly (string | undefined)[],
): Promise<void> {
  const { facts, text } = file.original;
  if (facts.path || facts.isNew || !/^https?:\/\//.test(facts.name)) return;
  const url = facts.name;
  const home = homes.find((each) => each === new URL(url).origin);
  const fetched = await http.pace.keep(url, () => http.get(url, home, { mayGoOnTo: () => false })).catch(() => {});
  const encoding = fetched && encodingGiving(text, fetched.bytes, charsetOf(fetched.headers));
  if (encoding) Object.assign(facts, { bytes: fetched.bytes, encoding });
}
