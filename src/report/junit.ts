import type { Finding } from '../audit/finding.js';
import { kindOf, untestedLines } from '../audit/grouping.js';
import type { ReportContext, Reporter } from '../config/reporter.js';
import type { Translator } from '../messages/translator.js';
import type { PageReport, Report } from '../results/report.js';
import { incompleteNoteOf } from './incomplete-note.js';
import { inPieces } from './pieces.js';
import { sourceTextOf } from './pretty-source.js';
import { printable } from './printable.js';
import { linesOfNote, partialNoteOf, runNotesOf } from './summary.js';
import { fixLabelOf, labelOf, nameOf, notesOn, seenInOf, troubleWith } from './wording.js';

interface TestCase {
  name: string;
  /** Not set for one that passes. */
  result?: { tag: 'failure' | 'error' | 'skipped'; message: string; type?: string };
  finding?: Finding;
}

interface Suite {
  name: string;
  cases: TestCase[];
  notes: string[];
}

type Attributes = Record<string, string | number | undefined>;

/** XML 1.0 §2.2 allows these in no form, not even as references. */
const ILLEGAL = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

const xml = (text: string): string =>
  printable(text.replace(ILLEGAL, '')).replace(/[&<>"]/g, (sign) => entities[sign] as string);

const attributesOf = (attributes: Attributes): string =>
  Object.entries(attributes)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${xml(String(value))}"`))
    .join('');

function countsOf(cases: readonly TestCase[]): Attributes {
  const count = (tag: string): number => cases.filter(({ result }) => result?.tag === tag).length;
  return { tests: cases.length, failures: count('failure'), errors: count('error'), skipped: count('skipped') };
}

function casesOf(t: Translator, page: PageReport): TestCase[] {
  if (page.error !== undefined)
    return [{ name: t('The page can be checked'), result: { tag: 'error', message: troubleWith(t, page).join(' ') } }];
  const seen = new Map<string, number>();
  // CI servers take two cases of one name for the same.
  const unique = (name: string): string => {
    const copy = (seen.get(name) ?? 0) + 1;
    seen.set(name, copy);
    return copy > 1 ? `${name} (${copy})` : name;
  };
  const found = page.findings.map((finding): TestCase => {
    const { rule, selector, message } = finding;
    const kind = kindOf(finding);
    return {
      name: unique(`${rule}: ${selector}`),
      result:
        kind === 'error'
          ? { tag: 'failure', message, type: rule }
          : { tag: 'skipped', message: `${labelOf(t, kind)}: ${message}` },
      finding,
    };
  });
  const untested = untestedLines(page.untested).map(
    (message, index): TestCase => ({ name: `${t('untested')} (${index + 1})`, result: { tag: 'skipped', message } }),
  );
  const incomplete = (page.incomplete ?? []).map(
    ({ code, message }): TestCase => ({
      name: unique(t('Incomplete: {0}', code)),
      result: { tag: 'skipped', message },
    }),
  );
  const isClean = !found.some(({ result }) => result?.tag === 'failure');
  return [...(isClean ? [{ name: t('No error is found') }] : []), ...found, ...incomplete, ...untested];
}

function detailsOf(t: Translator, finding: Finding): string[] {
  const { message, criteria, selector, html, codeFrame, fix } = finding;
  const where = sourceTextOf(finding);
  return [
    message,
    ...(criteria.length > 0 ? [`WCAG ${criteria.join(', ')}`] : []),
    ...(where ? [where] : []),
    selector,
    html,
    ...seenInOf(t, finding),
    ...(codeFrame?.split('\n') ?? []),
    ...(fix ? [`${fixLabelOf(t, fix)} ${fix.description}`] : []),
  ];
}

function elementOf(t: Translator, { name, result, finding }: TestCase, classname: string): string {
  const start = `    <testcase${attributesOf({ classname, name, file: finding?.source?.file ?? finding?.sourceFile, line: finding?.source?.line })}`;
  if (!result) return `${start}/>`;
  const { tag, ...attributes } = result;
  const text = (finding ? detailsOf(t, finding) : [result.message]).map(xml).join('\n');
  return `${start}>\n      <${tag}${attributesOf(attributes)}>${text}</${tag}>\n    </testcase>`;
}

function* linesOf(report: Report, context: ReportContext): Generator<string> {
  const { t } = context;
  const suites = report.pages.map(
    (page): Suite => ({ name: nameOf(page), cases: casesOf(t, page), notes: notesOn(t, page) }),
  );
  const notes = runNotesOf(report, context, { listsEveryState: true }).flatMap(linesOfNote);
  const end: TestCase = { name: t('The run is complete') };
  if (report.partial) end.result = { tag: 'error', message: partialNoteOf(t) };
  const gaps = incompleteNoteOf(t, report).map(
    (message): TestCase => ({ name: t('Every page is checked in full'), result: { tag: 'skipped', message } }),
  );
  const ofRun = report.partial || notes.length > 0 ? [end, ...gaps] : gaps;
  if (ofRun.length > 0) suites.push({ name: 'Curbcut', cases: ofRun, notes });

  yield '<?xml version="1.0" encoding="UTF-8"?>';
  yield `<testsuites${attributesOf({ name: 'Curbcut', ...countsOf(suites.flatMap(({ cases }) => cases)) })}>`;
  for (const { name, cases, notes } of suites) {
    yield `  <testsuite${attributesOf({ name, ...countsOf(cases) })}>`;
    // Jenkins takes what follows the last dot for the class, which would be "html" for every page.
    for (const each of cases) yield elementOf(t, each, name.replaceAll('.', '_'));
    if (notes.length > 0) yield `    <system-out>${notes.map(xml).join('\n')}</system-out>`;
    yield '  </testsuite>';
  }
  yield '</testsuites>';
}

/** A suite for each page, and a case for each finding. */
export const junit = {
  extension: '.xml',
  write: (report, context) => inPieces(linesOf(report, context), '\n'),
} satisfies Reporter;
