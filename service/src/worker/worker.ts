import type { MessageData } from 'curbcut/node';
import type { Logger } from 'pino';
import { type Database, QUEUE } from '../database/database.js';
import type { Metrics } from '../metrics.js';
import type { Settings } from '../settings.js';
import { diagnose } from './diagnose.js';
import { GuardedBrowser } from './guarded-browser.js';
import { Lease } from './lease.js';

/** Takes jobs, one at a time for each browser of its pool. It gives the way to stop, which hands back what is under way. */
export async function startWorker(
  database: Database,
  settings: Settings,
  metrics: Metrics,
  log: Logger,
): Promise<() => Promise<void>> {
  const { boss, changes } = database;
  const stopping = new AbortController();
  const browsers = Array.from({ length: settings.browsers }, () => new GuardedBrowser(settings, metrics, log));
  const running = new Set<Promise<void>>();

  async function work(browser: GuardedBrowser, lease: Lease): Promise<void> {
    const diagnosis = await lease.start();
    if (!diagnosis) return;
    const seconds = metrics.diagnosisSeconds.startTimer();
    log.info({ diagnosis: diagnosis.id, attempt: diagnosis.attempts }, 'A diagnosis started');
    const ended = await diagnose(database, settings, { diagnosis, lease, browser, stopping: stopping.signal }).catch(
      (error: Error & { messageData?: MessageData }) => {
        log.error({ diagnosis: diagnosis.id, err: error }, 'A diagnosis broke off');
        // What else goes wrong may pass, so it is left for recovery to try again.
        if (error.name === 'OptionError') return lease.failFor(error.message, error.messageData);
        return error.name === 'BrowserError'
          ? lease.fail('The server could not start a browser. Its log says why.')
          : undefined;
      },
    );
    if (ended?.finished_at)
      log.info(
        { diagnosis: ended.id, status: ended.status, seconds: seconds({ status: ended.status }) },
        'A diagnosis ended',
      );
    await browser.retireIfGrown();
  }

  for (const browser of browsers) {
    await browser.guard.start();
    const worker: string = await boss.work<{ id: string }>(QUEUE, { pollingIntervalSeconds: 2 }, async ([job]) => {
      if (!job) return;
      const task = work(browser, new Lease(database, job.data.id, job.id));
      running.add(task);
      await task.finally(() => running.delete(task));
      // More may be waiting, and pg-boss would sleep for the rest of its interval.
      setImmediate(() => boss.notifyWorker(worker));
    });
    changes.on(QUEUE, () => boss.notifyWorker(worker));
  }

  return async () => {
    await boss.offWork(QUEUE);
    stopping.abort();
    await Promise.allSettled(running);
    await Promise.all(browsers.map((browser) => browser.close()));
  };
}
