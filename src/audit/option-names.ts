import { type Message, msg, sentences } from '../messages/message.js';
import { nearestTo } from '../rules/spelling.js';
import { OptionError } from './option-error.js';

/** A message for each option that is not known, which names the nearest one that is. */
export function unknownOptionsIn(caller: string, options: object, known: readonly string[]): Message[] {
  const inLowerCase = known.map((name) => name.toLowerCase());
  return Object.keys(options)
    .filter((name) => !known.includes(name))
    .map((unknown) => {
      const meant = known[inLowerCase.indexOf(nearestTo(unknown, inLowerCase))];
      return sentences(msg`${caller}() has no option "${unknown}".`, meant && msg`Did you mean "${meant}"?`);
    });
}

/** An option that went unheeded would give the answer to another question. */
export function refuseUnknownOptions(caller: string, options: object, known: readonly string[]): void {
  const [message] = unknownOptionsIn(caller, options, known);
  if (message) throw new OptionError(message);
}
