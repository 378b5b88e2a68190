import type { CDPSession, Page } from 'playwright-core';
import type { Incomplete } from '../audit/finding.js';
import type { RuleSelection } from '../audit/selection.js';
import { gapOfPlaceholder } from '../browser/load-gaps.js';
import { PageClock } from '../browser/page-clock.js';
import { PageError } from '../browser/page-error.js';
import { driverFor } from '../browser/scripts.js';
import { settle } from '../browser/settle.js';
import { TIMED_OUT, within } from '../browser/time-limit.js';
import { isWorldGone, World } from '../browser/world.js';
import { msg } from '../messages/message.js';
import type { Examination } from '../probes/examine.js';
import { State } from '../probes/state.js';
import type { OpenPage, PageSources } from './open-page.js';

export interface AttachOptions {
  selection: RuleSelection;
  sources: PageSources;
  /** Only this part of the page is examined. */
  part?: State['part'];
  /** It is taken as it is, and not waited for. */
  isAtRest?: boolean;
}

/** In milliseconds: how long the page may keep changing. */
const PATIENCE = 2000;
const CLEAN_UP_LIMIT = 2000;
const DETACH_LIMIT = 1000;

/** A page that someone else has opened. It is examined in the state that it is in, and left so. */
export class AttachedPage implements OpenPage {
  state!: State;
  readonly sources: PageSources;
  /** What had yet to arrive when the page came to rest. */
  readonly gaps: Incomplete[] = [];
  private readonly session: CDPSession;
  private readonly clock: PageClock;
  private examination: Examination | undefined;
  private isTouched = false;
  /** Work that ran out of time, and may still be going on. */
  private lateWork: Promise<unknown> | undefined;

  private constructor(session: CDPSession, clock: PageClock, sources: PageSources) {
    this.session = session;
    this.clock = clock;
    this.sources = sources;
  }

  static async to(page: Page, options: AttachOptions, timeout: number | undefined): Promise<AttachedPage> {
    const clock = new PageClock(timeout);
    const attached = new AttachedPage(await page.context().newCDPSession(page), clock, options.sources);
    try {
      await attached.inTime(() => attached.waitForRest(page, options));
      return attached;
    } catch (error) {
      await attached.close();
      throw error;
    }
  }

  async inTime<Result>(work: () => Promise<Result>): Promise<Result> {
    const { clock } = this;
    // The work starts once this wait is on the clock, which gives up the innermost wait first.
    const working = Promise.resolve().then(work);
    const result = await clock.within(clock.timeLeft, working).catch((error) => {
      throw isWorldGone(error) ? new PageError('The page navigated or closed while it was being checked.') : error;
    });
    if (result !== TIMED_OUT) return result;
    this.lateWork = working;
    const limit = msg`Timed out after ${clock.timeAllowed} ms`;
    throw new PageError(msg`${limit}: the page does not respond.`);
  }

  async adopt(examination: Examination | undefined): Promise<void> {
    this.isTouched = true;
    await this.examination?.end();
    this.examination = examination;
  }

  async close(): Promise<void> {
    try {
      // A probe that is still at work must stay guarded. It fails, and so ends, once the session is gone.
      if (this.lateWork) this.lateWork.finally(() => this.handBack()).catch(() => {});
      else await this.handBack();
    } finally {
      await within(DETACH_LIMIT, this.session.detach()).catch(() => {});
    }
  }

  private async handBack(): Promise<void> {
    if (!this.isTouched) return;
    await within(CLEAN_UP_LIMIT, this.examination?.end() ?? this.state.world.call('endAudit').catch(() => {}));
    await within(CLEAN_UP_LIMIT, this.state.release());
  }

  private async waitForRest(page: Page, { selection, part, isAtRest }: AttachOptions): Promise<void> {
    const { session, clock } = this;
    if (!isAtRest) await page.waitForLoadState('domcontentloaded', { timeout: 0 });
    const { frameTree } = await session.send('Page.getFrameTree');
    const world = await World.open(session, frameTree.frame.id, await driverFor(selection), clock);
    if (!isAtRest) await settle(world, undefined, Math.min(PATIENCE, clock.total / 4));
    if (await world.call('obstacle')) throw new PageError(msg`${page.url()} is not a page that can be checked.`);
    const { placeholder } = part || isAtRest ? {} : await world.call('describeArrival', 0);
    if (placeholder) this.gaps.push(gapOfPlaceholder(placeholder));
    this.state = new State(page, world, { part });
  }
}
