import { loadTranslator } from '../locale/translator.js';
import type { Baseline } from './baseline/baseline.js';
import { causesOf } from './causes.js';
import type { CheckOptions } from './check-options.js';
import { localised } from './localise.js';
import type { Report } from './report.js';

type Options = Pick<CheckOptions, 'baseline' | 'updateBaseline' | 'locale' | 'onMessage'>;

/** The last steps of a run and of a merge: the baseline, the language, and the causes. */
export async function conclude(
  whole: Report,
  baseline: Baseline | undefined,
  options: Options,
  isWholeSite = false,
): Promise<Report> {
  const { locale = 'en', updateBaseline, onMessage } = options;
  let report = baseline?.applyTo(whole) ?? whole;
  if (baseline && updateBaseline && whole.partial) onMessage?.('The baseline was not written, as the run is partial.');
  else if (baseline && updateBaseline) {
    const { mended = [] } = report.baseline ?? {};
    const count = await baseline.update(whole, isWholeSite);
    onMessage?.(`Wrote ${options.baseline}, which holds ${count} of the site’s findings.`);
    report = baseline.applyTo(whole);
    if (report.baseline) report.baseline.mended = mended;
  }
  const t = await loadTranslator(locale);
  const pages = report.pages.map((page) => localised(page, t));
  const skipped = report.skipped?.map((each) => ({ ...each, reason: t.text(each.reason) }));
  const causes = causesOf(pages).map(({ places, ...cause }) => cause);
  return { ...report, pages, causes, ...(skipped && { skipped }), ...(locale !== 'en' && { locale }) };
}
