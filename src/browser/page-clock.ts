import type { CDPSession } from 'playwright-core';
import { TIMED_OUT, within } from './time-limit.js';

// All times are in milliseconds.

/** The most that a page gets when the user has set no timeout. */
export const CEILING = 600_000;
/** A page that makes no progress for this long hangs. */
const LONGEST_SILENCE = 30_000;
/** Once a page hangs, each further piece of work gets only this long to show that it has come back. */
const SECOND_CHANCE = 2000;
const LONGEST_IDLE_WAIT = 15_000;
const LONGEST_OUTSIDE_WAIT = 60_000;
const TICK = 250;

/**
 * The time for one page. A timeout that the user has set is a fixed limit. Without one, the page goes on for as long as it
 * makes progress, so that a busy machine gives the same findings as a quiet one.
 */
export class PageClock {
  readonly total: number;
  /** By `performance.now()`. */
  readonly deadline: number;
  readonly isFixed: boolean;
  /** Whether work was given up because the page hangs, and it has not answered since. */
  private isHanging = false;
  /** For each wait, the way to give it up. The innermost comes last. */
  private readonly waits: (() => void)[] = [];
  private readonly watched = new WeakMap<CDPSession, CDPSession>();
  private firstSession: CDPSession | undefined;
  private ticker: NodeJS.Timeout | undefined;
  private silence = 0;
  private outsideWaits = 0;

  constructor(timeout: number | undefined) {
    this.isFixed = timeout !== undefined;
    this.total = timeout ?? CEILING;
    this.deadline = performance.now() + this.total;
  }

  get timeLeft(): number {
    return this.deadline - performance.now();
  }

  /** The limit that the page ran into. */
  get timeAllowed(): number {
    return this.isHanging ? LONGEST_SILENCE : this.total;
  }

  /** How much of some time may be spent on a wait in which nothing shows progress, as for a file that may never load. */
  idleWaitOf(time: number): number {
    return this.isFixed ? time : Math.min(time, LONGEST_IDLE_WAIT);
  }

  noteProgress(): void {
    this.silence = 0;
    this.isHanging = false;
  }

  /** The same session, with each of its replies counted as progress. */
  watch(session: CDPSession): CDPSession {
    const known = this.watched.get(session);
    if (known) return known;
    const send: CDPSession['send'] = async (method, parameters) => {
      const reply = await session.send(method, parameters);
      // The browser answers these itself, also for a page that hangs.
      if (!/^(Fetch|Target)\./.test(method)) this.noteProgress();
      return reply;
    };
    const watched = new Proxy(session, { get: (target, key) => (key === 'send' ? send : Reflect.get(target, key)) });
    this.watched.set(session, watched).set(watched, watched);
    this.firstSession ??= watched;
    return watched;
  }

  /** Waits for work in the page for so long, unless the page hangs. */
  async within<Result>(time: number, work: Promise<Result>): Promise<Result | typeof TIMED_OUT> {
    if (this.isFixed) return within(time, work);
    let giveUp = (): void => {};
    const givenUp = new Promise<typeof TIMED_OUT>((resolve) => {
      giveUp = () => resolve(TIMED_OUT);
    });
    this.waits.push(giveUp);
    // Ticks are counted, since the time in which this process could not run says nothing of the page.
    this.ticker ??= setInterval(() => this.tick(), TICK);
    try {
      return await within(time, Promise.race([work, givenUp]));
    } finally {
      this.waits.splice(this.waits.indexOf(giveUp), 1);
      if (this.waits.length === 0) {
        clearInterval(this.ticker);
        this.ticker = undefined;
      }
    }
  }

  /** Waits for work outside the page, such as a provider's. The page is not blamed for its silence meanwhile. */
  async outside<Result>(time: number, work: Promise<Result>): Promise<Result | typeof TIMED_OUT> {
    this.outsideWaits++;
    try {
      return await within(this.isFixed ? time : Math.min(time, LONGEST_OUTSIDE_WAIT), work);
    } finally {
      this.outsideWaits--;
    }
  }

  private tick(): void {
    if (this.outsideWaits > 0) return;
    this.silence += TICK;
    if (this.silence < LONGEST_SILENCE) return;
    this.isHanging = true;
    this.silence = LONGEST_SILENCE - SECOND_CHANCE;
    // It may be only a frame that hangs. Then the top document answers this, and has all its time again.
    this.firstSession?.send('Runtime.evaluate', { expression: '0' }).catch(() => {});
    this.waits.at(-1)?.();
  }
}
