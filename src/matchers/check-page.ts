import type { Page } from 'playwright-core';
import { OptionError } from '../audit/selection.js';
import { refusalOfVersion } from '../browser/version.js';
import { checkAsItStands } from '../checker/check-as-it-stands.js';
import { Checker } from '../checker/checker.js';
import { type CheckOptions, settingsOf } from '../config/check-options.js';
import { msg } from '../messages/message.js';
import { loadAnswers, pageNameOf } from '../results/answers-file.js';
import type { PageReport } from '../results/report.js';
import { SourceFiles } from '../source/source-files.js';
import { urlMappingOfServed } from '../targets/addresses.js';
import { Credentials, withoutTokens } from '../targets/credentials.js';
import { rootsOf } from '../targets/roots.js';
import {
  describeType,
  engineOf,
  isLocator,
  isPage,
  type PlaywrightLocator,
  type PlaywrightPage,
  pathsTo,
  withHandle,
} from './handles.js';
import { asPlaywrightHandle, withPlaywrightPage } from './puppeteer/adapter.js';
import { isOfPuppeteer, type PuppeteerHandle, type PuppeteerPage, partsOf } from './puppeteer/api.js';
import { inFront } from './puppeteer/front-tab.js';
import { warnOfUnknownOptions } from './warnings.js';

export const CHECK_PAGE_OPTIONS = [
  'preset',
  'rules',
  'skipRules',
  'ruleSettings',
  'plugins',
  'ignores',
  'probes',
  'maxStates',
  'depth',
  'allowRequests',
  'providers',
  'answers',
  'timeout',
  'root',
] as const;

export type CheckPageOptions = Pick<CheckOptions, (typeof CHECK_PAGE_OPTIONS)[number]>;

export type Checkable = PlaywrightPage | PlaywrightLocator | PuppeteerPage | PuppeteerHandle;

function refuseBrowser(engine: string, version: string): void {
  if (engine !== 'chromium')
    throw new OptionError(`checkPage() needs Chromium, Chrome or Edge, but this page is in ${engine}.`);
  const refusal = refusalOfVersion(version);
  if (refusal) throw new OptionError(msg`checkPage() can’t check this page. ${refusal}`);
}

function refuseClosed(page: { isClosed(): boolean }): void {
  if (page.isClosed()) throw new OptionError('checkPage() was given a page that is closed.');
}

async function checkPart(page: Page, part: number[][] | undefined, options: CheckPageOptions): Promise<PageReport> {
  const settings = settingsOf(options);
  const url = page.url();
  const answers = await loadAnswers(options.answers);
  const files = await SourceFiles.within(await rootsOf([], [], options.root));
  const sources = { files, ...urlMappingOfServed(() => url, options.root, files) };
  const checker = new Checker(settings, new Credentials({}));
  try {
    const { notes, ...result } = await checkAsItStands(checker, page, { part, sources });
    return withoutTokens({ url, ...answers.settle(result, pageNameOf({ url })), ...(notes && { notes }) });
  } finally {
    await checker.close();
  }
}

async function checkInPlaywright(
  given: PlaywrightPage | PlaywrightLocator,
  options: CheckPageOptions,
): Promise<PageReport> {
  const page = (isPage(given) ? given : given.page()) as Page;
  refuseClosed(page);
  refuseBrowser(engineOf(page), page.context().browser()?.version() ?? '');
  return checkPart(page, isPage(given) ? undefined : await withHandle(given, pathsTo), options);
}

async function checkInPuppeteer(
  given: PuppeteerPage | PuppeteerHandle,
  options: CheckPageOptions,
): Promise<PageReport> {
  const { page, element } = partsOf(given);
  refuseClosed(page);
  const [product = '', version = ''] = (await page.browser().version()).split('/');
  refuseBrowser(/firefox/i.test(product) ? 'firefox' : 'chromium', version);
  const part = element && (await pathsTo(asPlaywrightHandle(element)));
  return inFront(page, () => withPlaywrightPage(page, (adapted) => checkPart(adapted, part, options)));
}

/** As `checkPage`, for a caller that has options of its own among these. */
export async function checkOpenPage(given: Checkable, options: CheckPageOptions): Promise<PageReport> {
  if (isPage(given) || isLocator(given)) return checkInPlaywright(given, options);
  if (isOfPuppeteer(given)) return checkInPuppeteer(given, options);
  throw new OptionError(
    `checkPage() takes a Playwright page or a locator, but was given ${describeType(given)}. Of Puppeteer, it takes a page or an element handle.`,
  );
}

export async function checkPage(given: Checkable, options: CheckPageOptions = {}): Promise<PageReport> {
  warnOfUnknownOptions('checkPage', options, CHECK_PAGE_OPTIONS);
  return checkOpenPage(given, options);
}
