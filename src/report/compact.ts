import { kindOf } from '../audit/grouping.js';
import type { ReportContext, Reporter } from '../config/reporter.js';
import type { Place } from '../results/causes.js';
import type { Report } from '../results/report.js';
import { inPieces } from './pieces.js';
import { printable } from './printable.js';
import { countOf, nameOf, remarksOnPage, seenInOf } from './wording.js';

/** The words that editors' problem matchers know, in every language. */
const SEVERITIES = { error: 'error', warning: 'warning', question: 'info' };

function* linesOf({ pages }: Report, { t, causes, detail }: ReportContext): Generator<string> {
  for (const cause of causes) {
    if (detail === 'quiet' && kindOf(cause) !== 'error') continue;
    const { page, finding } = cause.places[0] as Place;
    // A problem matcher takes no line without numbers.
    const { file, line, column } = finding.source ?? { file: finding.sourceFile ?? nameOf(page), line: 1, column: 1 };
    const remarks = [
      ...(finding.source ? [] : [t('Its line is not known, and its selector is {0}.', finding.selector)]),
      ...seenInOf(t, finding),
      ...(cause.count > 1 ? [`(${countOf(t, cause.count, 'place')})`] : []),
    ];
    yield printable(
      `${file}:${line}:${column}: ${SEVERITIES[kindOf(cause)]} ${cause.rule}: ${[cause.message, ...remarks].join(' ')}`,
    );
  }
  for (const page of pages) {
    for (const { kind, text } of remarksOnPage(t, page))
      yield printable(`${nameOf(page)}:1:1: ${kind === 'unchecked' ? 'error' : 'info'} ${kind}: ${text}`);
  }
}

export const compact = {
  extension: '.compact.txt',
  write: (report, context) => inPieces(linesOf(report, context), '\n'),
} satisfies Reporter;
