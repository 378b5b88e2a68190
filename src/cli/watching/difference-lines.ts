import picocolors from 'picocolors';
import { kindOf } from '../../audit/grouping.js';
import { figure } from '../../messages/counted.js';
import { printable } from '../../report/printable.js';
import { countOf, labelOf, nameOf, seenInOf } from '../../report/wording.js';
import type { Place } from '../../results/causes.js';
import type { Report } from '../../results/report.js';
import { nameOfPath } from '../../source/paths.js';
import { t } from '../terminal.js';
import type { Difference } from './known-failures.js';

const FILES_NAMED = 3;
const LINES_SHOWN = 20;

export interface Showing {
  colour: boolean;
  detail: 'quiet' | 'normal' | 'verbose';
}

function lineOf({ page, finding }: Place): string {
  const { source, sourceFile = nameOf(page), rule, message } = finding;
  const where = source ? `${source.file}:${source.line}:${source.column}` : `${sourceFile}  ${finding.selector}`;
  return printable([where, labelOf(t, kindOf(finding)), [message, ...seenInOf(t, finding)].join(' '), rule].join('  '));
}

/** A fault in a file that several pages share gets one line. */
function linesOf(places: readonly Place[]): string[] {
  const counts = new Map<string, number>();
  for (const line of places.map(lineOf)) counts.set(line, (counts.get(line) ?? 0) + 1);
  return [...counts].map(([line, count]) => (count > 1 ? `${line}  (${countOf(t, count, 'place')})` : line));
}

/** What kept a page from being checked in full. */
export function troublesIn({ pages }: Report): string[] {
  return pages.flatMap((page) => [
    ...(page.error === undefined ? [] : [t('{0} was not checked: {1}', nameOf(page), page.error)]),
    ...(page.incomplete ?? []).map(({ message }) => `${nameOf(page)}: ${message}`),
  ]);
}

function headingOf(saved: readonly string[]): string {
  if (saved.length === 0) return t('The server’s pages have changed.');
  const names = saved.slice(0, FILES_NAMED).map(nameOfPath).join(', ');
  const rest = saved.length - FILES_NAMED;
  return t('Changed: {0}', rest > 0 ? t('{0} and {1} more', names, rest) : names);
}

function totalsOf({ added, mended, remaining, unseen }: Difference, { pages, cached = 0 }: Report): string {
  const [fresh, done, left] = [added, mended, remaining].map(({ length }) => figure(length)) as [
    string,
    string,
    string,
  ];
  const failed = pages.filter(({ error }) => error !== undefined).length;
  return [
    t('{0} new, {1} mended, {2} remaining.', fresh, done, left),
    ...(unseen.length > 0 ? [t('{0} could not be checked again.', countOf(t, unseen.length, 'finding'))] : []),
    t('Checked {0} of {1} again.', figure(pages.length - cached - failed), countOf(t, pages.length, 'page')),
    ...(failed > 0 ? [t('{0} could not be checked.', countOf(t, failed, 'page'))] : []),
  ].join(' ');
}

/** `troubles` are those that the last check did not have. */
export function differenceLines(
  saved: readonly string[],
  difference: Difference,
  report: Report,
  troubles: readonly string[],
  { colour, detail }: Showing,
): string[] {
  const paint = picocolors.createColors(colour);
  const lines = ['', paint.bold(printable(headingOf(saved)))];
  function list(label: string, all: readonly string[]): void {
    const shown = detail === 'verbose' ? all : all.slice(0, LINES_SHOWN);
    lines.push(...shown.map((line) => `  ${label}  ${line}`));
    if (shown.length < all.length) lines.push(`  ${t('… and {0} more', all.length - shown.length)}`);
  }
  const listed = (places: readonly Place[]): string[] =>
    linesOf(places.filter(({ finding }) => detail !== 'quiet' || kindOf(finding) === 'error'));

  list(paint.red(t('new:')), listed(difference.added));
  list(paint.green(t('mended:')), listed(difference.mended));
  list(paint.dim(t('ignored:')), listed(difference.ignored));
  if (detail === 'verbose') list(t('remaining:'), listed(difference.remaining));
  list(paint.dim(t('gone:')), difference.gone.map(nameOf).map(printable));
  list(paint.yellow(t('not seen:')), troubles.map(printable));
  return [...lines, totalsOf(difference, report)];
}
