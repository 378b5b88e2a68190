import type { TestInfo } from '@playwright/test';
import type { Locator, Page } from 'playwright-core';
import { OptionError } from '../audit/selection.js';
import { printableJson } from '../report/printable.js';
import type { Report } from '../results/report.js';
import { auditInPage } from './audit-in-page.js';
import { CHECK_PAGE_OPTIONS, type CheckPageOptions, checkOpenPage } from './check-page.js';
import { describeType, engineOf, isLocator, isPage, type PlaywrightLocator, type PlaywrightPage } from './handles.js';
import { verdictWithBaseline } from './project/baseline-verdict.js';
import { projectOnDisk } from './project/on-disk.js';
import { configuredForPage } from './project/page-options.js';
import { PROJECT_OPTIONS, type ProjectOptions } from './project/project.js';
import type { GateOptions, MatcherResult } from './verdict.js';
import { warnOfUnknownOptions } from './warnings.js';

export interface AccessiblePageOptions extends CheckPageOptions, GateOptions, ProjectOptions {}

const OPTIONS = [...CHECK_PAGE_OPTIONS, 'failOn', ...PROJECT_OPTIONS];

/** Nothing outside a test of Playwright's runner. */
const currentTest = (): Promise<TestInfo | undefined> =>
  import('@playwright/test').then(({ test }) => test.info()).catch(() => undefined);

export async function verdictOnPage(
  received: PlaywrightPage | PlaywrightLocator,
  given: AccessiblePageOptions,
  isNot: boolean | undefined,
): Promise<MatcherResult> {
  if (!isPage(received) && !isLocator(received))
    throw new OptionError(`toBeAccessible() takes a page or a locator, but was given ${describeType(received)}.`);
  warnOfUnknownOptions('toBeAccessible', given, OPTIONS);
  const root = isPage(received) ? (received as Page).locator('xpath=/*') : (received as Locator);
  const test = await currentTest();
  const use = { project: projectOnDisk, testPath: test?.file, isNot };
  const options = await configuredForPage(given, root.page().url(), use);
  const { config, baseline, updateBaseline, ...checking } = options;
  const found = await (engineOf(root.page()) === 'chromium'
    ? checkOpenPage(received, checking)
    : auditInPage(root, checking));
  const { page, verdict } = verdictWithBaseline(found, options, use);
  const report: Report = { formatVersion: 1, pages: [page] };
  await test?.attach('curbcut-report.json', { body: printableJson(report), contentType: 'application/json' });
  return verdict;
}
