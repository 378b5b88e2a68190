import { describe, expect, onTestFinished, test } from 'vitest';
import { folderWith } from '../../test/harness/files.js';
import { respond } from '../../test/harness/server.js';
import { pageWith, siteWith } from '../../test/harness/site.js';
import { newDatabase, POSTGRES, query, startService } from './processes.js';

const PATIENCE = { timeout: 60_000 };

/** Its page hangs for the first few requests. */
async function slowSite(hangs) {
  let count = 0;
  const site = await siteWith({
    '/page': (request, response) => ++count > hangs && respond(pageWith('<img src="data:,">'))(request, response),
  });
  const reached = (times) => expect.poll(() => count, PATIENCE).toBe(times);
  return {
    url: `${site.origin}/page`,
    reached,
    settings: { ALLOW_HOSTS: `127.0.0.1:${site.port}`, LEASE_SECONDS: '3' },
  };
}

async function started(settings) {
  const service = await startService(settings);
  onTestFinished(() => service.stop('SIGKILL'));
  return service;
}

async function onPostgres() {
  const { url, drop } = await newDatabase();
  onTestFinished(drop);
  return { DATABASE_URL: url };
}

const endsIn = (...services) => services.flatMap(({ logs }) => logs.filter(({ msg }) => msg === 'A diagnosis ended'));

describe.for([
  ['PGlite', () => ({ DATA_DIR: folderWith() })],
  ['PostgreSQL', onPostgres],
])('on %s', ([name, storage]) => {
  test.skipIf(name === 'PostgreSQL' && !POSTGRES)(
    'a diagnosis outlives SIGKILL and SIGTERM, and ends once',
    { timeout: 180_000 },
    async () => {
      const site = await slowSite(2);
      const settings = { ...site.settings, ...(await storage()) };
      const first = await started(settings);
      const id = await first.create(site.url);
      await site.reached(1);
      await first.stop('SIGKILL');
      const second = await started(settings);
      await site.reached(2);
      expect(await second.stop('SIGTERM')).toBe(0);
      const third = await started({ ...settings, DIAGNOSES_A_MINUTE: '1' });
      expect((await third.watch(id, 'status findings { totalCount }')).at(-1)).toEqual({
        status: 'DONE',
        findings: { totalCount: 1 },
      });
      await expect.poll(() => endsIn(first, second, third)).toHaveLength(1);
      await expect(Promise.all([third.create(site.url), third.create(site.url)])).rejects.toThrow('RATE_LIMITED');
    },
  );
});

test.skipIf(!POSTGRES)(
  'processes that start at once share the work, and one that was taken for dead writes nothing',
  { timeout: 180_000 },
  async () => {
    const site = await slowSite(1);
    const settings = { ...site.settings, ...(await onPostgres()) };
    const [web, ...workers] = await Promise.all(
      ['web', 'worker', 'worker'].map((ROLE) => started({ ...settings, ROLE })),
    );
    const id = await web.create(site.url);
    const states = web.watch(id);
    await site.reached(1);
    const frozen = workers.find(({ logs }) => logs.some(({ diagnosis }) => diagnosis === id));
    process.kill(frozen.pid, 'SIGSTOP');
    expect((await states).map(({ status }) => status).join(' ')).toMatch(/PROCESSING .*PROCESSING DONE$/);
    process.kill(frozen.pid, 'SIGCONT');
    expect(await frozen.stop()).toBe(0);
    expect([endsIn(...workers).length, await web.read(id)]).toEqual([1, { status: 'DONE' }]);

    await query(settings.DATABASE_URL, `UPDATE diagnosis SET finished_at = now() - interval '8 days'`);
    await started({ ...settings, ROLE: 'web', RETENTION_DAYS: '7' });
    expect([await web.read(id), await query(settings.DATABASE_URL, 'SELECT * FROM file')]).toEqual([null, []]);
  },
);
