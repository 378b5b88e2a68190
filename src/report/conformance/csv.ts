import { english, type Translator } from '../../messages/translator.js';
import type { ProductReport } from '../../results/conformance/product-report.js';
import { cellOf } from '../csv.js';
import { Wording } from './wording.js';

/** Scripts read these, and the values of `conformance`, `decidedBy` and `kind`, so they are the same in every language. */
const columns = ['criterion', 'title', 'level', 'conformance', 'decidedBy', 'remarks', 'kind'] as const;
type Row = Partial<Record<(typeof columns)[number], string>>;

function* rowsOf(report: ProductReport, t: Translator): Generator<Row> {
  const wording = new Wording(report, t);
  const inEnglish = new Wording(report, english);
  for (const criterion of report.criteria) {
    yield {
      criterion: criterion.clause,
      title: t.text(criterion.title),
      level: criterion.level,
      conformance: inEnglish.termOf(criterion.term),
      decidedBy: criterion.decidedBy.join(' '),
      remarks: wording.remarksOf(criterion).join(' '),
      kind: 'criterion',
    };
  }
  yield { kind: 'about', title: t('Summary'), remarks: wording.verdict.join(' ') };
  for (const [title, remarks] of wording.facts) yield { kind: 'about', title, remarks };
  yield { kind: 'about', title: t('Evaluation methods'), remarks: wording.methods.join(' ') };
  for (const { summary, details } of wording.notSeen)
    yield { kind: 'not-seen', title: t('What was not seen'), remarks: [summary, ...details].join(' ') };
  for (const remarks of wording.limits) yield { kind: 'not-seen', title: t('What was not seen'), remarks };
  for (const page of report.pages) {
    yield { kind: 'page', title: page.name, remarks: wording.extentOf(page) };
    for (const remarks of wording.statesOf(page)) yield { kind: 'state', title: page.name, remarks };
  }
}

/** RFC 4180. */
export function csv(report: ProductReport, t: Translator): string {
  const lines = [...rowsOf(report, t)].map((row) => columns.map((column) => cellOf(row[column])).join(','));
  // Excel takes a file with no byte order mark for one in the system's code page, which would garble Japanese.
  const start = t.locale === 'en' ? '' : '\ufeff';
  return `${start}${[columns.join(','), ...lines].join('\r\n')}\r\n`;
}
