import { sql } from 'kysely';
import { announce, type Db, QUEUE } from '../database/database.js';
import type { Diagnosis, Job } from '../database/tables.js';
import { lockUnderWay } from '../diagnoses/queue.js';

/** The time of a diagnosis runs while any of its jobs does, so waiting for its turn costs it none. */
async function countTime(transaction: Db, id: string): Promise<void> {
  const earliest = sql`(SELECT min(heartbeat_at) FROM job WHERE diagnosis_id = ${id} AND lease IS NOT NULL)`;
  await sql`UPDATE diagnosis SET
    seconds_used = seconds_used + greatest(extract(epoch FROM now() - greatest(counted_until, ${earliest})), 0),
    counted_until = greatest(counted_until, now())
    WHERE id = ${id}`.execute(transaction);
}

/**
 * One worker's right to a job. It ends when the job is done or handed back, and when its diagnosis ends or is deleted. So
 * a worker that was taken for dead can't store a page a second time. Each method says whether the right still held.
 */
export class Lease {
  readonly job: Job;
  /** A renewal that overlaps with the completion fails, and that is no loss. */
  isCompleted = false;
  private readonly db: Db;

  constructor(db: Db, job: Job) {
    this.db = db;
    this.job = job;
  }

  renew(): Promise<boolean> {
    const { id, diagnosis_id } = this.job;
    return this.whileHeld(async (db) => {
      await countTime(db, diagnosis_id);
      await db.updateTable('job').where('id', '=', id).set({ heartbeat_at: sql`now()` }).execute();
    });
  }

  /** For when the worker has its browser. */
  showProgress(): Promise<boolean> {
    const id = this.job.diagnosis_id;
    return this.whileHeld(async (db) => {
      const values = { status: 'PROCESSING', total_count: sql<number>`greatest(total_count, 1)` } as const;
      await db.updateTable('diagnosis').where('id', '=', id).set(values).execute();
      await announce(db, id);
    });
  }

  /** Ends the job, in one transaction with the storing of its result. */
  complete(store: (transaction: Db, diagnosis: Diagnosis) => Promise<void>): Promise<boolean> {
    return this.whileHeld(async (db, diagnosis) => {
      this.isCompleted = true;
      await countTime(db, diagnosis.id);
      await db.deleteFrom('job').where('id', '=', this.job.id).execute();
      await store(db, diagnosis);
      await announce(db, diagnosis.id);
    });
  }

  /** Puts the job at the front of the queue. A worker that is stopped in good order has not used up a try. */
  handBack(wasTried: boolean): Promise<boolean> {
    const { job } = this;
    return this.whileHeld(async (db, { id, status, done_count }) => {
      const attempts = wasTried ? job.attempts : job.attempts - 1;
      await db.updateTable('job').where('id', '=', job.id).set({ lease: null, attempts }).execute();
      await db
        .updateTable('diagnosis')
        .where('id', '=', id)
        .set({ status: done_count === 0 ? 'QUEUED' : status, waiting_since: sql`created_at` })
        .execute();
      await announce(db, id);
      await announce(db, QUEUE);
    });
  }

  private whileHeld(work: (transaction: Db, diagnosis: Diagnosis) => Promise<void>): Promise<boolean> {
    const { id, diagnosis_id, lease } = this.job;
    return this.db.transaction().execute(async (db) => {
      const diagnosis = await lockUnderWay(db, diagnosis_id);
      const held = await db.selectFrom('job').select('id').where('id', '=', id).where('lease', '=', lease).execute();
      if (!diagnosis || held.length === 0) return false;
      await work(db, diagnosis);
      return true;
    });
  }
}
