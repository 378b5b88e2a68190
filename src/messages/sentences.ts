// A catalogue has an entry for each sentence, as many messages share some of theirs.
import { dataOf, type Message } from './message.js';

/** A full stop in a number or a file name has no space after it. A value after one is a further sentence. "<?" is markup. */
const AFTER_SENTENCE = /(?<=\.|(?<!<)\?|\.\))(?=[ \n]|\{\d+\})/;
const VALUE = /\{(\d+)\}/g;

/** Each keeps the space before it. */
export const sentencesOf = (template: string): string[] => template.split(AFTER_SENTENCE);

/** One clause may end a sentence here and start one there, so an entry holds with its full stop and without. */
export const withoutStop = (text: string): string => text.replace(/[.。]$/, '');

/** A sentence as a catalogue has it, with its values numbered from 0, and the numbers that they had in the message. */
export function keyOf(sentence: string): { key: string; indexes: number[] } {
  const indexes: number[] = [];
  const key = withoutStop(sentence).replace(VALUE, (_, index: string) => `{${indexes.push(Number(index)) - 1}}`);
  return { key, indexes };
}

/** Such as "{0}: {1}", which only joins its values. */
export const hasNoWords = (template: string): boolean => !/[a-z]/i.test(template);

/** For a template such as "{0} Remove it.", whose first value is whole sentences: that value's place, and the rest. */
export function afterLeadingValue(template: string): [value: string, rest: string] | undefined {
  const value = /^\{\d+\}(?=\{| [A-Z({"])/.exec(template)?.[0];
  return value === undefined ? undefined : [value, template.slice(value.length)];
}

/** The first sentence of a message, without its full stop. */
export function firstSentenceOf(message: Message): Message {
  const data = dataOf(message);
  if (typeof data === 'string') return withoutStop(sentencesOf(data)[0] ?? '');
  const [template = ''] = sentencesOf(data.template);
  const [leading] = data.values;
  if (afterLeadingValue(template) && !Array.isArray(leading)) return firstSentenceOf(leading ?? '');
  return { template: withoutStop(template), values: data.values.slice(0, keyOf(template).indexes.length) };
}
