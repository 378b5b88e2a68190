import picocolors from 'picocolors';
import type { Finding } from '../audit/finding.js';
import { counted, groupBy, kindOf, kinds, untestedLines } from '../audit/grouping.js';
import type { PageReport, Report } from '../site/report.js';
import { adviceOnFixes, fixLines, frameLines, linkTo, originOf } from './pretty-source.js';
import { printable } from './printable.js';
import { tallyOf } from './tally.js';

export interface PrettyOptions {
  colour?: boolean;
  /** `quiet` shows errors alone, and `verbose` every place of every finding. */
  detail?: 'quiet' | 'normal' | 'verbose';
  /** The report holds only what failed a test, so it counts nothing else. */
  isForTest?: boolean;
}

interface Place {
  page: PageReport;
  finding: Finding;
}

const PLACES_SHOWN = 3;
const MESSAGES_SHOWN = 10;
const REMARKS_SHOWN = 5;

const nameOf = (page: PageReport): string => printable(page.file ?? page.url);
const largestFirst = <T>(groups: T[][]): T[][] => groups.sort((first, second) => second.length - first.length);
const pageCountOf = (places: Place[]): number => new Set(places.map(({ page }) => page)).size;

/** Findings by rule and then by message, so that a fault that many pages share is read once. */
class PrettyReport {
  private readonly report: Report;
  private readonly detail: PrettyOptions['detail'];
  private readonly paint: ReturnType<typeof picocolors.createColors>;
  private readonly lines: string[] = [];
  private readonly shownFixes = new Set<string>();
  private readonly isForTest: boolean;
  private isAbridged = false;

  constructor(report: Report, { colour = false, detail = 'normal', isForTest = false }: PrettyOptions) {
    this.isForTest = isForTest;
    this.report = report;
    this.detail = detail;
    this.paint = picocolors.createColors(colour);
  }

  toString(): string {
    const { pages } = this.report;
    const places = pages.flatMap((page) => page.findings.map((finding) => ({ page, finding })));
    for (const kind of this.detail === 'quiet' ? ['error'] : kinds) {
      const ofKind = places.filter(({ finding }) => kindOf(finding) === kind);
      for (const ofRule of largestFirst(groupBy(ofKind, ({ finding }) => finding.rule))) this.writeRule(ofRule);
    }
    if (this.detail !== 'quiet') {
      this.writeRemarks('untested', ({ untested }) => untestedLines(untested));
      this.writeRemarks('notes', ({ notes = [], redirectedTo }) =>
        redirectedTo ? [`It led to ${redirectedTo}, which was checked in its place.`, ...notes] : notes,
      );
    }
    this.writeUnchecked();
    this.writeSummary();
    return `${this.lines.join('\n')}\n`;
  }

  /** The first few of a list, unless all are asked for. */
  private first<T>(items: T[], count: number): T[] {
    if (this.detail === 'verbose' || items.length <= count) return items;
    this.isAbridged = true;
    return items.slice(0, count);
  }

  private writeRule(places: Place[]): void {
    const { bold, dim, red, yellow, cyan } = this.paint;
    const { finding } = places[0] as Place;
    const kind = kindOf(finding);
    const label = { error: red, warning: yellow, question: cyan }[kind](bold(kind));
    const criteria = finding.criteria.length ? `WCAG ${finding.criteria.join(', ')}  ` : '';
    this.lines.push(`${label}  ${bold(printable(finding.rule))}  ${dim(criteria + this.extentOf(places))}`);

    const byMessage = largestFirst(groupBy(places, (place) => place.finding.message));
    const shown = this.first(byMessage, MESSAGES_SHOWN);
    for (const alike of shown) this.writeMessage(alike);
    const rest = byMessage.slice(shown.length).flat();
    if (rest.length) this.lines.push(dim(`  … and ${this.extentOf(rest)} with other values`));
    this.lines.push('');
  }

  private writeMessage(places: Place[]): void {
    const { dim } = this.paint;
    this.lines.push(`  ${printable((places[0] as Place).finding.message)}`);
    // All that one declaration is behind is one place.
    const repeats = groupBy(places, ({ page, finding: { selector, html, source, elementSource, madeBy } }) => {
      if (this.detail === 'verbose') return `${page.url} ${selector}`;
      return source && (elementSource || madeBy) ? linkTo(source) : `${selector} ${html}`;
    });
    const shown = this.first(repeats, PLACES_SHOWN);
    for (const [index, repeat] of shown.entries()) this.writePlace(repeat, index === 0 || this.detail === 'verbose');
    const rest = repeats.slice(shown.length).flat();
    if (rest.length) this.lines.push(dim(`    … and ${this.extentOf(rest, 'more place')}`));
  }

  private writePlace(repeat: Place[], isInFull: boolean): void {
    const { dim, cyan, underline } = this.paint;
    const { page, finding } = repeat[0] as Place;
    const { source, elementSource, codeFrame, madeBy } = finding;
    const isInPage = source?.file === (page.file ?? page.url);
    const others = pageCountOf(repeat) - 1;
    const alike = repeat.reduce((sum, each) => sum + (each.page === page ? (each.finding.occurrences ?? 1) : 0), -1);
    this.isAbridged ||= repeat.length > 1;
    const more = others ? ` and ${counted(others, 'more page')}` : '';
    const ofPage = this.report.pages.length > 1 && !isInPage ? nameOf(page) : '';
    const where = [source && underline(linkTo(source)) + (ofPage ? '' : more), ofPage && ofPage + more].filter(Boolean);
    this.lines.push(
      `    ${[...where, cyan(printable(finding.selector))].join('  ')}${alike ? dim(`  and ${alike} like it`) : ''}`,
    );

    const showsFrame = isInFull && codeFrame !== undefined;
    const excerpt = `${printable(finding.html)}${elementSource ? `  ${linkTo(elementSource)}` : ''}`;
    const details = [
      dim(excerpt),
      ...(madeBy ? [dim(originOf(finding) as string)] : []),
      ...(showsFrame ? frameLines(codeFrame, this.paint) : []),
    ];
    // A change that mends many findings is shown with the first.
    const mending = finding.fix?.diff ?? finding.noFix ?? '';
    if (isInFull && !this.shownFixes.has(mending)) details.push(...fixLines(finding, this.paint));
    if (isInFull && this.detail !== 'verbose') this.shownFixes.add(mending);
    this.lines.push(...details.map((line) => `      ${line}`));
  }

  private extentOf(places: Place[], noun = 'place'): string {
    const onPages = this.report.pages.length > 1 ? ` on ${counted(pageCountOf(places), 'page')}` : '';
    return counted(places.length, noun) + onPages;
  }

  private writeRemarks(title: string, remarksOn: (page: PageReport) => string[]): void {
    const { bold, dim } = this.paint;
    const { pages } = this.report;
    const remarks = pages.flatMap((page) => remarksOn(page).map((text) => ({ page, text })));
    if (remarks.length === 0) return;
    this.lines.push(bold(title));
    const groups = largestFirst(groupBy(remarks, ({ text }) => text));
    const shown = this.first(groups, REMARKS_SHOWN);
    for (const group of shown) {
      const { page, text } = group[0] as (typeof remarks)[number];
      const where = group.length > 1 ? counted(group.length, 'page') : nameOf(page);
      this.lines.push(`  ${printable(text)}${pages.length > 1 ? dim(`  ${where}`) : ''}`);
    }
    if (shown.length < groups.length) this.lines.push(dim(`  … and ${groups.length - shown.length} more`));
    this.lines.push('');
  }

  private writeUnchecked(): void {
    const { bold, red } = this.paint;
    for (const page of this.report.pages) {
      if (page.error === undefined) continue;
      this.lines.push(`${red(bold('not checked'))}  ${nameOf(page)}`, `  ${printable(page.error)}`, '');
    }
  }

  private writeSummary(): void {
    const { bold, dim, green, red } = this.paint;
    const { error, warning, question, checked, unchecked } = tallyOf(this.report);
    if (this.detail !== 'quiet' && error + warning + question > 0) {
      const seeAll = this.isAbridged ? '--verbose lists every place. ' : '';
      this.lines.push(dim(`${seeAll}"curbcut explain <rule>" says why a rule matters.`));
    }
    if (this.isForTest) return;
    const advice = this.detail === 'quiet' ? undefined : adviceOnFixes(this.report.pages);
    if (advice) this.lines.push(dim(advice));
    const answered = this.report.pages.reduce((sum, page) => sum + (page.answered ?? 0), 0);
    if (answered > 0) this.lines.push(dim(`The answers file settled ${counted(answered, 'question')}.`));
    const [only] = this.report.pages;
    const where = only && this.report.pages.length === 1 ? `in ${nameOf(only)}` : `on ${counted(checked, 'page')}`;
    const found = `${counted(error, 'error')}, ${counted(warning, 'warning')} and ${counted(question, 'question')} ${where}.`;
    const sentences = [checked > 0 && found, unchecked > 0 && `${counted(unchecked, 'page')} could not be checked.`];
    this.lines.push(bold((error + unchecked > 0 ? red : green)(sentences.filter(Boolean).join(' '))));
  }
}

export function pretty(report: Report, options: PrettyOptions = {}): string {
  return new PrettyReport(report, options).toString();
}
