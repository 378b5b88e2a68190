import type { Settings } from '../config/check-options.js';

/** Does a job for each item, as many at a time as there may be pages open. After a failure no further job starts. */
export async function concurrently<Item>(
  items: readonly Item[],
  { concurrency, signal }: Pick<Settings, 'concurrency' | 'signal'>,
  job: (item: Item) => Promise<void>,
): Promise<void> {
  let next = 0;
  async function work(): Promise<void> {
    while (next < items.length && !signal?.aborted) await job(items[next++] as Item);
    signal?.throwIfAborted();
  }
  try {
    await Promise.all(Array.from({ length: Math.min(concurrency, items.length) }, work));
  } finally {
    next = items.length;
  }
}
