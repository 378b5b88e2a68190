import { unknownOptionsIn } from '../audit/option-names.js';
import { englishOf } from '../messages/message.js';

const said = new Set<string>();

/** Says it once. Many suites fail a test that uses the console, so that is only for a browser. */
export function warn(text: string): void {
  if (said.has(text)) return;
  said.add(text);
  if (globalThis.process?.stderr) process.stderr.write(`Curbcut: ${text}\n`);
  else console.warn(`Curbcut: ${text}`);
}

/** For the callers that have always let an unknown option pass. */
export function warnOfUnknownOptions(caller: string, options: object, known: readonly string[]): void {
  for (const message of unknownOptionsIn(caller, options, known)) warn(englishOf(message));
}
