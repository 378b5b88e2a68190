import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { RELEASED, releasedJson } from '../../test/harness/released.js';
import { linksTo, pageWith, siteWith } from '../../test/harness/site.js';
import { embeddedWith, started } from './storages.js';

const ACCESS_TOKEN = 'a-token-of-some-length';
const headers = { authorization: `Bearer ${ACCESS_TOKEN}` };

test('a diagnosis has a conformance report by each standard and in each format, as has one of the released server', {
  timeout: 180_000,
}, async () => {
  const site = await siteWith({ '/': linksTo('/fares', '/gone'), '/fares': pageWith('<img src="data:,">') });
  const dump = gunzipSync(readFileSync(join(RELEASED, 'server.sql.gz'))).toString();
  const settings = { ACCESS_TOKEN, RETENTION_DAYS: '0', ALLOW_HOSTS: `127.0.0.1:${site.port}` };
  const service = await started({ ...(await embeddedWith([dump])), ...settings });
  const get = (path) => fetch(service.url + path, { headers });
  const read = (id) => service.read(id, 'status conformanceDownloads { standard format path }', headers);
  const id = await service.create(site.origin, { maxPages: 5 }, headers);
  await expect.poll(async () => (await read(id)).status, { timeout: 120_000, interval: 250 }).toBe('DONE');
  const requestCount = site.requests.length;

  const { conformanceDownloads } = await read(id);
  expect(conformanceDownloads).toHaveLength(15);
  // Every third one covers each standard and each format.
  for (const { standard, format, path } of conformanceDownloads.filter((_, index) => index % 3 === 0)) {
    const response = await get(path);
    const extension = { markdown: 'md', openacr: 'yaml' }[format] ?? format;
    expect(response.headers.get('content-disposition')).toContain(`.${standard}.${extension}"`);
    expect(await response.text(), path).toContain(standard === 'en-301-549' ? '9.1.1.1' : '1.1.1');
  }
  const report = await (await get(`/diagnoses/${id}/conformance.json`)).json();
  expect(report).toMatchObject({ standard: 'wcag', draft: true, outcome: 'failed', checkedOn: expect.any(String) });
  expect(report.pages.map(({ failed }) => failed)).toEqual([[], ['1.1.1']]);
  expect(JSON.stringify(report.notSeen)).toContain('/gone');
  expect(await (await get(`/diagnoses/${id}/conformance.html?lang=ja`)).text()).toContain('<html lang="ja"');
  expect(site.requests).toHaveLength(requestCount);

  const [done, , failed] = releasedJson('server-replies.json').runs.map(({ diagnosis }) => diagnosis.id);
  const released = await (await get(`/diagnoses/${done}/conformance.json?standard=section-508`)).json();
  expect(released).toMatchObject({ standard: 'section-508', draft: true, outcome: 'failed' });
  expect((await read(failed)).conformanceDownloads).toEqual([]);
  const refused = await Promise.all([
    get(`/diagnoses/${failed}/conformance.html`),
    get(`/diagnoses/${id}/conformance.pdf`),
    get(`/diagnoses/${id}/conformance.html?standard=ada`),
    fetch(`${service.url}/diagnoses/${id}/conformance.html`),
  ]);
  expect(refused.map(({ status }) => status)).toEqual([404, 404, 400, 401]);
  expect(await refused[2].text()).toContain('wcag, en-301-549, section-508');
});
