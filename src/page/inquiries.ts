import { type Message, msg } from '../messages/message.js';
import type { Destination, DestinationQuestion } from './topics/destination.js';
import type { ImageDescriptionQuestion, ShownImageQuestion } from './topics/image-description.js';
import type { ImageText, ImageTextQuestion } from './topics/image-text.js';
import type { DetectedLanguage, LanguageQuestion } from './topics/language.js';
import type { SourceFault } from './topics/source.js';

// What a rule can't compute, it asks of a provider. Questions and answers are plain data, as they may cross processes.

export interface Topics {
  /** Null unless there is enough text, and the provider is sure. */
  language: { question: LanguageQuestion; answer: DetectedLanguage | null };
  imageText: { question: ImageTextQuestion; answer: ImageText };
  /** What the parser had to repair in the document's markup. */
  source: { question: null; answer: SourceFault[] };
  /** Null if the page may not be requested, or is not there. */
  destination: { question: DestinationQuestion; answer: Destination | null };
  /** A text alternative. Null if the provider has none to give. */
  imageDescription: { question: ImageDescriptionQuestion; answer: string | null };
  /** The same for an element. The driver draws its picture, which takes time, and asks `imageDescription`. */
  shownImage: { question: ShownImageQuestion; answer: string | null };
}

export type Topic = keyof Topics;
export type Question<T extends Topic> = Topics[T]['question'];
export type Answer<T extends Topic> = Topics[T]['answer'];
export type Provider<T extends Topic> = (question: Question<T>) => Answer<T> | Promise<Answer<T>>;
export type Providers = { [T in Topic]?: Provider<T> };

export interface Inquiry {
  topic: Topic;
  question: unknown;
}

/** A provider's answer, or why there is none. */
export type Reply = { answer: unknown } | { failure: Message };

/** The questions of one audit. A rule runs until it has no new question, and only that last run counts. */
export class Inquiries {
  /** The topics that have a provider. */
  readonly topics: readonly Topic[];
  /** Why the rule that is running went without an answer. */
  lack: Message | undefined = undefined;
  private readonly replies = new Map<string, Reply>();
  private readonly open = new Map<string, Inquiry>();

  constructor(topics: readonly Topic[] = []) {
    this.topics = topics;
  }

  /** Nothing until the provider has answered. */
  ask<T extends Topic>(topic: T, question: Question<T>): Answer<T> | undefined {
    const key = topic + JSON.stringify(question);
    const reply = this.replies.get(key);
    if (reply && 'answer' in reply) return reply.answer as Answer<T>;
    if (!reply) this.open.set(key, { topic, question });
    this.lack = reply?.failure ?? msg`The page changed while the ${topic} provider was at work.`;
    return undefined;
  }

  get unanswered(): Inquiry[] {
    return [...this.open.values()];
  }

  /** Takes the replies to `unanswered`, in its order. */
  receive(replies: readonly Reply[]): void {
    for (const [index, key] of [...this.open.keys()].entries()) this.replies.set(key, replies[index] as Reply);
    this.open.clear();
  }
}
