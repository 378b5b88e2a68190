import { changesOn, type Finding, merge, type PageReport, type Report } from 'curbcut/node';
import type { Db } from '../database/database.js';
import type { Diagnosis } from '../database/tables.js';
import { runsUpTo } from './reading.js';
import { reportOf, unpacked } from './stored-report.js';

// A run hands on the earlier findings that it could not test. So they are not mended while their page is down, and
// not new when it is back.

/** The findings that a page had in one earlier run, and the number of runs since that could not test them. */
type KnownPage = PageReport & { missedRuns?: number };

/** What a run hands on, as it is stored. */
export interface Carried {
  formatVersion: 1;
  pages: KnownPage[];
}

export interface Comparison {
  added: Set<Finding>;
  mended: { page: string; finding: Finding }[];
  carried: Carried;
}

export const CARRIED_FILE = 'carried';
/** A page that is gone for good must not count for ever. */
const MOST_MISSED_RUNS = 20;

/** Only such a run shows that a page which it did not meet is no longer a part of the site. */
const hasMetAll = ({ pages, partial, overLimit }: Report): boolean =>
  !partial && !overLimit && pages.every(({ error, incomplete }) => error === undefined && !incomplete);

function compare(known: readonly KnownPage[], report: Report): Comparison {
  const added = new Set<Finding>();
  const mended: Comparison['mended'] = [];
  const untested = new Set<Finding>();
  for (const page of report.pages) {
    const changes = changesOn(
      page,
      report,
      known.filter(({ url }) => url === page.url),
    );
    for (const finding of changes.added) added.add(finding);
    for (const finding of changes.untested) untested.add(finding);
    for (const finding of changes.mended) if (finding.outcome === 'failed') mended.push({ page: page.url, finding });
  }
  const [met, skipped] = [report.pages, report.skipped ?? []].map((list) => new Set(list.map(({ url }) => url)));
  const isWhole = hasMetAll(report);
  const pages = known.flatMap(({ url, redirectedTo, findings: all, missedRuns = 0 }): KnownPage[] => {
    const isMissed = !met?.has(url) && (!isWhole || skipped?.has(url));
    const findings = isMissed ? all : all.filter((finding) => untested.has(finding));
    if (findings.length === 0 || missedRuns >= MOST_MISSED_RUNS) return [];
    return [{ url, redirectedTo, findings, untested: [], missedRuns: missedRuns + 1 }];
  });
  return { added, mended, carried: { formatVersion: 1, pages } };
}

/** All that is known after the first of these runs. The newest come first. */
async function knownAfter(db: Db, [run, ...before]: Diagnosis[]): Promise<KnownPage[] | undefined> {
  const stored = run && (await reportOf(db, run.id));
  if (!run || !stored) return undefined;
  // An older report has the tokens of its addresses, and merging masks them as they are in a new one.
  const report = await merge([stored]);
  // The first release handed nothing on, so for its runs that is worked out from the runs before.
  const carried =
    (await unpacked<Carried>(db, run.id, CARRIED_FILE)) ??
    compare((await knownAfter(db, before)) ?? [], report).carried;
  return [...report.pages, ...carried.pages];
}

/** Nothing for the first run of a URL. */
export async function comparisonFor(db: Db, diagnosis: Diagnosis, report: Report): Promise<Comparison | undefined> {
  const known = await knownAfter(db, await runsUpTo(db, diagnosis));
  return known && compare(known, report);
}
