import type { Cause, Finding, Incomplete, MessageData } from 'curbcut/node';
import type { ColumnType, Generated, Selectable } from 'kysely';
import type { SiteTables } from '../sites/tables.js';
import type { Sentence } from '../wording.js';

export type Status = 'QUEUED' | 'STARTED' | 'PROCESSING' | 'DONE' | 'FAILED';
export type Kind = 'ERROR' | 'WARNING' | 'QUESTION';

export interface Crawl {
  maxPages: number;
  include: string[];
  exclude: string[];
}

export interface Summary {
  errorCount: number;
  warningCount: number;
  questionCount: number;
  /** Null for the first run of a URL. */
  newCount: number | null;
  mendedCount: number | null;
  /** Earlier findings that this run could not test. A run of the first release may lack this and the next four. */
  untestedErrorCount?: number;
  untestedWarningCount?: number;
  failedPageCount?: number;
  incompletePageCount?: number;
  overLimitPageCount?: number;
  isPartial: boolean;
  hasScreenshot: boolean;
  hasPatch: boolean;
}

export type Json<Value> = ColumnType<Value | null, string | null | undefined, string | null>;

export interface Tables extends SiteTables {
  diagnosis: {
    id: string;
    position: Generated<string>;
    /** The hash of a visitor's cookie in public mode, and empty otherwise. */
    owner: string;
    /** The saved site that it is a run of, which may have been deleted since. */
    site_id: string | null;
    url: string;
    crawl: Json<Crawl>;
    status: Generated<Status>;
    error: Json<Sentence>;
    /** For an error of the engine's: its template and values, as JSON. They may hold what `jsonb` refuses. */
    error_data: string | null;
    done_count: Generated<number>;
    total_count: Generated<number>;
    summary: Json<Summary>;
    /** Only the worker with this job may write to it. */
    job_id: string;
    attempts: Generated<number>;
    created_at: Generated<Date>;
    heartbeat_at: Generated<Date>;
    finished_at: Date | null;
  };
  /** `data` is JSON as text, since `jsonb` refuses some characters that a page may hold. */
  item: {
    diagnosis_id: string;
    list: keyof Lists;
    position: number;
    cause: number | null;
    kind: Kind | null;
    is_new: boolean | null;
    /** Whether a page has failed, or is incomplete. */
    has_gap: boolean | null;
    data: string;
  };
  file: { diagnosis_id: string; name: string; bytes: Uint8Array };
  submission: { client: string; at: Generated<Date> };
}

export type Diagnosis = Selectable<Tables['diagnosis']>;

export type StoredFinding = Omit<Finding, 'picture'> & {
  page: string;
  kind: Kind;
  isNew: boolean | null;
  /** The name of the file with a picture of its cause. */
  picture?: string;
};

export interface Lists {
  findings: StoredFinding;
  mended: StoredFinding;
  causes: Pick<Cause, 'count' | 'pages'> & { pageCount: number; newCount: number | null; first: StoredFinding };
  pages: {
    url: string;
    error?: string;
    errorData?: MessageData;
    errorSentence?: Sentence;
    incomplete?: Incomplete[];
    linkedFrom?: string;
    findingCount: number;
    notes: string[];
    /** One entry for each of the notes. The first release stored none. */
    notesData?: MessageData[];
  };
}
