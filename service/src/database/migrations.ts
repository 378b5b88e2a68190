import { type Kysely, type Migration, Migrator, sql } from 'kysely';
import { SettingError } from '../settings.js';
import { siteStatements } from '../sites/migration.js';

// A released migration is never changed. Add the next number.
export const statements: Record<string, string[]> = {
  '001-diagnoses': [
    `CREATE TABLE diagnosis (
      id uuid PRIMARY KEY,
      position bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
      owner text NOT NULL,
      url text NOT NULL,
      crawl jsonb,
      status text NOT NULL DEFAULT 'QUEUED' CHECK (status IN ('QUEUED', 'STARTED', 'PROCESSING', 'DONE', 'FAILED')),
      error jsonb,
      done_count integer NOT NULL DEFAULT 0,
      total_count integer NOT NULL DEFAULT 0,
      summary jsonb,
      job_id uuid NOT NULL,
      attempts integer NOT NULL DEFAULT 0,
      created_at timestamptz NOT NULL DEFAULT now(),
      heartbeat_at timestamptz NOT NULL DEFAULT now(),
      finished_at timestamptz
    )`,
    'CREATE INDEX ON diagnosis (owner, position)',
    'CREATE INDEX ON diagnosis USING hash (url)',
    'CREATE INDEX ON diagnosis (status) WHERE finished_at IS NULL',
    `CREATE TABLE item (
      diagnosis_id uuid NOT NULL REFERENCES diagnosis ON DELETE CASCADE,
      list text NOT NULL,
      position integer NOT NULL,
      cause integer,
      kind text,
      is_new boolean,
      data text NOT NULL,
      PRIMARY KEY (diagnosis_id, list, position)
    )`,
    `CREATE TABLE file (
      diagnosis_id uuid NOT NULL REFERENCES diagnosis ON DELETE CASCADE,
      name text NOT NULL,
      bytes bytea NOT NULL,
      PRIMARY KEY (diagnosis_id, name)
    )`,
    'CREATE TABLE submission (client text NOT NULL, at timestamptz NOT NULL DEFAULT now())',
    'CREATE INDEX ON submission (client, at)',
  ],
  '002-gaps': [
    'ALTER TABLE item ADD COLUMN has_gap boolean',
    // `data` may hold what `jsonb` refuses, so it is matched as text. The first release told of a gap in a note.
    `UPDATE item SET has_gap = data ~ ',"error":"|did not load\\."|never came to rest' WHERE list = 'pages'`,
    `UPDATE diagnosis SET summary = summary || (
      SELECT jsonb_build_object(
        'failedPageCount', count(*) FILTER (WHERE data LIKE '%,"error":"%'),
        'incompletePageCount', count(*) FILTER (WHERE data NOT LIKE '%,"error":"%')
      ) FROM item WHERE diagnosis_id = diagnosis.id AND list = 'pages' AND has_gap
    ) WHERE summary IS NOT NULL`,
  ],
  '003-error-data': ['ALTER TABLE diagnosis ADD COLUMN error_data text'],
  '004-page-jobs': [
    `CREATE TABLE job (
      id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
      diagnosis_id uuid NOT NULL REFERENCES diagnosis ON DELETE CASCADE,
      page integer,
      lease uuid,
      attempts integer NOT NULL DEFAULT 0,
      heartbeat_at timestamptz NOT NULL DEFAULT now(),
      UNIQUE (diagnosis_id, page)
    )`,
    'CREATE UNIQUE INDEX ON job (diagnosis_id) WHERE page IS NULL',
    'CREATE INDEX ON job (diagnosis_id) WHERE lease IS NOT NULL',
    `CREATE TABLE visit (
      diagnosis_id uuid NOT NULL REFERENCES diagnosis ON DELETE CASCADE,
      page integer NOT NULL,
      summary text NOT NULL,
      bytes bytea NOT NULL,
      PRIMARY KEY (diagnosis_id, page)
    )`,
    `CREATE TABLE visit_text (
      diagnosis_id uuid NOT NULL REFERENCES diagnosis ON DELETE CASCADE,
      digest text NOT NULL,
      bytes bytea NOT NULL,
      PRIMARY KEY (diagnosis_id, digest)
    )`,
    `ALTER TABLE diagnosis
      ADD COLUMN explores_states boolean NOT NULL DEFAULT false,
      ADD COLUMN waiting_since timestamptz NOT NULL DEFAULT now(),
      ADD COLUMN not_before timestamptz NOT NULL DEFAULT now(),
      ADD COLUMN is_paced boolean NOT NULL DEFAULT false,
      ADD COLUMN seconds_used double precision NOT NULL DEFAULT 0,
      ADD COLUMN counted_until timestamptz NOT NULL DEFAULT now()`,
    // Until now, nothing of a diagnosis was stored before it ended. So one that is under way starts again, in its place.
    `UPDATE diagnosis SET status = 'QUEUED', done_count = 0, total_count = 0, waiting_since = created_at
      WHERE finished_at IS NULL`,
    'INSERT INTO job (diagnosis_id, page) SELECT id, 0 FROM diagnosis WHERE finished_at IS NULL',
    // Without these, an older process that is still running can neither end a diagnosis nor queue one that has no job.
    'ALTER TABLE diagnosis DROP COLUMN job_id, DROP COLUMN attempts, DROP COLUMN heartbeat_at',
  ],
  '005-sites': siteStatements,
};

/** They run in one transaction. */
export async function migrate<Tables>(db: Kysely<Tables>): Promise<void> {
  const migrationOf = (texts: string[]): Migration => ({
    async up(transaction) {
      for (const text of texts) await sql.raw(text).execute(transaction);
    },
  });
  const getMigrations = async (): Promise<Record<string, Migration>> =>
    Object.fromEntries(Object.entries(statements).map(([name, texts]) => [name, migrationOf(texts)]));
  const { error } = await new Migrator({ db, provider: { getMigrations } }).migrateToLatest();
  if (/previously executed migration/.test(String(error)))
    throw new SettingError('The database was written by a newer version of this server.');
  if (error) throw error;
}
