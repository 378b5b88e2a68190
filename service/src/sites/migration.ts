/** The migration `005-sites`. Once it is released, it is never changed. */
export const siteStatements: string[] = [
  `CREATE TABLE site (
    id uuid PRIMARY KEY,
    position bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    owner text NOT NULL,
    name text NOT NULL,
    url text NOT NULL,
    crawl jsonb,
    explores_states boolean NOT NULL DEFAULT false,
    cron text,
    time_zone text,
    due_at timestamptz,
    job_id uuid,
    webhook_url text,
    webhook_secret text,
    created_at timestamptz NOT NULL DEFAULT now(),
    CHECK ((cron IS NULL) = (time_zone IS NULL)),
    CHECK ((webhook_url IS NULL) = (webhook_secret IS NULL))
  )`,
  'CREATE INDEX ON site (owner, position)',
  // No reference: the diagnoses of a deleted site are still compared with each other alone.
  'ALTER TABLE diagnosis ADD COLUMN site_id uuid',
  'CREATE INDEX ON diagnosis (site_id, position) WHERE site_id IS NOT NULL',
  `CREATE TABLE site_run (
    position bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    site_id uuid NOT NULL REFERENCES site ON DELETE CASCADE,
    diagnosis_id uuid UNIQUE REFERENCES diagnosis ON DELETE SET NULL,
    scope text NOT NULL,
    scheduled_for timestamptz,
    outcome text CHECK (outcome IN ('DONE', 'FAILED', 'SKIPPED')),
    summary jsonb,
    new_error_count integer,
    error jsonb,
    error_data text,
    created_at timestamptz NOT NULL DEFAULT now()
  )`,
  'CREATE INDEX ON site_run (site_id, position)',
  `CREATE TABLE delivery (
    id uuid PRIMARY KEY,
    position bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    site_id uuid NOT NULL REFERENCES site ON DELETE CASCADE,
    event text NOT NULL,
    body text NOT NULL,
    status text NOT NULL DEFAULT 'PENDING' CHECK (status IN ('PENDING', 'DELIVERED', 'FAILED')),
    attempts jsonb NOT NULL DEFAULT '[]',
    due_at timestamptz,
    job_id uuid,
    created_at timestamptz NOT NULL DEFAULT now()
  )`,
  'CREATE INDEX ON delivery (site_id, position)',
  'CREATE INDEX ON delivery (due_at) WHERE due_at IS NOT NULL',
];
