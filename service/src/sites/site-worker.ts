import type { Logger } from 'pino';
import type { Database } from '../database/database.js';
import type { Metrics } from '../metrics.js';
import type { Settings } from '../settings.js';
import { attemptDelivery } from '../webhooks/deliveries.js';
import { LONGEST_POST_SECONDS } from '../webhooks/posting.js';
import { forgetOldRuns } from './retention.js';
import { runOnSchedule } from './runs.js';
import { TIMED_TABLES, type TimedTable } from './tables.js';
import { recoverTimers } from './timers.js';

/** A batch is worked on at once, so a receiver that hangs holds the others up only for one time limit. */
const BATCH_SIZES: Record<TimedTable, number> = { site: 4, delivery: 20 };

/** Starts the runs that are due, and sends webhooks. Any number of processes may do so at once. It gives the way to stop. */
export async function startSiteWorker(
  database: Database,
  settings: Settings,
  metrics: Metrics,
  log: Logger,
): Promise<() => Promise<void>> {
  const { boss, changes, db, isEmbedded } = database;
  const stopping = new AbortController();
  const running = new Set<Promise<unknown>>();
  const warn = (error: Error): void => log.warn({ cause: error.message }, 'The work on saved sites failed');
  const tasks: Record<TimedTable, (id: string, jobId: string) => Promise<void>> = {
    site: (id, jobId) => runOnSchedule(database, settings, id, jobId),
    delivery: (id, jobId) => attemptDelivery({ database, settings, metrics, log, signal: stopping.signal }, id, jobId),
  };

  async function recover(seconds: number): Promise<void> {
    for (const table of TIMED_TABLES) {
      const count = await recoverTimers(database, table, seconds);
      if (count > 0) log.warn({ queue: table, count }, 'Jobs had lost their worker');
    }
  }

  const longestSilence = settings.leaseSeconds + LONGEST_POST_SECONDS;
  await recover(isEmbedded ? 0 : longestSilence);
  await forgetOldRuns(db, settings.retentionDays).catch(warn);
  for (const table of TIMED_TABLES) {
    const options = { pollingIntervalSeconds: 2, batchSize: BATCH_SIZES[table] };
    const worker: string = await boss.work<{ id: string }>(table, options, async (jobs) => {
      // A task that fails leaves its row due, and recovery gives that a new job.
      const batch = Promise.all(jobs.map((job) => tasks[table](job.data.id, job.id).catch(warn)));
      running.add(batch);
      await batch;
      running.delete(batch);
      // More may be waiting, and pg-boss would sleep for the rest of its interval.
      setImmediate(() => boss.notifyWorker(worker));
    });
    changes.on(table, () => boss.notifyWorker(worker));
  }
  const timers = [
    setInterval(() => recover(longestSilence).catch(warn), settings.leaseSeconds * 1000),
    setInterval(() => forgetOldRuns(db, settings.retentionDays).catch(warn), 600_000),
  ];

  return async () => {
    timers.forEach(clearInterval);
    for (const table of TIMED_TABLES) await boss.offWork(table);
    stopping.abort();
    await Promise.all(running);
  };
}
