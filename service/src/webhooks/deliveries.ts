import { randomUUID } from 'node:crypto';
import type { Logger } from 'pino';
import type { Context } from '../api/context.js';
import type { Database, Db } from '../database/database.js';
import { countRequest } from '../diagnoses/submission.js';
import type { Metrics } from '../metrics.js';
import { Refusal } from '../refusal.js';
import type { Settings } from '../settings.js';
import { lockOwnSite } from '../sites/reading.js';
import type { Attempt, Delivery, Site } from '../sites/tables.js';
import { databaseTime, setTimer } from '../sites/timers.js';
import { type Payload, testPayload } from './payload.js';
import { postWebhook } from './posting.js';
import { signedHeaders } from './signature.js';

/** In seconds: the wait after each attempt that fails. They add up to nearly a day. */
const BACK_OFF = [5, 30, 120, 600, 3600, 3 * 3600, 6 * 3600, 12 * 3600];
export const MOST_ATTEMPTS = BACK_OFF.length + 1;

export interface Sender {
  database: Database;
  settings: Settings;
  metrics: Metrics;
  log: Logger;
  /** Aborted when the process is to stop. */
  signal: AbortSignal;
}

/** Nothing for a site without a webhook. */
export async function queueDelivery(
  database: Database,
  transaction: Db,
  site: Site,
  payload: Payload,
): Promise<Delivery | undefined> {
  if (!site.webhook_url) return undefined;
  const due_at = await databaseTime(transaction);
  const delivery = await transaction
    .insertInto('delivery')
    .values({ id: randomUUID(), site_id: site.id, event: payload.type, body: JSON.stringify(payload), due_at })
    .returningAll()
    .executeTakeFirstOrThrow();
  await setTimer(database, transaction, 'delivery', delivery, due_at);
  return delivery;
}

export function queueTest({ database, settings, owner, client }: Context, siteId: string): Promise<Delivery> {
  return database.db.transaction().execute(async (transaction) => {
    const site = await lockOwnSite(transaction, owner, siteId);
    await countRequest(transaction, settings, client);
    const delivery = await queueDelivery(database, transaction, site, testPayload(site));
    if (!delivery) throw new Refusal('NO_WEBHOOK', 'This site has no webhook.');
    return delivery;
  });
}

/** Stores an attempt and sets the next one's timer, unless the delivery has been given to another job meanwhile. */
function record(database: Database, delivery: Delivery, attempt: Attempt, mayRetry: boolean): Promise<void> {
  const wait = attempt.error && mayRetry ? BACK_OFF[delivery.attempts.length] : undefined;
  const ending = attempt.error ? 'FAILED' : 'DELIVERED';
  return database.db.transaction().execute(async (transaction) => {
    const held = await transaction
      .updateTable('delivery')
      .set({ status: wait ? 'PENDING' : ending, attempts: JSON.stringify([...delivery.attempts, attempt]) })
      .where('id', '=', delivery.id)
      .where('job_id', '=', delivery.job_id)
      .returning('id')
      .executeTakeFirst();
    if (!held) return;
    const now = await databaseTime(transaction);
    await setTimer(database, transaction, 'delivery', delivery, wait ? new Date(now.getTime() + wait * 1000) : null);
  });
}

/** It takes the site's present address and secret, so that mending either also mends the deliveries that wait. */
export async function attemptDelivery(sender: Sender, id: string, jobId: string): Promise<void> {
  const { database, settings, metrics, log, signal } = sender;
  const delivery = await database.db
    .selectFrom('delivery')
    .innerJoin('site', 'site.id', 'delivery.site_id')
    .selectAll('delivery')
    .select(['site.webhook_url', 'site.webhook_secret'])
    .where('delivery.id', '=', id)
    .where('delivery.job_id', '=', jobId)
    .executeTakeFirst();
  if (!delivery || signal.aborted) return;
  const { webhook_url: url, webhook_secret: secret, body, event } = delivery;
  const at = new Date().toISOString();
  if (!url || !secret) return record(database, delivery, { at, error: ['This site has no webhook.'] }, false);
  const headers = { 'content-type': 'application/json', 'user-agent': 'Curbcut', ...signedHeaders(secret, id, body) };
  const { refusal, ...outcome } = await postWebhook(url, { headers, body, allowed: settings.allowHosts, signal });
  if (refusal) metrics.refusedConnections.inc({ reason: refusal.code });
  // The address is left out, as it may hold a token.
  const facts = { delivery: id, site: delivery.site_id, httpStatus: outcome.httpStatus };
  if (outcome.error) log.warn(facts, 'A webhook was not delivered');
  else log.info(facts, 'A webhook was delivered');
  // Whoever sends a test is waiting for its outcome.
  await record(database, delivery, { at, ...outcome }, event !== 'test');
}
