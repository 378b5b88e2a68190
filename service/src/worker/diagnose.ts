import { check } from 'curbcut/node';
import type { Database } from '../database/database.js';
import type { Diagnosis } from '../database/tables.js';
import { resultsOf } from '../diagnoses/results.js';
import type { StoredReport } from '../diagnoses/stored-report.js';
import type { Settings } from '../settings.js';
import { said } from '../wording.js';
import { failureOf } from './failures.js';
import type { GuardedBrowser } from './guarded-browser.js';
import type { Lease } from './lease.js';

export interface Assignment {
  diagnosis: Diagnosis;
  lease: Lease;
  browser: GuardedBrowser;
  /** Aborted when the worker is to stop. */
  stopping: AbortSignal;
}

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
    const report: StoredReport = await check(url, {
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
    await Promise.all(
      report.pages.map(async (page) => {
        page.errorSentence = page.errorCode ? await failureOf(page.url, page.errorCode, guard) : undefined;
        if (!page.errorSentence) return;
        page.error = said('en', ...page.errorSentence);
        // These tell of the proxy's answer, which is not the site's.
        page.errorData = undefined;
        page.errorCode = undefined;
      }),
    );
    if (report.pages.some(({ error }) => !error))
      return await lease.finish(await resultsOf(database.db, diagnosis, report), report.pages.length);
    if (report.partial)
      return await lease.fail('No page was done within the limit of {0} seconds.', settings.limits.seconds);
    const [first] = report.pages;
    if (first?.errorSentence) return await lease.fail(...first.errorSentence);
    if (first?.error) return await lease.failFor(first.error, first.errorData);
    const [skipped] = report.skipped ?? [];
    return await lease.failFor(skipped?.reason ?? '', skipped?.reasonData);
  } finally {
    timers.forEach(clearInterval);
    stopping.removeEventListener('abort', stop);
    database.changes.off(id, renew);
  }
}
