import { joinVisits, type SplitOptions } from 'curbcut/node';
import type { Db } from '../database/database.js';
import type { Diagnosis } from '../database/tables.js';
import type { Ending } from '../diagnoses/ending.js';
import { resultsOf } from '../diagnoses/results.js';
import type { StoredReport } from '../diagnoses/stored-report.js';
import { textsOf, visitsOf } from '../diagnoses/visits.js';
import { sentence } from '../wording.js';

/** One report of the pages that are done, with the causes and the fixes that they share. */
export async function joinPages(db: Db, { id, url }: Diagnosis, options: SplitOptions): Promise<StoredReport> {
  return joinVisits(url, visitsOf(db, id), { ...options, textOf: await textsOf(db, id) });
}

/** A diagnosis has failed if none of its pages could be checked. */
export async function endingOf(db: Db, diagnosis: Diagnosis, report: StoredReport, seconds: number): Promise<Ending> {
  const { pages, partial, skipped: [skipped] = [] } = report;
  if (pages.some(({ error }) => !error))
    return { results: await resultsOf(db, diagnosis, report), pageCount: pages.length };
  if (partial) return { error: sentence('No page was done within the limit of {0} seconds.', seconds) };
  const [first] = pages;
  if (first?.errorSentence) return { error: first.errorSentence };
  if (first?.error) return { error: [first.error], errorData: first.errorData };
  return { error: [skipped?.reason ?? ''], errorData: skipped?.reasonData };
}
