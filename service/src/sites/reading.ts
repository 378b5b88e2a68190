import { createHash } from 'node:crypto';
import type { AliasableExpression, AliasedExpression } from 'kysely';
import type { Db } from '../database/database.js';
import type { Status } from '../database/tables.js';
import { COUNT, checked, isId, type Paged, type Paging, paged, TREND_LENGTH } from '../diagnoses/reading.js';
import { Refusal } from '../refusal.js';
import type { Delivery, Site, SiteRun } from './tables.js';

export type Run = SiteRun & { diagnosis_status: Status | null };

/** A site that was given no name goes by its address. */
export const nameOf = ({ name, url }: Site): string =>
  name || url.replace(/^https?:\/\//, '').replace(/^([^/]*)\/$/, '$1');

export function scopeOf({ url, crawl, explores_states }: Site): string {
  const settings = [url, crawl?.maxPages, crawl?.include, crawl?.exclude, explores_states];
  return createHash('sha256').update(JSON.stringify(settings)).digest('base64url');
}

/** Unlike a diagnosis, a site is not shared by its link: its webhook's address may be a secret. */
export async function siteWith(db: Db, owner: string, id: string): Promise<Site | undefined> {
  if (!isId(id)) return undefined;
  return db.selectFrom('site').selectAll().where('id', '=', id).where('owner', '=', owner).executeTakeFirst();
}

/** Whatever changes a site, its runs or its deliveries locks the site first. */
export function lockSite(transaction: Db, id: string): Promise<Site | undefined> {
  return transaction.selectFrom('site').selectAll().where('id', '=', id).forUpdate().executeTakeFirst();
}

export async function lockOwnSite(transaction: Db, owner: string, id: string): Promise<Site> {
  const site = isId(id) ? await lockSite(transaction, id) : undefined;
  if (site?.owner !== owner) throw new Refusal('NOT_FOUND', 'You have no saved site with this id.');
  return site;
}

async function pageOf<Row extends { position: string }>(
  db: Db,
  query: AliasableExpression<Row>,
  order: 'asc' | 'desc',
  paging: Paging,
): Promise<Paged<Row>> {
  const { size, after } = checked(paging);
  const all = db.selectFrom(query.as('all') as AliasedExpression<{ position: string }, 'all'>);
  const rows = await all
    .selectAll()
    .$if(after !== undefined, (rest) => rest.where('position', order === 'asc' ? '>' : '<', String(after)))
    .orderBy('position', order)
    .limit(size + 1)
    .execute();
  return paged(
    rows as Row[],
    size,
    (row) => row,
    () => all.select(COUNT).executeTakeFirstOrThrow(),
  );
}

/** The oldest come first, so that a site keeps its place. */
export function sitesOf(db: Db, owner: string, paging: Paging): Promise<Paged<Site>> {
  return pageOf(db, db.selectFrom('site').selectAll().where('owner', '=', owner), 'asc', paging);
}

/** The newest come first. A run whose diagnosis was deleted before it ended is left out. */
export function runsOf(db: Db, site: Site, paging: Paging, { withSkipped = true } = {}): Promise<Paged<Run>> {
  const runs = db
    .selectFrom('site_run')
    .leftJoin('diagnosis', 'diagnosis.id', 'site_run.diagnosis_id')
    .selectAll('site_run')
    .select('diagnosis.status as diagnosis_status')
    .where('site_run.site_id', '=', site.id)
    .where((where) => where.or([where('site_run.outcome', 'is not', null), where('diagnosis.id', 'is not', null)]));
  return pageOf(db, withSkipped ? runs : runs.where('site_run.outcome', 'is distinct from', 'SKIPPED'), 'desc', paging);
}

/** The finished runs with the site's present address and settings. The oldest come first. */
export async function trendOf(db: Db, site: Site): Promise<SiteRun[]> {
  const runs = await db
    .selectFrom('site_run')
    .selectAll()
    .where((where) => where.and({ site_id: site.id, scope: scopeOf(site), outcome: 'DONE' }))
    .orderBy('position', 'desc')
    .limit(TREND_LENGTH)
    .execute();
  return runs.reverse();
}

/** The newest come first. */
export function deliveriesOf(db: Db, site: Site, paging: Paging): Promise<Paged<Delivery>> {
  return pageOf(db, db.selectFrom('delivery').selectAll().where('site_id', '=', site.id), 'desc', paging);
}
