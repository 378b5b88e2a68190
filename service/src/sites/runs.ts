import type { Insertable } from 'kysely';
import type { Context } from '../api/context.js';
import type { Database, Db } from '../database/database.js';
import type { Diagnosis } from '../database/tables.js';
import { checkedCrawl, checkedStates, countRequest, queueDiagnosis } from '../diagnoses/submission.js';
import { Refusal } from '../refusal.js';
import type { Settings } from '../settings.js';
import { queueDelivery } from '../webhooks/deliveries.js';
import { failedPayload } from '../webhooks/payload.js';
import { lockOwnSite, lockSite, scopeOf } from './reading.js';
import { nextRunOf } from './saving.js';
import type { Site, SiteRun, SiteTables } from './tables.js';
import { setTimer } from './timers.js';

function addRun(transaction: Db, site: Site, values: Partial<Insertable<SiteTables['site_run']>>): Promise<SiteRun> {
  return transaction
    .insertInto('site_run')
    .values({ site_id: site.id, scope: scopeOf(site), ...values })
    .returningAll()
    .executeTakeFirstOrThrow();
}

/** Two runs at once would each be compared with the one before both, and tell of the same errors twice. */
function diagnosisUnderWay(transaction: Db, site: Site): Promise<Diagnosis | undefined> {
  return transaction
    .selectFrom('diagnosis')
    .selectAll()
    .where('site_id', '=', site.id)
    .where('finished_at', 'is', null)
    .executeTakeFirst();
}

async function startRun(
  transaction: Db,
  settings: Settings,
  site: Site,
  scheduledFor: Date | null,
): Promise<Diagnosis> {
  const { id, owner, url } = site;
  // The server's settings may have changed since the site was saved.
  const crawl = site.crawl && JSON.stringify(checkedCrawl(site.crawl, settings));
  const explores_states = checkedStates(site.explores_states, settings);
  const diagnosis = await queueDiagnosis(transaction, settings, { site_id: id, owner, url, crawl, explores_states });
  await addRun(transaction, site, { diagnosis_id: diagnosis.id, scheduled_for: scheduledFor });
  return diagnosis;
}

/** Gives the run that is under way, if there is one. */
export function runNow({ database, settings, owner, client }: Context, id: string): Promise<Diagnosis> {
  return database.db.transaction().execute(async (transaction) => {
    const site = await lockOwnSite(transaction, owner, id);
    const underWay = await diagnosisUnderWay(transaction, site);
    if (underWay) return underWay;
    await countRequest(transaction, settings, client);
    return startRun(transaction, settings, site, null);
  });
}

/** Starts the run that is due and sets the next timer in one transaction, so a time fires once however many get its job. */
export function runOnSchedule(database: Database, settings: Settings, id: string, jobId: string): Promise<void> {
  return database.db.transaction().execute(async (transaction) => {
    const site = await lockSite(transaction, id);
    if (site?.job_id !== jobId) return;
    const scheduled_for = site.due_at;
    await setTimer(database, transaction, 'site', site, await nextRunOf(transaction, site));
    if (await diagnosisUnderWay(transaction, site)) {
      await addRun(transaction, site, { scheduled_for, outcome: 'SKIPPED' });
      return;
    }
    try {
      await startRun(transaction, settings, site, scheduled_for);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      // Nobody is there to read the refusal, so it becomes a run that has failed.
      const failure = { scheduled_for, outcome: 'FAILED', error: JSON.stringify(error.sentence) } as const;
      const run = await addRun(transaction, site, failure);
      await queueDelivery(database, transaction, site, failedPayload(site, run));
    }
  });
}
