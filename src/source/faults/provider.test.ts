import { expect } from 'vitest';
import { check } from '../../../dist/node.js';
import { checkPage } from '../../../dist/playwright.js';
import { test as base } from '../../../test/harness/browser.js';
import { outline } from '../../../test/harness/checked.js';
import { pageOf } from '../../../test/harness/markup.js';
import { respond, startServer } from '../../../test/harness/server.js';

const options = { rules: ['tags-matched', 'attribute-unique'], probes: 'none', timeout: 60_000 };
const unstored = (body) => respond(pageOf(body), { 'cache-control': 'no-store' });
const faulty = (id) => `<p id=${id} lang=en lang=fr>Tides</p>`;

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's needs from this pattern.
  server: async ({}, use) => {
    const server = await startServer({ '/near': unstored(faulty('near')), '/far': unstored(faulty('far')) });
    server.routes['/top'] = unstored(
      `${faulty('top')}<iframe src="/near"></iframe><iframe src="${server.otherSite}/far"></iframe>
      <iframe srcdoc="${faulty('inline')}"></iframe><iframe></iframe><script>history.pushState(0, '', '/moved#a')</script>`,
    );
    await use(server);
    await server.close();
  },
});

function expectEachReadOnce({ findings, untested }, server) {
  expect(untested).toEqual([]);
  expect(findings.map(({ selector }) => /#\w+$/.exec(selector)?.[0])).toEqual(['#top', '#near', '#far', '#inline']);
  expect(server.requests.filter((url) => url !== '/favicon.ico').sort()).toEqual(['/far', '/near', '/top']);
}

test('check() reads each document’s source, and requests none again', async ({ server }) => {
  expectEachReadOnce((await check([`${server.origin}/top`], { ...options, offline: true })).pages[0], server);
});

test('checkPage() does the same on a page that is already open', async ({ server, browser }) => {
  const page = await browser.newPage();
  await page.goto(`${server.origin}/top`);
  expectEachReadOnce(await checkPage(page, options), server);
  await page.close();
});

test('a source that is no longer kept is not requested again', async ({ server, browser }) => {
  const page = await browser.newPage();
  await page.goto(`${server.origin}/near`);
  await page.evaluate(() => Promise.all(Array.from({ length: 110 }, (_, index) => fetch(`/data?${index}`))));
  expect((await checkPage(page, options)).untested[0].reason).toContain('has not kept the source');
  expect(server.requests.filter((url) => url === '/near')).toHaveLength(1);
  await page.close();
});

test('a page with no source is untested, with the reason', async ({ browser }) => {
  const page = await browser.newPage();
  await page.setContent(faulty('top'));
  const { findings, untested } = await checkPage(page, options);
  expect(findings).toEqual([]);
  expect(untested[0].reason).toContain('setContent()');
  await page.close();
});

test('a finding is on its element only where that is certain, and outlasts a move', async ({ server }) => {
  const markup = '<p>One</p><p lang=en lang=fr>Two</p>';
  server.routes['/still'] = pageOf(markup);
  server.routes['/lower'] = pageOf(`\n\n${markup}`);
  server.routes['/changed'] = pageOf(`${markup}<script>document.querySelector('p').remove()</script>`);
  server.routes['/xhtml'] = respond('<html xmlns="http://www.w3.org/1999/xhtml"><body><p/></body></html>', {
    'content-type': 'application/xhtml+xml',
  });
  const urls = ['still', 'lower', 'changed', 'xhtml'].map((name) => `${server.origin}/${name}`);
  const [still, lower, changed, xhtml] = (await check(urls, { ...options, offline: true })).pages;
  expect(still.findings[0].html).toContain('Two');
  expect(lower.findings[0].message).toContain('At line 3');
  expect(lower.findings[0].fingerprint).toBe(still.findings[0].fingerprint);
  expect(outline(changed)).toEqual(['attribute-unique html']);
  expect(xhtml).toMatchObject({ findings: [], untested: [] });
});
