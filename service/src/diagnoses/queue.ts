import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import { announce, type Db, QUEUE } from '../database/database.js';
import type { Diagnosis, Job } from '../database/tables.js';

// The jobs are rows of our own, as pg-boss takes its jobs by age, and would put a large site's pages before all others.
// Whatever changes the jobs of a diagnosis locks its row first, so such changes take turns and can't deadlock.

export interface Claim {
  /** As it was before the claim, but for its time. */
  diagnosis: Diagnosis;
  job: Job;
}

const RUNNING = sql<number>`(SELECT count(*) FROM job WHERE diagnosis_id = diagnosis.id AND lease IS NOT NULL)`;

/** It has a job that waits, and its site does not ask for a pause. */
const IS_DUE = sql<boolean>`finished_at IS NULL AND not_before <= now() AND NOT (is_paced AND ${RUNNING} > 0)
  AND EXISTS (SELECT FROM job WHERE diagnosis_id = diagnosis.id AND lease IS NULL)`;

/** Nothing if it has ended, or has been deleted. */
export function lockUnderWay(transaction: Db, id: string): Promise<Diagnosis | undefined> {
  const underWay = transaction.selectFrom('diagnosis').where('id', '=', id).where('finished_at', 'is', null);
  return underWay.selectAll().forNoKeyUpdate().executeTakeFirst();
}

export async function isUnderWay(db: Db, id: string): Promise<boolean> {
  const underWay = db.selectFrom('diagnosis').where('id', '=', id).where('finished_at', 'is', null);
  return (await underWay.select('id').executeTakeFirst()) !== undefined;
}

/** The id of the diagnosis whose turn it is: the one with the fewest running jobs, and then the one that has waited longest. */
export async function nextInTurn(db: Db): Promise<string | undefined> {
  const due = db.selectFrom('diagnosis').select('id').where(IS_DUE);
  return (await due.orderBy(RUNNING).orderBy('waiting_since').orderBy('position').limit(1).executeTakeFirst())?.id;
}

/** Takes the first waiting job of a diagnosis. Nothing if none is due. */
export function claim(database: Db, id: string): Promise<Claim | undefined> {
  return database.transaction().execute(async (db) => {
    const before = await lockUnderWay(db, id);
    const claimed = await db
      .updateTable('diagnosis')
      .where('id', '=', id)
      .where(IS_DUE)
      .set({
        status: before?.status === 'QUEUED' ? 'STARTED' : before?.status,
        waiting_since: sql`now()`,
        // A pause that the site has asked for counts as time of the diagnosis.
        seconds_used: sql`seconds_used + greatest(extract(epoch FROM not_before - counted_until), 0)`,
        counted_until: sql`greatest(counted_until, not_before)`,
      })
      .returning('seconds_used')
      .executeTakeFirst();
    if (!before || !claimed) return undefined;
    const waiting = db.selectFrom('job').where('diagnosis_id', '=', id).where('lease', 'is', null);
    const job = await db
      .updateTable('job')
      .where('id', '=', waiting.select('id').orderBy('page').limit(1))
      .set({ lease: randomUUID(), attempts: sql`attempts + 1`, heartbeat_at: sql`now()` })
      .returningAll()
      .executeTakeFirstOrThrow();
    if (before.status === 'QUEUED') await announce(db, id);
    return { diagnosis: { ...before, ...claimed }, job };
  });
}

/** Jobs for the pages from `first` up to `end`, which is left out. */
export async function addPages(transaction: Db, id: string, first: number, end: number): Promise<void> {
  await sql`INSERT INTO job (diagnosis_id, page)
    SELECT ${id}::uuid, generate_series(${first}::int, ${end - 1}::int)`.execute(transaction);
  await announce(transaction, QUEUE);
}

/** The last job, which joins the pages. It goes before the pages of later diagnoses. */
export async function addJoining(transaction: Db, id: string): Promise<void> {
  const joining = transaction.insertInto('job').values({ diagnosis_id: id, page: null });
  await joining.onConflict((conflict) => conflict.doNothing()).execute();
  await transaction.updateTable('diagnosis').where('id', '=', id).set({ waiting_since: sql`created_at` }).execute();
  await announce(transaction, QUEUE);
}

/** For a diagnosis that has run out of time: it ends with the pages that are done. */
export function dropPages(database: Db, id: string): Promise<void> {
  return database.transaction().execute(async (db) => {
    if (!(await lockUnderWay(db, id))) return;
    await db.deleteFrom('job').where('diagnosis_id', '=', id).where('page', 'is not', null).execute();
    await db.updateTable('diagnosis').where('id', '=', id).set({ not_before: sql`now()` }).execute();
    await addJoining(db, id);
  });
}

/** No job of the diagnosis starts until the time has passed. It gives the first of the pages that are running. */
export async function pause(db: Db, id: string, milliseconds: number): Promise<number | undefined> {
  const not_before = sql<Date>`greatest(not_before, now() + make_interval(secs => ${milliseconds / 1000}))`;
  await db.updateTable('diagnosis').where('id', '=', id).set({ not_before, is_paced: true }).execute();
  const running = db.selectFrom('job').where('diagnosis_id', '=', id).where('lease', 'is not', null);
  return (await running.select('page').orderBy('page').limit(1).executeTakeFirst())?.page ?? undefined;
}
