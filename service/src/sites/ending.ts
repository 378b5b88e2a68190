import type { Database, Db } from '../database/database.js';
import type { Diagnosis } from '../database/tables.js';
import { itemsOf } from '../diagnoses/reading.js';
import { queueDelivery } from '../webhooks/deliveries.js';
import { failedPayload, MOST_LISTED_ERRORS, newErrorsPayload } from '../webhooks/payload.js';
import { lockSite } from './reading.js';

/**
 * Notes how a saved site's run has ended, and queues its webhook. It is called in the transaction that ends the
 * diagnosis, once the findings are stored, so that a process that dies can't leave the one without the other.
 */
export async function endRun(database: Database, transaction: Db, diagnosis: Diagnosis): Promise<void> {
  const { id, site_id, status, summary, error, error_data } = diagnosis;
  const site = site_id && (await lockSite(transaction, site_id));
  if (!site) return;
  const filter = { kind: 'ERROR', isNew: true, first: MOST_LISTED_ERRORS } as const;
  const newErrors = await itemsOf(transaction, id, 'findings', filter);
  const wasCompared = typeof summary?.newCount === 'number';
  const run = await transaction
    .updateTable('site_run')
    .set({
      outcome: status === 'DONE' ? 'DONE' : 'FAILED',
      summary: summary && JSON.stringify(summary),
      new_error_count: wasCompared ? await newErrors.totalCount() : null,
      error: error && JSON.stringify(error),
      error_data,
    })
    .where('diagnosis_id', '=', id)
    .returningAll()
    .executeTakeFirst();
  if (run?.outcome === 'FAILED') await queueDelivery(database, transaction, site, failedPayload(site, run));
  else if (run?.new_error_count)
    await queueDelivery(database, transaction, site, newErrorsPayload(site, run, newErrors.nodes));
}
