import { type PageVisit, SplitCheck, type SplitOptions } from 'curbcut/node';
import { type Database, QUEUE } from '../database/database.js';
import type { Diagnosis } from '../database/tables.js';
import { pause } from '../diagnoses/queue.js';
import type { StoredReport } from '../diagnoses/stored-report.js';
import { catchUp, packVisit, storeVisit } from '../diagnoses/visits.js';
import type { Guard } from '../guard/guard.js';
import { type Sentence, said } from '../wording.js';
import { failureOf } from './failures.js';
import type { Lease } from './lease.js';

function blame(page: StoredReport['pages'][number], cause: Sentence): void {
  page.errorSentence = cause;
  page.error = said('en', ...cause);
  // These tell of the proxy's answer, which is not the site's.
  page.errorData = undefined;
  page.errorCode = undefined;
}

/** Does page jobs of one diagnosis in one browser, whose tabs are kept from page to page. */
export class PageJobs {
  private readonly database: Database;
  private readonly id: string;
  private readonly guard: Guard;
  private readonly opening: Promise<SplitCheck>;
  private readonly giveWay: () => void;
  private readonly underWay = new Set<number>();
  private readonly storedTexts = new Set<string>();
  /** The writes so far. Each builds on what the check has taken in those before, so one that fails stops the rest. */
  private writing: Promise<unknown> = Promise.resolve();

  /** `giveWay` hands back the pages that are under way, and frees the browser. */
  constructor(database: Database, { id, url }: Diagnosis, guard: Guard, options: SplitOptions, giveWay: () => void) {
    this.giveWay = giveWay;
    this.database = database;
    this.id = id;
    this.guard = guard;
    this.opening = SplitCheck.open(url, { ...options, onPause: (milliseconds) => this.pauseAll(milliseconds) });
  }

  async check(lease: Lease, index: number): Promise<void> {
    const check = await this.checkThatKnows(index);
    this.underWay.add(index);
    const visit = await check.visit(index).finally(() => this.underWay.delete(index));
    const { page } = visit;
    const cause = page?.errorCode && (await failureOf(page.url, page.errorCode, this.guard));
    if (page && cause) blame(page, cause);
    await this.store(lease, visit, check);
  }

  /** The page is reported as failed, and the crawl goes on. */
  async giveUp(lease: Lease, index: number, cause: Sentence): Promise<void> {
    const check = await this.checkThatKnows(index);
    const visit = check.failedVisit(index, said('en', ...cause));
    if (visit.page) blame(visit.page, cause);
    await this.store(lease, visit, check);
  }

  async close(): Promise<void> {
    await this.opening.then((check) => check.close()).catch(() => {});
  }

  private async checkThatKnows(index: number): Promise<SplitCheck> {
    const check = await this.opening;
    if (index >= check.total) await catchUp(this.database.db, this.id, check);
    return check;
  }

  private async store(lease: Lease, visit: PageVisit, check: SplitCheck): Promise<void> {
    const packed = await packVisit(visit, this.storedTexts);
    const isStored = await this.write(() =>
      lease.complete((db, diagnosis) => storeVisit(db, diagnosis, packed, check)),
    );
    if (isStored) for (const digest of packed.texts.keys()) this.storedTexts.add(digest);
  }

  /** A site's `Crawl-delay` or `Retry-After` holds for every worker. Only one browser waits it out, so the rest stay in use. */
  private pauseAll(milliseconds: number): void {
    const { db, changes } = this.database;
    const pausing = this.write(async () => {
      const firstRunning = await pause(db, this.id, milliseconds);
      setTimeout(() => changes.emit(QUEUE), milliseconds + 1).unref();
      if (this.underWay.size > 0 && !this.underWay.has(firstRunning ?? -1)) this.giveWay();
    });
    // The page's own write comes later, and fails with this.
    pausing.catch(() => {});
  }

  private write<Result>(work: () => Promise<Result>): Promise<Result> {
    const written = this.writing.then(work);
    this.writing = written;
    return written;
  }
}
