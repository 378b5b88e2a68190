import { randomUUID } from 'node:crypto';
import { CompiledQuery, sql } from 'kysely';
import { announce, type Database, type Db } from '../database/database.js';
import type { TimedTable } from './tables.js';

// A site's next run and a delivery's next attempt are each one deferred job of pg-boss. Its own cron would need a queue,
// and so a table, for each site, can't be changed in a transaction, and drops a time that passes while no process runs.

/** Processes may disagree about the time, so the database's counts. */
export async function databaseTime(db: Db): Promise<Date> {
  const { rows } = await sql<{ time: Date }>`SELECT clock_timestamp() AS time`.execute(db);
  return (rows[0] as { time: Date }).time;
}

function jobStoreOf(transaction: Db): { executeSql(text: string, values: unknown[]): Promise<{ rows: unknown[] }> } {
  return { executeSql: (text, values) => transaction.executeQuery(CompiledQuery.raw(text, values)) };
}

/** Replaces a row's timer, or clears it. It takes the caller's transaction, so that no time is stored without its job. */
export async function setTimer(
  { boss }: Database,
  transaction: Db,
  table: TimedTable,
  row: { id: string; job_id: string | null },
  dueAt: Date | null,
): Promise<void> {
  const db = jobStoreOf(transaction);
  if (row.job_id) await boss.deleteJob(table, row.job_id, { db });
  const jobId = dueAt && randomUUID();
  await transaction.updateTable(table).set({ due_at: dueAt, job_id: jobId }).where('id', '=', row.id).execute();
  if (!dueAt || !jobId) return;
  await boss.send(table, { id: row.id }, { id: jobId, startAfter: dueAt, retryLimit: 0, db });
  await announce(transaction, table);
}

/** Gives a new job to each row that is due, if its job has failed, is gone, or has been active for `seconds`. */
export async function recoverTimers(database: Database, table: TimedTable, seconds: number): Promise<number> {
  return database.db.transaction().execute(async (transaction) => {
    const { rows } = await sql<{ id: string; job_id: string; due_at: Date }>`
      SELECT timed.id, timed.job_id, timed.due_at FROM ${sql.table(table)} timed
      WHERE timed.due_at <= now() AND NOT EXISTS (
        SELECT FROM pgboss.job WHERE job.name = ${table} AND job.id = timed.job_id AND (
          job.state < 'active' OR (job.state = 'active' AND job.started_on > now() - make_interval(secs => ${seconds}))
        )
      ) FOR UPDATE OF timed SKIP LOCKED`.execute(transaction);
    for (const row of rows) await setTimer(database, transaction, table, row, row.due_at);
    return rows.length;
  });
}
