import type { Translator } from 'curbcut/node';
import type { Database } from '../database/database.js';
import type { Settings } from '../settings.js';

/** What one request's resolvers share. */
export interface Context {
  database: Database;
  settings: Settings;
  owner: string;
  client: string;
  t: Translator;
  /** Aborted when the client has gone, or the server is stopping. */
  closed: AbortSignal;
}
