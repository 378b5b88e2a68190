import type { MessageData, SplitOptions } from 'curbcut/node';
import type { Logger } from 'pino';
import { type Database, DELETION } from '../database/database.js';
import type { Diagnosis } from '../database/tables.js';
import { type Ending, endDiagnosis } from '../diagnoses/ending.js';
import { type Claim, claim, dropPages, isUnderWay, nextInTurn } from '../diagnoses/queue.js';
import { checkedStates } from '../diagnoses/submission.js';
import type { Metrics } from '../metrics.js';
import { Refusal } from '../refusal.js';
import type { Settings } from '../settings.js';
import { sentence } from '../wording.js';
import type { Alarm } from './alarm.js';
import { checkOptionsOf, TABS } from './check-options.js';
import type { GuardedBrowser } from './guarded-browser.js';
import { endingOf, joinPages } from './joining.js';
import { Lease } from './lease.js';
import { PageJobs } from './page-jobs.js';

/** One browser of a worker, and what it works with. */
export interface Station {
  database: Database;
  settings: Settings;
  metrics: Metrics;
  log: Logger;
  browser: GuardedBrowser;
  alarm: Alarm;
  /** Aborted when the worker is to stop. */
  stopping: AbortSignal;
}

const MOST_ATTEMPTS = 3;
/** In milliseconds. New tabs cost as much as several pages, so a browser does not change its diagnosis after each. */
const SHORTEST_TURN = 5000;

/** Nothing for a fault that may pass. */
function endingFor(error: Error & { messageData?: MessageData }): Ending | undefined {
  if (error instanceof Refusal) return { error: error.sentence };
  if (error.name === 'OptionError') return { error: [error.message], errorData: error.messageData };
  if (error.name === 'BrowserError')
    return { error: sentence('The server could not start a browser. Its log says why.') };
  return undefined;
}

/** The time for which one browser does the jobs of one diagnosis. */
export class Turn {
  private readonly station: Station;
  private readonly id: string;
  private readonly controller = new AbortController();
  private readonly running = new Set<Promise<void>>();
  private readonly startTime = performance.now();
  private pageJobs: PageJobs | undefined;
  private isOutOfTime = false;

  constructor(station: Station, id: string) {
    this.station = station;
    this.id = id;
  }

  /** False if it has not used the browser, as when another was first to take the job. */
  async run(): Promise<boolean> {
    const { stopping, browser } = this.station;
    stopping.addEventListener('abort', this.stop);
    if (stopping.aborted) this.stop();
    browser.guard.refusal = undefined;
    try {
      await this.takeJobs();
    } finally {
      await Promise.all(this.running);
      await this.pageJobs?.close();
      stopping.removeEventListener('abort', this.stop);
    }
    return this.pageJobs !== undefined;
  }

  /** The jobs that are under way are handed back. */
  private readonly stop = (): void => {
    this.controller.abort();
    this.station.alarm.ring();
  };

  private async takeJobs(): Promise<void> {
    const { running, id } = this;
    const { database, alarm } = this.station;
    const { db } = database;
    const isTurnOfAnother = async (): Promise<boolean> => ((await nextInTurn(db)) ?? id) !== id;
    while (!this.controller.signal.aborted) {
      const news = alarm.set();
      if (running.size < TABS) {
        if (performance.now() - this.startTime > SHORTEST_TURN && (await isTurnOfAnother())) return;
        const claimed = await claim(db, id);
        if (claimed) {
          this.start(claimed);
          continue;
        }
        // While no other diagnosis waits, the tabs are kept for the pages that another worker may yet find.
        if (running.size === 0 && (!(await isUnderWay(db, id)) || (await isTurnOfAnother()))) return;
      }
      await news;
    }
  }

  private start({ diagnosis, job }: Claim): void {
    const { database, log, alarm } = this.station;
    if (diagnosis.status === 'QUEUED') log.info({ diagnosis: this.id, attempt: job.attempts }, 'A diagnosis started');
    log.debug({ diagnosis: this.id, page: job.page, attempt: job.attempts }, 'A job started');
    const lease = new Lease(database.db, job);
    const stopWatching = this.watch(diagnosis, lease);
    const work: Promise<void> = this.work(diagnosis, lease)
      .catch((error) => this.breakOff(lease, error))
      .catch(this.warn)
      .finally(() => {
        stopWatching();
        this.running.delete(work);
        alarm.ring();
      });
    this.running.add(work);
  }

  /** Keeps a job's lease and its diagnosis's time limit. It gives the way to stop. */
  private watch({ seconds_used }: Diagnosis, lease: Lease): () => void {
    const { database, settings } = this.station;
    const isPage = lease.job.page !== null;
    const renew = async (): Promise<void> => {
      // Joining gives the same whoever does it, so a worker that was too busy to renew its lease goes on.
      const mayGoOn = (await lease.renew()) || (!isPage && (await isUnderWay(database.db, this.id)));
      if (!mayGoOn && !lease.isCompleted) this.stop();
    };
    const runOutOfTime = async (): Promise<void> => {
      if (isPage) await dropPages(database.db, this.id).catch(this.warn);
      this.isOutOfTime = true;
      this.stop();
    };
    const beat = (): void => void renew().catch(() => {});
    const heartbeat = setInterval(beat, (settings.leaseSeconds * 1000) / 5);
    const limit = setTimeout(runOutOfTime, Math.max(settings.limits.seconds - seconds_used, 0) * 1000);
    database.changes.on(DELETION, beat);
    return () => {
      clearInterval(heartbeat);
      clearTimeout(limit);
      database.changes.off(DELETION, beat);
    };
  }

  private async work(diagnosis: Diagnosis, lease: Lease): Promise<void> {
    const { database, settings, browser } = this.station;
    const { page, attempts } = lease.job;
    const isGivenUp = attempts > MOST_ATTEMPTS;
    // Without its first page or its last job, nothing is left of a diagnosis.
    if (isGivenUp && (page === 0 || page === null))
      return this.end({ error: sentence('The diagnosis broke off {0} times, and was given up.', MOST_ATTEMPTS) });
    const options = checkOptionsOf(diagnosis, settings, browser, this.controller.signal);
    if (page === null) return this.join(diagnosis, lease, options);

    checkedStates(diagnosis.explores_states, settings);
    await browser.lend();
    if (diagnosis.status !== 'PROCESSING') await lease.showProgress();
    this.pageJobs ??= new PageJobs(database, diagnosis, browser.guard, options, this.stop);
    if (!isGivenUp) return this.pageJobs.check(lease, page);
    const cause = sentence('The check of this page broke off {0} times, and was given up.', MOST_ATTEMPTS);
    return this.pageJobs.giveUp(lease, page, cause);
  }

  private async join(diagnosis: Diagnosis, lease: Lease, options: SplitOptions): Promise<void> {
    const { database, settings } = this.station;
    const report = await joinPages(database.db, diagnosis, options);
    // Only the time limit is a reason to end with a part of the results.
    if (report.partial && !this.isOutOfTime) this.controller.signal.throwIfAborted();
    const ending = await endingOf(database.db, diagnosis, report, settings.limits.seconds);
    await lease.renew();
    await this.end(ending);
  }

  private async breakOff(lease: Lease, error: Error): Promise<void> {
    const { signal } = this.controller;
    if (signal.aborted && (error === signal.reason || lease.job.page !== null)) {
      await lease.handBack(false);
      return;
    }
    this.station.log.error({ diagnosis: this.id, page: lease.job.page, err: error }, 'A job broke off');
    this.stop();
    // Any other job is left for recovery, which tries it again once its lease has run out.
    const ending = endingFor(error);
    if (ending && (await lease.renew())) await this.end(ending);
  }

  private async end(ending: Ending): Promise<void> {
    const { database, metrics, log } = this.station;
    const ended = await endDiagnosis(database, this.id, ending);
    if (!ended) return;
    const { id, status, seconds_used: seconds } = ended;
    metrics.diagnosisSeconds.observe({ status }, seconds);
    log.info({ diagnosis: id, status, seconds }, 'A diagnosis ended');
  }

  private readonly warn = (error: Error): void =>
    this.station.log.warn({ diagnosis: this.id, cause: error.message }, 'The queue failed');
}
