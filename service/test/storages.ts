// Databases and servers that last as long as a test. Each database is made by a list of SQL statements.
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';
import { folderWith } from '../../test/harness/files.js';
import { newDatabase, query, startService } from './processes.js';

const { PGlite } = createRequire(resolve('service/package.json'))('@electric-sql/pglite');

export async function embeddedWith(texts) {
  const DATA_DIR = folderWith();
  const database = await PGlite.create(join(DATA_DIR, 'postgres'));
  for (const text of texts) await database.exec(text);
  await database.close();
  return { DATA_DIR };
}

export async function postgresWith(texts) {
  const { url, drop } = await newDatabase();
  onTestFinished(drop);
  await query(url, texts.join(';'));
  return { DATABASE_URL: url };
}

export async function started(settings) {
  const service = await startService(settings);
  onTestFinished(() => service.stop());
  return service;
}
