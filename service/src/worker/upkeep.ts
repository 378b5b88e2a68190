import { sql } from 'kysely';
import type { Logger } from 'pino';
import { announce, type Database, DELETION } from '../database/database.js';
import { vacuum } from '../database/vacuum.js';
import type { Settings } from '../settings.js';
import { BASELINES } from '../sites/retention.js';
import { Lease } from './lease.js';

/** Planning the fixes of a large site leaves its worker no time for a heartbeat. */
const LEASES_FOR_JOINING = 4;
/** In milliseconds. Each heartbeat leaves a dead row too, so deletions are not the only reason to vacuum. */
const [VACUUM_INTERVAL, VACUUM_DELAY] = [10 * 60_000, 2000];

/** Puts the jobs of workers that have gone silent back in the queue. */
export async function recover({ db }: Database, seconds: number, log: Logger): Promise<void> {
  const allowed = sql`CASE WHEN page IS NULL THEN ${seconds * LEASES_FOR_JOINING}::int ELSE ${seconds}::int END`;
  const silent = await db
    .selectFrom('job')
    .selectAll()
    .where('lease', 'is not', null)
    .where('heartbeat_at', '<=', sql<Date>`now() - make_interval(secs => ${allowed})`)
    .execute();
  for (const job of silent) {
    const wasHeld = await new Lease(db, job).handBack(true);
    if (wasHeld) log.warn({ diagnosis: job.diagnosis_id, page: job.page }, 'A job had lost its worker');
  }
}

export async function forgetOld({ db }: Database, retentionDays: number): Promise<void> {
  await sql`DELETE FROM submission WHERE at < now() - interval '1 minute'`.execute(db);
  if (retentionDays === 0) return;
  const { numAffectedRows } = await sql`
    DELETE FROM diagnosis WHERE finished_at < now() - make_interval(days => ${retentionDays})
      AND id NOT IN (${BASELINES})`.execute(db);
  if (numAffectedRows) await announce(db, DELETION);
}

/** For the embedded database, as a PostgreSQL vacuums itself. It gives the way to stop. */
function startVacuuming({ db, changes }: Database, warn: (error: Error) => void): () => void {
  const run = (): void => void vacuum(db).catch(warn);
  const [regular, soon] = [setInterval(run, VACUUM_INTERVAL), setTimeout(run, VACUUM_DELAY)];
  const afterDeletion = (): void => void soon.refresh();
  changes.on(DELETION, afterDeletion);
  return () => {
    changes.off(DELETION, afterDeletion);
    clearInterval(regular);
    clearTimeout(soon);
  };
}

/** Any number of processes may do this at once. It gives the way to stop. */
export async function startUpkeep(
  database: Database,
  { leaseSeconds, retentionDays }: Settings,
  log: Logger,
): Promise<() => void> {
  await recover(database, database.isEmbedded ? 0 : leaseSeconds, log);
  await forgetOld(database, retentionDays);
  const warn = (error: Error): void => log.warn({ cause: error.message }, 'The upkeep failed');
  const timers = [
    setInterval(() => recover(database, leaseSeconds, log).catch(warn), (leaseSeconds * 1000) / 4),
    setInterval(() => forgetOld(database, retentionDays).catch(warn), 60_000),
  ];
  const stopVacuuming = database.isEmbedded ? startVacuuming(database, warn) : undefined;
  return () => {
    timers.forEach(clearInterval);
    stopVacuuming?.();
  };
}
