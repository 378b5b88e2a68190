import { sql } from 'kysely';
import type { Db } from './database.js';

// PGlite is PostgreSQL without its background processes, so nothing else vacuums it or cuts its log short.

/** The tables that grow, each with the column that holds nearly all of its bytes. */
const LARGE_COLUMNS = { file: 'bytes', item: 'data', visit: 'bytes', visit_text: 'bytes' };
/** A generous measure of a row's other columns and its index entry. */
const BYTES_PER_ROW = 200;
const LEAST_GAIN = 2 ** 20;

/** Frees the space of deleted rows for new ones, and gives it back to the disk once it is most of a table. */
export async function vacuum(db: Db): Promise<void> {
  await sql`VACUUM (ANALYZE)`.execute(db);
  for (const [table, column] of Object.entries(LARGE_COLUMNS)) {
    const { rows } = await sql<{ size: number; used: number }>`
      SELECT pg_total_relation_size(${sql.lit(table)})::float AS size,
        coalesce(sum(pg_column_size(${sql.ref(column)}) + ${sql.lit(BYTES_PER_ROW)}), 0)::float AS used
      FROM ${sql.table(table)}`.execute(db);
    const { size = 0, used = 0 } = rows[0] ?? {};
    if (size > used * 2 + LEAST_GAIN) await sql`VACUUM FULL ${sql.table(table)}`.execute(db);
  }
  await sql`CHECKPOINT`.execute(db);
}
