import type { ColumnType, Generated, Selectable } from 'kysely';
import type { Crawl, Json, Summary } from '../database/tables.js';
import type { Sentence } from '../wording.js';

export type WebhookEvent = 'run.new_errors' | 'run.failed' | 'test';

/** One try to deliver a message. It has worked if there is no `error`. */
export interface Attempt {
  at: string;
  httpStatus?: number;
  error?: Sentence;
}

/** The tables whose rows have a timer. Each has a queue of the same name. */
export const TIMED_TABLES = ['site', 'delivery'] as const;
export type TimedTable = (typeof TIMED_TABLES)[number];

/** A row that a job of pg-boss wakes at `due_at`. Only the job with this id may act on it. */
interface Timed {
  due_at: Date | null;
  job_id: string | null;
}

export interface SiteTables {
  site: Timed & {
    id: string;
    position: Generated<string>;
    owner: string;
    name: string;
    url: string;
    crawl: Json<Crawl>;
    explores_states: Generated<boolean>;
    cron: string | null;
    time_zone: string | null;
    webhook_url: string | null;
    webhook_secret: string | null;
    created_at: Generated<Date>;
  };
  /** It keeps the outcome of its diagnosis, so that a trend outlasts `RETENTION_DAYS`. */
  site_run: {
    position: Generated<string>;
    site_id: string;
    diagnosis_id: string | null;
    /** A hash of what was checked. Only runs with the same one make a trend. */
    scope: string;
    /** Null for a run that was started by hand. */
    scheduled_for: Date | null;
    /** Null until it has ended. */
    outcome: 'DONE' | 'FAILED' | 'SKIPPED' | null;
    summary: Json<Summary>;
    new_error_count: number | null;
    error: Json<Sentence>;
    error_data: string | null;
    created_at: Generated<Date>;
  };
  delivery: Timed & {
    id: string;
    position: Generated<string>;
    site_id: string;
    event: WebhookEvent;
    /** The very text that each attempt signs and sends. */
    body: string;
    status: Generated<'PENDING' | 'DELIVERED' | 'FAILED'>;
    attempts: ColumnType<Attempt[], never, string>;
    created_at: Generated<Date>;
  };
}

export type Site = Selectable<SiteTables['site']>;
export type SiteRun = Selectable<SiteTables['site_run']>;
export type Delivery = Selectable<SiteTables['delivery']>;
