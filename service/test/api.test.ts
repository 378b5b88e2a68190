import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { getIntrospectionQuery } from 'graphql';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { samplesIn } from '../../test/harness/doc-samples.js';
import { folderWith } from '../../test/harness/files.js';
import { killChildrenOf } from '../../test/harness/process-list.js';
import { respond, startServer } from '../../test/harness/server.js';
import { linksTo, pageWith } from '../../test/harness/site.js';
import { startService } from './processes.js';

const DATA_DIR = mkdtempSync(join(tmpdir(), 'curbcut-data-'));
const CSS = 'p {\n  color: #999;\n}\n';
const [site, forbidden] = await Promise.all([startServer({ '/never': () => {} }), startServer()]);
const settings = { DATA_DIR, ALLOW_HOSTS: `127.0.0.1:${site.port}` };
let service: Awaited<ReturnType<typeof startService>>;

function withService(more) {
  beforeAll(async () => {
    service = await startService({ ...settings, ...more });
  });
  afterAll(() => service.stop());
}
afterAll(async () => {
  await Promise.all([site.close(), forbidden.close()]);
  rmSync(DATA_DIR, { recursive: true });
});

async function diagnosed(path, fields, crawl) {
  const id = await service.create(site.origin + path, crawl);
  return { id, ...(await service.watch(id, fields)).at(-1) };
}

describe('on its own', () => {
  withService({});

  test('a crawl reports its progress, and gives findings, pictures, each format and a patch', async () => {
    const head = '<link rel="stylesheet" href="/site.css">';
    Object.assign(site.routes, {
      '/': pageWith('<p><a href="/fares">Fares</a> for <b title="\0">today</b></p>', head),
      '/fares': pageWith('<p>Adults pay more</p>\n<input>', head),
      '/site.css': respond(CSS, { 'content-type': 'text/css' }),
    });
    const id = await service.create(site.origin, { maxPages: 5 });
    const states = await service.watch(id, 'status doneCount totalCount');
    expect(states).toContainEqual({ status: 'PROCESSING', doneCount: 1, totalCount: 2 });
    expect(states.at(-1)).toEqual({ status: 'DONE', doneCount: 2, totalCount: 2 });

    const fields =
      'nodes { rule { id } impact difficulty source { file line } diff picture } pageInfo { hasNextPage endCursor }';
    const { findings, causes, screenshot, downloads } = await service.read(
      id,
      `screenshot downloads { format path } causes { nodes { pageCount } } findings(first: 2) { ${fields} }`,
    );
    expect(findings.nodes).toMatchObject([
      { rule: { id: 'field-name' }, impact: 'CRITICAL', source: { file: `${site.origin}/fares`, line: 3 } },
      {
        rule: { id: 'text-contrast' },
        difficulty: 'EASY',
        source: { line: 2 },
        diff: expect.stringContaining('+  color: #767676'),
      },
    ]);
    expect(causes.nodes).toEqual([{ pageCount: 1 }, { pageCount: 2 }]);
    const rest = await service.read(id, `findings(after: "${findings.pageInfo.endCursor}") { totalCount ${fields} }`);
    expect(rest.findings.nodes.length + 2).toBe(rest.findings.totalCount);
    for (const path of [screenshot, findings.nodes[0].picture])
      expect(Buffer.from(await (await fetch(service.url + path)).arrayBuffer()).toString('hex', 0, 3)).toBe('ffd8ff');

    const texts = Object.fromEntries(
      await Promise.all(
        downloads.map(async ({ format, path }) => [format, await (await fetch(service.url + path)).text()]),
      ),
    );
    const { patch, ...reports } = texts;
    expect(Object.values(reports).filter((text) => text.includes('field-name'))).toHaveLength(8);
    expect(reports.html).toContain('data:image/jpeg;base64,/9j/');
    const cwd = folderWith({ 'site.css': CSS });
    execFileSync('git', ['apply', '--include=site.css'], { cwd, input: patch });
    expect(readFileSync(join(cwd, 'site.css'), 'utf8')).toContain('#767676');
  });

  test('the operations in the docs run', async () => {
    site.routes['/sample'] = pageWith('<input>');
    const [mutation, subscription, query] = samplesIn('graphql')
      .find(({ doc }) => doc === 'docs/server.md')
      .code.split(/\r?\n\r?\n/);
    const { id } = (await service.ask(mutation.replace('https://example.com', `${site.origin}/sample`)))
      .createDiagnosis;
    const events = await service.post({ query: subscription.replace('…', id) }, { accept: 'text/event-stream' });
    expect(await events.text()).toContain('"status":"DONE"');
    const { diagnosis } = await service.ask(query.replace('…', id));
    expect(diagnosis.findings.nodes).toContainEqual(expect.objectContaining({ rule: { id: 'field-name' } }));
  });

  test('neither the browser nor the server reaches an address that is not allowed', async () => {
    const { origin, port } = forbidden;
    const script = `fetch('${origin}/fetch').catch(() => {}); new WebSocket('ws://127.0.0.1:${port}/socket'); navigator.sendBeacon('${origin}/beacon');
      new Worker(URL.createObjectURL(new Blob(["fetch('${origin}/worker')"]))); open('${origin}/window')`;
    const away = respond('', { location: `${origin}/redirect` }, { status: 302 });
    Object.assign(site.routes, {
      '/reaching': pageWith(
        `<p>Faint</p><img alt="" src="http://localhost:${port}/image"><iframe title="Map" src="${origin}/frame"></iframe><a href="/away">Away</a><script>${script}</script>`,
        `<link rel="stylesheet" href="${origin}/sheet.css"><link rel="stylesheet" href="/mapped.css">`,
      ),
      '/mapped.css': respond(`${CSS}/*# sourceMappingURL=/mapped.css.map */`, { 'content-type': 'text/css' }),
      '/mapped.css.map': away,
      '/away': away,
      '/sitemap.xml': away,
    });
    await expect(service.create(origin)).rejects.toThrow('ADDRESS_NOT_ALLOWED');
    expect(await diagnosed('/reaching', 'status', { maxPages: 2 })).toMatchObject({ status: 'DONE' });
    for (const path of ['/away', '/sitemap.xml'])
      expect(await diagnosed(path, 'status error')).toMatchObject({
        status: 'FAILED',
        error: expect.stringContaining(`127.0.0.1:${port} is not a public address`),
      });
    expect(site.requests).toContain('/mapped.css.map');
    expect(forbidden.requests).toEqual([]);
    expect(await (await fetch(`${service.url}/metrics`)).text()).not.toContain('HOST_NOT_FOUND');
  });

  test('each diagnosis has a fresh context in the same browser, and a browser that crashes is replaced', async () => {
    const cookies = [];
    site.routes['/cookie'] = (request, response) =>
      respond(linksTo(), { 'set-cookie': 'seen=1' })(cookies.push(request.headers.cookie), response);
    const starts = async () =>
      Number(/^curbcut_browser_starts_total (\d+)/m.exec(await (await fetch(`${service.url}/metrics`)).text())[1]);
    await diagnosed('/cookie', 'status');
    await diagnosed('/cookie', 'status');
    expect([cookies, await starts()]).toEqual([[undefined, undefined], 1]);
    killChildrenOf(service.pid);
    expect([(await diagnosed('/cookie', 'status')).status, await starts()]).toEqual(['DONE', 2]);
  });

  test('deleting a diagnosis stops it', async () => {
    const id = await service.create(`${site.origin}/never`);
    await expect.poll(() => site.requests, { timeout: 30_000 }).toContain('/never');
    await service.ask(`mutation { deleteDiagnosis(id: "${id}") }`);
    expect(await service.read(id)).toBeNull();
    expect(await diagnosed('/gone', 'status error')).toMatchObject({
      status: 'FAILED',
      error: expect.stringContaining('404'),
    });
  });

  test.each([
    ['mutation { createDiagnosis(url: "file:///etc/hostname") { id } }', 'BAD_URL'],
    [`mutation { createDiagnosis(url: "${site.origin}", crawl: { maxPages: 51 }) { id } }`, 'TOO_MANY_PAGES'],
    ['{ diagnoses(first: 101) { totalCount } }', 'BAD_PAGING'],
    [
      'query ($n: Int = 100) { diagnoses(first: $n) { nodes { ...F } } } fragment F on Diagnosis { findings(first: $n) { nodes { id html } } }',
      'QUERY_TOO_COSTLY',
    ],
    ['{ diagnoses(first: 1) { nodes { causes(first: 1) { nodes { first { rule { id } } } } } } }', undefined],
    [`{ __type(name: "Page") { ${'ofType { '.repeat(40)}name${' }'.repeat(40)} } }`, 'QUERY_TOO_DEEP'],
    [`{ ${'stats { total } '.repeat(300)}}`, '1000 tokens'],
    [`# ${'x'.repeat(40_000)}`, 'TOO_LARGE'],
    [getIntrospectionQuery(), undefined],
  ])('query %# is refused if it breaks a limit', async (text, refusal) => {
    const answer = service.ask(text);
    await (refusal ? expect(answer).rejects.toThrow(refusal) : expect(answer).resolves.toBeDefined());
  });

  test('another host name or origin is refused, but not at the health routes', async () => {
    const statusOf = (path, headers) =>
      new Promise((resolve) =>
        get(service.url + path, { headers }, (response) => resolve(response.resume().statusCode)),
      );
    const [host, origin] = [{ host: 'rebound.test' }, { origin: 'http://other.test' }];
    expect(
      await Promise.all([
        statusOf('/', {}),
        statusOf('/', host),
        statusOf('/graphql?query={rules{id}}', origin),
        statusOf('/readyz', host),
      ]),
    ).toEqual([200, 403, 403, 200]);
    await expect(startService(settings)).rejects.toThrow('Another process is using');
  });
});

describe('with an access token', () => {
  const ACCESS_TOKEN = 'a-token-of-some-length';
  withService({ ACCESS_TOKEN, REQUESTS_A_MINUTE: '5' });

  test('nothing is shown without it, and requests are limited', async () => {
    const { diagnoses } = await service.ask(
      '{ diagnoses { nodes { id } } }',
      {},
      { authorization: `Bearer ${ACCESS_TOKEN}` },
    );
    await expect(service.ask('{ stats { total } }', {}, { authorization: 'Bearer wrong' })).rejects.toThrow(
      'UNAUTHENTICATED',
    );
    const statuses = [];
    for (const path of [`/diagnoses/${diagnoses.nodes.at(-1).id}/report.json`, '/metrics', '/', '/'])
      statuses.push((await fetch(service.url + path)).status);
    expect(statuses).toEqual([401, 401, 200, 429]);
  });
});

describe('in public mode', () => {
  withService({
    PUBLIC_MODE: 'true',
    MAX_QUEUED: '1',
    DIAGNOSES_A_MINUTE: '1000',
    MAX_SECONDS: '4',
    BROWSER_MEGABYTES: '1',
  });
  const visitor = async () => ({ cookie: (await fetch(service.url)).headers.get('set-cookie').split(';')[0] });

  test('a visitor lists and deletes only their own, and the queue and the time are limited', async () => {
    const [ann, bo] = [await visitor(), await visitor()];
    const id = await service.create(`${site.origin}/never`, null, ann);
    await expect.poll(async () => (await service.read(id)).status, { timeout: 30_000 }).not.toBe('QUEUED');
    const waiting = await service.create(`${site.origin}/never`, null, ann);
    await expect(service.create(site.origin, null, bo)).rejects.toThrow('QUEUE_FULL');
    const countFor = async (headers) =>
      (await service.ask('{ diagnoses { totalCount } }', {}, headers)).diagnoses.totalCount;
    expect([await countFor(ann), await countFor(bo), await countFor({})]).toEqual([2, 0, 0]);
    await expect(service.ask(`mutation { deleteDiagnosis(id: "${id}") }`, {}, bo)).rejects.toThrow('NOT_FOUND');
    await service.ask(`mutation { deleteDiagnosis(id: "${waiting}") }`, {}, ann);
    expect((await service.watch(id, 'status error isOwn')).at(-1)).toEqual({
      status: 'FAILED',
      error: expect.stringContaining('limit of 4 seconds'),
      isOwn: false,
    });
  });
});
