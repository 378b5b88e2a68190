// `Translator.text` takes a string, such as a finding's message or what `onMessage` was given. So the messages that
// this process has lately turned into strings are kept, by their English.
import { RECENT, type Remembering } from './fields.js';
import type { FilledTemplate, Message } from './message.js';

/** About 30,000 different messages. */
const MOST_CHARACTERS = 4_000_000;

/** Two halves: when the newer is full, the older is forgotten. */
export class RecentMessages {
  private newer = new Map<string, FilledTemplate>();
  private older = new Map<string, FilledTemplate>();
  private characters = 0;

  constructor(private readonly mostCharacters: number) {}

  add(english: string, message: FilledTemplate): void {
    if (this.newer.has(english)) return;
    if (this.characters + english.length > this.mostCharacters / 2) {
      this.older = this.newer;
      this.newer = new Map();
      this.characters = 0;
    }
    this.newer.set(english, message);
    this.characters += english.length;
  }

  get(english: string): FilledTemplate | undefined {
    return this.newer.get(english) ?? this.older.get(english);
  }
}

/** Messages are kept from the first call on. A page never calls it, so an audit there keeps nothing. */
export function recentMessages(): RecentMessages {
  const shared = globalThis as Remembering<RecentMessages>;
  shared[RECENT] ??= new RecentMessages(MOST_CHARACTERS);
  return shared[RECENT];
}

/** The data behind a string that this process has made. Any other message stays as it is. */
export const recalled = (message: Message): Message =>
  typeof message === 'string' ? (recentMessages().get(message) ?? message) : message;
