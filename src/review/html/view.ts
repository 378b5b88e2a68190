import type { Message } from '../../messages/message.js';
import type { Translator } from '../../messages/translator.js';
import type { Review } from '../review.js';
import { isToDo, type Standing } from '../standing.js';

/** What a page of the review is written from. */
export interface View {
  review: Review;
  t: Translator;
  reportCommand: string;
  standings: Standing[];
  /** Why the answers file can't be read just now. */
  fault?: Message;
  /** The question that has just been answered. */
  saved?: Standing;
}

/** The address of the next question that lacks a person's answer, or else that of the end. */
export const nextToDo = (standings: readonly Standing[], after: number): string =>
  String(standings.slice(after).find(isToDo)?.number ?? 'end');
