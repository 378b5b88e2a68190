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

export type CheckPageOptions = Pick<
  CheckOptions,
  | 'preset'
  | 'rules'
  | 'skipRules'
  | 'ruleSettings'
  | 'plugins'
  | 'ignores'
  | 'probes'
  | 'maxStates'
  | 'depth'
  | 'allowRequests'
  | 'providers'
  | 'answers'
  | 'timeout'
  | 'root'
>;

/**
 * Checks a Playwright page in the state that it is in, probes included, and restores its focus, scroll and size. Given a
 * locator, it reports only what is in that element.
 */
export async function checkPage(
  given: PlaywrightPage | PlaywrightLocator,
  options: CheckPageOptions = {},
): Promise<PageReport> {
  if (!isPage(given) && !isLocator(given))
    throw new OptionError(`checkPage() takes a Playwright page or a locator, but was given ${describeType(given)}.`);
  const page = (isPage(given) ? given : given.page()) as Page;
  const settings = settingsOf(options);
  if (page.isClosed()) throw new OptionError('checkPage() was given a page that is closed.');
  const engine = engineOf(page);
  if (engine !== 'chromium')
    throw new OptionError(`checkPage() needs Chromium, Chrome or Edge, but this page is in ${engine}.`);
  const refusal = refusalOfVersion(page.context().browser()?.version() ?? '');
  if (refusal) throw new OptionError(msg`checkPage() can’t check this page. ${refusal}`);
  const part = isPage(given) ? undefined : await withHandle(given, pathsTo);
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
