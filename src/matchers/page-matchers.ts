import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Locator, Page } from 'playwright-core';
import type { AuditResult } from '../audit/finding.js';
import { OptionError, selectRules } from '../audit/selection.js';
import { printableJson } from '../report/printable.js';
import { loadAnswers, pageNameOf } from '../results/answers-file.js';
import type { PageReport, Report } from '../results/report.js';
import { withoutTokens } from '../targets/credentials.js';
import { type CheckPageOptions, checkPage, engineOf } from './check-page.js';
import {
  describeType,
  evaluateWith,
  isLocator,
  isPage,
  type PlaywrightLocator,
  type PlaywrightPage,
  withHandle,
} from './handles.js';
import { accessibilityVerdict, type GateOptions, type MatcherResult } from './verdict.js';

export interface AccessiblePageOptions extends CheckPageOptions, GateOptions {}

/** The probes need Chromium's protocol. Elsewhere the other rules still run, and the rest are listed as untested. */
async function auditInPage(root: Locator, options: CheckPageOptions): Promise<PageReport> {
  const engine = readFileSync(createRequire(import.meta.url).resolve('curbcut/dist/curbcut.iife.js'), 'utf8');
  if (options.plugins?.some(({ rules }) => rules?.length))
    throw new OptionError('A plugin’s rules run in Chromium, Chrome and Edge only.');
  const { ruleSettings, ignores } = options;
  const selection = JSON.stringify({ rules: selectRules(options).map(({ id }) => id), ruleSettings, ignores });
  // The script ends by making itself a global, and the page is to be left as it was.
  const withoutGlobal = engine.slice(0, engine.lastIndexOf('globalThis.curbcut='));
  const result = await withHandle(root, (handle) =>
    evaluateWith<AuditResult>(handle, withoutGlobal, `curbcut.audit(element, ${selection})`),
  );
  const url = root.page().url();
  return withoutTokens({ url, ...(await loadAnswers(options.answers)).settle(result, pageNameOf({ url })) });
}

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
