import { OptionError } from '../audit/selection.js';
import type { ReachedState } from '../audit/steps.js';
import type { CheckOptions } from '../config/check-options.js';
import { readJson } from '../config/json-file.js';
import { coded } from '../messages/coded.js';
import { published } from '../messages/fields.js';
import { type Message, msg, sentences } from '../messages/message.js';
import { Credentials } from '../targets/credentials.js';
import { Baseline } from './baseline/baseline.js';
import { conclude } from './conclusion.js';
import type { PageReport, Report } from './report.js';
import { withWatchedJoined } from './watched-pages.js';

export type MergeOptions = Pick<CheckOptions, 'baseline' | 'updateBaseline' | 'locale' | 'onMessage'>;

const isState = (state: Partial<ReachedState> | null): boolean =>
  typeof state?.name === 'string' &&
  Array.isArray(state.steps) &&
  state.steps.every((step) => typeof step?.action === 'string');

const isPage = (page: Partial<PageReport> | null): boolean =>
  typeof page?.url === 'string' &&
  Array.isArray(page.untested) &&
  (page.tests === undefined || Array.isArray(page.tests)) &&
  (page.states === undefined || (Array.isArray(page.states) && page.states.every(isState))) &&
  Array.isArray(page.findings) &&
  page.findings.every(
    (each) =>
      [each?.rule, each?.message, each?.selector, each?.html, each?.fingerprint].every(
        (text) => typeof text === 'string',
      ) &&
      Array.isArray(each.criteria) &&
      (each.state === undefined || isState(each.state)),
  );

/** What `checkPage()` gives is one page. */
const asReport = (given: unknown): unknown =>
  isPage(given as PageReport) ? { formatVersion: 1, pages: [given] } : given;

async function reportIn(given: string | Report | PageReport, index: number): Promise<Report> {
  if (typeof given === 'string') return validReport(await readJson(given), given);
  return validReport(given, msg`Report ${index + 1}`);
}

/** It refuses what is no report. `name` is what errors call it. */
export function validReport(given: unknown, name: Message): Report {
  const report = asReport(given) as Report | undefined;
  if (report === undefined) throw new OptionError(msg`There is no report in ${name}.`);
  if (report?.formatVersion > 1)
    throw new OptionError(msg`${name} has format version ${report.formatVersion}, which takes a newer Curbcut.`);
  if (report?.formatVersion !== 1 || !Array.isArray(report.pages) || !report.pages.every(isPage))
    throw new OptionError(coded('not-a-report', msg`${name} is not a report of check().`));
  // An older report may hold tokens.
  return new Credentials({}).redact(report);
}

/** The numbers of the shards that are missing. It refuses those that do not go together. */
export function missingShards(reports: readonly Report[]): number[] {
  const shards = reports.flatMap(({ shard }) => shard ?? []);
  const count = shards[0]?.count ?? 0;
  const indexes = new Set(shards.map(({ index }) => index));
  if (shards.some((shard) => shard.count !== count) || indexes.size < shards.length)
    throw new OptionError(
      msg`These shards do not go together: ${shards.map((shard) => `${shard.index}/${shard.count}`)}.`,
    );
  return Array.from({ length: count }, (_, index) => index + 1).filter((index) => !indexes.has(index));
}

/** Shards take the pages in turns, so this is the order of the whole list. */
function pagesOf(reports: readonly Report[], rules: string[] | undefined): PageReport[] {
  const placed = reports.flatMap(({ pages, shard, rules: own }) =>
    pages.map((page, index) => ({
      page: page.rules || String(own) === String(rules) ? page : { ...page, rules: own },
      place: shard ? index * shard.count + shard.index : Number.MAX_SAFE_INTEGER,
    })),
  );
  return placed.sort((one, other) => one.place - other.place).map(({ page }) => page);
}

/** Joins JSON reports, such as those of shards, results of `checkPage()`, or files of either. If a shard is missing, the result is partial. */
export async function merge(
  given: readonly (string | Report | PageReport)[],
  options: MergeOptions = {},
): Promise<Report> {
  if (!Array.isArray(given) || given.length === 0)
    throw new OptionError('merge() takes a list of reports, or of their files.');
  const reports = await Promise.all(given.map(reportIn));
  const missing = missingShards(reports);
  if (missing.length > 0)
    options.onMessage?.(published(msg`The report is partial, as these shards are missing: ${missing.map(String)}.`));
  const compared = reports.flatMap(({ baseline }) => baseline ?? []);
  if (options.updateBaseline && options.baseline === undefined)
    throw new OptionError(coded('name-baseline', 'To update the baseline, name its file in the option "baseline".'));
  if (options.updateBaseline && compared.length > 0)
    throw new OptionError(
      sentences(
        'These reports lack the findings of their baseline.',
        coded('check-without-baseline', 'To update it from them, check without a baseline.'),
      ),
    );
  const { rules, locale } = reports[0] as Report;
  const pluginRules = [
    ...new Map(reports.flatMap((report) => report.pluginRules ?? []).map((rule) => [rule.id, rule])).values(),
  ];
  const skipped = reports.flatMap((report) => report.skipped ?? []);
  const overLimit = Math.max(...reports.map((report) => report.overLimit ?? 0));
  const joined: Report = {
    formatVersion: 1,
    pages: withWatchedJoined(pagesOf(reports, rules)),
    rules,
    ...(pluginRules.length > 0 && { pluginRules }),
    ...((missing.length > 0 || reports.some(({ partial }) => partial)) && { partial: true }),
    ...(compared.length > 0 && {
      baseline: {
        known: compared.reduce((sum, { known }) => sum + known, 0),
        mended: compared.flatMap(({ mended }) => mended),
      },
    }),
    ...(skipped.length > 0 && { skipped }),
    ...(overLimit > 0 && { overLimit }),
  };
  const path = compared.length > 0 ? undefined : options.baseline;
  const baseline = path === undefined ? undefined : await Baseline.load(path, options.updateBaseline ?? false);
  return conclude(joined, baseline, { ...options, locale: locale ?? options.locale });
}
