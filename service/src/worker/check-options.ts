import type { SplitOptions } from 'curbcut/node';
import type { Diagnosis } from '../database/tables.js';
import type { Settings } from '../settings.js';
import type { GuardedBrowser } from './guarded-browser.js';

/** The pages that a browser has open at once. */
export const TABS = 2;

/** In milliseconds. Each state of a page is checked within the page's time. */
const [PAGE_TIME, PAGE_TIME_WITH_STATES] = [60_000, 120_000];

/** They are the same for each job of a diagnosis, but for the browser and the signal. */
export function checkOptionsOf(
  { crawl, explores_states }: Diagnosis,
  settings: Settings,
  browser: GuardedBrowser,
  signal: AbortSignal,
): SplitOptions {
  return {
    crawl: Boolean(crawl),
    maxPages: 1,
    ...crawl,
    probes: explores_states ? 'all' : settings.probes,
    concurrency: TABS,
    timeout: explores_states ? PAGE_TIME_WITH_STATES : PAGE_TIME,
    pictures: true,
    patch: true,
    browser: browser.lend,
    fetch: browser.guard.fetch,
    signal,
    onMessage() {},
  };
}
