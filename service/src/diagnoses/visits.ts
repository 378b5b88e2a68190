import { promisify } from 'node:util';
import { gunzipSync, gzip } from 'node:zlib';
import type { PageVisit, SplitCheck } from 'curbcut/node';
import { sql } from 'kysely';
import type { Db } from '../database/database.js';
import type { Diagnosis } from '../database/tables.js';
import { addJoining, addPages } from './queue.js';
import { packed } from './stored-report.js';

// What the page jobs of a diagnosis have found. It is kept until they are joined into its report.

/** A visit as it is stored. It is compressed before its transaction, which holds up the other pages of its diagnosis. */
export interface PackedVisit {
  page: number;
  summary: string;
  bytes: Buffer;
  texts: Map<string, Buffer>;
}

const VISITS_AT_ONCE = 50;

/** `stored` holds the digests of the texts that the diagnosis is known to have. */
export async function packVisit({ summary, texts, ...rest }: PageVisit, stored: Set<string>): Promise<PackedVisit> {
  const fresh = new Map<string, Buffer>();
  for (const [digest, text] of Object.entries(texts))
    if (!stored.has(digest)) fresh.set(digest, await promisify(gzip)(text));
  return { page: summary.index, summary: JSON.stringify(summary), bytes: await packed(rest), texts: fresh };
}

/** Has the check take the visits that are stored, up to the first page that is not done. */
export async function catchUp(db: Db, id: string, check: SplitCheck): Promise<void> {
  const later = db.selectFrom('visit').where('diagnosis_id', '=', id).where('page', '>=', check.taken);
  const hasNext = later.select('page').where('page', '=', check.taken);
  const rows = await later
    .select(['page', 'summary'])
    .where(({ exists }) => exists(hasNext))
    .orderBy('page')
    .execute();
  for (const { page, summary } of rows) if (page === check.taken) check.take(JSON.parse(summary));
}

/** Stores a visit, with a job for each page that is now known. The diagnosis's row must be locked. */
export async function storeVisit(
  transaction: Db,
  { id, done_count, total_count, is_paced }: Diagnosis,
  { texts, ...visit }: PackedVisit,
  check: SplitCheck,
): Promise<void> {
  await transaction
    .insertInto('visit')
    .values({ diagnosis_id: id, ...visit })
    .execute();
  for (const [digest, bytes] of texts)
    await transaction
      .insertInto('visit_text')
      .values({ diagnosis_id: id, digest, bytes })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  await catchUp(transaction, id, check);
  await transaction
    .updateTable('diagnosis')
    .where('id', '=', id)
    .set({
      status: 'PROCESSING',
      done_count: done_count + 1,
      total_count: check.total,
      is_paced: is_paced || check.hasCrawlDelay,
      waiting_since: sql`now()`,
    })
    .execute();
  // The first page has had its job from the start.
  if (check.taken < check.total) await addPages(transaction, id, Math.max(total_count, 1), check.total);
  else await addJoining(transaction, id);
}

/** In the order of their pages, and without their texts. */
export async function* visitsOf(db: Db, id: string): AsyncGenerator<PageVisit> {
  const all = db.selectFrom('visit').selectAll().where('diagnosis_id', '=', id).orderBy('page');
  let rows = await all.limit(VISITS_AT_ONCE).execute();
  while (rows.length > 0) {
    for (const { summary, bytes } of rows)
      yield { ...JSON.parse(gunzipSync(bytes).toString()), summary: JSON.parse(summary), texts: {} };
    const last = rows.at(-1)?.page ?? 0;
    rows = await all.where('page', '>', last).limit(VISITS_AT_ONCE).execute();
  }
}

/** Gives the way to read a text of the visits by its digest. */
export async function textsOf(db: Db, id: string): Promise<(digest: string) => string | undefined> {
  const rows = await db.selectFrom('visit_text').select(['digest', 'bytes']).where('diagnosis_id', '=', id).execute();
  const byDigest = new Map(rows.map(({ digest, bytes }) => [digest, bytes]));
  return (digest) => {
    const bytes = byDigest.get(digest);
    return bytes && gunzipSync(bytes).toString();
  };
}
