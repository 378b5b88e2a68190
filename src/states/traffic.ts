import { setTimeout as pause } from 'node:timers/promises';
import type { Page, Request } from 'playwright-core';
import { mayBringContent } from '../browser/reporting-requests.js';

const AWAITED = /^(document|stylesheet|script|font|image|fetch|xhr)$/;
/** In milliseconds. */
const [LONGEST_WAIT, PAUSE] = [8000, 10];
/** A page that asks again as soon as it has an answer is polling. */
const MOST_ROUNDS = 6;

/** The requests that a step has set off. */
export class Traffic {
  /** The step has asked for data, or tried to send some. */
  hasAsked = false;
  private readonly page: Page;
  private readonly pending = new Set<Request>();
  /** The addresses that were once not answered in time. */
  private readonly endless = new Set<string>();
  private hasNews = false;
  private rounds = 0;

  constructor(page: Page) {
    this.page = page.on('request', this.start).on('requestfinished', this.end).on('requestfailed', this.end);
  }

  stop(): void {
    this.page.off('request', this.start).off('requestfinished', this.end).off('requestfailed', this.end);
  }

  begin(): void {
    this.pending.clear();
    this.hasAsked = false;
    this.hasNews = false;
    this.rounds = 0;
  }

  /** True if any request has ended since the last call, so that the page may have more to do. */
  async waitForAnswers(): Promise<boolean> {
    for (let waited = 0; this.pending.size > 0 && waited < LONGEST_WAIT; waited += PAUSE) await pause(PAUSE);
    for (const request of this.pending) this.endless.add(pathOf(request));
    this.pending.clear();
    const { hasNews } = this;
    this.hasNews = false;
    return hasNews && ++this.rounds <= MOST_ROUNDS;
  }

  private readonly start = (request: Request): void => {
    const type = request.resourceType();
    if (!AWAITED.test(type) || this.endless.has(pathOf(request))) return;
    this.hasAsked ||= mayBringContent(type, request.method(), request.url());
    this.pending.add(request);
  };

  private readonly end = (request: Request): void => {
    this.hasNews = this.pending.delete(request) || this.hasNews;
  };
}

const pathOf = (request: Request): string => request.url().replace(/[?#].*/s, '');
