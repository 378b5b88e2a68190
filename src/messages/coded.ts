import { dataOf, isFilledTemplate, type Message } from './message.js';

/** The messages that tell of an option or a function. src/cli/flag-wording.ts words each for the command line. */
export type OptionCode =
  | 'needs-probes'
  | 'needs-operation'
  | 'needs-language'
  | 'needs-image-text'
  | 'needs-source'
  | 'needs-destination'
  | 'needs-linked-pages'
  | 'needs-describer'
  | 'needs-browser'
  | 'other-origin'
  | 'list-rules'
  | 'open-controls'
  | 'more-states'
  | 'more-depth'
  | 'allow-requests'
  | 'more-time'
  | 'more-time-clause'
  | 'more-time-or-wait'
  | 'time-ran-out'
  | 'outside-root'
  | 'name-build'
  | 'check-its-url'
  | 'name-browser'
  | 'offline'
  | 'sign-in'
  | 'made-by-scripts'
  | 'set-up-needs-browser'
  | 'fixes-need-browser'
  | 'override-robots'
  | 'follow-series'
  | 'follow-link'
  | 'page-limit'
  | 'no-page-left'
  | 'name-answers'
  | 'write-answers'
  | 'name-baseline'
  | 'write-baseline'
  | 'check-without-baseline'
  | 'not-a-report'
  | 'require-complete'
  | 'list-every-place'
  | 'ask-for-wcag-2.0';

/** The messages that code has to know again. */
export type WordingCode = OptionCode | 'colour-advice' | 'scripts-not-run';

/** Marks a message, so that no code has to read its words. */
export function coded(code: WordingCode, message: Message): Message {
  const data = dataOf(message);
  return typeof data === 'string' ? { template: data, values: [], code } : { ...data, code };
}

/** Whether the message, or any part of it, has the code. */
export function hasCode(message: unknown, code: WordingCode): boolean {
  if (!isFilledTemplate(message)) return false;
  return message.code === code || message.values.flat().some((value) => hasCode(value, code));
}

/** The advice that goes with every time limit. */
export const MORE_TIME = coded('more-time', 'Allow more time with the option "timeout".');
