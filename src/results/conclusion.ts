import { groupBy } from '../audit/grouping.js';
import type { CheckOptions } from '../config/check-options.js';
import { countedOf } from '../messages/counted.js';
import { published, reworded } from '../messages/fields.js';
import { type Message, msg } from '../messages/message.js';
import { loadTranslator } from '../messages/translator.js';
import type { Baseline, Unmet, Update } from './baseline/baseline.js';
import { causesOf } from './causes.js';
import { localised, translatingWith } from './localise.js';
import type { Removed, Report } from './report.js';

type Options = Pick<CheckOptions, 'baseline' | 'updateBaseline' | 'locale' | 'onMessage'>;

const PAGES_SHOWN = 20;

function lineOnRemoved(alike: Removed[]): Message {
  const { page, reason } = alike[0] as Removed;
  const count = countedOf(alike.length, 'finding');
  const rules = [...new Set(alike.map(({ rule }) => rule))];
  if (reason === 'gone') return msg`Removed ${count} of ${page}, which is gone: ${rules}`;
  return reason === 'mended'
    ? msg`Removed ${count} of ${page} as mended: ${rules}`
    : msg`Removed ${count} of ${page} as ignored on purpose: ${rules}`;
}

function linesOnUpdate(path: string | undefined, { count, removed, untested }: Update): Message[] {
  const groups = groupBy(removed, ({ page, reason }) => `${reason} ${page}`);
  const lines = [msg`Wrote ${path}, which holds ${count} of the site’s findings.`];
  lines.push(...groups.slice(0, PAGES_SHOWN).map(lineOnRemoved));
  const more = groups.slice(PAGES_SHOWN).flat().length;
  if (more > 0) lines.push(msg`Removed ${countedOf(more, 'finding')} of other pages, which the JSON report lists.`);
  if (untested > 0) lines.push(msg`Kept ${countedOf(untested, 'finding')} that this run did not test.`);
  return lines;
}

/** The last steps of a run and of a merge: the baseline, the language, and the causes. */
export async function conclude(
  whole: Report,
  baseline: Baseline | undefined,
  options: Options,
  unmet?: Unmet,
): Promise<Report> {
  const { locale = 'en', updateBaseline, onMessage } = options;
  let report = baseline?.applyTo(whole) ?? whole;
  if (baseline && updateBaseline && whole.partial) onMessage?.('The baseline was not written, as the run is partial.');
  else if (baseline && updateBaseline) {
    const { mended = [] } = report.baseline ?? {};
    const update = await baseline.update(whole, unmet);
    for (const line of linesOnUpdate(options.baseline, update)) onMessage?.(published(line));
    const { removed } = update;
    report = baseline.applyTo(whole);
    if (report.baseline) Object.assign(report.baseline, { mended }, removed.length > 0 && { removed });
  }
  const t = await loadTranslator(locale);
  const pages = report.pages.map((page) => localised(page, t));
  const skipped = report.skipped?.map((each) => reworded(each, 'reason', translatingWith(t)));
  const causes = causesOf(pages).map(({ places, ...cause }) => cause);
  return { ...report, pages, causes, ...(skipped && { skipped }), ...(locale !== 'en' && { locale }) };
}
