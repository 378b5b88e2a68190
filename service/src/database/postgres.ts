import pg from 'pg';
import type { Logger } from 'pino';
import type { Connection } from './connection.js';

const START_UP_LOCK = 0x63757262;

export function connectToPostgres(connectionString: string, log: Logger): Connection {
  const options = { connectionString, connectionTimeoutMillis: 5000, keepAlive: true, application_name: 'curbcut' };
  const warn = (error: Error): void => log.warn({ cause: error.message }, 'A database connection was lost');
  const pool = new pg.Pool(options).on('error', warn).on('connect', (client) => client.on('error', () => {}));
  let listener: pg.Client | undefined;
  let hasEnded = false;

  async function listen(channel: string, onPayload: (payload: string) => void): Promise<void> {
    if (hasEnded) return;
    const client = new pg.Client(options);
    listener = client;
    client.on('error', warn).on('notification', ({ payload = '' }) => onPayload(payload));
    client.once('end', () => setTimeout(() => listen(channel, onPayload).catch(warn), 1000).unref());
    await client.connect();
    await client.query(`LISTEN ${client.escapeIdentifier(channel)}`);
  }

  return {
    isEmbedded: false,
    query: (text, values) => pool.query(text, values as unknown[]),
    connect: () => pool.connect() as ReturnType<Connection['connect']>,
    listen,
    async exclusively(work) {
      const client = await pool.connect();
      try {
        await client.query('SELECT pg_advisory_lock($1)', [START_UP_LOCK]);
        await work();
      } finally {
        // The lock ends with its session.
        client.release(true);
      }
    },
    async end() {
      hasEnded = true;
      await Promise.all([listener?.end(), pool.end()]);
    },
  };
}
