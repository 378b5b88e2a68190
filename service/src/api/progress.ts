import { once } from 'node:events';
import type { Diagnosis } from '../database/tables.js';
import { diagnosisWith } from '../diagnoses/reading.js';
import { Refusal } from '../refusal.js';
import type { Context } from './context.js';

/** In milliseconds. A notification is lost while the connection that listens is down, and a place in the queue has none. */
const LONGEST_SILENCE = 3000;
const [MOST_FOR_CLIENT, MOST_IN_ALL] = [50, 2000];

const watchers = new Set<Context>();

async function* statesOf(id: string, { database: { db, changes }, closed }: Context): AsyncGenerator<Diagnosis> {
  let last = '';
  while (!closed.aborted) {
    // It listens before it reads, so that no change falls between the two.
    const waiting = new AbortController();
    const wake = (): void => waiting.abort();
    const changed = once(changes, id, { signal: waiting.signal }).catch(() => {});
    const timer = setTimeout(wake, LONGEST_SILENCE);
    closed.addEventListener('abort', wake);
    try {
      const diagnosis = await diagnosisWith(db, id);
      if (!diagnosis) return;
      const state = `${diagnosis.status} ${diagnosis.done_count} ${diagnosis.total_count}`;
      if (state !== last || diagnosis.status === 'QUEUED') yield diagnosis;
      if (diagnosis.finished_at) return;
      last = state;
      await changed;
    } finally {
      wake();
      clearTimeout(timer);
      closed.removeEventListener('abort', wake);
    }
  }
}

export async function watch(id: string, context: Context): Promise<AsyncGenerator<Diagnosis>> {
  if (!(await diagnosisWith(context.database.db, id)))
    throw new Refusal('NOT_FOUND', 'There is no diagnosis with this id.');
  const own = [...watchers].filter(({ client }) => client === context.client).length;
  if (watchers.size >= MOST_IN_ALL || (context.settings.isPublic && own >= MOST_FOR_CLIENT))
    throw new Refusal('RATE_LIMITED', 'Too many diagnoses are being watched. Try again shortly.');
  if (!context.closed.aborted) watchers.add(context);
  context.closed.addEventListener('abort', () => watchers.delete(context));
  return statesOf(id, context);
}
