import type { Cause, Finding, Incomplete, MessageData, ReachedState } from 'curbcut/node';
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
  /** The states that were checked besides those that the pages load in. Not set before states could be explored. */
  stateCount?: number;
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
    explores_states: Generated<boolean>;
    /** Of the diagnoses with the fewest running jobs, the earliest has the next turn. */
    waiting_since: Generated<Date>;
    /** The end of a pause that the site has asked for. */
    not_before: Generated<Date>;
    /** Set once the site has asked for a pause. Its pages are then checked one at a time. */
    is_paced: Generated<boolean>;
    /** Towards its time limit, up to `counted_until`. */
    seconds_used: Generated<number>;
    counted_until: Generated<Date>;
    created_at: Generated<Date>;
    finished_at: Date | null;
  };
  /** It waits or runs. One that is done is deleted. */
  job: {
    id: Generated<string>;
    diagnosis_id: string;
    /** The index of its page in the crawl. Null for the last job, which joins the pages. */
    page: number | null;
    /** Set while it runs. Only the worker that knows this may complete it. */
    lease: string | null;
    attempts: Generated<number>;
    heartbeat_at: Generated<Date>;
  };
  /** What a page's job has found, until its diagnosis ends. `summary` is JSON as text, and `bytes` is the rest. */
  visit: { diagnosis_id: string; page: number; summary: string; bytes: Uint8Array };
  /** A text that visits may share, such as a style sheet. */
  visit_text: { diagnosis_id: string; digest: string; bytes: Uint8Array };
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
export type Job = Selectable<Tables['job']>;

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
    states?: ReachedState[];
    notes: string[];
    /** One entry for each of the notes. The first release stored none. */
    notesData?: MessageData[];
  };
}
