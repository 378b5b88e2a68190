import { sql } from 'kysely';
import type { Logger } from 'pino';
import { announce, type Database, DELETION, QUEUE } from '../database/database.js';
import type { Diagnosis } from '../database/tables.js';
import { vacuum } from '../database/vacuum.js';
import type { Settings } from '../settings.js';
import { BASELINES } from '../sites/retention.js';
import { Lease } from './lease.js';

const MOST_ATTEMPTS = 3;
/** In milliseconds. Each heartbeat leaves a dead row too, so deletions are not the only reason to vacuum. */
const [VACUUM_INTERVAL, VACUUM_DELAY] = [10 * 60_000, 2000];

/** pg-boss notices a dead worker only when its job expires, which must allow for the longest diagnosis. A heartbeat tells sooner. */
export async function recover(database: Database, seconds: number, log: Logger): Promise<void> {
  const { rows } = await sql<Diagnosis>`
    SELECT d.* FROM diagnosis d LEFT JOIN pgboss.job j ON j.name = ${QUEUE} AND j.id = d.job_id
    WHERE d.finished_at IS NULL AND (j.state IS NULL OR j.state >= 'active')
      AND greatest(d.heartbeat_at, j.started_on) <= now() - make_interval(secs => ${seconds})`.execute(database.db);
  for (const { id, job_id, attempts } of rows) {
    const lease = new Lease(database, id, job_id);
    const changed = await (attempts < MOST_ATTEMPTS
      ? lease.handBack(true)
      : lease.fail('The diagnosis broke off {0} times, and was given up.', attempts));
    await database.boss.cancel(QUEUE, job_id);
    if (changed) log.warn({ diagnosis: id, status: changed.status }, 'A diagnosis had lost its worker');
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
