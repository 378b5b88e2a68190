import type { Plugin } from '../config/define.js';
import { type Locale, loadTranslator } from '../messages/translator.js';
import { localised } from '../results/localise.js';
import type { Report } from '../results/report.js';
import { contextOf } from './context.js';
import { reporterOf } from './formats.js';

/** The report as the command would write it. One in English can be given in another language. */
export async function formatReport(
  report: Report,
  format: string,
  options: { locale?: Locale; plugins?: readonly Plugin[] } = {},
): Promise<string> {
  const reporter = reporterOf(format, options.plugins);
  const t = await loadTranslator(report.locale ?? options.locale ?? 'en');
  const translated = report.locale ? report : { ...report, pages: report.pages.map((page) => localised(page, t)) };
  const text = reporter.write(translated, contextOf(translated, { t }));
  return typeof text === 'string' ? text : [...text].join('');
}
