import { OptionError } from '../../audit/selection.js';
import { Checker } from '../../checker/checker.js';
import { startDriver } from '../../checker/drivers/choice.js';
import { type CheckOptions, loadSettings } from '../../config/check-options.js';
import type { Target } from '../../config/target.js';
import { msg } from '../../messages/message.js';
import { SourceFiles } from '../../source/source-files.js';
import { SitemapReader } from '../../targets/crawl/sitemap.js';
import { Credentials } from '../../targets/credentials.js';
import { StorybookReader } from '../../targets/storybook.js';
import { loadAnswers } from '../answers-file.js';
import { Run } from '../run.js';

/** These take the files of one machine, or a session that only one process has. */
const UNSUITED = ['root', 'build', 'verify', 'baseline', 'updateAnswers', 'shard', 'signIn'] as const;

export type SplitOptions = Omit<
  CheckOptions,
  (typeof UNSUITED)[number] | 'updateBaseline' | 'cache' | 'cacheLocation' | 'keepPartial' | 'onProgress'
>;

/** Each process starts from the one address, and learns of the others from the visits. The caller closes the checker. */
export async function startSplitRun(address: string, options: SplitOptions): Promise<{ run: Run; checker: Checker }> {
  const settings = await loadSettings(options);
  const unsuited = UNSUITED.find((name) => settings[name]);
  if (unsuited)
    throw new OptionError(msg`A check that is split over processes does not take the option "${unsuited}".`);
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !/^https?:$/.test(url.protocol))
    throw new OptionError('A check that is split over processes takes one http: or https: address.');
  const target: Target = { kind: 'remote', url: url.href, home: url.origin };
  const answers = await loadAnswers(settings.answers, false);
  const checker = new Checker(settings, await Credentials.of(settings), startDriver(settings));
  checker.credentials.learnFrom(target.url);
  const sitemaps = new SitemapReader(checker.http, settings.sitemapOrigin);
  const storybooks = new StorybookReader(checker.http, false);
  return { checker, run: new Run([target], settings, checker, new SourceFiles([]), answers, { sitemaps, storybooks }) };
}
