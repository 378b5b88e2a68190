// Puppeteer opens a context's pages as tabs of one window, and a tab that is behind another paints no screenshot.
import { within } from '../../browser/time-limit.js';
import type { Context, Page } from './api.js';

/** In milliseconds. A tab may hang, or show a dialog. */
const REPLY_LIMIT = 2000;

const lastChecks = new WeakMap<Context, Promise<unknown>>();

async function isHidden(page: Page): Promise<unknown> {
  return within(REPLY_LIMIT, page.evaluate('document.hidden')).catch(() => undefined);
}

async function borrowFront<Result>(page: Page, work: () => Promise<Result>): Promise<Result> {
  if ((await isHidden(page)) !== true) return work();
  const tabs = await page.browserContext().pages();
  const hidden = await Promise.all(tabs.map(isHidden));
  await page.bringToFront();
  try {
    return await work();
  } finally {
    await Promise.allSettled(tabs.filter((_, index) => hidden[index] === false).map((tab) => tab.bringToFront()));
  }
}

/** Does the work with the page in front, once the work on the other tabs of its context is done. */
export function inFront<Result>(page: Page, work: () => Promise<Result>): Promise<Result> {
  const context = page.browserContext();
  const check = Promise.allSettled([lastChecks.get(context)]).then(() => borrowFront(page, work));
  lastChecks.set(context, check);
  return check;
}
