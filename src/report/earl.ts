import type { Finding } from '../audit/finding.js';
import type { ReportContext, Reporter } from '../config/reporter.js';
import type { PageReport, Report } from '../results/report.js';
import { criteria } from '../standards/wcag.js';
import { incompleteNoteOf } from './incomplete-note.js';
import { jsonPieces } from './pieces.js';
import { linesOfNote, partialNoteOf, runNotesOf } from './summary.js';
import { gapsOf, nameOf, seenInOf, troubleWith } from './wording.js';

const ASSERTOR = '_:curbcut';

/** The terms of the ACT Rules Community Group's context. They are written out, so that reading needs no network. */
const terms = {
  '@vocab': 'http://www.w3.org/ns/earl#',
  earl: 'http://www.w3.org/ns/earl#',
  WCAG2: 'http://www.w3.org/TR/WCAG2/#',
  dct: 'http://purl.org/dc/terms/',
  doap: 'http://usefulinc.com/ns/doap#',
  ptr: 'http://www.w3.org/2009/pointers#',
  Project: 'doap:Project',
  Version: 'doap:Version',
  name: 'doap:name',
  release: 'doap:release',
  revision: 'doap:revision',
  source: 'dct:source',
  title: 'dct:title',
  isPartOf: { '@id': 'dct:isPartOf', '@type': '@id' },
  assertions: { '@reverse': 'subject' },
  assertedBy: { '@type': '@id' },
  outcome: { '@type': '@id' },
  mode: { '@type': '@id' },
  pointer: { '@type': 'ptr:CSSSelectorPointer' },
};

interface Result {
  outcome: Finding['outcome'] | 'passed' | 'untested';
  info?: string;
  pointer?: string;
}

/** WCAG names a criterion's anchor after its title. */
const anchorsOf = (ids: readonly string[]): string[] =>
  ids.flatMap((id) => {
    const title = criteria.get(id)?.title;
    return title ? `WCAG2:${title.toLowerCase().replace(/[(),]/g, '').replaceAll(' ', '-')}` : [];
  });

const assertionOf = (rule: string, ids: readonly string[], result: Result, isAnswered = false): object => ({
  '@type': 'Assertion',
  assertedBy: ASSERTOR,
  mode: isAnswered ? 'earl:semiAuto' : 'earl:automatic',
  test: { '@type': 'TestCase', title: rule, isPartOf: anchorsOf(ids) },
  result: { '@type': 'TestResult', ...result, outcome: `earl:${result.outcome}` },
});

/** For a rule with no finding on the page. It has passed only if nothing can have hidden one. */
function resultWithoutFinding(rule: string, page: PageReport, { t }: ReportContext): Result {
  if (page.error !== undefined) return { outcome: 'untested', info: troubleWith(t, page).join(' ') };
  const ignored = page.ignored?.find((each) => each.rule === rule);
  if (ignored) return { outcome: 'cantTell', info: t('A finding was ignored: {0}', ignored.reason) };
  if (page.known) return { outcome: 'cantTell', info: t('The baseline holds findings of this page.') };
  // Rules that were cut short are listed as untested. Any other gap may hide a finding of any rule.
  const gap = page.incomplete?.find(({ code }) => code !== 'cut-short');
  if (gap) return { outcome: 'cantTell', info: gap.message };
  const frame = page.untested.find((each) => each.rule === '*');
  return frame ? { outcome: 'cantTell', info: frame.reason } : { outcome: 'passed' };
}

function* assertionsOn(page: PageReport, rules: readonly string[], context: ReportContext): Generator<object> {
  const { t, helpOf } = context;
  for (const finding of page.findings) {
    const { rule, criteria, outcome, message, selector, answer } = finding;
    const info = [message, ...seenInOf(t, finding)].join(' ');
    yield assertionOf(rule, criteria, { outcome, pointer: selector, info }, answer !== undefined);
  }
  for (const { rule, reason } of page.untested)
    if (rule !== '*') yield assertionOf(rule, helpOf(rule).criteria, { outcome: 'untested', info: reason });
  const asserted = new Set([...page.findings, ...page.untested].map(({ rule }) => rule));
  for (const rule of rules)
    if (!asserted.has(rule))
      yield assertionOf(rule, helpOf(rule).criteria, resultWithoutFinding(rule, page, context), Boolean(page.answered));
}

function* graphOf(report: Report, context: ReportContext): Generator<object> {
  const { t, version } = context;
  const notes = [
    report.partial && partialNoteOf(t),
    ...incompleteNoteOf(t, report),
    ...runNotesOf(report, context, { listsEveryState: true }).flatMap(linesOfNote),
  ].filter(Boolean);
  yield {
    '@id': ASSERTOR,
    '@type': ['Assertor', 'Project'],
    name: 'Curbcut',
    release: { '@type': 'Version', revision: version },
    'dct:description': notes.join('\n') || undefined,
  };
  for (const page of report.pages)
    yield {
      '@type': 'TestSubject',
      source: page.url,
      title: page.story && nameOf(page),
      'dct:description': page.error ?? (gapsOf(page).join('\n') || undefined),
      assertions: assertionsOn(page, page.rules ?? report.rules ?? [], context),
    };
}

/** EARL 1.0 as JSON-LD, in the shape of an ACT implementation report. */
export const earl = {
  extension: '.jsonld',
  write: (report, context) => jsonPieces({ '@context': terms, '@graph': graphOf(report, context) }),
} satisfies Reporter;
