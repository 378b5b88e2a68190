import type { Finding, Untested } from '../audit/finding.js';
import { groupBy, kindOf } from '../audit/grouping.js';
import type { ReportContext } from '../config/reporter.js';
import { figure } from '../messages/counted.js';
import type { Translator } from '../messages/translator.js';
import type { CauseWithPlaces } from '../results/causes.js';
import type { PageReport, Report, Skipped } from '../results/report.js';
import { incompleteNoteOf } from './incomplete-note.js';
import { unopenedNoteOf } from './state-wording.js';
import { tallyOf } from './tally.js';
import { countOf, countsOf, modelAnswersOf, nameOf } from './wording.js';

const CHANGES_SHOWN = 5;
const DETAILS_SHOWN = 5;
const RULES_SHOWN = 5;

/** A sentence about the run as a whole. Its details can hold a page's text. */
export interface RunNote {
  text: string;
  details: string[];
}

export const largestFirst = <T>(groups: T[][]): T[][] => groups.sort((first, second) => second.length - first.length);

export const causesByFinding = (causes: readonly CauseWithPlaces[]): Map<Finding, CauseWithPlaces> =>
  new Map(causes.flatMap((cause) => cause.places.map(({ finding }) => [finding, cause] as const)));

export const causesShown = ({
  causes,
  detail,
}: Pick<ReportContext, 'causes' | 'detail'>): readonly CauseWithPlaces[] =>
  detail === 'quiet' ? causes.filter((cause) => kindOf(cause) === 'error') : causes;

/** A question is settled by an answer and not by a change, and a change that removes one finding is no news. */
export const bestChangesOf = (causes: readonly CauseWithPlaces[]): CauseWithPlaces[] =>
  causes
    .filter(({ outcome, count }) => outcome === 'failed' && count > 1)
    .sort((one, other) => other.count - one.count)
    .slice(0, CHANGES_SHOWN);

export function gainOf(t: Translator, changes: readonly CauseWithPlaces[], report: Report): string {
  const { error, warning, question } = tallyOf(report);
  const removed = figure(changes.reduce((sum, { count }) => sum + count, 0));
  const all = countOf(t, error + warning + question, 'finding');
  return changes.length === 1
    ? t('One change removes {0} of {1}', removed, all)
    : t('{2} changes remove {0} of {1}', removed, all, changes.length);
}

export function totalsOf(t: Translator, report: Report): string {
  const tally = tallyOf(report);
  const [only] = report.pages;
  const found =
    only && report.pages.length === 1
      ? t('{0} in {1}.', countsOf(t, tally), nameOf(only))
      : t('{0} on {1}.', countsOf(t, tally), countOf(t, tally.checked, 'page'));
  const unchecked = t('{0} could not be checked.', countOf(t, tally.unchecked, 'page'));
  if (tally.unchecked > 0 && tally.checked === 0) return unchecked;
  return [found, tally.unchecked > 0 && unchecked, ...incompleteNoteOf(t, report)].filter(Boolean).join(' ');
}

export const partialNoteOf = (t: Translator): string =>
  t('This report is partial: the run was stopped, or a shard is missing.');

/** What the findings alone do not tell. That a report is partial is left to each format, to say more loudly. */
export function runNotesOf(
  report: Report,
  { t, detail }: Pick<ReportContext, 't' | 'detail'>,
  { listsEveryState = false } = {},
): RunNote[] {
  const { pages, shard, baseline, skipped = [] } = report;
  const notes: RunNote[] = [];
  const sumOf = (count: (page: PageReport) => number | undefined): number =>
    pages.reduce((sum, page) => sum + (count(page) ?? 0), 0);
  function shownOf(details: string[]): string[] {
    const shown = details.slice(0, { quiet: 0, normal: DETAILS_SHOWN, verbose: details.length }[detail]);
    if (shown.length > 0 && shown.length < details.length)
      shown.push(t('… and {0} more', details.length - shown.length));
    return shown;
  }
  function note(text: string, details: string[] = []): void {
    notes.push({ text, details: shownOf(details) });
  }

  if (shard) note(t('This is shard {0} of {1}.', shard.index, shard.count));
  if (report.cached !== undefined)
    note(t('{0} of {1} came from the cache.', figure(report.cached), countOf(t, pages.length, 'page')));
  if (baseline) note(t('The baseline held {0}.', countOf(t, baseline.known, 'finding')));
  if (baseline?.mended.length)
    note(
      t('Mended since the baseline: {0}.', countOf(t, baseline.mended.length, 'finding')),
      baseline.mended.map(({ rule, page, html }) => `${rule}  ${page}  ${html}`),
    );
  const ignored = sumOf((page) => page.ignored?.length);
  if (ignored > 0) note(t('Ignored on purpose: {0}.', countOf(t, ignored, 'finding')));
  const answered = sumOf((page) => page.answered);
  if (answered > 0) note(t('The answers file settled {0}.', countOf(t, answered, 'question')));
  const byModel = sumOf((page) => page.answeredByModel);
  if (byModel > 0) note(modelAnswersOf(t, byModel));
  const states = pages.flatMap(
    (page) => page.states?.map(({ name }) => (pages.length > 1 ? `${nameOf(page)}: ${name}` : name)) ?? [],
  );
  if (states.length > 0)
    notes.push({
      text: t('Checked in use: {0}.', countOf(t, states.length, 'state')),
      details: listsEveryState ? states : shownOf(states),
    });
  const unopened = sumOf((page) => page.unopened);
  if (unopened > 0) note(unopenedNoteOf(t, unopened));
  const byReason = (some: readonly Skipped[]): string[] =>
    largestFirst(groupBy(some, ({ reason }) => reason)).flatMap((alike) => {
      const names = shownOf(alike.map(nameOf)).map((line) => `  ${line}`);
      return names.length > 0 ? [(alike[0] as Skipped).reason, ...names] : [];
    });
  const addresses = skipped.filter(({ story }) => !story);
  if (addresses.length > 0)
    notes.push({
      text: t('The crawl skipped {0}.', countOf(t, addresses.length, 'address')),
      details: byReason(addresses),
    });
  const stories = skipped.filter(({ story }) => story);
  if (stories.length > 0)
    notes.push({ text: t('Skipped: {0}.', countOf(t, stories.length, 'story')), details: byReason(stories) });
  return notes;
}

export const linesOfNote = ({ text, details }: RunNote): string[] => [text, ...details.map((each) => `  ${each}`)];

/** Why some rules could not run, or something else that is said of pages. */
export interface Remark {
  reason: string;
  /** The rules that it is about on any of its pages. */
  rules: string[];
  pages: PageReport[];
}

/** Each reason once. The most common come first. */
export function remarksOf(
  pages: readonly PageReport[],
  remarksOn: (page: PageReport) => readonly (Untested | string)[],
): Remark[] {
  const all = pages.flatMap((page) =>
    remarksOn(page).map((each) => ({ page, ...(typeof each === 'string' ? { rule: '*', reason: each } : each) })),
  );
  return groupBy(all, ({ reason }) => reason)
    .map((alike) => ({
      reason: alike[0]?.reason ?? '',
      rules: [...new Set(alike.map(({ rule }) => rule))].filter((rule) => rule !== '*'),
      pages: [...new Set(alike.map(({ page }) => page))],
    }))
    .sort((one, other) => other.pages.length - one.pages.length);
}

export function lineOfRemark({ reason, rules }: Remark, { t, detail }: Pick<ReportContext, 't' | 'detail'>): string {
  if (rules.length === 0) return reason;
  const isLong = detail !== 'verbose' && rules.length > RULES_SHOWN + 1;
  const named = (isLong ? rules.slice(0, RULES_SHOWN) : rules).join(', ');
  return `${isLong ? t('{0} and {1} more', named, rules.length - RULES_SHOWN) : named}: ${reason}`;
}
