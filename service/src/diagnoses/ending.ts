import type { MessageData } from 'curbcut/node';
import { sql, type UpdateObject } from 'kysely';
import { announce, type Database, type Db } from '../database/database.js';
import type { Diagnosis, Tables } from '../database/tables.js';
import { endRun } from '../sites/ending.js';
import type { Sentence } from '../wording.js';
import type { Results } from './results.js';

/** An error of the engine's has data, which lets it be shown in the reader's language. */
export type Ending = { results: Results; pageCount: number } | { error: Sentence; errorData?: MessageData };

const ROWS_AT_ONCE = 500;

/** `jsonb` refuses a null character and a lone surrogate. */
const storable = (sentence: Sentence): string =>
  JSON.stringify(sentence.map((part) => Buffer.from(String(part).replaceAll('\0', '').slice(0, 1000)).toString()));

function columnsOf(ending: Ending): UpdateObject<Tables, 'diagnosis'> {
  if ('error' in ending) {
    const error_data = ending.errorData === undefined ? null : JSON.stringify(ending.errorData);
    return { status: 'FAILED', error: storable(ending.error), error_data };
  }
  const { results, pageCount } = ending;
  return {
    status: 'DONE',
    summary: JSON.stringify(results.summary),
    done_count: pageCount,
    ...(!results.summary.isPartial && { total_count: pageCount }),
  };
}

async function store(db: Db, { items, files }: Results): Promise<void> {
  for (let start = 0; start < items.length; start += ROWS_AT_ONCE)
    await db
      .insertInto('item')
      .values(items.slice(start, start + ROWS_AT_ONCE))
      .execute();
  for (const file of files) await db.insertInto('file').values(file).execute();
}

/** The one place where a diagnosis ends. Nothing if it has ended already, or has been deleted. */
export function endDiagnosis(database: Database, id: string, ending: Ending): Promise<Diagnosis | undefined> {
  return database.db.transaction().execute(async (db) => {
    const diagnosis = await db
      .updateTable('diagnosis')
      .set({ ...columnsOf(ending), finished_at: sql`now()` })
      .where('id', '=', id)
      .where('finished_at', 'is', null)
      .returningAll()
      .executeTakeFirst();
    if (!diagnosis) return undefined;
    for (const table of ['job', 'visit', 'visit_text'] as const)
      await db.deleteFrom(table).where('diagnosis_id', '=', id).execute();
    if ('results' in ending) await store(db, ending.results);
    await endRun(database, db, diagnosis);
    await announce(db, id);
    return diagnosis;
  });
}
