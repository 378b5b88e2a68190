// The parts of `pretty` that stand in for the list of findings where that is too long to read.
import { groupBy, kindOf, kinds } from '../audit/grouping.js';
import type { NextCommands, ReportContext } from '../config/reporter.js';
import { figure } from '../messages/counted.js';
import type { Translator } from '../messages/translator.js';
import { columnsOf, paddedTo } from '../messages/width.js';
import type { CauseWithPlaces, Place } from '../results/causes.js';
import type { Report } from '../results/report.js';
import { type Paint, paintedLabelOf } from './pretty-source.js';
import { printable } from './printable.js';
import { tallyOf } from './tally.js';
import { countOf, extentOf, labelOf, pagesOf } from './wording.js';

const RULES_SHOWN = 15;

/** The causes of one rule that are all errors, all warnings or all questions. */
interface RuleRow {
  first: CauseWithPlaces;
  causes: number;
  places: Place[];
}

function rankedRules(causes: readonly CauseWithPlaces[]): RuleRow[] {
  const rows = groupBy(causes, (cause) => `${kindOf(cause)} ${cause.rule}`).map((alike) => ({
    first: alike[0] as CauseWithPlaces,
    causes: alike.length,
    places: alike.flatMap(({ places }) => places),
  }));
  const rankOf = ({ first }: RuleRow): number => kinds.indexOf(kindOf(first));
  return rows.sort((one, other) => rankOf(one) - rankOf(other) || other.places.length - one.places.length);
}

const widest = (texts: string[]): number => Math.max(...texts.map(columnsOf));
const padding = (width: number, text: string): string => ' '.repeat(width - columnsOf(text));

/** Columns of figures, each as wide as its widest and set to the right. */
function figureColumns(rows: string[][]): string[] {
  const widthOf = (column: number): number => widest(rows.map((row) => row[column] ?? ''));
  return rows.map((row) => row.map((text, column) => padding(widthOf(column), text) + text).join('  '));
}

/** A row for each rule, with its counts. Rules beyond the first few are only named. */
export function* ruleTable(
  causes: readonly CauseWithPlaces[],
  { t, helpOf }: Pick<ReportContext, 't' | 'helpOf'>,
  paint: Paint,
): Generator<string> {
  const all = rankedRules(causes);
  const rows = all.slice(0, RULES_SHOWN);
  const places = all.flatMap((row) => row.places);
  yield paint.bold(t('{0} come from {1}.', extentOf(t, places, 'finding'), countOf(t, causes.length, 'cause')));
  yield t('A cause is one thing to change, such as a colour or a tag that many pages share.');
  yield '';

  const kindWidth = widest(all.map(({ first }) => labelOf(t, kindOf(first)))) + 2;
  const kindCellOf = ({ first }: RuleRow): string =>
    paintedLabelOf(kindOf(first), paint, t) + padding(kindWidth, labelOf(t, kindOf(first)));
  const ruleWidth = widest([t('rule'), ...rows.map(({ first }) => printable(first.rule))]) + 2;
  const [titles, ...figures] = figureColumns([
    [t('findings'), t('causes'), t('pages')],
    ...rows.map((row) => [row.places.length, row.causes, pagesOf(row.places).length].map(figure)),
  ]);
  yield paint.dim(`${paddedTo(kindWidth, '')}${paddedTo(ruleWidth, t('rule'))}${titles}  ${t('what should hold')}`);
  for (const [index, row] of rows.entries()) {
    const { rule } = row.first;
    const summary = paint.dim(printable(helpOf(rule).summary));
    yield `${kindCellOf(row)}${paddedTo(ruleWidth, printable(rule))}${figures[index]}  ${summary}`;
  }
  for (const alike of groupBy(all.slice(RULES_SHOWN), ({ first }) => kindOf(first))) {
    const named = alike.map((row) => `${printable(row.first.rule)} (${figure(row.places.length)})`);
    yield kindCellOf(alike[0] as RuleRow) + t('also {0}', named.join(', '));
  }
  yield '';
}

type Step = [purpose: string, command: string | undefined];

function fixStep({ pages }: Report, commands: NextCommands, t: Translator): Step[] {
  const fixes = pages.flatMap(({ findings }) => findings.flatMap(({ fix }) => fix ?? []));
  const safe = fixes.filter((fix) => fix.safe).length;
  const suggested = fixes.length - safe;
  const steps: Step[] = [];
  if (safe > 0) steps.push([t('Try the safe fixes for {0}:', countOf(t, safe, 'finding')), commands.fix]);
  if (suggested > 0)
    steps.push([t('Preview the suggested fixes for {0}:', countOf(t, suggested, 'finding')), commands.previewFixes]);
  return steps;
}

/** A baseline is made once, from a whole run. */
function baselineStep(report: Report, commands: NextCommands, t: Translator): Step[] {
  const { baseline, partial, shard } = report;
  if (tallyOf(report).error === 0 || partial || shard || baseline?.known) return [];
  const command = baseline ? commands.updateBaseline : commands.startBaseline;
  return [[t('Accept these findings for now, so that only new errors fail a run:'), command]];
}

export function* nextSteps(
  report: Report,
  { t, causes }: Pick<ReportContext, 't' | 'causes'>,
  commands: NextCommands,
  paint: Paint,
): Generator<string> {
  const rule = rankedRules(causes)[0]?.first.rule ?? '';
  const steps: Step[] = [
    [t('Read the findings of one rule, with their code and fixes:'), commands.checkRule?.(rule)],
    ...fixStep(report, commands, t),
    [t('Browse all the findings in a web page:'), commands.writeHtml],
    ...baselineStep(report, commands, t),
  ];
  yield paint.bold(t('What to run next'));
  for (const [purpose, command] of steps) {
    if (command === undefined) continue;
    yield `  ${purpose}`;
    yield `    ${paint.cyan(printable(command))}`;
  }
  yield '';
}
