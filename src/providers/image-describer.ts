import { createHash } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import { TIMED_OUT, within } from '../browser/time-limit.js';
import { messageOfError, published } from '../messages/fields.js';
import { sentences } from '../messages/message.js';
import type { Provider } from '../page/inquiries.js';
import type { ImageDescriptionQuestion } from '../page/topics/image-description.js';
import { plainDescription } from './description-text.js';
import { ServiceDown } from './service.js';

/** A local model works on one image at a time, and this keeps far below any service's quota of requests. */
const MOST_AT_ONCE = 3;
/** In milliseconds, for one image with all its attempts. */
const LONGEST_WAIT = 600_000;

/** Stands between a run and a provider of descriptions. An answer outlives the page that asked for it. */
export class ImageDescriber {
  private readonly provider: Provider<'imageDescription'>;
  private readonly say: (message: string) => void;
  private readonly answers = new Map<string, Promise<string | null>>();
  private readonly stop = new AbortController();
  private readonly waiting: (() => void)[] = [];
  private readonly said = new Set<string>();
  private working = 0;
  private outage: ServiceDown | undefined;

  constructor(provider: Provider<'imageDescription'>, say: (message: string) => void) {
    this.provider = provider;
    this.say = say;
    setMaxListeners(0, this.stop.signal);
  }

  get isClosed(): boolean {
    return this.stop.signal.aborted;
  }

  /** The first context in which an image is met stands for all. */
  readonly describe = (question: ImageDescriptionQuestion): Promise<string | null> => {
    const key = `${question.language} ${createHash('sha256').update(question.image).digest('base64')}`;
    const answer = this.answers.get(key) ?? this.askInTurn(question);
    this.answers.set(key, answer);
    return answer;
  };

  close(): void {
    this.stop.abort();
  }

  private async askInTurn(question: ImageDescriptionQuestion): Promise<string | null> {
    if (this.working < MOST_AT_ONCE) this.working++;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    try {
      return await this.ask(question);
    } catch (error) {
      if (error instanceof ServiceDown) this.outage ??= error;
      this.report(error);
      throw error;
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.working--;
    }
  }

  private async ask(question: ImageDescriptionQuestion): Promise<string | null> {
    const { signal } = this.stop;
    signal.throwIfAborted();
    if (this.outage) throw this.outage;
    let end = (): void => {};
    // A provider may pay no heed to the signal, and the timer must not keep the process alive.
    const stopped = new Promise<null>((resolve) => {
      end = () => resolve(null);
    });
    signal.addEventListener('abort', end);
    try {
      const answer = await within(LONGEST_WAIT, Promise.race([this.provider({ ...question, signal }), stopped]));
      if (answer === TIMED_OUT) throw new ServiceDown('It gave no answer in ten minutes.');
      return plainDescription(answer);
    } finally {
      signal.removeEventListener('abort', end);
    }
  }

  /** A name from the page takes the place of the description, so the failure would go unseen. */
  private report(error: unknown): void {
    const scope = error instanceof ServiceDown ? 'No more images are described.' : 'An image was not described.';
    const message = published(sentences(scope, messageOfError(error)));
    if (!this.isClosed && !this.said.has(message)) this.say(message);
    this.said.add(message);
  }
}
