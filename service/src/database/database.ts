import { EventEmitter } from 'node:events';
import { Kysely, PostgresDialect, type PostgresPool, sql } from 'kysely';
import PgBoss from 'pg-boss';
import type { Logger } from 'pino';
import type { Settings } from '../settings.js';
import { TIMED_TABLES } from '../sites/tables.js';
import type { Connection } from './connection.js';
import { migrate } from './migrations.js';
import type { Tables } from './tables.js';

export const QUEUE = 'queue';
export const DELETION = 'deletion';
const CHANNEL = 'curbcut';

export type Db = Kysely<Tables>;

export interface Database {
  db: Db;
  boss: PgBoss;
  isEmbedded: boolean;
  /** Emits a diagnosis's id when any process has changed it, `QUEUE` when a job may be due, and `DELETION` for any that is deleted. */
  changes: EventEmitter;
  close(): Promise<void>;
}

/** In a transaction, it is sent on commit. */
export async function announce(db: Db, what: string): Promise<void> {
  await sql`SELECT pg_notify(${CHANNEL}, ${what})`.execute(db);
}

async function connect({ databaseUrl, dataDir }: Settings, log: Logger): Promise<Connection> {
  if (databaseUrl) return (await import('./postgres.js')).connectToPostgres(databaseUrl, log);
  return (await import('./embedded.js')).openEmbedded(dataDir, log);
}

export async function openDatabase(settings: Settings, log: Logger): Promise<Database> {
  const connection = await connect(settings, log);
  const db: Db = new Kysely({ dialect: new PostgresDialect({ pool: connection as unknown as PostgresPool }) });
  const boss = new PgBoss({ db: { executeSql: connection.query }, schedule: false });
  boss.on('error', (error) => log.error({ cause: error.message }, 'The queue failed'));
  await connection.exclusively(async () => {
    await migrate(db);
    await boss.start();
    for (const table of TIMED_TABLES) await boss.createQueue(table);
  });
  const changes = new EventEmitter().setMaxListeners(0);
  await connection.listen(CHANNEL, (what) => changes.emit(what));
  return {
    db,
    boss,
    changes,
    isEmbedded: connection.isEmbedded,
    async close() {
      await boss.stop({ graceful: false });
      await db.destroy();
    },
  };
}
