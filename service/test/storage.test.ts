import { randomBytes, randomUUID } from 'node:crypto';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { check } from '../../dist/node.js';
import { inBrowser, pageWith, siteWith } from '../../test/harness/site.js';
import { statements } from '../src/database/migrations.js';
import { POSTGRES } from './processes.js';
import { embeddedWith, postgresWith, started } from './storages.js';

const megabytesIn = (folder) =>
  readdirSync(folder, { recursive: true }).reduce(
    (sum, name) => sum + (statSync(join(folder, name), { throwIfNoEntry: false })?.size ?? 0) / 2 ** 20,
    0,
  );

const FIRST_RELEASE = [
  ...statements['001-diagnoses'],
  'CREATE TABLE kysely_migration (name varchar(255) PRIMARY KEY, timestamp varchar(255) NOT NULL)',
  `INSERT INTO kysely_migration VALUES ('001-diagnoses', '2026-01-01T00:00:00.000Z')`,
];

/** A finished run, as the first release stored it. */
function rowsOfRun(id, report) {
  const [{ url, error, findings, notes = [] }] = report.pages;
  const summary = { errorCount: findings.length, warningCount: 0, questionCount: 0, isPartial: false };
  const page = { url, error, findingCount: findings.length, notes };
  return [
    `INSERT INTO diagnosis (id, owner, url, status, summary, job_id, finished_at)
      VALUES ('${id}', '', '${url}', 'DONE', '${JSON.stringify(summary)}', '${randomUUID()}', now())`,
    `INSERT INTO item (diagnosis_id, list, position, data) VALUES ('${id}', 'pages', 0, '${JSON.stringify(page)}')`,
    `INSERT INTO file VALUES ('${id}', 'report', '\\x${gzipSync(JSON.stringify(report)).toString('hex')}')`,
  ];
}

test.for([
  ['PGlite', embeddedWith],
  ['PostgreSQL', postgresWith],
])('the first release’s runs on %s show their gaps, and are compared with', async ([name, storageWith], { skip }) => {
  skip(name === 'PostgreSQL' && !POSTGRES);
  const site = await siteWith({ '/': pageWith('<p style="color: #999">Price 10</p>') });
  const whole = await check(site.origin, { ...inBrowser, rules: ['text-contrast'] });
  const without = (more) => ({ ...whole, pages: [{ ...whole.pages[0], findings: [], ...more }] });
  const reports = [whole, without({ error: 'No \0' }), without({ notes: ['The style sheet a.css did not load.'] })];
  const ids = reports.map(() => randomUUID());
  const storage = await storageWith([...FIRST_RELEASE, ...reports.flatMap((each, at) => rowsOfRun(ids[at], each))]);
  const service = await started({ ...storage, ALLOW_HOSTS: `127.0.0.1:${site.port}` });
  const fields = 'failedPageCount incompletePageCount untestedCount pages(hasGap: true) { totalCount }';
  const gaps = await Promise.all(ids.map((id) => service.read(id, fields)));
  expect(gaps).toMatchObject([
    { failedPageCount: 0, incompletePageCount: 0, untestedCount: 0, pages: { totalCount: 0 } },
    { failedPageCount: 1, incompletePageCount: 0, pages: { totalCount: 1 } },
    { failedPageCount: 0, incompletePageCount: 1, pages: { totalCount: 1 } },
  ]);
  site.routes['/'] = pageWith('<p style="color: #999">Price 12</p>');
  const states = await service.watch(await service.create(site.origin), 'errorCount newCount mendedCount');
  expect(states.at(-1)).toEqual({ errorCount: 1, newCount: 0, mendedCount: 0 });
});

test('the embedded database gives back the space of what is deleted', async () => {
  const report = { pages: [{ url: 'http://site.test/', findings: [] }] };
  const [large, kept] = [randomUUID(), randomUUID()];
  const pictures = Array.from(
    { length: 40 },
    (_, at) => `INSERT INTO file VALUES ('${large}', 'picture-${at}', '\\x${randomBytes(2 ** 20).toString('hex')}')`,
  );
  const last = `INSERT INTO file VALUES ('${kept}', 'screenshot', '\\x${randomBytes(50_000).toString('hex')}')`;
  const rows = [...rowsOfRun(large, report), ...pictures, ...rowsOfRun(kept, report), last];
  const storage = await embeddedWith([...FIRST_RELEASE, ...rows]);
  const service = await started(storage);
  const tables = join(storage.DATA_DIR, 'postgres/base');
  const before = megabytesIn(tables);
  await service.ask(`mutation { deleteDiagnosis(id: "${large}") }`);
  await expect.poll(() => megabytesIn(tables), { timeout: 60_000, interval: 500 }).toBeLessThan(before - 35);
  expect((await (await fetch(`${service.url}/diagnoses/${kept}/screenshot.jpg`)).arrayBuffer()).byteLength).toBe(
    50_000,
  );
});
