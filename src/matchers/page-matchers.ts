import type { Locator, Page } from 'playwright-core';
import { OptionError } from '../audit/selection.js';
import { printableJson } from '../report/printable.js';
import type { Report } from '../results/report.js';
import { auditInPage } from './audit-in-page.js';
import { type CheckPageOptions, checkPage } from './check-page.js';
import { describeType, engineOf, isLocator, isPage, type PlaywrightLocator, type PlaywrightPage } from './handles.js';
import { accessibilityVerdict, type GateOptions, type MatcherResult } from './verdict.js';

export interface AccessiblePageOptions extends CheckPageOptions, GateOptions {}

/** Outside a test of Playwright's runner there is nothing to attach it to. */
async function attach(report: Report): Promise<void> {
  const runner = await import('@playwright/test').then(({ test }) => test.info()).catch(() => undefined);
  await runner?.attach('curbcut-report.json', { body: printableJson(report), contentType: 'application/json' });
}

async function toBeAccessible(
  received: PlaywrightPage | PlaywrightLocator,
  options: AccessiblePageOptions = {},
): Promise<MatcherResult> {
  if (!isPage(received) && !isLocator(received))
    throw new OptionError(`toBeAccessible() takes a page or a locator, but was given ${describeType(received)}.`);
  const root = isPage(received) ? (received as Page).locator('xpath=/*') : (received as Locator);
  const page = await (engineOf(root.page()) === 'chromium' ? checkPage(received, options) : auditInPage(root, options));
  await attach({ formatVersion: 1, pages: [page] });
  return accessibilityVerdict(page, options);
}

/** For Playwright Test: `const expect = baseExpect.extend(matchers)`. */
export const matchers = { toBeAccessible };
