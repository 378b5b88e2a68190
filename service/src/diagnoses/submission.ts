import { randomUUID } from 'node:crypto';
import { setTimeout as pause } from 'node:timers/promises';
import { type Insertable, sql } from 'kysely';
import type { Database, Db } from '../database/database.js';
import type { Crawl, Diagnosis, Tables } from '../database/tables.js';
import { portOf } from '../guard/addresses.js';
import { permittedAddresses } from '../guard/resolution.js';
import { Refusal } from '../refusal.js';
import type { Settings } from '../settings.js';
import { addPages } from './queue.js';

export interface Submission {
  url: string;
  crawl?: { [Key in keyof Crawl]?: Crawl[Key] | null } | null;
  exploreStates?: boolean | null;
  owner: string;
  /** What the rate is counted by. */
  client: string;
}

const LONGEST_URL = 2000;
const SUBMISSION_LOCK = 0x71756575;
/** No groups or repeats, which could make the matching of a pattern slow. */
const isPlainGlob = (glob: string): boolean =>
  /^[^\0(){}[\]!+@\\|]{1,200}$/.test(glob) && glob.split(/\*+/).length <= 3;

export async function checkedUrl(given: string, { allowHosts }: Settings): Promise<string> {
  const text = given.trim();
  const address = /^[a-z][a-z\d+.-]*:(?!\d+($|[/?#]))/i.test(text)
    ? text
    : `${/^[^/]*:(?!443\b)\d+/.test(text) ? 'http' : 'https'}://${text}`;
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !/^https?:$/.test(url.protocol))
    throw new Refusal('BAD_URL', 'Enter a web address, such as https://example.com.');
  if (url.href.length > LONGEST_URL)
    throw new Refusal('BAD_URL', 'An address may have at most {0} characters.', LONGEST_URL);
  if (url.username || url.password)
    throw new Refusal('BAD_URL', 'Leave the name and the password out, as the address is shown to others.');
  // This only gives an early answer. The guard decides, for each connection.
  const early = permittedAddresses(url.hostname, portOf(url), allowHosts).catch((error: Refusal) => {
    if (error.code !== 'HOST_NOT_FOUND') throw error;
  });
  await Promise.race([early, pause(1000, undefined, { ref: false })]);
  return url.href;
}

export function checkedCrawl(given: NonNullable<Submission['crawl']>, { limits }: Settings): Crawl {
  const crawl = {
    maxPages: given.maxPages ?? Math.min(10, limits.pages),
    include: given.include ?? [],
    exclude: given.exclude ?? [],
  };
  if (crawl.maxPages < 1 || crawl.maxPages > limits.pages)
    throw new Refusal('TOO_MANY_PAGES', 'A diagnosis may have from 1 to {0} pages.', limits.pages);
  const globs = [...crawl.include, ...crawl.exclude];
  if (globs.length > 20 || !globs.every(isPlainGlob))
    throw new Refusal('BAD_PATTERN', 'Give at most 20 patterns such as /blog/*, each with at most two wildcards.');
  return crawl;
}

/** Exploring operates a site's controls and takes many times as long, so it is the operator's to allow. */
export function checkedStates(isAsked: boolean | null | undefined, { allowsStates }: Settings): boolean {
  if (isAsked && !allowsStates)
    throw new Refusal(
      'STATES_NOT_ALLOWED',
      'This server does not explore states. Whoever runs it can allow that with ALLOW_STATES=true.',
    );
  return Boolean(isAsked);
}

/** The limits hold across processes, and for requests that come at once. The lock lasts as long as the transaction. */
async function takeTurn(transaction: Db): Promise<void> {
  await sql`SELECT pg_advisory_xact_lock(${SUBMISSION_LOCK})`.execute(transaction);
}

/** Counts a request against its client's rate, or refuses it. */
export async function countRequest(transaction: Db, { limits }: Settings, client: string): Promise<void> {
  await takeTurn(transaction);
  const { rows } = await sql<{ recent: number }>`SELECT count(*)::int AS recent FROM submission
    WHERE client = ${client} AND at > now() - interval '1 minute'`.execute(transaction);
  if ((rows[0]?.recent ?? 0) >= limits.diagnosesAMinute)
    throw new Refusal(
      'RATE_LIMITED',
      'The limit is {0} diagnoses a minute. Try again shortly.',
      limits.diagnosesAMinute,
    );
  await transaction.insertInto('submission').values({ client }).execute();
}

/** Stores a diagnosis with the job of its first page, unless the queue is full. */
export async function queueDiagnosis(
  transaction: Db,
  { limits }: Settings,
  values: Omit<Insertable<Tables['diagnosis']>, 'id'>,
): Promise<Diagnosis> {
  await takeTurn(transaction);
  const { rows } = await sql<{ queued: number }>`SELECT count(*)::int AS queued FROM diagnosis
    WHERE status = 'QUEUED' AND finished_at IS NULL`.execute(transaction);
  if ((rows[0]?.queued ?? 0) >= limits.queued)
    throw new Refusal('QUEUE_FULL', 'The queue is full, at {0} diagnoses. Try again shortly.', limits.queued);
  const diagnosis = await transaction
    .insertInto('diagnosis')
    .values({ id: randomUUID(), ...values })
    .returningAll()
    .executeTakeFirstOrThrow();
  await addPages(transaction, diagnosis.id, 0, 1);
  return diagnosis;
}

export async function submit(
  database: Database,
  settings: Settings,
  { owner, client, ...given }: Submission,
): Promise<Diagnosis> {
  const crawl = given.crawl && JSON.stringify(checkedCrawl(given.crawl, settings));
  const explores_states = checkedStates(given.exploreStates, settings);
  const url = await checkedUrl(given.url, settings);
  return database.db.transaction().execute(async (db) => {
    await countRequest(db, settings, client);
    return queueDiagnosis(db, settings, { owner, url, crawl, explores_states });
  });
}
