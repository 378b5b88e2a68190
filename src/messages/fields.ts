// Results hold finished text, as in `message`. What the text was made from is beside it, as in `messageData`.
import { dataOf, englishOf, type FilledTemplate, isFilledTemplate, type Message, type MessageData } from './message.js';

export type Worded<Field extends string> = { [Name in Field]: string } & { [Name in `${Field}Data`]?: MessageData };

/** Each entry point is a bundle of its own, so they reach the one list of recent messages through a global. */
export const RECENT = Symbol.for('curbcut.recentMessages');

export interface Remembering<Recent = { add(english: string, message: FilledTemplate): void }> {
  [RECENT]?: Recent;
}

/** The English of a message that leaves the library as a string. `Translator.text` can still translate it. */
export function published(message: Message): string {
  const english = englishOf(message);
  if (typeof message === 'object') (globalThis as Remembering)[RECENT]?.add(english, message);
  return english;
}

/** To be spread into a result. */
export function worded<Field extends string>(field: Field, message: Message): Worded<Field> {
  const fields: Record<string, MessageData> = { [field]: published(message) };
  if (typeof message === 'object') fields[`${field}Data`] = message;
  return fields as Worded<Field>;
}

/** The data if it still says what the text says. A plugin or a program may have changed the text alone. */
export function messageBehind(text: string, data: unknown): Message {
  return isFilledTemplate(data) && englishOf(data) === text ? data : text;
}

/** The message behind a result's text, or the text itself if it has no data that still says the same. */
export function messageIn<Field extends string>(result: Partial<Worded<NoInfer<Field>>>, field: Field): Message {
  const fields = result as Record<string, unknown>;
  return messageBehind((fields[field] ?? '') as string, fields[`${field}Data`]);
}

/** Replaces a result's text and its data together. */
export function reword<Field extends string>(
  result: Partial<Worded<NoInfer<Field>>>,
  field: Field,
  message: Message,
): void {
  delete (result as Record<string, unknown>)[`${field}Data`];
  Object.assign(result, worded(field, message));
}

/** A result's text, with what it was made from. */
export interface Wording {
  text: string;
  data: MessageData | undefined;
}

export type Rewording = (wording: Wording) => Wording;

/** A copy of a result with other words in one field. It is the result itself if they are the same. */
export function reworded<Field extends string, Result extends Partial<Worded<Field>>>(
  result: Result,
  field: Field,
  rewording: Rewording,
): Result {
  const fields = result as Record<string, unknown>;
  const before = { text: fields[field], data: fields[`${field}Data`] } as Wording;
  if (typeof before.text !== 'string') return result;
  const { text, data } = rewording(before);
  if (text === before.text && data === before.data) return result;
  return { ...result, [field]: text, ...(data !== undefined && { [`${field}Data`]: data }) };
}

/** An error that can be shown in another language. */
export class WordedError extends Error {
  declare messageData?: MessageData;

  constructor(message: Message = '', options?: ErrorOptions) {
    super(published(message), options);
    // Node.js prints an uncaught error's enumerable fields.
    Object.defineProperty(this, 'messageData', { value: dataOf(message), writable: true });
  }
}

/** What was thrown, by us or by anyone else. */
export function messageOfError(error: unknown): Message {
  const thrown = error as Error | null | undefined;
  return typeof thrown?.message === 'string' ? messageIn(thrown, 'message') : String(error);
}
