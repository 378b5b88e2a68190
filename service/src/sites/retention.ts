import { type RawBuilder, sql } from 'kysely';
import type { Db } from '../database/database.js';
import { TREND_LENGTH } from '../diagnoses/reading.js';

/** Of each site's runs, and of its deliveries. */
const MOST_KEPT = 100;

/** The ids of the diagnoses that don't expire: each site's last finished one, which its next run is compared with. */
export const BASELINES: RawBuilder<string> = sql`
  SELECT DISTINCT ON (site_id) id FROM diagnosis
  WHERE status = 'DONE' AND site_id IN (SELECT id FROM site) ORDER BY site_id, position DESC`;

export async function forgetOldRuns(db: Db, retentionDays: number): Promise<void> {
  // A long row of failures must not push the trend out.
  await sql`DELETE FROM site_run WHERE position IN (
    SELECT position FROM (
      SELECT position, outcome, diagnosis_id,
        row_number() OVER (PARTITION BY site_id ORDER BY position DESC) AS among_all,
        row_number() OVER (PARTITION BY site_id, outcome ORDER BY position DESC) AS among_alike
      FROM site_run
    ) ranked
    WHERE CASE
      WHEN outcome IS NULL THEN diagnosis_id IS NULL
      WHEN outcome = 'DONE' THEN among_all > ${MOST_KEPT} AND among_alike > ${TREND_LENGTH}
      ELSE among_all > ${MOST_KEPT}
    END
  )`.execute(db);
  // A payload quotes findings, so it expires as they do.
  await sql`DELETE FROM delivery WHERE status <> 'PENDING' AND id IN (
    SELECT id FROM (
      SELECT id, created_at, row_number() OVER (PARTITION BY site_id ORDER BY position DESC) AS among_all FROM delivery
    ) ranked
    WHERE among_all > ${MOST_KEPT}
      OR (${retentionDays}::int > 0 AND created_at < now() - make_interval(days => ${retentionDays}))
  )`.execute(db);
}
