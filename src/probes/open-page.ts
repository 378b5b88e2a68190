import type { Page } from 'playwright-core';
import type { AuditResult } from '../audit/finding.js';
import { withGaps } from '../audit/gaps.js';
import { gapOfPlaceholder } from '../browser/load-gaps.js';
import { PageClock } from '../browser/page-clock.js';
import { PageError } from '../browser/page-error.js';
import { driverFor } from '../browser/scripts.js';
import { settle } from '../browser/settle.js';
import { TIMED_OUT, within } from '../browser/time-limit.js';
import type { VisitOptions } from '../browser/visit.js';
import { isWorldGone, World } from '../browser/world.js';
import { type ExamineOptions, examine } from './examine.js';
import { Stage } from './stage.js';
import { BEHIND_DIALOG } from './whole-page.js';

/** In milliseconds: how long the page may keep changing. */
const PATIENCE = 2000;

/** Examines a page that someone else has opened, in the state that it is in, and leaves it so. */
export async function examineOpenPage(
  page: Page,
  options: Omit<ExamineOptions, 'keepGuard' | 'load' | 'isBehindDialog'> & Pick<VisitOptions, 'timeout'>,
): Promise<AuditResult> {
  const clock = new PageClock(options.timeout);
  const session = await page.context().newCDPSession(page);
  async function work(): Promise<AuditResult> {
    await page.waitForLoadState('domcontentloaded', { timeout: 0 });
    const { frameTree } = await session.send('Page.getFrameTree');
    const world = await World.open(session, frameTree.frame.id, await driverFor(options.selection), clock);
    await settle(world, undefined, Math.min(PATIENCE, clock.total / 4));
    if (await world.call('obstacle')) throw new PageError(`${page.url()} is not a page that can be checked.`);
    const isWhole = !options.part;
    const { placeholder } = isWhole ? await world.call('describeArrival', 0) : {};
    const { dialog, incomplete = [], ...result } = await examine(new Stage(page, world.session), world, options);
    // Any other dialog is the state that the caller means to check.
    if (isWhole && dialog?.asksForConsent) incomplete.push(BEHIND_DIALOG);
    if (placeholder) incomplete.push(gapOfPlaceholder(placeholder));
    return { ...result, ...withGaps(incomplete) };
  }
  try {
    const result = await clock.within(clock.total, work());
    if (result === TIMED_OUT)
      throw new PageError(`Timed out after ${clock.timeAllowed} ms: the page does not respond.`);
    return result;
  } catch (error) {
    throw isWorldGone(error) ? new PageError('The page navigated or closed while it was being checked.') : error;
  } finally {
    await within(1000, session.detach()).catch(() => {});
  }
}
