import { isUtf8 } from 'node:buffer';
import { gap } from '../audit/gaps.js';
import { selectRules } from '../audit/selection.js';
import { type CheckOptions, loadSettings, type Settings, type Targets } from '../config/check-options.js';
import { sentences } from '../messages/message.js';
import { OVERRIDE_ROBOTS } from '../targets/crawl/robots.js';
import { noteQuestions, openQuestionsOf } from './answers-file.js';
import { Baseline, type Unmet } from './baseline/baseline.js';
import { conclude } from './conclusion.js';
import { PictureChoice } from './pictures.js';
import { helpOfPlugins } from './plugin-help.js';
import type { Report } from './report.js';
import { Run } from './run.js';

const HOME_PAGE = /^(https?:\/\/[^/]+\/(index\.html?)?|file:.*\/index\.html?)$/;
const ROBOTS_UNREADABLE = gap(
  'robots-unreadable',
  sentences('The site’s other pages were skipped, as its robots.txt could not be read.', OVERRIDE_ROBOTS),
);

export function reportOn(run: Run | undefined, { pageOptions, plugins, shard }: Settings): Report {
  const pages = run?.pagesSoFar().map((page) => run.reportOf(page)) ?? [];
  const skipped = run?.skipped ?? [];
  const patch = run?.patch;
  const overLimit = run ? run.frontier.targets.length - run.frontier.end : 0;
  const first = pages.find(({ error }) => error === undefined);
  if (first && run?.guides.robots.hasFailed) first.incomplete = [...(first.incomplete ?? []), ROBOTS_UNREADABLE];
  return {
    formatVersion: 1,
    pages,
    rules: selectRules(pageOptions().selection).map(({ id }) => id),
    ...helpOfPlugins(plugins),
    ...(patch && { patch: patch.toString() }),
    ...(patch && !isUtf8(patch) && { patchBase64: patch.toString('base64') }),
    ...(shard && { shard }),
    ...(skipped.length > 0 && { skipped }),
    ...(overLimit > 0 && { overLimit }),
    ...(run?.cachedCount !== undefined && { cached: run.cachedCount }),
  };
}

/** A crawl or a sitemap may miss a page that is still there, so the server is asked about each. */
async function surveyUnmet(run: Run, baseline: Baseline, settings: Settings): Promise<Unmet> {
  const { crawl, include = [], exclude = [], shard } = settings;
  const report = reportOn(run, settings);
  const { pages } = report;
  const isSurvey = crawl || pages.some(({ linkedFrom }) => linkedFrom);
  const { stories } = run.guides.storybooks;
  if (!isSurvey || shard || pages.every(({ error }) => error !== undefined))
    return { gone: new Set(), isWholeSite: false, stories };
  const isWholeSite =
    Boolean(crawl) &&
    include.length + exclude.length === 0 &&
    !run.frontier.isCutShort &&
    pages.some(({ url }) => HOME_PAGE.test(url)) &&
    pages.every(({ error, isMissing, linkedFrom, incomplete }) =>
      error === undefined ? !incomplete : isMissing && linkedFrom,
    );
  return { gone: await run.goneAmong(baseline.unmetIn(report)), isWholeSite, stories };
}

/**
 * Checks URLs, files, folders, globs and sitemaps. A page that can't be checked gets an `error` in the report.
 * The promise is rejected only for a wrong call, or when there is no browser to be had.
 */
export async function check(targets: Targets, options: CheckOptions = {}): Promise<Report> {
  const settings = await loadSettings(options);
  const { verify = false, signal } = settings;
  const baseline =
    settings.baseline === undefined
      ? undefined
      : await Baseline.load(settings.baseline, settings.updateBaseline ?? false);
  const pictures = settings.pictures
    ? new PictureChoice((page, finding) => baseline?.mayHold(page, finding) ?? false)
    : undefined;
  const started: { run?: Run; unmet?: Unmet } = {};
  const isWhole = await Run.with('check', targets, settings, async (run) => {
    started.run = run;
    await run.useCache(pictures);
    if (verify) await run.checkAndFix(true, { pictures });
    else await run.checkAll(pictures);
    if (settings.patch) await run.fitPatch();
    if (baseline && settings.updateBaseline) started.unmet = await surveyUnmet(run, baseline, settings);
    return true;
  }).catch((error) => {
    if (!signal?.aborted || !settings.keepPartial) throw error;
    return false;
  });
  const report: Report = { ...reportOn(started.run, settings), ...(!isWhole && { partial: true }) };
  await noteQuestions(settings, () => report.pages.flatMap((page) => openQuestionsOf(page, page.findings)));
  baseline?.mask((text) => started.run?.redact(text) ?? text);
  return conclude(report, baseline, settings, started.unmet);
}
