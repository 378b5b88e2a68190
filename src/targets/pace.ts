import { setTimeout as pause } from 'node:timers/promises';
import { PageError } from '../browser/page-error.js';
import { messageOfError } from '../messages/fields.js';
import { msg } from '../messages/message.js';

const MOST_TRIES = 4;
/** In milliseconds. */
const LONGEST_WAIT = 120_000;

/** RFC 9110 §10.2.3: seconds, or a date. Where it says neither, the wait doubles with each try. */
function waitOf(retryAfter: string, tries: number): number {
  if (/^\d+$/.test(retryAfter.trim())) return Number(retryAfter) * 1000;
  const date = Date.parse(retryAfter);
  return Number.isNaN(date) ? 500 * 2 ** tries : Math.max(date - Date.now(), 0);
}

/** Keeps a run as slow as each server asks it to be. */
export class Pace {
  /** Told each time that a server's next request has to wait, and for how many milliseconds. */
  onPause: ((milliseconds: number) => void) | undefined;
  private readonly origins = new Map<string, { notBefore: number; gap: number }>();
  private readonly signal: AbortSignal | undefined;

  constructor(signal: AbortSignal | undefined) {
    this.signal = signal;
  }

  /** For a `Crawl-delay`. */
  keepGap(origin: string, milliseconds: number): void {
    this.of(origin).gap = Math.min(milliseconds, LONGEST_WAIT);
  }

  /** Does the work in its turn, and again after any pause that the server asks for. The pause holds for all its pages. */
  async keep<Result>(url: string, work: () => Promise<Result>): Promise<Result> {
    const pace = this.of(new URL(url).origin);
    for (let tries = 1; ; tries++) {
      while (pace.notBefore > Date.now()) await pause(pace.notBefore - Date.now(), undefined, { signal: this.signal });
      pace.notBefore = Date.now() + pace.gap;
      if (pace.gap > 0) this.onPause?.(pace.gap);
      try {
        return await work();
      } catch (error) {
        if (!(error instanceof PageError) || error.facts.retryAfter === undefined || tries === MOST_TRIES) throw error;
        const wait = waitOf(error.facts.retryAfter, tries);
        if (wait > LONGEST_WAIT)
          throw new PageError(
            msg`${messageOfError(error)} It asks for a pause of ${Math.round(wait / 1000)} seconds, which is too long to wait.`,
          );
        pace.notBefore = Math.max(pace.notBefore, Date.now() + wait);
        this.onPause?.(wait);
      }
    }
  }

  private of(origin: string): { notBefore: number; gap: number } {
    const pace = this.origins.get(origin) ?? { notBefore: 0, gap: 0 };
    this.origins.set(origin, pace);
    return pace;
  }
}
