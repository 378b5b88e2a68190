import { setMaxListeners } from 'node:events';
import type { Logger } from 'pino';
import { type Database, QUEUE } from '../database/database.js';
import { nextInTurn } from '../diagnoses/queue.js';
import type { Metrics } from '../metrics.js';
import type { Settings } from '../settings.js';
import { Alarm } from './alarm.js';
import { GuardedBrowser } from './guarded-browser.js';
import { type Station, Turn } from './turn.js';

/** In milliseconds. A notification is lost while the connection that listens is down. */
const POLLING_INTERVAL = 2000;

/** Gives a browser to one diagnosis after another, until the worker stops. */
async function serve(station: Station): Promise<void> {
  const { database, browser, alarm, stopping, log } = station;
  while (!stopping.aborted) {
    const news = alarm.set();
    try {
      const id = await nextInTurn(database.db);
      if (id === undefined) await news;
      else if (await new Turn(station, id).run()) await browser.retireIfGrown();
    } catch (error) {
      log.warn({ cause: (error as Error).message }, 'The queue failed');
      if (!stopping.aborted) await alarm.set();
    }
  }
  await browser.close();
}

/** Does jobs with a pool of browsers. It gives the way to stop, which hands back what is under way. */
export async function startWorker(
  database: Database,
  settings: Settings,
  metrics: Metrics,
  log: Logger,
): Promise<() => Promise<void>> {
  const controller = new AbortController();
  const stopping = controller.signal;
  setMaxListeners(settings.browsers, stopping);
  const stations = Array.from({ length: settings.browsers }, (): Station => {
    const browser = new GuardedBrowser(settings, metrics, log);
    return { database, settings, metrics, log, browser, alarm: new Alarm(), stopping };
  });
  await Promise.all(stations.map(({ browser }) => browser.guard.start()));
  function wakeAll(): void {
    for (const { alarm } of stations) alarm.ring();
  }
  const polling = setInterval(wakeAll, POLLING_INTERVAL);
  database.changes.on(QUEUE, wakeAll);
  const serving = stations.map(serve);

  return async () => {
    clearInterval(polling);
    database.changes.off(QUEUE, wakeAll);
    controller.abort();
    wakeAll();
    await Promise.all(serving);
  };
}
