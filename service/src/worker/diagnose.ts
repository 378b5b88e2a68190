import { check } from 'curbcut/node';
import type { Database } from '../database/database.js';
import type { Diagnosis } from '../database/tables.js';
import { resultsOf } from '../diagnoses/results.js';
import type { Settings } from '../settings.js';
import type { GuardedBrowser } from './guarded-browser.js';
import type { Lease } from './lease.js';

export interface Assignment {
  diagnosis: Diagnosis;
  lease: Lease;
  browser: GuardedBrowser;
  /** Aborted when the worker is to stop. */
  stopping: AbortSignal;
}

/** The statuses with which the guard's proxy answers for a server that it could not reach. */
const UNREACHABLE = /HTTP 59\d|ERR_TUNNEL_CONNECTION_FAILED/;

/** Checks the pages, and stores the outcome. Nothing if the diagnosis is no longer this worker's. */
export async function diagnose(
  database: Database,
  settings: Settings,
  { diagnosis, lease, browser, stopping }: Assignment,
): Promise<Diagnosis | undefined> {
  const { id, url, crawl } = diagnosis;
  const { guard } = browser;
  const controller = new AbortController();
  const stop = (): void => controller.abort();
  const renew = (): void =>
    void lease.renew().then(
      (held) => held ?? stop(),
      () => {},
    );
  const timers = [
    setInterval(renew, (settings.leaseSeconds * 1000) / 5),
    setTimeout(stop, settings.limits.seconds * 1000),
  ];
  stopping.addEventListener('abort', stop);
  database.changes.on(id, renew);
  guard.refusal = undefined;
  try {
    await browser.lend();
    if (stopping.aborted) stop();
    const report = await check(url, {
      crawl: Boolean(crawl),
      maxPages: 1,
      ...crawl,
      probes: settings.probes,
      concurrency: 2,
      timeout: 60_000,
      pictures: true,
      patch: true,
      browser: browser.lend,
      fetch: guard.fetch,
      signal: controller.signal,
      keepPartial: true,
      onMessage() {},
      onProgress: ({ done, total }) => void lease.progress(done, total).catch(() => {}),
    });
    if (report.partial && stopping.aborted) return await lease.handBack(false);
    if (report.pages.some(({ error }) => !error))
      return await lease.finish(await resultsOf(database.db, diagnosis, report), report.pages.length);
    if (report.partial)
      return await lease.fail('No page was done within the limit of {0} seconds.', settings.limits.seconds);
    const cause = report.pages[0]?.error ?? report.skipped?.[0]?.reason ?? '';
    const { refusal } = guard as Pick<typeof guard, 'refusal'>;
    if (refusal && /HTTP 403|TUNNEL|could not be loaded/.test(cause)) return await lease.fail(...refusal.sentence);
    return await (UNREACHABLE.test(cause)
      ? lease.fail('The site could not be reached. Is it running?')
      : lease.fail(cause));
  } finally {
    timers.forEach(clearInterval);
    stopping.removeEventListener('abort', stop);
    database.changes.off(id, renew);
  }
}
