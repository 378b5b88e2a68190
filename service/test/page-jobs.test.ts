import { expect, onTestFinished, test } from 'vitest';
import { folderWith } from '../../test/harness/files.js';
import { respond } from '../../test/harness/server.js';
import { linksTo, pageWith, pathsOf, siteWith } from '../../test/harness/site.js';
import { POSTGRES, query, startService } from './processes.js';
import { postgresWith } from './storages.js';

const PATIENCE = { timeout: 120_000 };
const PLAIN = pageWith('');

async function started(settings) {
  const service = await startService(settings);
  onTestFinished(() => service.stop('SIGKILL'));
  return service;
}

/** Its first page links to all the others. `answer` handles the requests for those. */
async function siteOf(pageCount, answer = respond(PLAIN)) {
  const paths = Array.from({ length: pageCount - 1 }, (_, index) => `/page-${index + 1}`);
  const site = await siteWith({ '/': linksTo(...paths), ...Object.fromEntries(paths.map((path) => [path, answer])) });
  const settings = { ALLOW_HOSTS: `127.0.0.1:${site.port}`, MAX_PAGES: String(pageCount), MAX_SECONDS: '3000' };
  return { ...site, paths, settings, asked: () => site.requests.filter((path) => path.startsWith('/page-')) };
}

const linesOf = (services, message) => services.flatMap(({ logs }) => logs.filter(({ msg }) => msg === message));
const leftOver = (url) => query(url, 'SELECT FROM job UNION ALL SELECT FROM visit UNION ALL SELECT FROM visit_text');

test.skipIf(!POSTGRES)(
  'a crawl of 300 pages goes over two workers, one of them is killed, and it ends with each page once',
  { timeout: 900_000 },
  async () => {
    // A finding costs more than the rest of a small page, so only each tenth has one.
    const page = (request, response) =>
      respond(request.url.endsWith('0') ? pageWith('<h2></h2>') : PLAIN)(request, response);
    const held = [];
    const loads = [];
    let isHolding = true;
    const site = await siteOf(300, (request, response) => {
      // At the end, the server itself requests each file that its patch changes.
      if (request.headers['user-agent'] !== 'Curbcut') loads.push(request.url);
      if (isHolding && loads.length > 20) held.push({ request, response });
      else page(request, response);
    });
    // The lease is long, so that only the killed worker loses one. The other has pages to check while it runs out.
    const settings = { ...site.settings, ...(await postgresWith([])), LEASE_SECONDS: '30' };
    const workers = await Promise.all(['all', 'worker'].map((ROLE) => started({ ...settings, ROLE })));
    const [survivor, doomed] = workers;
    const id = await survivor.create(site.origin, { maxPages: 300 });
    const progress = survivor.watch(id, 'status doneCount totalCount');

    // A browser has two tabs, so each worker is now in the middle of two pages.
    await expect.poll(() => held, PATIENCE).toHaveLength(4);
    await doomed.stop('SIGKILL');
    isHolding = false;
    for (const { request, response } of held) page(request, response);

    const states = await progress;
    expect(states.at(-1)).toEqual({ status: 'DONE', doneCount: 300, totalCount: 300 });
    const counts = states.map(({ doneCount }) => doneCount);
    expect(counts).toEqual(counts.toSorted((one, other) => one - other));
    const report = await (await fetch(`${survivor.url}/diagnoses/${id}/report.json`)).json();
    expect(pathsOf(report.pages)).toEqual(['/', ...site.paths]);
    expect(await survivor.read(id, 'isComplete pages { totalCount } causes { nodes { count pageCount } }')).toEqual({
      isComplete: true,
      pages: { totalCount: 300 },
      causes: { nodes: [{ count: 29, pageCount: 29 }] },
    });

    const lost = linesOf(workers, 'A job had lost its worker').map(({ page }) => `/page-${page}`);
    expect(lost).toHaveLength(2);
    expect(held.map(({ request }) => request.url)).toEqual(expect.arrayContaining(lost));
    expect(loads.sort()).toEqual([...site.paths, ...lost].sort());
    const patch = await (await fetch(`${survivor.url}/diagnoses/${id}/fixes.patch`)).text();
    expect(patch.match(/^\+\+\+ /gm)).toHaveLength(29);
    await expect.poll(() => linesOf(workers, 'A diagnosis ended'), PATIENCE).toHaveLength(1);
    expect(await leftOver(settings.DATABASE_URL)).toEqual([]);
  },
);

test('with one browser, a small site is done while one of 2,000 pages goes on', { timeout: 300_000 }, async () => {
  const site = await siteOf(2000);
  site.routes['/small'] = linksTo('/small-fares');
  site.routes['/small-fares'] = PLAIN;
  // A sitemap is quicker to read than a page with so many links.
  site.routes['/sitemap.txt'] = respond(site.paths.map((path) => site.origin + path).join('\n'));
  const service = await started({ ...site.settings, DATA_DIR: folderWith() });
  const large = await service.create(`${site.origin}/sitemap.txt`, { maxPages: 2000 });
  const doneOfLarge = async () => (await service.read(large, 'doneCount')).doneCount;
  await expect.poll(doneOfLarge, PATIENCE).toBeGreaterThan(2);

  const small = await service.create(`${site.origin}/small`, { maxPages: 5 });
  expect((await service.watch(small, 'status doneCount')).at(-1)).toEqual({ status: 'DONE', doneCount: 2 });
  expect(await service.read(large, 'status totalCount')).toEqual({ status: 'PROCESSING', totalCount: 2000 });
  const doneBefore = await doneOfLarge();
  await expect.poll(doneOfLarge, PATIENCE).toBeGreaterThan(doneBefore + 2);
  expect(new Set(site.asked()).size).toBe(site.asked().length);
});

test.skipIf(!POSTGRES)(
  'a page that keeps breaking off is given up alone, and the time limit keeps the pages that are done',
  { timeout: 300_000 },
  async () => {
    const site = await siteOf(4);
    site.routes['/page-1'] = site.routes['/page-3'] = () => {};
    const { DATABASE_URL } = await postgresWith([]);
    const settings = { ...site.settings, DATABASE_URL };
    const first = await started(settings);
    const id = await first.create(site.origin, { maxPages: 4 });
    await expect.poll(site.asked, PATIENCE).toContain('/page-3');
    await first.stop();

    // As if three workers had died of the first page, and the crawl had nearly used up its time.
    await query(DATABASE_URL, 'UPDATE job SET attempts = 3 WHERE page = 1');
    const second = await started(settings);
    await expect.poll(async () => (await second.read(id, 'doneCount')).doneCount, PATIENCE).toBe(3);
    await second.stop();
    await query(DATABASE_URL, 'UPDATE diagnosis SET seconds_used = 2999');
    const third = await started(settings);
    const fields = 'status isPartial doneCount totalCount pages { nodes { url error } }';
    const { pages, ...end } = (await third.watch(id, fields)).at(-1);
    expect(end).toEqual({ status: 'DONE', isPartial: true, doneCount: 3, totalCount: 4 });
    expect(pathsOf(pages.nodes)).toEqual(['/', '/page-1', '/page-2']);
    expect(pages.nodes.map(({ error }) => error)).toEqual([null, expect.stringContaining('broke off 3 times'), null]);
    expect(site.asked().filter((path) => path !== '/page-3')).toHaveLength(2);
    expect(await leftOver(DATABASE_URL)).toEqual([]);
  },
);

test('a site that asks for a pause gets it from every browser, and holds only one', { timeout: 300_000 }, async () => {
  const held = [];
  const site = await siteOf(20, (request, response) => held.push({ request, response }));
  site.routes['/small'] = PLAIN;
  const service = await started({ ...site.settings, DATA_DIR: folderWith(), BROWSERS: '2' });
  const large = await service.create(site.origin, { maxPages: 20 });
  await expect.poll(() => held, PATIENCE).toHaveLength(4);
  const busy = respond('', { 'retry-after': '120' }, { status: 429 });
  for (const { request, response } of held) busy(request, response);

  const small = await service.create(`${site.origin}/small`);
  expect((await service.watch(small)).at(-1)).toEqual({ status: 'DONE' });
  expect([site.asked().length, await service.read(large, 'doneCount')]).toEqual([4, { doneCount: 1 }]);
});
