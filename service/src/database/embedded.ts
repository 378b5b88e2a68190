import { existsSync } from 'node:fs';
import { mkdir, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import type { Logger } from 'pino';
import { lock } from 'proper-lockfile';
import { SettingError } from '../settings.js';
import type { Client, Connection } from './connection.js';

/** In milliseconds: how long the lock of a killed process lasts. */
const STALE = 5000;
/** By default, up to a gigabyte of the write-ahead log is kept for reuse. */
const SHORT_LOG = ['-c', 'wal_recycle=off'];

/** A new database is made beside its place, so that a kill can't leave half of one. */
async function open(folder: string): Promise<PGlite> {
  if (!existsSync(folder)) {
    await rm(`${folder}.new`, { recursive: true, force: true });
    await (await PGlite.create(`${folder}.new`)).close();
    await rename(`${folder}.new`, folder);
  }
  return PGlite.create(folder, { startParams: [...PGlite.defaultStartParams, ...SHORT_LOG] });
}

/** PGlite is one session, so its clients take turns. */
export async function openEmbedded(dataDir: string, log: Logger): Promise<Connection> {
  await mkdir(dataDir, { recursive: true, mode: 0o700 });
  const unlock = await lock(dataDir, {
    lockfilePath: join(dataDir, 'lock'),
    stale: STALE,
    update: 1000,
    retries: { retries: 30, factor: 1, minTimeout: STALE / 20 },
    onCompromised: (error) => log.error({ cause: error.message }, 'The lock on the data folder was lost'),
  }).catch((error) => {
    throw error.code === 'ELOCKED'
      ? new SettingError(`Another process is using ${dataDir}. Several processes need DATABASE_URL.`)
      : error;
  });
  const database = await open(join(dataDir, 'postgres'));
  let turn = Promise.resolve();

  async function query(text: string, values: readonly unknown[] = []): ReturnType<Client['query']> {
    // Only the simple protocol takes several statements.
    const results = values.length > 0 ? [await database.query(text, [...values])] : await database.exec(text);
    const { rows = [], affectedRows = 0 } = results.at(-1) ?? {};
    return { command: /^\s*(\w*)/.exec(text)?.[1]?.toUpperCase() ?? '', rowCount: affectedRows, rows };
  }

  async function connect(): Promise<Client> {
    const earlier = turn;
    let release = (): void => {};
    turn = new Promise((resolve) => {
      release = resolve;
    });
    await earlier;
    return { query, release };
  }

  return {
    isEmbedded: true,
    connect,
    async query(text, values) {
      const client = await connect();
      try {
        return await query(text, values);
      } catch (error) {
        // pg-boss writes its transactions as scripts.
        await query('ROLLBACK');
        throw error;
      } finally {
        client.release();
      }
    },
    listen: async (channel, onPayload) => void (await database.listen(channel, onPayload)),
    exclusively: (work) => work(),
    async end() {
      await connect();
      await database.close();
      await unlock();
    },
  };
}
