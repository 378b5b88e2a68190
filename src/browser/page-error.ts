import { messageBehind, WordedError } from '../messages/fields.js';
import type { Message } from '../messages/message.js';

/** What a crawl makes of a failure. */
export interface ErrorFacts {
  /** The kind of failure, for a page that did not load. docs/reports.md explains each. */
  code?: `http-${number}` | 'redirect-loop' | 'tunnel-failed' | 'connection-failed' | 'not-loaded';
  /** Of HTTP. */
  status?: number;
  /** There is no such page, so a link to it is broken. */
  isMissing?: boolean;
  /** It is a file to download. */
  isNoPage?: boolean;
  /** It is a story that turns its checks off. */
  isSkipped?: boolean;
  /** The server asks for a pause: its `Retry-After`, or an empty string if it does not say how long. */
  retryAfter?: string;
}

/** Why one page could not be checked, in words for the user. The other pages go on. */
export class PageError extends WordedError {
  override readonly name = 'PageError';
  readonly facts: ErrorFacts;

  constructor(message?: Message, facts: ErrorFacts = {}) {
    super(message);
    this.facts = facts;
  }
}

/** The first line of an error, without the name of the Playwright call that raised it. */
export function causeOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return (message.split('\n')[0] ?? '').replace(/^[a-zA-Z]+\.[a-zA-Z]+: /, '');
}

/** As `causeOf`, and with its values apart if the error is one of ours. */
export function explanationOf(error: unknown): Message {
  return messageBehind(causeOf(error), (error as Partial<WordedError> | null | undefined)?.messageData);
}

export const asClause = (sentence: string): string =>
  sentence.replace(/^./, (first) => first.toLowerCase()).replace(/\.$/, '');
