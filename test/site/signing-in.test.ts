import { expect, test } from 'vitest';
import { check } from '../../dist/node.js';
import { respond } from '../harness/server.js';
import { inBrowser, linksTo, pageWith, pathsOf, quickly, siteWith } from '../harness/site.js';

const TOKEN = 'token-0123456789abcdef';

test.each([inBrowser, quickly])(
  'with the $driver driver, credentials go to the target’s origin and nowhere else',
  async (options) => {
    const elsewhere = [];
    const record = (request, response) =>
      response.writeHead(200, { 'content-type': 'text/css' }).end(void elsewhere.push(request.headers));
    const other = await siteWith({ '/direct.css': record, '/led.css': record });
    const guarded = (markupOf) => (request, response) => {
      const isLetIn =
        request.headers['x-token'] === TOKEN && request.headers.authorization === `Basic ${btoa('ann:open:sesame')}`;
      respond(markupOf(request.headers), {}, { status: isLetIn ? 200 : 401 })(request, response);
    };
    const sheets = `<link rel="stylesheet" href="${other.origin}/direct.css"><link rel="stylesheet" href="/moved.css">`;
    const site = await siteWith({
      '/': guarded(() => pageWith('<a href="/account">Account</a> <a href="/account/delete">Close it</a>', sheets)),
      '/moved.css': respond('', { location: `${other.origin}/led.css` }, { status: 302 }),
      '/account': guarded((headers) =>
        pageWith(`<img src="/me.png?t=${headers['x-token']}" data-user="${headers.authorization}">`),
      ),
    });
    const report = await check(site.origin, {
      ...options,
      crawl: true,
      headers: { 'X-Token': TOKEN },
      basicAuth: { username: 'ann', password: 'open:sesame' },
    });
    expect(report.pages).toMatchObject([{ findings: [] }, { findings: [{ html: expect.stringContaining('?t=***') }] }]);
    expect(report.pages[0].error).toBeUndefined();
    expect(site.requests).not.toContain('/account/delete');
    expect(elsewhere).toHaveLength(2);
    expect(JSON.stringify([report, elsewhere])).not.toMatch(new RegExp(`${TOKEN}|sesame|${btoa('ann:open:sesame')}`));
  },
);

test('it signs in once, and each page starts with that state and is then set up', async () => {
  const script = `if (localStorage.user && sessionStorage.tab) open1.hidden = false; localStorage.clear(); document.cookie = 'session=; max-age=0'`;
  const inside = (request, response) =>
    respond(
      pageWith(
        `<button id="open1" hidden onclick="this.after(new Image(9, 9))">Open</button><script>${script}</script>`,
      ),
      {},
      { status: request.headers.cookie === 'session=yes' ? 200 : 403 },
    )(request, response);
  const login = `document.cookie = 'session=yes'; localStorage.user = sessionStorage.tab = 'ann'`;
  const site = await siteWith({
    '/login': pageWith(`<button onclick="${login}">Enter</button>`),
    '/a': inside,
    '/b': inside,
    '/c': inside,
  });
  const config = [
    { signIn: (page) => page.goto('/login').then(() => page.click('button')) },
    { urls: ['/b', '/c'], setUp: (page) => page.click('#open1') },
  ];
  const { pages } = await check(
    ['/a', '/b', '/c'].map((path) => site.origin + path),
    { ...inBrowser, config, concurrency: 1 },
  );
  expect(pages.map(({ error, findings }) => error ?? findings.length)).toEqual([0, 1, 1]);
  expect(site.requests.filter((path) => path === '/login')).toHaveLength(1);
});

test('a storage state’s cookies reach a sitemap and its pages', async () => {
  const behind = (text) => (request, response) =>
    respond(text, {}, { status: request.headers.cookie === 'id=7' ? 200 : 403 })(request, response);
  const site = await siteWith({
    '/sitemap.xml': behind('<urlset><url><loc>/a</loc></url></urlset>'),
    '/a': behind(linksTo()),
  });
  const cookies = [{ name: 'id', value: '7', domain: '127.0.0.1', path: '/' }];
  const { pages } = await check(`${site.origin}/sitemap.xml`, { ...inBrowser, storageState: { cookies, origins: [] } });
  expect([pathsOf(pages), pages[0].error]).toEqual([['/a'], undefined]);
});
