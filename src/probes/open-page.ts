import type { Page } from 'playwright-core';
import type { AuditResult } from '../audit/finding.js';
import { PageError } from '../browser/page-error.js';
import { driverFor } from '../browser/scripts.js';
import { settle } from '../browser/settle.js';
import { TIMED_OUT, within } from '../browser/time-limit.js';
import { isWorldGone, World } from '../browser/world.js';
import { type ExamineOptions, examine } from './examine.js';
import { Stage } from './stage.js';

const SETTLE_CEILING = 2000;

/** Examines a page that someone else has opened, in the state that it is in, and leaves it so. */
export async function examineOpenPage(
  page: Page,
  options: Omit<ExamineOptions, 'deadline' | 'keepGuard'>,
): Promise<AuditResult> {
  const deadline = performance.now() + options.timeout;
  const session = await page.context().newCDPSession(page);
  async function work(): Promise<AuditResult> {
    await page.waitForLoadState('domcontentloaded', { timeout: 0 });
    const { frameTree } = await session.send('Page.getFrameTree');
    const world = await World.open(session, frameTree.frame.id, await driverFor(options.selection));
    const ceiling = performance.now() + Math.min(SETTLE_CEILING, options.timeout / 4);
    await settle(world, undefined, { soft: ceiling, hard: ceiling });
    if (await world.call('obstacle')) throw new PageError(`${page.url()} is not a page that can be checked.`);
    return examine(new Stage(page, session), world, { ...options, deadline });
  }
  try {
    const result = await within(options.timeout, work());
    if (result === TIMED_OUT) throw new PageError(`Timed out after ${options.timeout} ms: the page does not respond.`);
    return result;
  } catch (error) {
    throw isWorldGone(error) ? new PageError('The page navigated or closed while it was being checked.') : error;
  } finally {
    await within(1000, session.detach()).catch(() => {});
  }
}
