import { pino } from 'pino';
import { openDatabase } from './database/database.js';
import { createServer } from './http/server.js';
import { createMetrics } from './metrics.js';
import { SettingError, settingsFrom } from './settings.js';
import { startSiteWorker } from './sites/site-worker.js';
import { startUpkeep } from './worker/upkeep.js';
import { startWorker } from './worker/worker.js';

const LONGEST_STOP = 20_000;
const log = pino(
  { timestamp: pino.stdTimeFunctions.isoTime, formatters: { level: (level) => ({ level }) } },
  pino.destination({ sync: true }),
);

/** Gives the way to stop. */
async function start(): Promise<() => Promise<void>> {
  const settings = settingsFrom(process.env);
  const { role, host, port, logLevel } = settings;
  log.level = logLevel;
  const database = await openDatabase(settings, log).catch((error) => {
    throw error instanceof SettingError
      ? error
      : new SettingError(`The database can’t be opened: ${error.message || error.code}`);
  });
  const metrics = createMetrics(database.db);
  const stopUpkeep = await startUpkeep(database, settings, log);
  const server = await createServer(database, settings, metrics, log);
  const url = await server.listen({ host, port }).catch(async (error) => {
    await database.close();
    throw new SettingError(
      `The server can’t listen on ${host}:${port} (${error.code}). HOST and PORT say where it does.`,
    );
  });
  const stopWorker = role === 'web' ? undefined : await startWorker(database, settings, metrics, log);
  const stopSiteWorker = role === 'web' ? undefined : await startSiteWorker(database, settings, metrics, log);
  log.info({ url, role }, 'Curbcut is ready');
  return async () => {
    stopUpkeep();
    await Promise.all([server.close(), stopWorker?.(), stopSiteWorker?.()]);
    await database.close();
  };
}

// A stray failure while one stranger's page is checked must not take the others down.
process.on('unhandledRejection', (error) => log.error({ err: error }, 'A promise was rejected unheard'));

const starting = start().catch((error) => {
  if (error instanceof SettingError) log.fatal(error.message);
  else log.fatal({ err: error }, 'The server could not start');
  process.exit(1);
});

let isStopping = false;
for (const signal of ['SIGTERM', 'SIGINT'] as const) {
  process.on(signal, async () => {
    if (isStopping) return;
    isStopping = true;
    setTimeout(() => process.exit(1), LONGEST_STOP);
    await (await starting)();
    log.info({ signal }, 'Curbcut has stopped');
    process.exit(0);
  });
}
