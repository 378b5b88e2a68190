import { msg, sentences } from '../messages/message.js';
import { suggestion } from '../rules/spelling.js';
import { OptionError } from './option-error.js';

/** An option that went unheeded would give the answer to another question. */
export function refuseUnknownOptions(caller: string, options: object, known: readonly string[]): void {
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (!unknown) return;
  const meant = known.find((name) => name.toLowerCase() === unknown.toLowerCase());
  throw new OptionError(
    sentences(
      msg`${caller}() has no option "${unknown}".`,
      meant ? msg`Did you mean "${meant}"?` : suggestion(unknown, known),
    ),
  );
}
