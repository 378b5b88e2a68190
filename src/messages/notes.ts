import { messageBehind, published } from './fields.js';
import { dataOf, type Message, type MessageData } from './message.js';

export interface Notes {
  notes?: string[];
  /** One entry for each of the notes. */
  notesData?: MessageData[];
}

/** To be spread into a result. It has no field if there is no note. */
export function withNotes(messages: readonly Message[]): Notes {
  if (messages.length === 0) return {};
  return { notes: messages.map(published), notesData: messages.map(dataOf) };
}

export function notesIn({ notes = [], notesData }: Notes): Message[] {
  return notes.map((text, index) => messageBehind(text, notesData?.[index]));
}
