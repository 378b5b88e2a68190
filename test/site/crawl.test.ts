import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { check, merge } from '../../dist/node.js';
import { folderWith } from '../harness/files.js';
import { respond } from '../harness/server.js';
import { inBrowser, linksTo, pageWith, pathsOf, quickly, siteWith } from '../harness/site.js';

const redirect = (location) => respond('', { location }, { status: 302 });
const reasonsIn = ({ skipped }) =>
  Object.fromEntries(skipped.map(({ url, reason }) => [pathsOf([{ url }])[0], reason]));
const generated = (markupOf) => (request, response) =>
  respond(markupOf(new URL(request.url, 'http://localhost')))(request, response);

describe.each([inBrowser, quickly])('with the $driver driver', (options) => {
  test('a crawl visits each page once, and leaves alone what is no page of the site', async () => {
    const other = await siteWith({ '/': pageWith('') });
    const site = await siteWith({
      '/': linksTo(
        '/slow#top',
        '/slow#end',
        'docs',
        '/docs/',
        '/index.html',
        '/docs/?utm_source=x',
        '/logout',
        '/fares.pdf',
        '/export',
        '/away',
        '/gone',
        '/loop',
        other.origin,
        'mailto:a@example.com',
      ).replace('</main>', '<a href="/bye">Sign out</a><a href="/blog-outline">Blog</a>'),
      '/slow': respond(linksTo('/after-slow'), {}, { delay: 300 }),
      '/docs': redirect('/docs/'),
      '/docs/': linksTo('after-docs'),
      '/after-slow': pageWith(''),
      '/docs/after-docs': pageWith(''),
      '/blog-outline': pageWith(''),
      '/export': respond('a,b', { 'content-type': 'text/csv' }),
      '/away': redirect(other.origin),
      '/loop': redirect('/loop'),
    });
    const report = await check(site.origin, { ...options, crawl: true });
    expect(pathsOf(report.pages)).toEqual([
      '/',
      '/slow',
      '/docs',
      '/gone',
      '/loop',
      '/blog-outline',
      '/after-slow',
      '/docs/after-docs',
    ]);
    expect(report.pages.filter(({ error }) => error)).toMatchObject([
      { error: expect.stringContaining('404'), linkedFrom: `${site.origin}/`, isMissing: true },
      { error: expect.stringContaining('loop'), linkedFrom: `${site.origin}/` },
    ]);
    expect(reasonsIn(report)).toEqual({
      '/logout': expect.stringContaining('logs out'),
      '/bye': expect.stringContaining('logs out'),
      '/fares.pdf': expect.stringContaining('download'),
      '/export': expect.stringContaining('download'),
      '/away': expect.stringContaining('another site'),
    });
    expect(site.requests.filter((path) => /logout|bye|pdf|robots/.test(path))).toEqual([]);
  });

  test('it waits for as long as Retry-After says', async () => {
    const times = [];
    const site = await siteWith({
      '/': (request, response) =>
        (times.push(Date.now()) === 1
          ? respond('Busy', { 'retry-after': '1' }, { status: 429 })
          : respond(pageWith('')))(request, response),
      '/never': respond('Busy', { 'retry-after': '86400' }, { status: 503 }),
    });
    const { pages } = await check([site.origin, `${site.origin}/never`], options);
    expect(pages.map(({ error }) => error)).toEqual([undefined, expect.stringContaining('86400 seconds')]);
    expect(times[1] - times[0]).toBeGreaterThanOrEqual(1000);
  });
});

test('links that a script renders are followed, also from a shadow root', async () => {
  const script = `setTimeout(() => { host.attachShadow({ mode: 'open' }).innerHTML = '<a href="/late">Late</a>' }, 200)`;
  const site = await siteWith({
    '/': pageWith(`<div id="host"></div><script>${script}</script>`),
    '/late': pageWith(''),
  });
  expect(pathsOf((await check(site.origin, { ...inBrowser, crawl: true })).pages)).toEqual(['/', '/late']);
});

test('it ends on a calendar, on a series and on a path that grows, and says so', async () => {
  const step = (url, name, by) => Number(url.searchParams.get(name)) + by;
  const site = await siteWith({
    '/': linksTo('/events?month=0', '/list?from=0', '/a/'),
    '/events': generated((url) => linksTo(`?month=${step(url, 'month', 1)}`, `?month=${step(url, 'month', -1)}`)),
    '/list': generated((url) => linksTo(`?from=${step(url, 'from', 1)}`)),
    ...Object.fromEntries([1, 2, 3, 4].map((depth) => [`/${'a/'.repeat(depth)}`, linksTo('a/')])),
  });
  const report = await check(site.origin, { ...quickly, crawl: true });
  const countOf = (start) => pathsOf(report.pages).filter((path) => path.startsWith(start)).length;
  expect(['/events', '/list', '/a/'].map(countOf)).toEqual([13, 100, 2]);
  expect(Object.values(reasonsIn(report)).join()).toMatch(/repeats itself.*calendar.*series/);
});

test('patterns and --max-pages bound a crawl', async () => {
  const paths = ['/docs/a', '/docs/old/b', '/shop', '/docs/c', '/docs/d'];
  const site = await siteWith({
    '/': linksTo(...paths),
    ...Object.fromEntries(paths.map((path) => [path, pageWith('')])),
  });
  const report = await check(site.origin, {
    ...quickly,
    crawl: true,
    include: ['/docs'],
    exclude: ['old'],
    maxPages: 3,
  });
  expect(pathsOf(report.pages)).toEqual(['/', '/docs/a', '/docs/c']);
  expect(reasonsIn(report)).toEqual({ '/docs/d': expect.stringContaining('limit of 3') });
});

test('robots.txt is obeyed where it is asked for', async () => {
  const site = await siteWith({
    '/robots.txt': 'User-agent: *\nDisallow: /\n\nUser-agent: curbcut\nDisallow: /private\nAllow: /private/open',
    '/': linksTo('/private/a', '/private/open'),
    '/private/open': pageWith(''),
  });
  const report = await check(site.origin, { ...quickly, crawl: true, robots: true });
  expect(pathsOf(report.pages)).toEqual(['/', '/private/open']);
  expect(site.requests).not.toContain('/private/a');
});

test('a crawl of files stays in their folder, and names the page with a broken link', async () => {
  const folder = folderWith({
    'site/index.html': linksTo('docs/', '/about', '../outside.html', 'map.pdf'),
    'site/about.html': linksTo('/', 'index.html#top'),
    'site/docs/index.html': linksTo('../about.html', 'gone.html'),
    'outside.html': pageWith(''),
  });
  const { pages } = await check(join(folder, 'site/index.html'), { ...quickly, crawl: true });
  expect(pages.map(({ url }) => url.split('/site/')[1])).toEqual([
    'index.html',
    'docs/index.html',
    'about.html',
    'docs/gone.html',
  ]);
  expect(pages[3]).toMatchObject({ isMissing: true, linkedFrom: pages[1].file });
});

describe('a sitemap', () => {
  const sitemap = (top, item, addresses) =>
    `<?xml version="1.0"?>\n<${top} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">${addresses.map((each) => `<${item}><loc>\n${each}</loc><image:image><image:loc>/a.png</image:loc></image:image></${item}>`).join('')}</${top}>`;
  async function siteWithMaps() {
    const site = await siteWith({
      '/a': pageWith('<img src="a.png">'),
      '/b': pageWith(''),
      '/c': pageWith('<img src="a.png">'),
    });
    const at = (...paths) => paths.map((path) => `https://example.com${path}`);
    site.routes['/sitemap.xml'] = sitemap('sitemapindex', 'sitemap', at('/one.xml.gz', '/two.xml', '/sitemap.xml'));
    site.routes['/one.xml.gz'] = respond(gzipSync(sitemap('urlset', 'url', at('/a?x=1&amp;y=2', '/b'))), {
      'content-type': 'application/gzip',
    });
    site.routes['/two.xml'] = sitemap('urlset', 'url', at('/b', '/c?x&y'));
    return { site, options: { ...quickly, sitemapOrigin: site.origin }, target: `${site.origin}/sitemap.xml` };
  }

  test('may be an index of packed ones, and its shards merge into the whole', async () => {
    const { target, options } = await siteWithMaps();
    const whole = await check(target, options);
    expect(pathsOf(whole.pages)).toEqual(['/a?x=1&y=2', '/b', '/c?x&y']);
    const shards = await Promise.all([2, 1].map((index) => check(target, { ...options, shard: { index, count: 2 } })));
    expect(shards.map(({ pages }) => pages.length)).toEqual([1, 2]);
    expect(await merge(shards)).toEqual(whole);
    expect(whole.causes).toMatchObject([
      { rule: 'image-name', count: 2, pages: [whole.pages[0].url, whole.pages[2].url] },
    ]);
    expect(await merge(shards.slice(1))).toMatchObject({ partial: true });
    await expect(merge([shards[0], shards[0]])).rejects.toThrow('do not go together');
  });

  test('that is broken, or that names a file, says so', async () => {
    const site = await siteWith({
      '/sitemap.xml': sitemap('urlset', 'url', ['file:///etc/hostname']),
      '/sitemap-2.xml': '<urlset>\n<url></loc>',
    });
    const { pages } = await check([`${site.origin}/sitemap.xml`, `${site.origin}/sitemap-2.xml`], quickly);
    expect(pages.map(({ error }) => error)).toEqual([
      expect.stringContaining('only http:'),
      expect.stringContaining('line 2'),
    ]);
  });
});

test('a fault in a shared header or style rule is one cause, and each has a picture', async () => {
  const page = (up, own) =>
    pageWith(
      `<img src="${up}logo.png" width="40" height="40"><p class="faint">${own}</p><img src="${own}.png" width="40" height="40">`,
      `<link rel="stylesheet" href="${up}site.css">`,
    );
  const folder = folderWith({
    'index.html': page('', 'Home'),
    'docs/a.html': page('../', 'Docs'),
    'site.css': '.faint { color: #aaa }',
  });
  const { causes, pages } = await check(folder, {
    ...inBrowser,
    rules: ['image-name', 'text-contrast'],
    pictures: true,
  });
  expect(causes.map(({ rule, pages }) => `${rule} ${pages.length}`)).toEqual([
    'image-name 2',
    'text-contrast 2',
    'image-name 1',
    'image-name 1',
  ]);
  expect(
    pages.flatMap(({ findings }) => findings.filter(({ picture }) => picture?.startsWith('data:image/jpeg'))),
  ).toHaveLength(4);
});

test('the findings that one new style rule mends are one cause', async () => {
  const page = (name) =>
    pageWith(
      `<ul class="index">${[1, 2, 3].map((at) => `<li><a href="/${name}${at}">${name} ${at}</a>`).join('')}</ul>`,
      '<link rel="stylesheet" href="site.css">',
    );
  const folder = folderWith({
    'a.html': page('Ferry'),
    'b.html': page('Barge'),
    'site.css': 'li { font-size: 12px }\n',
  });
  expect((await check(folder, { ...inBrowser, rules: ['target-size'] })).causes).toMatchObject([{ count: 6 }]);
});
