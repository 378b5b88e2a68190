import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { samplesIn } from '../../test/harness/doc-samples.js';
import { folderWith } from '../../test/harness/files.js';
import { pageWith, siteWith } from '../../test/harness/site.js';
import { POSTGRES, query } from './processes.js';
import { eventually, hostsOf, isFromCurbcut, receiverWith, sitesOn } from './saved-sites.js';
import { postgresWith, started } from './storages.js';

const { PGlite } = createRequire(resolve('service/package.json'))('@electric-sql/pglite');
const LONG = { timeout: 300_000 };
const [ONE_ERROR, TWO_ERRORS] = [pageWith('<button></button>'), pageWith('<button></button><img src="data:,">')];
const DELIVERIES = 'deliveries { nodes { id type status attempts { httpStatus error } } }';
const NEW_YEAR = { cron: '0 0 1 1 *', timeZone: 'Asia/Tokyo' };

/** As though each site's time had come a day ago. */
const MAKE_DUE = `UPDATE site SET due_at = now() - interval '1 day' WHERE due_at IS NOT NULL;
  UPDATE pgboss.job SET start_after = now() - interval '1 day' WHERE name = 'site'`;

test.skipIf(!POSTGRES)(
  'with two processes a schedule fires once, and its signed webhook arrives after a failure',
  LONG,
  async () => {
    const [pages, receiver] = [await siteWith({ '/': ONE_ERROR }), await receiverWith(503)];
    const settings = { ...(await postgresWith([])), ALLOW_HOSTS: hostsOf(pages, receiver) };
    const services = await Promise.all([started(settings), started(settings)]);
    const [one, other] = services.map((service) => sitesOn(service));
    const { site, webhookSecret } = await one.create({ name: 'Ferries', url: pages.origin, webhookUrl: receiver.url });
    await other.run(site.id);
    pages.routes['/'] = TWO_ERRORS;

    // It waits for the real clock, so for up to a minute. A slow machine may see the next minute fire too.
    const { nextRunAt } = (await one.update(site.id, { schedule: { cron: '* * * * *' } })).site;
    await eventually(() => receiver.messages.length).toBeGreaterThan(0);
    await other.update(site.id, { schedule: null });
    await eventually(async () => (await one.read(site.id, DELIVERIES)).deliveries.nodes[0].status).toBe('DELIVERED');

    const { runs, deliveries } = await other.read(
      site.id,
      `runs { nodes { scheduledFor createdAt status diagnosisId errorCount newErrorCount } } ${DELIVERIES}`,
    );
    const [first, fired, ...later] = runs.nodes.toReversed();
    expect([first, fired]).toMatchObject([
      { scheduledFor: null, errorCount: 1, newErrorCount: null },
      { scheduledFor: nextRunAt, status: 'DONE', errorCount: 2, newErrorCount: 1 },
    ]);
    expect(fired.createdAt >= nextRunAt).toBe(true);
    expect(later.filter(({ scheduledFor }) => !(scheduledFor > nextRunAt))).toEqual([]);
    const { diagnoses } = await services[0].ask('{ diagnoses { totalCount } }');
    expect(diagnoses.totalCount).toBe(runs.nodes.filter(({ diagnosisId }) => diagnosisId).length);

    const attempts = [
      { httpStatus: 503, error: 'The receiver answered with HTTP 503.' },
      { httpStatus: 204, error: null },
    ];
    expect(deliveries.nodes).toMatchObject([{ type: 'run.new_errors', attempts }]);
    expect(receiver.messages).toHaveLength(2);
    for (const { headers, body, payload } of receiver.messages) {
      expect(isFromCurbcut(webhookSecret, headers, body)).toBe(true);
      expect(headers['webhook-id']).toBe(deliveries.nodes[0].id);
      expect(payload).toMatchObject({
        formatVersion: 1,
        site: { id: site.id, name: 'Ferries' },
        run: { path: `/diagnoses/${fired.diagnosisId}`, scheduledFor: nextRunAt },
        counts: { errors: 2, newErrors: 1 },
        newErrors: [{ rule: 'image-name', page: `${pages.origin}/` }],
      });
    }
  },
);

test('on the embedded database, a missed time, expiry and a kill lose no run, trend or webhook', LONG, async () => {
  const [pages, receiver] = [await siteWith({ '/': ONE_ERROR }), await receiverWith(null)];
  const settings = { DATA_DIR: folderWith(), ALLOW_HOSTS: hostsOf(pages, receiver) };
  let service = await started(settings);
  const { site, webhookSecret } = await sitesOn(service).create({
    url: pages.origin,
    schedule: NEW_YEAR,
    webhookUrl: receiver.url,
  });
  expect(site.nextRunAt).toMatch(/-12-31T15:00:00/);
  const [expiring, baseline] = [await sitesOn(service).run(site.id), await sitesOn(service).run(site.id)];
  // Somebody else sees the new error first.
  pages.routes['/'] = TWO_ERRORS;
  await service.watch(await service.create(pages.origin));
  await service.stop();
  const database = await PGlite.create(join(settings.DATA_DIR, 'postgres'));
  await database.exec(
    `${MAKE_DUE}; UPDATE diagnosis SET finished_at = now() - interval '1 year' WHERE site_id IS NOT NULL`,
  );
  await database.close();

  service = await started(settings);
  expect([await service.read(expiring), await service.read(baseline)]).toEqual([null, { status: 'DONE' }]);
  await eventually(() => receiver.messages.length).toBeGreaterThan(0);
  await service.stop('SIGKILL');
  service = await started(settings);
  const read = (fields) => sitesOn(service).read(site.id, fields);
  await eventually(() => read(DELIVERIES)).toMatchObject({ deliveries: { nodes: [{ status: 'DELIVERED' }] } });
  const [lost, repeated] = receiver.messages;
  expect([repeated.headers['webhook-id'], repeated.body]).toEqual([lost.headers['webhook-id'], lost.body]);
  expect(isFromCurbcut(webhookSecret, repeated.headers, repeated.body)).toBe(true);
  expect(await read('nextRunAt trend { errorCount } runs { nodes { newErrorCount } }')).toEqual({
    nextRunAt: site.nextRunAt,
    trend: [{ errorCount: 1 }, { errorCount: 1 }, { errorCount: 2 }],
    runs: { nodes: [{ newErrorCount: 1 }, { newErrorCount: 0 }, { newErrorCount: null }] },
  });

  await sitesOn(service).update(site.id, { url: `${pages.origin}/gone` });
  await sitesOn(service).run(site.id);
  await eventually(() => receiver.messages.at(-1).payload.type).toBe('run.failed');
  expect(receiver.messages.at(-1).payload.error).toContain('HTTP 404');
  expect(await read('trend { errorCount } lastRun { status }')).toEqual({ trend: [], lastRun: { status: 'FAILED' } });
});

test('the operations in the docs run', LONG, async () => {
  const pages = await siteWith({});
  const service = await started({ DATA_DIR: folderWith(), ALLOW_HOSTS: hostsOf(pages) });
  const [create, list, read] = samplesIn('graphql').flatMap(({ doc, code }) =>
    doc === 'docs/saved-sites.md' ? code : [],
  );
  const { createSite } = await service.ask(create.replace(/https:\/\/[\w.]+/g, pages.origin));
  expect(createSite.webhookSecret).toMatch(/^whsec_/);
  expect((await service.ask(list)).sites.nodes).toMatchObject([{ name: 'Harbour ferries', trend: [] }]);
  expect((await service.ask(read.replace('…', createSite.site.id))).site.deliveries.nodes).toEqual([]);
});

test.skipIf(!POSTGRES)('a time that can’t run is skipped or fails, and a lost job is replaced', LONG, async () => {
  const [pages, receiver] = [await siteWith({ '/': () => {} }), await receiverWith()];
  const settings = { ...(await postgresWith([])), ALLOW_HOSTS: hostsOf(pages, receiver) };
  const sites = sitesOn(await started({ ...settings, ROLE: 'web' }));
  const input = { url: pages.origin, schedule: NEW_YEAR, webhookUrl: receiver.url };
  const { site: busy } = await sites.create(input);
  const { site: large } = await sites.create({ ...input, crawl: { maxPages: 20 } });
  const underWay = await sites.call('runSite', busy.id, '{ id }');
  expect(await sites.call('runSite', busy.id, '{ id }')).toEqual(underWay);
  await query(settings.DATABASE_URL, `${MAKE_DUE}; DELETE FROM pgboss.job WHERE data->>'id' = '${large.id}'`);

  await started({ ...settings, ROLE: 'worker', MAX_PAGES: '10' });
  const error = 'A diagnosis may have from 1 to 10 pages.';
  await eventually(() => receiver.messages[0]?.payload).toMatchObject({ type: 'run.failed', error });
  expect(await sites.read(large.id, 'nextRunAt lastRun { status error diagnosisId }')).toEqual({
    nextRunAt: large.nextRunAt,
    lastRun: { status: 'FAILED', error, diagnosisId: null },
  });
  await eventually(async () => (await sites.read(busy.id, 'runs { nodes { status } }')).runs.nodes[0].status).toBe(
    'SKIPPED',
  );
  expect(await sites.read(busy.id, 'lastRun { diagnosisId }')).toEqual({ lastRun: { diagnosisId: underWay.id } });

  for (const { id } of [busy, large]) await sites.call('deleteSite', id);
  const waiting = `SELECT id FROM pgboss.job WHERE name = 'site' AND state < 'active'`;
  expect(await query(settings.DATABASE_URL, waiting)).toEqual([]);
});

test.skipIf(!POSTGRES)('old runs and deliveries are forgotten, but not the trend or what waits', LONG, async () => {
  const pages = await siteWith({ '/': ONE_ERROR });
  const settings = { ...(await postgresWith([])), ALLOW_HOSTS: hostsOf(pages), ALLOW_STATES: 'true' };
  const service = await started(settings);
  const sites = sitesOn(service);
  const { site } = await sites.create({ url: pages.origin, exploreStates: true });
  expect(await service.read(await sites.run(site.id), 'exploresStates')).toEqual({ exploresStates: true });
  await query(
    settings.DATABASE_URL,
    `INSERT INTO site_run (site_id, scope, outcome) SELECT site_id, scope, 'FAILED' FROM site_run, generate_series(1, 150);
    INSERT INTO delivery (id, site_id, event, body, status, created_at)
      SELECT gen_random_uuid(), id, 'test', '{}', status, now() - age::interval FROM site,
        (VALUES ('PENDING', '1 year'), ('DELIVERED', '1 year'), ('FAILED', '1 day')) AS made (status, age)`,
  );

  await started(settings);
  const kept = await sites.read(
    site.id,
    'trend { errorCount } deliveries { nodes { status } } runs(first: 100) { totalCount pageInfo { endCursor } }',
  );
  expect(kept).toMatchObject({ trend: [{ errorCount: 1 }], runs: { totalCount: 101 } });
  expect(kept.deliveries.nodes.map(({ status }) => status).sort()).toEqual(['FAILED', 'PENDING']);
  const rest = await sites.read(site.id, `runs(after: "${kept.runs.pageInfo.endCursor}") { nodes { status } }`);
  expect(rest.runs.nodes).toEqual([{ status: 'DONE' }]);
});

test('a visitor has only their own sites, within the limits, and bad input changes nothing', LONG, async () => {
  const [pages, receiver, inner] = [await siteWith({ '/': ONE_ERROR }), await receiverWith(500), await receiverWith()];
  const service = await started({
    DATA_DIR: folderWith(),
    ALLOW_HOSTS: hostsOf(pages, receiver),
    PUBLIC_MODE: 'true',
    MAX_SITES: '6',
    DIAGNOSES_A_MINUTE: '100',
  });
  const [asOwner, asStranger] = ['a', 'b'].map((digit) => ({ cookie: `curbcut-visitor=${digit.repeat(48)}` }));
  const [own, stranger] = [sitesOn(service, asOwner), sitesOn(service, asStranger)];
  const { site, webhookSecret } = await own.create({ url: pages.origin, schedule: NEW_YEAR, webhookUrl: receiver.url });
  const FIELDS = 'name url schedule { cron timeZone } nextRunAt webhookUrl';
  const before = await own.read(site.id, FIELDS);
  for (const [input, refusal] of [
    [{ url: null }, 'BAD_URL'],
    [{ url: inner.origin }, 'ADDRESS_NOT_ALLOWED'],
    [{ name: 'One\0two' }, 'BAD_NAME'],
    [{ crawl: { maxPages: 1_000_000 } }, 'TOO_MANY_PAGES'],
    [{ exploreStates: true }, 'STATES_NOT_ALLOWED'],
    [{ schedule: { cron: '* * * * *' } }, 'at most once an hour'],
    [{ schedule: { cron: '0 6 * * *', timeZone: 'Mars' } }, 'BAD_TIME_ZONE'],
    [{ webhookUrl: 'hooks' }, 'BAD_WEBHOOK_URL: A webhook’s address starts with'],
    [{ webhookUrl: inner.url }, /BAD_WEBHOOK_URL: .* is not a public address/],
  ])
    await expect(own.update(site.id, { name: 'Changed', ...input })).rejects.toThrow(refusal);

  expect(await stranger.read(site.id, FIELDS)).toBeNull();
  await expect(stranger.update(site.id, { name: 'Mine' })).rejects.toThrow('NOT_FOUND');
  for (const mutation of ['runSite', 'testWebhook', 'replaceWebhookSecret', 'deleteSite']) {
    const fields = mutation === 'deleteSite' ? '' : '{ __typename }';
    await expect(stranger.call(mutation, site.id, fields)).rejects.toThrow('NOT_FOUND');
  }
  expect(await service.ask('{ sites { totalCount } }', {}, asStranger)).toEqual({ sites: { totalCount: 0 } });
  expect(await own.read(site.id, FIELDS)).toEqual(before);
  const diagnosis = await own.run(site.id);
  expect(await service.read(diagnosis, 'site { id }', asOwner)).toEqual({ site: { id: site.id } });
  expect(await service.read(diagnosis, 'site { id }', asStranger)).toEqual({ site: null });

  expect(await own.update(site.id, { name: 'Ferries', webhookUrl: receiver.url })).toEqual({
    site,
    webhookSecret: null,
  });
  const replaced = await own.call('replaceWebhookSecret', site.id, '{ webhookSecret }');
  await own.call('testWebhook', site.id, '{ id }');
  await eventually(async () => (await own.read(site.id, DELIVERIES)).deliveries.nodes).toMatchObject([
    { type: 'test', status: 'FAILED', attempts: [{ httpStatus: 500 }] },
  ]);
  const [{ headers, body }] = receiver.messages;
  const secrets = [webhookSecret, replaced.webhookSecret];
  expect(secrets.map((secret) => isFromCurbcut(secret, headers, body))).toEqual([false, true]);
  expect(JSON.stringify(service.logs)).not.toMatch(/whsec_|\/hook/);

  for (let count = 1; count < 5; count++) await own.create({ url: pages.origin });
  await expect(own.create({ url: pages.origin })).rejects.toThrow('A visitor may save 5 sites');
  await stranger.create({ url: pages.origin });
  await expect(stranger.create({ url: pages.origin })).rejects.toThrow('its limit of 6 saved sites');
  const costly = '{ sites(first: 100) { nodes { deliveries(first: 100) { nodes { id body } } } } }';
  await expect(service.ask(costly)).rejects.toThrow('QUERY_TOO_COSTLY');

  await own.call('deleteSite', site.id);
  expect(await service.read(diagnosis, 'status site { id }', asOwner)).toEqual({ status: 'DONE', site: null });
  expect(inner.requests).toEqual([]);
});
