// Each worker of a suite imports `curbcut/playwright`, and many never need the checker, which is slow to load.
import type { PageReport } from '../results/report.js';
import type { Checkable, CheckPageOptions } from './check-page.js';
import type { PlaywrightLocator, PlaywrightPage } from './handles.js';
import type { AccessiblePageOptions } from './page-matchers.js';
import type { MatcherResult } from './verdict.js';

/**
 * Checks a page of Playwright or Puppeteer in the state that it is in, probes included, and restores its focus, scroll
 * and size. Given a locator of Playwright or an element handle of Puppeteer, it reports only what is in that element.
 */
export async function checkPage(given: Checkable, options: CheckPageOptions = {}): Promise<PageReport> {
  return (await import('./check-page.js')).checkPage(given, options);
}

/** For Playwright Test: `const expect = baseExpect.extend(matchers)`. */
export const matchers = {
  async toBeAccessible(
    received: PlaywrightPage | PlaywrightLocator,
    options: AccessiblePageOptions = {},
  ): Promise<MatcherResult> {
    const { isNot } = (this ?? {}) as { isNot?: boolean };
    return (await import('./page-matchers.js')).verdictOnPage(received, options, isNot);
  },
};
