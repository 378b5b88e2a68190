import { setTimeout as pause } from 'node:timers/promises';
import type { Frame, Page } from 'playwright-core';
import { digest } from '../../audit/fingerprint.js';
import { gap } from '../../audit/gaps.js';
import { placeOfTest, type TestPlace } from '../../audit/steps.js';
import { explanationOf, PageError } from '../../browser/page-error.js';
import { inPageScript } from '../../browser/scripts.js';
import { TIMED_OUT, within } from '../../browser/time-limit.js';
import { engineOf } from '../../matchers/handles.js';
import { type Message, msg } from '../../messages/message.js';
import type { PageReport } from '../../results/report.js';
import type { Outline } from '../in-page/outline.js';
import { addressOf, reachedBy, Trail } from '../trail.js';
import { unrecorded } from './calls.js';
import type { CheckedStates } from './checked-states.js';
import type { StateChecker } from './state-checker.js';

/** What the tests of one worker share. */
export interface Worker {
  checker: StateChecker;
  checked: CheckedStates;
  address(url: string): string;
}

// All times are in milliseconds.

/** A page does not answer while it shows an alert, or while the test holds up its navigation. */
const ANSWER_LIMIT = 2000;
const ARRIVAL_LIMIT = 1000;
const PAUSE = 25;

/** The page has been waited for in vain. */
class NoAnswer extends PageError {}

async function outlineIn(frame: Frame): Promise<Outline> {
  const script = `(() => { ${inPageScript('outline')}\nreturn curbcutOutline.outlineOf(document); })()`;
  const outline = await within(ANSWER_LIMIT, frame.evaluate<Outline>(script));
  if (outline === TIMED_OUT) throw new NoAnswer('The page does not respond.');
  return outline;
}

/** Checks the states that one test brings one page into, one at a time. */
export class PageWatcher {
  readonly trail: Trail;
  /** Each address that the page has been at, and each state that has been checked. */
  readonly meetings: PageReport[] = [];
  /** The frame that the test has last dealt with. One of another origin is no part of the page's outline. */
  frame: Frame | undefined;
  private readonly page: Page;
  private readonly worker: Worker;
  private work: Promise<void> = Promise.resolve();
  private isLookQueued = false;

  constructor(page: Page, test: TestPlace, worker: Worker) {
    this.page = page;
    this.worker = worker;
    this.trail = new Trail(test);
  }

  /** For a state that the test is about to leave. If it can't be checked, the report says so. */
  checkNow(): Promise<void> {
    // A second try meets the document that has replaced the first.
    const tryAgain = (error: unknown): Promise<void> =>
      error instanceof NoAnswer ? Promise.reject(error) : this.check(true);
    return this.inTurn(() =>
      this.check(true)
        .catch(tryAgain)
        .catch((error) => this.noteMissed(explanationOf(error))),
    );
  }

  /** For a state that the test is only looking at, and may wait to see gone. The test goes on meanwhile. */
  checkMeanwhile(): void {
    if (this.isLookQueued) return;
    this.isLookQueued = true;
    void this.inTurn(() => {
      this.isLookQueued = false;
      return this.check(false).catch(() => {});
    });
  }

  private inTurn(job: () => Promise<void>): Promise<void> {
    this.work = this.work.then(() => (this.page.isClosed() ? undefined : unrecorded(this.page, job)));
    return this.work;
  }

  private async outline(): Promise<Outline> {
    const { page, frame } = this;
    const top = await outlineIn(page.mainFrame());
    if (!frame?.parentFrame() || frame.isDetached()) return top;
    return { ...top, key: top.key + (await outlineIn(frame)).key };
  }

  /** Only in Chromium can transitions be read as they will end. */
  private isUnready({ isLoading, isMoving }: Outline): boolean {
    return isLoading || (isMoving && engineOf(this.page) !== 'chromium');
  }

  private async check(mayWait: boolean): Promise<void> {
    const { page, meetings } = this;
    const { checker, checked } = this.worker;
    let outline = await this.outline();
    for (let waited = 0; mayWait && this.isUnready(outline) && waited < ARRIVAL_LIMIT; waited += PAUSE) {
      await pause(PAUSE);
      outline = await this.outline();
    }
    if (outline.isBlank || outline.url.startsWith('chrome-error:') || (!mayWait && this.isUnready(outline))) return;
    if (outline.isLoading) throw new NoAnswer('The page was still loading.');
    const url = this.worker.address(addressOf(outline.url));
    if (!meetings.some((each) => each.url === url)) meetings.push({ url, findings: [], untested: [] });
    const key = digest(`${engineOf(page)} ${url} ${outline.key}`);
    if (checked.has(key)) return;

    const way = this.trail.wayTo(outline.url);
    const report = await checker.check(page, url);
    meetings.push({ ...report, findings: reachedBy(report.findings, way), ...(way.state && { states: [way.state] }) });
    // If the page has changed meanwhile, it is not known which of its states was checked.
    if ((await this.outline()).key === outline.key) checked.add(key);
  }

  private noteMissed(cause: Message): void {
    const { page } = this;
    if (page.isClosed() && this.meetings.length === 0) return;
    const { test } = this.trail.wayTo(page.url());
    const missed = msg`A state at ${placeOfTest(test)} was not checked. ${cause}`;
    const url = this.worker.address(addressOf(page.url()));
    this.meetings.push({ url, findings: [], untested: [], incomplete: [gap('state-not-reached', missed)] });
  }
}
