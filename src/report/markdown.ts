import picocolors from 'picocolors';
import type { Untested } from '../audit/finding.js';
import { kindOf } from '../audit/grouping.js';
import type { ReportContext, Reporter } from '../config/reporter.js';
import type { Translator } from '../messages/translator.js';
import type { CauseWithPlaces, Place } from '../results/causes.js';
import type { PageReport, Report } from '../results/report.js';
import { code, codeBlock, prose } from './markdown-text.js';
import { diffLines, sourceTextOf } from './pretty-source.js';
import {
  bestChangesOf,
  causesShown,
  gainOf,
  lineOfRemark,
  partialNoteOf,
  remarksOf,
  runNotesOf,
  totalsOf,
} from './summary.js';
import {
  countOf,
  extentOf,
  fixLabelOf,
  gapsOf,
  labelOf,
  listOfPages,
  nameOf,
  notesOn,
  pagesOf,
  seenInOf,
  troubleWith,
} from './wording.js';

/** GitHub refuses a comment of more than 65,536 characters. The rest is for the last sentence, and a bot's own words. */
const ROOM = 64_000;
const ITEMS_SHOWN = 10;
const plain = picocolors.createColors(false);

const whereOf = (cause: CauseWithPlaces): string => code(sourceTextOf(cause) ?? cause.selector);
const titleOf = (t: Translator, cause: CauseWithPlaces): string => `${labelOf(t, kindOf(cause))} ${code(cause.rule)}`;

/** The reason comes first, as a long list of rules is cut short. */
function sectionOf<T>(t: Translator, title: string, items: readonly T[], lineOf: (item: T) => string): string[] {
  const lines = items.slice(0, ITEMS_SHOWN).map(lineOf);
  if (items.length > ITEMS_SHOWN) lines.push(t('… and {0} more', items.length - ITEMS_SHOWN));
  return lines.length > 0 ? [`### ${title}\n\n${lines.map((line) => `- ${line}`).join('\n')}`] : [];
}

function* summaryOf(report: Report, context: ReportContext): Generator<string> {
  const { t, detail } = context;
  yield `## ${t('Accessibility report')}`;
  if (report.partial) yield `> **${partialNoteOf(t)}**`;
  yield prose(totalsOf(t, report));

  const changes = bestChangesOf(causesShown(context));
  const lines = changes.map(
    (cause, index) =>
      `${index + 1}. ${titleOf(t, cause)} · ${extentOf(t, cause.places, 'finding')} · ${whereOf(cause)}<br>${prose(cause.message)}`,
  );
  if (changes.length > 0) yield `### ${gainOf(t, changes, report)}\n\n${lines.join('\n')}`;

  // A comment has no room for every detail.
  const notes = runNotesOf(report, { t, detail: detail === 'quiet' ? detail : 'normal' });
  yield* sectionOf(t, t('About this run'), notes, ({ text, details }) =>
    [text, ...details.map(prose).filter(Boolean)].join('\n  - '),
  );
  const unchecked = report.pages.filter(({ error }) => error !== undefined);
  yield* sectionOf(t, t('Pages that were not checked'), unchecked, (page) =>
    [`${code(nameOf(page))}:`, ...troubleWith(t, page).map(prose)].join(' '),
  );
  const remarks = (title: string, remarksOn: (page: PageReport) => (Untested | string)[]): string[] =>
    sectionOf(
      t,
      title,
      remarksOf(report.pages, remarksOn),
      (remark) => `${countOf(t, remark.pages.length, 'page')}: ${prose(lineOfRemark(remark, context))}`,
    );
  yield* remarks(t('Why pages are incomplete'), gapsOf);
  if (detail === 'quiet') return;
  yield* remarks(t('What was not tested'), ({ untested }) => untested);
  yield* remarks(t('What may have changed the findings'), (page) => notesOn(t, page));
}

function entryOf(t: Translator, cause: CauseWithPlaces): string {
  const { criteria, message, selector, html, places } = cause;
  const { finding } = places[0] as Place;
  const wcag = criteria.length > 0 && prose(`WCAG ${criteria.join(', ')}`);
  const facts = [
    [sourceTextOf(cause) && whereOf(cause), code(selector)].filter(Boolean).join(' · '),
    code(html),
    t('On {0}', listOfPages(t, pagesOf(places), code)),
    ...seenInOf(t, finding).map(prose),
  ];
  const { fix } = finding;
  return [
    `#### ${[titleOf(t, cause), wcag, extentOf(t, places, 'finding')].filter(Boolean).join(' · ')}`,
    prose(message),
    facts.flatMap((fact) => (fact ? `- ${fact}` : [])).join('\n'),
    ...(fix
      ? [`**${fixLabelOf(t, fix)}** ${prose(fix.description)}`, codeBlock(diffLines(fix.diff, plain), 'diff')]
      : []),
  ].join('\n\n');
}

function* write(report: Report, context: ReportContext): Generator<string> {
  const { t } = context;
  let length = 0;
  /** A block goes in whole or not at all, so that no code is left open. */
  function* ifItFits(block: string): Generator<string, boolean> {
    const text = `${length > 0 ? '\n' : ''}${block}\n`;
    if (length + text.length > ROOM) return false;
    length += text.length;
    yield text;
    return true;
  }
  for (const block of summaryOf(report, context)) yield* ifItFits(block);
  const causes = causesShown(context);
  for (const [index, cause] of causes.entries()) {
    const heading = index === 0 ? `### ${t('Findings by cause')}\n\n` : '';
    if (yield* ifItFits(heading + entryOf(t, cause))) continue;
    const rest = causes.slice(index);
    const findings = countOf(
      t,
      rest.reduce((sum, { count }) => sum + count, 0),
      'finding',
    );
    yield `\n${t('Left out to fit a comment: {0} with {1}. The JSON and HTML reports have them all.', countOf(t, rest.length, 'cause'), findings)}\n`;
    return;
  }
}

/** For a comment on a pull request. */
export const markdown = { extension: '.md', write } satisfies Reporter;
