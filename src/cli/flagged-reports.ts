// What the library returns, worded for the command line.
import { type Rewording, reworded } from '../messages/fields.js';
import { englishOf, isFilledTemplate, type Message } from '../messages/message.js';
import { english, loadTranslator, type Translator } from '../messages/translator.js';
import type { Gate } from '../report/gate.js';
import type { ProductReport } from '../results/conformance/product-report.js';
import type { ConformanceReport } from '../results/conformance/report.js';
import { rewordedPage, rewordedRemarks } from '../results/localise.js';
import type { FixReport, Report } from '../results/report.js';
import { withCompletenessRequired, withFlags } from './flag-wording.js';

/** `t` is for the language that the report is in. */
function namingFlags(t: Translator): Rewording {
  return (wording) => {
    if (!isFilledTemplate(wording.data)) return wording;
    const data = withFlags(wording.data);
    return englishOf(data) === englishOf(wording.data) ? wording : { text: t.text(data), data };
  };
}

/** For a format, whose own sentences may tell of an option too. */
export function translatorWithFlags(t: Translator, { requireComplete }: Gate = {}): Translator {
  const translate = (template: string, ...values: (string | number)[]): string => t(template, ...values);
  const text = (message: Message): string =>
    t.text(withFlags(requireComplete ? withCompletenessRequired(message) : message));
  return Object.assign(translate, { locale: t.locale, text });
}

export async function reportWithFlags(report: Report): Promise<Report> {
  const rewording = namingFlags(await loadTranslator(report.locale ?? 'en'));
  const skipped = report.skipped?.map((each) => reworded(each, 'reason', rewording));
  return { ...report, pages: report.pages.map((page) => rewordedPage(page, rewording)), ...(skipped && { skipped }) };
}

export function fixReportWithFlags(report: FixReport, t: Translator): FixReport {
  const rewording = namingFlags(t);
  return {
    ...report,
    pages: report.pages.map((page) => rewordedPage(page, rewording)),
    remaining: report.remaining.map((page) => rewordedPage(page, rewording)),
    files: report.files.map((file) => reworded(file, 'reason', rewording)),
  };
}

/** A report of conformance is in English. */
export function conformanceWithFlags(report: ConformanceReport): ConformanceReport {
  const rewording = namingFlags(english);
  const criteria = report.criteria.map((criterion) => rewordedPage(criterion, rewording));
  return { ...rewordedRemarks(report, rewording), criteria };
}

/** Only what was not seen comes with advice that names an option. */
export function productWithFlags(report: ProductReport): ProductReport {
  const rewording = namingFlags(english);
  const notSeen = report.notSeen.map((each) => ({
    ...each,
    details: each.details.map((detail) => reworded(detail, 'message', rewording)),
  }));
  return { ...report, notSeen };
}
