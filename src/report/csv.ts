import { kindOf } from '../audit/grouping.js';
import { placeOfTest } from '../audit/steps.js';
import type { ReportContext, Reporter } from '../config/reporter.js';
import type { Report } from '../results/report.js';
import { inPieces } from './pieces.js';
import { printable } from './printable.js';
import { wayTo } from './state-wording.js';
import { causesByFinding } from './summary.js';
import { modelAnswersOf, nameOf, troubleWith } from './wording.js';

/** Scripts read these, so they are the same in every language. */
const columns = [
  'page',
  'kind',
  'rule',
  'criteria',
  'impact',
  'message',
  'selector',
  'html',
  'file',
  'line',
  'column',
  'fix',
  'seenIn',
  'cause',
  'fingerprint',
  'state',
  'test',
] as const;
type Row = Partial<Record<(typeof columns)[number], string | number>>;

/** Where a comma marks decimals, a spreadsheet starts a cell at each semicolon. East Asian ones take the wide signs. */
const BEFORE_FORMULA = /(?:^|;)(?=[\s"]*[=+\-@＝＋－＠])/g;

export function cellOf(value: string | number = ''): string {
  const text = printable(String(value)).replace(BEFORE_FORMULA, "$&'");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

const lineOf = (row: Row): string => columns.map((column) => cellOf(row[column])).join(',');

function* linesOf({ pages }: Report, { t, causes }: ReportContext): Generator<string> {
  const causeOf = causesByFinding(causes);
  // Excel takes a file with no byte order mark for one in the system's code page, which would garble Japanese.
  yield (t.locale === 'en' ? '' : '\ufeff') + columns.join(',');
  for (const page of pages) {
    if (page.error !== undefined)
      yield lineOf({ page: nameOf(page), kind: 'unchecked', message: troubleWith(t, page).join(' ') });
    for (const { code, message } of page.incomplete ?? [])
      yield lineOf({ page: nameOf(page), kind: 'incomplete', rule: code, message });
    if (page.answeredByModel)
      yield lineOf({ page: nameOf(page), kind: 'answers', message: modelAnswersOf(t, page.answeredByModel) });
    for (const finding of page.findings) {
      const { rule, criteria, message, selector, html, source, fix, seenIn, fingerprint } = finding;
      const cause = causeOf.get(finding);
      yield lineOf({
        page: nameOf(page),
        kind: kindOf(finding),
        rule,
        criteria: criteria.join(' '),
        impact: cause?.impact,
        message,
        selector,
        html,
        file: finding.sourceFile,
        ...source,
        fix: fix?.description,
        seenIn: seenIn?.join(', '),
        cause: cause?.id,
        fingerprint,
        state: finding.state?.name,
        test: finding.test && `${placeOfTest(finding.test)} ${finding.test.title}`,
      });
    }
    for (const state of page.states ?? [])
      yield lineOf({ page: nameOf(page), kind: 'state', message: wayTo(t, state).join(' '), state: state.name });
  }
}

/** RFC 4180. */
export const csv = {
  extension: '.csv',
  write: (report, context) => inPieces(linesOf(report, context), '\r\n'),
} satisfies Reporter;
