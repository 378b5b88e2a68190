import { sql } from 'kysely';
import { announce, type Db, DELETION } from '../database/database.js';
import type { Diagnosis, Kind, Lists, Status } from '../database/tables.js';
import { Refusal } from '../refusal.js';

export interface Paging {
  first: number | null;
  after?: string | null;
}

export interface Paged<Node> {
  nodes: Node[];
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
  totalCount(): Promise<number>;
}

export const LARGEST_PAGE = 100;
export const TREND_LENGTH = 20;
export const COUNT = sql<number>`count(*)::int`.as('count');

export const isId = (id: string): boolean => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(id);

export function checked({ first, after }: Paging): { size: number; after: number | undefined } {
  const size = first ?? 20;
  if (size < 0 || size > LARGEST_PAGE) throw new Refusal('BAD_PAGING', '"first" must be from 0 to {0}.', LARGEST_PAGE);
  if (after != null && !/^\d{1,9}$/.test(after))
    throw new Refusal('BAD_PAGING', '"after" must be the endCursor of an earlier answer.');
  return { size, after: after == null ? undefined : Number(after) };
}

/** One row more than a page is read, to know whether another follows. */
export function paged<Row extends { position: number | string }, Node>(
  rows: Row[],
  size: number,
  nodeOf: (row: Row) => Node,
  count: () => Promise<{ count: number }>,
): Paged<Node> {
  const shown = rows.slice(0, size);
  const pageInfo = { hasNextPage: rows.length > size, endCursor: shown.at(-1)?.position.toString() ?? null };
  return { nodes: shown.map(nodeOf), pageInfo, totalCount: async () => (await count()).count };
}

export async function diagnosisWith(db: Db, id: string): Promise<Diagnosis | undefined> {
  return isId(id) ? db.selectFrom('diagnosis').selectAll().where('id', '=', id).executeTakeFirst() : undefined;
}

/** The newest come first. */
export async function diagnosesOf(
  db: Db,
  owner: string,
  { url, ...paging }: Paging & { url?: string | null },
): Promise<Paged<Diagnosis>> {
  const { size, after } = checked(paging);
  const all = db
    .selectFrom('diagnosis')
    .where('owner', '=', owner)
    .$if(url != null, (query) => query.where('url', '=', String(url).replaceAll('\0', '')));
  const rows = await all
    .selectAll()
    .$if(after !== undefined, (query) => query.where('position', '<', String(after)))
    .orderBy('position', 'desc')
    .limit(size + 1)
    .execute();
  return paged(
    rows,
    size,
    (row) => row,
    () => all.select(COUNT).executeTakeFirstOrThrow(),
  );
}

export interface ItemFilter {
  cause?: string | null;
  kind?: Kind | null;
  isNew?: boolean | null;
  hasGap?: boolean | null;
}

export type Item<List extends keyof Lists> = Lists[List] & { id: number; diagnosisId: string };

export async function itemsOf<List extends keyof Lists>(
  db: Db,
  diagnosisId: string,
  list: List,
  { cause, kind, isNew, hasGap, ...paging }: Paging & ItemFilter,
): Promise<Paged<Item<List>>> {
  const { size, after = -1 } = checked(paging);
  let all = db
    .selectFrom('item')
    .where('diagnosis_id', '=', diagnosisId)
    .where('list', '=', list as keyof Lists);
  if (cause != null) all = all.where('cause', '=', /^\d{1,9}$/.test(cause) ? Number(cause) : -1);
  if (kind != null) all = all.where('kind', '=', kind);
  if (isNew != null) all = all.where('is_new', '=', isNew);
  if (hasGap != null) all = all.where('has_gap', hasGap ? 'is' : 'is not', true);
  const rows = await all
    .select(['position', 'data'])
    .where('position', '>', after)
    .orderBy('position')
    .limit(size + 1)
    .execute();
  return paged(
    rows,
    size,
    ({ position, data }) => ({ ...JSON.parse(data), id: position, diagnosisId }),
    () => all.select(COUNT).executeTakeFirstOrThrow(),
  );
}

/**
 * The finished runs of the same URL with the same settings, up to this one. The newest come first. A saved site's runs
 * are kept apart, or another's check in between would take the news from its webhook.
 */
export function runsUpTo(
  db: Db,
  { owner, site_id, url, crawl, explores_states, position }: Diagnosis,
): Promise<Diagnosis[]> {
  return db
    .selectFrom('diagnosis')
    .selectAll()
    .where((where) => where.and({ owner, url, explores_states, status: 'DONE' }))
    .where('site_id', 'is not distinct from', site_id)
    .where('position', '<=', position)
    .where(sql<boolean>`coalesce(crawl, 'null') = ${JSON.stringify(crawl)}::text::jsonb`)
    .orderBy('position', 'desc')
    .limit(TREND_LENGTH)
    .execute();
}

export async function fileOf(db: Db, id: string, name: string): Promise<Buffer | undefined> {
  const row = isId(id)
    ? await db
        .selectFrom('file')
        .select('bytes')
        .where('diagnosis_id', '=', id)
        .where('name', '=', name)
        .executeTakeFirst()
    : undefined;
  return row && Buffer.from(row.bytes);
}

export async function countsByStatus(db: Db): Promise<Record<Status, number>> {
  const rows = await db.selectFrom('diagnosis').select(['status', COUNT]).groupBy('status').execute();
  return {
    QUEUED: 0,
    STARTED: 0,
    PROCESSING: 0,
    DONE: 0,
    FAILED: 0,
    ...Object.fromEntries(rows.map(({ status, count }) => [status, count])),
  };
}

export async function placeInQueue(db: Db, { position }: Diagnosis): Promise<number> {
  const ahead = db
    .selectFrom('diagnosis')
    .where('status', '=', 'QUEUED')
    .where('finished_at', 'is', null)
    .where('position', '<=', position);
  return (await ahead.select(COUNT).executeTakeFirstOrThrow()).count;
}

/** Its jobs go with it, and the workers that have one stop. */
export async function remove(db: Db, owner: string, id: string): Promise<void> {
  const gone =
    isId(id) &&
    (await db
      .deleteFrom('diagnosis')
      .where('id', '=', id)
      .where('owner', '=', owner)
      .returning('id')
      .executeTakeFirst());
  if (!gone) throw new Refusal('NOT_FOUND', 'You have no diagnosis with this id.');
  await announce(db, id);
  await announce(db, DELETION);
}
