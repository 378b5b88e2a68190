// Commander hands over its errors as finished English, and has no way to give their values. These patterns find them.
import { type Message, msg } from '../messages/message.js';

const ERRORS: [pattern: RegExp, word: (...values: string[]) => Message][] = [
  [/^error: (.*)$/, (rest) => msg`error: ${commanderError(rest)}`],
  [/^unknown option '(.*)'$/, (flag) => msg`unknown option '${flag}'`],
  [/^unknown command '(.*)'$/, (name) => msg`unknown command '${name}'`],
  [/^\(Did you mean one of (.*)\?\)$/, (names) => msg`(Did you mean one of ${names}?)`],
  [/^\(Did you mean (.*)\?\)$/, (name) => msg`(Did you mean ${name}?)`],
  [/^missing required argument '(.*)'$/, (name) => msg`missing required argument '${name}'`],
  [/^option '([^']*)' argument missing$/, (flag) => msg`option '${flag}' argument missing`],
  [
    /^option '([^']*)' argument '' is invalid\. (.*)$/,
    (flag, advice) => msg`option '${flag}' argument '' is invalid. ${commanderError(advice)}`,
  ],
  [
    /^option '([^']*)' argument '(.*)' is invalid\. (.*)$/,
    (flag, value, advice) => msg`option '${flag}' argument '${value}' is invalid. ${commanderError(advice)}`,
  ],
  [/^Allowed choices are (.*)\.$/, (choices) => msg`Allowed choices are ${choices}.`],
  [
    /^option '([^']*)' cannot be used with option '([^']*)'$/,
    (flag, other) => msg`option '${flag}' cannot be used with option '${other}'`,
  ],
  [
    /^too many arguments for '([^']*)'\. Expected (1) argument but got (\d+)\.$/,
    (name, most, given) => msg`too many arguments for '${name}'. Expected ${most} argument but got ${given}.`,
  ],
  [
    /^too many arguments for '([^']*)'\. Expected (\d+) arguments but got (\d+)\.$/,
    (name, most, given) => msg`too many arguments for '${name}'. Expected ${most} arguments but got ${given}.`,
  ],
];

/** One line of an error, with its values apart. A line that is not known stays as it is. */
export function commanderError(line: string): Message {
  for (const [pattern, word] of ERRORS) {
    const [whole, ...values] = pattern.exec(line) ?? [];
    if (whole !== undefined) return word(...values);
  }
  return line;
}
