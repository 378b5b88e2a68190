import * as z from 'zod/mini';
import type { Finding, Incomplete } from '../../audit/finding.js';
import { groupBy } from '../../audit/grouping.js';
import { OptionError } from '../../audit/selection.js';
import { readJson } from '../../config/json-file.js';
import { englishOf, isFilledTemplate, type Message, msg } from '../../messages/message.js';
import { rewordedPage } from '../localise.js';
import { validReport } from '../merge.js';
import type { PageReport, Report } from '../report.js';
import { fingerprintOf } from './conformance.js';
import type { ExaminedPage } from './examined-page.js';
import type { ConformanceReport, CriterionReport } from './report.js';

export type StoredReport = Report | PageReport | ConformanceReport;

/** A URL that ends so is a page to load. */
export const isReportFile = (target: string): boolean =>
  /\.json$/i.test(target) && !/^\w+:\/\/|^[\w.-]+:\d+\//.test(target);

/** A criterion that an answer has failed has no finding. Only the first words of its note tell whose answer that was. */
function failureByAnswer({ id, title, note = '' }: CriterionReport): Finding {
  const [, judge, text] = /^A (person|model)’s answer(?:: (.*)|\.)$/s.exec(note) ?? [];
  const fingerprint = fingerprintOf(id);
  return {
    rule: fingerprint,
    outcome: 'failed',
    severity: 'error',
    criteria: [id],
    message: note,
    selector: 'html',
    html: '',
    fingerprint,
    answer: { question: title, note: text, answeredBy: { kind: judge === 'model' ? 'model' : 'person' } },
  };
}

/** The report on one page lists a finding under each of its criteria, and does not list the rules that were run. */
function pageIn({ criteria, asked, outcome, formatVersion, ...about }: ConformanceReport): PageReport {
  const findings = criteria.flatMap((criterion) => criterion?.findings);
  const untested = criteria.flatMap((criterion) => criterion?.untested ?? []);
  const distinct = groupBy(findings, (finding) => finding?.fingerprint).map(([first]) => first as Finding);
  const answered = criteria.filter((criterion) => criterion?.outcome === 'failed' && criterion.note);
  return { ...about, findings: [...distinct, ...answered.map(failureByAnswer)], untested };
}

/** Reads a report of `check`, of `checkPage()`, or of `conformance` for one page. */
export async function readStored(given: string | StoredReport, index: number): Promise<Report> {
  const name: Message = typeof given === 'string' ? given : msg`Report ${index + 1}`;
  const data = (typeof given === 'string' ? await readJson(given) : given) as Record<string, unknown> | undefined;
  if (data?.kind === 'product')
    throw new OptionError(msg`${name} is a finished report on a product. Name the pages, or a report of their check.`);
  const isOfOnePage = data?.formatVersion === 1 && Array.isArray(data.criteria);
  const report = validReport(isOfOnePage ? pageIn(data as unknown as ConformanceReport) : data, name);
  const field = damagedFieldOf(report);
  if (field) throw new OptionError(msg`${name} is a damaged report: its "${field}" can’t be read.`);
  return report;
}

const listOf = (item: z.ZodMiniType): z.ZodMiniType => z.optional(z.array(item));
const texts = listOf(z.string());

/** Each of these can keep a criterion open, so one that can't be read must not count as empty. */
const fieldsInUse = z.object({
  rules: texts,
  skipped: listOf(z.object({ url: z.string(), reason: z.string() })),
  pluginRules: listOf(z.object({ id: z.string(), criteria: z.array(z.string()) })),
  overLimit: z.optional(z.number()),
  pages: listOf(
    z.object({
      file: z.optional(z.string()),
      error: z.optional(z.string()),
      known: z.optional(z.number()),
      findings: listOf(z.object({ outcome: z.enum(['failed', 'cantTell']) })),
      untested: listOf(z.object({ rule: z.string(), reason: z.string() })),
      incomplete: listOf(z.object({ code: z.string(), message: z.string() })),
      ignored: listOf(z.object({ rule: z.string(), reason: z.string() })),
      rules: texts,
      notes: texts,
      variants: texts,
    }),
  ),
});

/** Such as `pages.0.incomplete`. */
const damagedFieldOf = (report: Report): string | undefined =>
  fieldsInUse.safeParse(report).error?.issues[0]?.path.join('.');

/** Version 0.1.0 has no `incomplete`. It tells of what did not load in notes, which have no data. */
function gapsOf({ incomplete, notes = [], notesData }: PageReport): Incomplete[] {
  return incomplete ?? (notesData ? [] : notes.map((message) => ({ code: 'noted', message })));
}

const inEnglish = (page: PageReport): PageReport =>
  rewordedPage(page, ({ text, data }) => ({ text: isFilledTemplate(data) ? englishOf(data) : text, data }));

export function pagesOfStored({ pages, rules = [], baseline, locale }: Report): ExaminedPage[] {
  // A baseline's findings may be on any page, if no page says that it has some.
  const knownAnywhere = pages.some(({ known }) => known) ? undefined : baseline?.known;
  return pages.map((stored) => {
    const page = locale ? inEnglish(stored) : stored;
    const incomplete = gapsOf(page);
    return {
      ...page,
      rules: page.rules ?? rules,
      known: page.known ?? knownAnywhere,
      ...(incomplete.length > 0 && { incomplete }),
      isStored: true,
    };
  });
}

/** A report that version 0.1.0 has merged tells of the limit only in these words. */
const PAGE_LIMIT = /^The limit of \d+ pages|^上限の \d+ ページ/;

export function overLimitOf({ overLimit, skipped = [] }: Report): number {
  return overLimit ?? skipped.filter(({ reason }) => PAGE_LIMIT.test(reason)).length;
}
