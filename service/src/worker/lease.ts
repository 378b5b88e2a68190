import { randomUUID } from 'node:crypto';
import type { MessageData } from 'curbcut/node';
import { sql, type UpdateObject } from 'kysely';
import { announce, type Database, type Db } from '../database/database.js';
import type { Diagnosis, Tables } from '../database/tables.js';
import { type Ending, endDiagnosis } from '../diagnoses/ending.js';
import type { Results } from '../diagnoses/results.js';
import { enqueue } from '../diagnoses/submission.js';
import type { Sentence } from '../wording.js';

const NOW = sql<Date>`now()`;

/**
 * One job's right to write to a diagnosis. It ends when the diagnosis does, is deleted, or is given another job. So a
 * worker that was taken for dead can't end a diagnosis a second time. Each method says whether the right still held.
 */
export class Lease {
  private readonly database: Database;
  private readonly id: string;
  private readonly jobId: string;

  constructor(database: Database, id: string, jobId: string) {
    this.database = database;
    this.id = id;
    this.jobId = jobId;
  }

  start(): Promise<Diagnosis | undefined> {
    return this.change({ status: 'STARTED', attempts: sql`attempts + 1` });
  }

  renew(): Promise<Diagnosis | undefined> {
    return this.write(this.database.db, {});
  }

  /** Two updates may overtake each other. */
  progress(done: number, total: number): Promise<Diagnosis | undefined> {
    return this.change({
      status: 'PROCESSING',
      done_count: sql`greatest(done_count, ${done})`,
      total_count: sql`greatest(total_count, ${total})`,
    });
  }

  fail(...error: Sentence): Promise<Diagnosis | undefined> {
    return this.end({ error });
  }

  failFor(error: string, errorData: MessageData | undefined): Promise<Diagnosis | undefined> {
    return this.end({ error: [error], errorData });
  }

  finish(results: Results, pageCount: number): Promise<Diagnosis | undefined> {
    return this.end({ results, pageCount });
  }

  /** Puts it at the front of the queue with a new job. A worker that is stopped in good order has not used up a try. */
  handBack(wasTried: boolean): Promise<Diagnosis | undefined> {
    const job_id = randomUUID();
    const values = {
      status: 'QUEUED',
      job_id,
      done_count: 0,
      total_count: 0,
      attempts: sql<number>`attempts - ${wasTried ? 0 : 1}::int`,
    } as const;
    return this.change(values, (db) => enqueue(this.database, db, { id: this.id, job_id }, 1));
  }

  private async end(ending: Ending): Promise<Diagnosis | undefined> {
    return (await this.renew()) && endDiagnosis(this.database, this.id, ending);
  }

  private change(
    values: UpdateObject<Tables, 'diagnosis'>,
    also?: (db: Db) => Promise<void>,
  ): Promise<Diagnosis | undefined> {
    return this.database.db.transaction().execute(async (db) => {
      const diagnosis = await this.write(db, values);
      if (!diagnosis) return undefined;
      await also?.(db);
      await announce(db, this.id);
      return diagnosis;
    });
  }

  private write(db: Db, values: UpdateObject<Tables, 'diagnosis'>): Promise<Diagnosis | undefined> {
    const held = db
      .updateTable('diagnosis')
      .where('id', '=', this.id)
      .where('job_id', '=', this.jobId)
      .where('finished_at', 'is', null);
    return held
      .set({ ...values, heartbeat_at: NOW })
      .returningAll()
      .executeTakeFirst();
  }
}
