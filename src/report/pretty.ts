import picocolors from 'picocolors';
import type { Finding, Untested } from '../audit/finding.js';
import { groupBy, kindOf, kinds } from '../audit/grouping.js';
import type { NextCommands, ReportContext, Reporter } from '../config/reporter.js';
import { coded } from '../messages/coded.js';
import type { Noun } from '../messages/counted.js';
import { english, type Translator } from '../messages/translator.js';
import type { CauseWithPlaces, Place } from '../results/causes.js';
import type { PageReport, Report } from '../results/report.js';
import { inPieces } from './pieces.js';
import { nextSteps, ruleTable } from './pretty-overview.js';
import {
  adviceOnFixes,
  fixLines,
  frameLines,
  linkTo,
  originOf,
  type Paint,
  paintedLabelOf,
  sourceTextOf,
} from './pretty-source.js';
import { printable } from './printable.js';
import {
  bestChangesOf,
  causesByFinding,
  causesShown,
  gainOf,
  largestFirst,
  lineOfRemark,
  linesOfNote,
  partialNoteOf,
  remarksOf,
  runNotesOf,
  totalsOf,
} from './summary.js';
import { tallyOf } from './tally.js';
import { countOf, extentOf, gapsOf, listOfPages, nameOf, notesOn, pagesOf, seenInOf, troubleWith } from './wording.js';

export type PrettyOptions = Partial<Pick<ReportContext, 't' | 'colour' | 'detail'>>;

/** No more than a matcher can supply, in a browser too. */
type Context = Pick<ReportContext, 't' | 'colour' | 'detail' | 'causes'>;
type Lines = Generator<string>;

const PLACES_SHOWN = 3;
const MESSAGES_SHOWN = 10;
const REMARKS_SHOWN = 5;
const CAUSES_SHOWN = 5;
/** A site is big if it reaches all of these. The lines are about three screens. */
const BIG = { pages: 5, findings: 50, lines: 150 };
/** One who runs no more rules than this has asked to read their findings. */
const FEW_RULES = 3;

/** Findings by rule, then by message and then by cause, so that a fault that many pages share is read once. */
class PrettyReport {
  private readonly report: Report;
  private readonly context: Context;
  private readonly t: Translator;
  private readonly paint: Paint;
  private readonly isOfSite: boolean;
  /** Empty where places are told apart more finely: for one page, and when every place is asked for. */
  private readonly causeOf: Map<Finding, CauseWithPlaces>;
  private readonly shownFixes = new Set<string>();
  private isAbridged = false;

  constructor(report: Report, context: Context) {
    this.report = report;
    this.context = context;
    this.t = context.t;
    this.paint = picocolors.createColors(context.colour);
    this.isOfSite = report.pages.length > 1;
    this.causeOf = causesByFinding(this.isOfSite && context.detail !== 'verbose' ? context.causes : []);
  }

  *all(): Lines {
    yield* this.body();
    if (this.isOfSite) yield* this.changes(bestChangesOf(causesShown(this.context)));
    yield* this.hints();
    const advice = this.context.detail === 'quiet' ? undefined : adviceOnFixes(this.report.pages, this.t);
    if (advice) yield this.paint.dim(advice);
    yield* this.summary();
  }

  /** Counts and the largest causes in place of the findings. What was not seen is told all the same. */
  *overview(context: ReportContext, commands: NextCommands): Lines {
    const causes = causesShown(context);
    this.isAbridged = true;
    yield* ruleTable(causes, context, this.paint);
    yield* this.changes(causes.filter(({ outcome }) => outcome === 'failed').slice(0, CAUSES_SHOWN), true);
    yield* this.unseen(REMARKS_SHOWN);
    if (context.detail !== 'quiet') yield* nextSteps(this.report, context, commands, this.paint);
    yield* this.hints();
    yield* this.summary();
  }

  *body(): Lines {
    yield* this.findings();
    yield* this.unseen();
  }

  *findings(): Lines {
    const { detail } = this.context;
    const places = this.report.pages.flatMap((page) => page.findings.map((finding) => ({ page, finding })));
    for (const kind of detail === 'quiet' ? ['error'] : kinds) {
      const ofKind = places.filter(({ finding }) => kindOf(finding) === kind);
      for (const ofRule of largestFirst(groupBy(ofKind, ({ finding }) => finding.rule))) yield* this.rule(ofRule);
    }
  }

  private *unseen(mostPages = Number.POSITIVE_INFINITY): Lines {
    const { t, detail } = this.context;
    if (detail !== 'quiet') {
      yield* this.remarks(t('untested'), ({ untested }) => untested);
      yield* this.remarks(t('notes'), (page) => notesOn(t, page));
    }
    yield* this.remarks(this.paint.yellow(t('incomplete')), gapsOf);
    yield* this.unchecked(mostPages);
  }

  *hints(): Lines {
    const { t, detail } = this.context;
    if (detail === 'quiet' || this.report.pages.every(({ findings }) => findings.length === 0)) return;
    const seeAll = this.isAbridged ? `${t.text(coded('list-every-place', 'Some places are left out.'))} ` : '';
    yield this.paint.dim(seeAll + t('"curbcut explain <rule>" says why a rule matters.'));
  }

  /** The first few of a list, unless all are asked for. */
  private first<T>(items: T[], count: number): T[] {
    if (this.context.detail === 'verbose' || items.length <= count) return items;
    this.isAbridged = true;
    return items.slice(0, count);
  }

  private titleOf(finding: Pick<Finding, 'rule' | 'outcome' | 'severity'>): string {
    return `${paintedLabelOf(kindOf(finding), this.paint, this.t)}  ${this.paint.bold(printable(finding.rule))}`;
  }

  private *rule(places: Place[]): Lines {
    const { dim } = this.paint;
    const { finding } = places[0] as Place;
    const criteria = finding.criteria.length ? `WCAG ${finding.criteria.join(', ')}  ` : '';
    yield `${this.titleOf(finding)}  ${dim(criteria + this.extentOf(places))}`;

    // The values in a cause's messages can differ from page to page. Its first message stands for all.
    const byMessage = largestFirst(
      groupBy(places, (place) => (this.causeOf.get(place.finding) ?? place.finding).message),
    );
    const shown = this.first(byMessage, MESSAGES_SHOWN);
    for (const alike of shown) yield* this.message(alike);
    const rest = byMessage.slice(shown.length).flat();
    if (rest.length) yield dim(`  ${this.t('… and {0} with other values', this.extentOf(rest))}`);
    yield '';
  }

  private *message(places: Place[]): Lines {
    const isVerbose = this.context.detail === 'verbose';
    yield `  ${printable((places[0] as Place).finding.message)}`;
    // All that one declaration is behind is one place.
    const repeats = groupBy(places, ({ page, finding }) => {
      const { selector, html, source, elementSource, madeBy } = finding;
      if (isVerbose) return `${page.url} ${selector}`;
      return (
        this.causeOf.get(finding)?.id ?? (source && (elementSource || madeBy) ? linkTo(source) : `${selector} ${html}`)
      );
    });
    const shown = this.first(this.isOfSite ? largestFirst(repeats) : repeats, PLACES_SHOWN);
    for (const [index, repeat] of shown.entries()) yield* this.place(repeat, index === 0 || isVerbose);
    const rest = repeats.slice(shown.length).flat();
    if (rest.length) yield this.paint.dim(`    ${this.t('… and {0}', this.extentOf(rest, 'morePlace'))}`);
  }

  private whereOf({ page, finding }: Place): string {
    const { source, selector } = finding;
    const where = sourceTextOf(finding);
    const { cyan, underline } = this.paint;
    const ofPage = this.isOfSite && source?.file !== nameOf(page) && printable(nameOf(page));
    return [where && underline(where), ofPage, cyan(printable(selector))].filter(Boolean).join('  ');
  }

  private *place(repeat: Place[], isInFull: boolean): Lines {
    const { t, paint } = this;
    const first = repeat[0] as Place;
    const { page, finding } = first;
    const { elementSource, codeFrame } = finding;
    const alike = repeat.reduce((sum, each) => sum + (each.page === page ? (each.finding.occurrences ?? 1) : 0), -1);
    this.isAbridged ||= repeat.length > 1;
    yield `    ${this.whereOf(first)}${alike ? paint.dim(`  ${t('and {0} like it', alike)}`) : ''}`;

    const others = pagesOf(repeat).slice(1);
    const remarks = [
      `${finding.html}${elementSource ? `  ${linkTo(elementSource)}` : ''}`,
      ...(others.length > 0 ? [t('Also on {0}', listOfPages(t, others, String))] : []),
      ...seenInOf(t, finding),
      ...originOf(finding, t),
    ];
    const details = remarks.map((remark) => paint.dim(printable(remark)));
    if (isInFull && codeFrame !== undefined) details.push(...frameLines(codeFrame, paint));
    // A change that mends many findings is shown with the first.
    const mending = finding.fix?.diff ?? finding.noFix ?? '';
    if (isInFull && !this.shownFixes.has(mending)) details.push(...fixLines(finding, paint, t));
    if (isInFull && this.context.detail !== 'verbose') this.shownFixes.add(mending);
    for (const line of details) yield `      ${line}`;
  }

  private extentOf(places: Place[], noun: Noun = 'place'): string {
    return this.isOfSite ? extentOf(this.t, places, noun) : countOf(this.t, places.length, noun);
  }

  private *remarks(title: string, remarksOn: (page: PageReport) => (Untested | string)[]): Lines {
    const { bold, dim } = this.paint;
    const remarks = remarksOf(this.report.pages, remarksOn);
    if (remarks.length === 0) return;
    yield bold(title);
    const shown = this.first(remarks, REMARKS_SHOWN);
    for (const remark of shown) {
      const { pages } = remark;
      const where = pages.length > 1 ? countOf(this.t, pages.length, 'page') : listOfPages(this.t, pages, printable);
      yield `  ${printable(lineOfRemark(remark, this.context))}${this.isOfSite ? dim(`  ${where}`) : ''}`;
    }
    if (shown.length < remarks.length) yield dim(`  ${this.t('… and {0} more', remarks.length - shown.length)}`);
    yield '';
  }

  private *unchecked(most: number): Lines {
    const { bold, dim, red } = this.paint;
    const pages = this.report.pages.filter(({ error }) => error !== undefined);
    const shown = this.first(pages, most);
    for (const page of shown) {
      yield `${red(bold(this.t('not checked')))}  ${printable(nameOf(page))}`;
      for (const line of troubleWith(this.t, page)) yield `  ${printable(line)}`;
      yield '';
    }
    const rest = pages.length - shown.length;
    if (rest > 0) yield* [dim(this.t('… and {0}', countOf(this.t, rest, 'morePage'))), ''];
  }

  private *changes(changes: readonly CauseWithPlaces[], hasMessages = false): Lines {
    if (changes.length === 0) return;
    yield this.paint.bold(gainOf(this.t, changes, this.report));
    for (const [index, cause] of changes.entries()) {
      yield `  ${index + 1}. ${this.titleOf(cause)}  ${extentOf(this.t, cause.places, 'finding')}`;
      if (hasMessages) yield `     ${printable(cause.message)}`;
      yield `     ${this.whereOf(cause.places[0] as Place)}`;
    }
    yield '';
  }

  private *summary(): Lines {
    const { t, report } = this;
    const { bold, dim, green, red, yellow } = this.paint;
    for (const line of runNotesOf(report, this.context).flatMap(linesOfNote)) yield dim(printable(line));
    if (report.partial) yield bold(yellow(partialNoteOf(t)));
    const { error, unchecked, incomplete } = tallyOf(report);
    const paintTotals = error + unchecked > 0 ? red : report.partial || incomplete > 0 ? yellow : green;
    yield bold(paintTotals(printable(totalsOf(t, report))));
  }
}

function isTooLongToList(report: Report, context: Context): boolean {
  const hasFewRules = report.rules !== undefined && report.rules.length <= FEW_RULES;
  if (context.detail === 'verbose' || hasFewRules) return false;
  const { error, warning, question, checked } = tallyOf(report);
  if (checked < BIG.pages || error + warning + question < BIG.findings) return false;
  return [...new PrettyReport(report, context).findings()].length >= BIG.lines;
}

/** An overview leaves findings out, so it is given only where there are commands that lead to them. */
function linesOf(report: Report, context: ReportContext): Lines {
  const { nextCommands } = context;
  const lines = new PrettyReport(report, context);
  return nextCommands && isTooLongToList(report, context) ? lines.overview(context, nextCommands) : lines.all();
}

export const pretty = {
  extension: '.txt',
  write: (report: Report, context: ReportContext): Iterable<string> => inPieces(linesOf(report, context), '\n'),
} satisfies Reporter;

/** For a matcher's message. The page holds only what failed the test, so nothing is counted. */
export function prettyFindings(page: PageReport): string {
  const context: Context = { t: english, colour: false, detail: 'verbose', causes: [] };
  const report = new PrettyReport({ formatVersion: 1, pages: [page] }, context);
  return `${[...report.body(), ...report.hints()].join('\n')}\n`;
}
