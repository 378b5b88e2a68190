import { randomUUID } from 'node:crypto';
import { sql, type Updateable } from 'kysely';
import type { Context } from '../api/context.js';
import type { Db } from '../database/database.js';
import { checkedCrawl, checkedStates, checkedUrl, countRequest, type Submission } from '../diagnoses/submission.js';
import { Refusal } from '../refusal.js';
import type { Settings } from '../settings.js';
import { checkedWebhookUrl } from '../webhooks/address.js';
import { newSecret } from '../webhooks/signature.js';
import { lockOwnSite } from './reading.js';
import { checkedSchedule, nextTime } from './schedule.js';
import type { Site, SiteTables } from './tables.js';
import { databaseTime, setTimer } from './timers.js';

/** What is left out stays as it is, and null removes it. */
export interface SiteInput {
  name?: string | null;
  url?: string | null;
  crawl?: Submission['crawl'];
  exploreStates?: boolean | null;
  schedule?: { cron: string; timeZone?: string | null } | null;
  webhookUrl?: string | null;
}

export interface SavedSite {
  site: Site;
  /** Only if it was made just now. */
  webhookSecret?: string;
}

type Columns = Updateable<SiteTables['site']>;

const LONGEST_NAME = 100;
const MOST_FOR_VISITOR = 5;

function checkedName(given: string): string {
  const name = given.trim();
  if ([...name].length > LONGEST_NAME || /\p{Cc}/u.test(name))
    throw new Refusal('BAD_NAME', 'A name is one line of at most {0} characters.', LONGEST_NAME);
  return name;
}

async function columnsOf(input: SiteInput, settings: Settings): Promise<Columns> {
  const { name, url, crawl, exploreStates, schedule, webhookUrl } = input;
  const columns: Columns = {};
  if (url !== undefined) columns.url = await checkedUrl(url ?? '', settings);
  if (name !== undefined) columns.name = checkedName(name ?? '');
  if (crawl !== undefined) columns.crawl = crawl && JSON.stringify(checkedCrawl(crawl, settings));
  if (exploreStates !== undefined) columns.explores_states = checkedStates(exploreStates, settings);
  if (schedule !== undefined) {
    const checked = schedule && checkedSchedule(schedule, settings.isPublic);
    columns.cron = checked?.cron ?? null;
    columns.time_zone = checked?.timeZone ?? null;
  }
  if (webhookUrl !== undefined)
    columns.webhook_url = webhookUrl?.trim() ? await checkedWebhookUrl(webhookUrl, settings) : null;
  return columns;
}

/** Null for a site without a schedule. */
export async function nextRunOf(db: Db, { cron, time_zone: timeZone }: Site): Promise<Date | null> {
  return cron && timeZone ? nextTime({ cron, timeZone }, await databaseTime(db)) : null;
}

async function change({ database }: Context, transaction: Db, before: Site, columns: Columns): Promise<SavedSite> {
  const webhookUrl = columns.webhook_url === undefined ? before.webhook_url : columns.webhook_url;
  const webhookSecret = webhookUrl && !before.webhook_secret ? newSecret() : undefined;
  const site = await transaction
    .updateTable('site')
    .set({ ...columns, webhook_secret: webhookUrl && (webhookSecret ?? before.webhook_secret) })
    .where('id', '=', before.id)
    .returningAll()
    .executeTakeFirstOrThrow();
  // A run that is due just now must not be lost to a change of the name.
  if (site.cron === before.cron && site.time_zone === before.time_zone) return { site, webhookSecret };
  const dueAt = await nextRunOf(transaction, site);
  await setTimer(database, transaction, 'site', site, dueAt);
  return { site: { ...site, due_at: dueAt }, webhookSecret };
}

async function checkRoom(transaction: Db, { limits, isPublic }: Settings, owner: string): Promise<void> {
  if (limits.sites === 0)
    throw new Refusal('TOO_MANY_SITES', 'This server saves no sites. Whoever runs it can set MAX_SITES.');
  const { rows } = await sql<{ total: number; own: number }>`
    SELECT count(*)::int AS total, (count(*) FILTER (WHERE owner = ${owner}))::int AS own FROM site`.execute(
    transaction,
  );
  const { total = 0, own = 0 } = rows[0] ?? {};
  if (isPublic && own >= MOST_FOR_VISITOR)
    throw new Refusal('TOO_MANY_SITES', 'A visitor may save {0} sites. Delete one first.', MOST_FOR_VISITOR);
  if (total >= limits.sites)
    throw new Refusal('TOO_MANY_SITES', 'This server has reached its limit of {0} saved sites.', limits.sites);
}

export async function createSite(context: Context, input: SiteInput): Promise<SavedSite> {
  const { database, settings, owner, client } = context;
  const columns = await columnsOf({ ...input, url: input.url ?? '' }, settings);
  return database.db.transaction().execute(async (transaction) => {
    // Its lock also keeps two requests from taking the last place.
    await countRequest(transaction, settings, client);
    await checkRoom(transaction, settings, owner);
    const blank = await transaction
      .insertInto('site')
      .values({ id: randomUUID(), owner, name: '', url: '' })
      .returningAll()
      .executeTakeFirstOrThrow();
    return change(context, transaction, blank, columns);
  });
}

export async function updateSite(context: Context, id: string, input: SiteInput): Promise<SavedSite> {
  const columns = await columnsOf(input, context.settings);
  return context.database.db.transaction().execute(async (transaction) => {
    return change(context, transaction, await lockOwnSite(transaction, context.owner, id), columns);
  });
}

export function replaceWebhookSecret(context: Context, id: string): Promise<SavedSite> {
  return context.database.db.transaction().execute(async (transaction) => {
    const site = await lockOwnSite(transaction, context.owner, id);
    if (!site.webhook_url) throw new Refusal('NO_WEBHOOK', 'This site has no webhook.');
    return change(context, transaction, { ...site, webhook_secret: null }, {});
  });
}

/** Its runs and deliveries go with it. Its diagnoses stay until they expire, as their links may have been shared. */
export function deleteSite({ database, owner }: Context, id: string): Promise<void> {
  return database.db.transaction().execute(async (transaction) => {
    await setTimer(database, transaction, 'site', await lockOwnSite(transaction, owner, id), null);
    await transaction.deleteFrom('site').where('id', '=', id).execute();
  });
}
