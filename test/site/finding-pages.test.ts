import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { check } from '../../dist/node.js';
import { folderWith } from '../harness/files.js';
import { respond } from '../harness/server.js';
import { inBrowser, linksTo, pageWith, pathsOf, quickly, siteWith } from '../harness/site.js';

describe.each(['#/', '#!/'])('a router with %s', (start) => {
  const app = pageWith(`<a href="${start}">Home</a> <a href="${start}bad">Bad</a> <a href="${start}bad#end">End</a>
    <a href="#top">Top</a> <a href="#/pets" id="/pets">Pets</a> <a href="#!">Menu</a> <a href="${start}posts/7/delete">Go</a>
    <div id="view"></div><script>if (location.hash === '${start}bad') view.innerHTML = '<button></button>'</script>`);
  const outline = ({ pages }) => pages.map(({ url, findings }) => [new URL(url).hash, findings.length]);
  const expected = [
    ['', 0],
    [`${start}bad`, 1],
  ];

  test('has its routes crawled, where plain fragments are one page', async () => {
    const site = await siteWith({ '/': app });
    const report = await check(site.origin, { ...inBrowser, crawl: true, concurrency: 1 });
    expect(outline(report)).toEqual(expected);
    expect(pathsOf(report.skipped)).toEqual([`/${start}posts/7/delete`]);
    expect((await check(site.origin, { ...inBrowser, crawl: true, exclude: ['/bad'] })).pages).toHaveLength(1);
    expect((await check(site.origin, { ...quickly, crawl: true })).pages).toHaveLength(1);
  });

  test('has them crawled in a local file, and each has its own entries in a baseline', async () => {
    const folder = folderWith({ 'index.html': app });
    const options = { ...inBrowser, crawl: true, baseline: join(folder, 'baseline.json') };
    expect(outline(await check(folder, { ...inBrowser, crawl: true }))).toEqual(expected);
    await check(folder, { ...options, updateBaseline: true });
    expect((await check(folder, { ...options, crawl: false })).baseline).toEqual({ known: 0, mended: [] });
    expect((await check(folder, options)).baseline).toEqual({ known: 1, mended: [] });
  });
});

test('a route that leads to another says so, and is not reported twice', async () => {
  const site = await siteWith({
    '/': pageWith(`<a href="#/old">Old</a> <a href="#/new">New</a>
      <script>if (location.hash === '#/old') location.replace('#/new')</script>`),
  });
  const { pages } = await check(site.origin, { ...inBrowser, crawl: true });
  expect(pages.map(({ redirectedTo }) => redirectedTo)).toEqual([undefined, `${site.origin}/#/new`]);
});

const lists = {
  'a sitemap': [
    'application/xml',
    (at) => `<urlset><url><loc>${at}/a</loc></url><url><loc>${at}/b</loc></url></urlset>`,
  ],
  'a sitemap that is sent as HTML': [
    'text/html',
    (at) => `<?xml version="1.0"?><urlset><url><loc>${at}/a</loc></url><url><loc>${at}/b</loc></url></urlset>`,
  ],
  'an RSS feed': [
    'application/rss+xml',
    (at) => `<?xml version="1.0"?><!-- News --><rss version="2.0" xmlns:atom="http://www.w3.org/2005/Atom"><channel>
      <link>${at}/</link><item><atom:link href="${at}/self"/><link><![CDATA[${at}/a]]></link></item>
      <item><guid>${at}/b</guid></item><item><guid isPermaLink="false">${at}/c</guid></item></channel></rss>`,
  ],
  'an RSS 1.0 feed': [
    'application/xml',
    (at) =>
      `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><item><link>${at}/a</link></item><item><link>${at}/b</link></item></rdf:RDF>`,
  ],
  'an Atom feed': [
    'application/atom+xml',
    (at) => `<feed xmlns="http://www.w3.org/2005/Atom" xml:base="${at}/"><link rel="self" href="self"/>
      <entry><link rel="edit" href="edit"/><link href="a"/></entry>
      <entry><link rel="alternate" type="text/html" href="${at}/b"/></entry></feed>`,
  ],
  'a text sitemap': ['text/plain', (at) => `\ufeff${at}/a\r\n\r\n${at}/b\r\n`],
};

describe.each(Object.entries(lists))('%s', (_, [type, textFor]) => {
  test.each([
    ['/sitemap.php', quickly],
    ['/pages', quickly],
    ['/pages', inBrowser],
    ['pages.php', quickly],
  ])('at %s has its pages checked', async (address, options) => {
    const site = await siteWith({ '/a': pageWith('<button></button>'), '/b': pageWith('') });
    site.routes[address] = respond(textFor(site.origin), { 'content-type': type });
    const file = join(folderWith({ 'pages.php': textFor(site.origin) }), address);
    const { pages } = await check(address.startsWith('/') ? site.origin + address : file, options);
    expect([pathsOf(pages), pages.map(({ findings }) => findings.length)]).toEqual([
      ['/a', '/b'],
      [1, 0],
    ]);
  });
});

test('a list that is empty or broken is an error, and a page is requested once', async () => {
  const site = await siteWith({
    '/feed': '<rss><channel></channel></rss>',
    '/feed.rss': '<rss>\n<channel></rss>',
    '/urls.txt': 'https://example.com/a\nFerries',
    '/once': pageWith(''),
  });
  const { pages } = await check(
    Object.keys(site.routes).map((path) => site.origin + path),
    quickly,
  );
  expect(pages.map(({ error }) => error)).toEqual([
    expect.stringContaining('lists no pages'),
    expect.stringContaining('line 2'),
    expect.stringContaining('"Ferries" is not a URL'),
    undefined,
  ]);
  expect(site.requests.filter((path) => path === '/once')).toHaveLength(1);
});

test('a feed that a crawl meets is skipped', async () => {
  const feed = respond('<rss><channel/></rss>', { 'content-type': 'application/xml' });
  const site = await siteWith({ '/': linksTo('/feed/'), '/feed/': feed });
  const { pages, skipped } = await check(site.origin, { ...inBrowser, crawl: true });
  expect([pathsOf(pages), pathsOf(skipped)]).toEqual([['/'], ['/feed/']]);
});

describe('robots.txt', () => {
  const crawl = (site) => check(site.origin, { ...quickly, crawl: true, robots: true });

  test.each([
    ['/*?filter[', '/a?filter[size]=1', '/a?filter=1'],
    ['/*?filter[', '/a?filter%5bsize%5d=1', '/a?filter=1'],
    ['/*?filter%5B', '/a?filter[size]=1', '/a?filter=1'],
    ['/~ann', '/%7Eann', '/ann'],
    ['/%62az', '/baz', '/az'],
    ['/ツ', '/%e3%83%84', '/a'],
    ['/a%2Fb', '/a%2fb', '/a/b'],
    ['/a?to=https://b', '/a?to=https%3A%2F%2Fb', '/a?to=c'],
    ['/a-%2A', '/a-*', '/a-b'],
    ['/*|b$ # Pipes', '/a?x=a|b', '/a?x=a|bc'],
  ])('with "Disallow: %s" shuts %s, and not %s', async (rule, shut, open) => {
    const site = await siteWith({ '/robots.txt': `User-agent: *\r\nDisallow: ${rule}\r\n`, '/': linksTo(shut, open) });
    await crawl(site);
    expect(site.requests).toEqual(['/', '/robots.txt', open]);
  });

  test.each([
    ['a closed connection', (request) => request.socket.destroy(), ['/']],
    ['status 500', respond('', {}, { status: 500 }), ['/']],
    ['status 403', respond('', {}, { status: 403 }), ['/', '/a']],
  ])('that answers with %s', async (_, route, expected) => {
    const site = await siteWith({ '/robots.txt': route, '/': linksTo('/a'), '/a': pageWith('') });
    const { pages } = await crawl(site);
    expect(pathsOf(pages)).toEqual(expected);
    expect(pages[0].incomplete?.[0].code).toBe(expected.length === 1 ? 'robots-unreadable' : undefined);
  });

  test('that shuts every page of a sitemap does not let the run pass', async () => {
    const site = await siteWith({
      '/robots.txt': respond('', {}, { status: 500 }),
      '/sitemap.xml': '<urlset><url><loc>/a</loc></url></urlset>',
    });
    const { pages } = await check(`${site.origin}/sitemap.xml`, { ...quickly, robots: true });
    expect(pages).toMatchObject([{ error: expect.stringMatching(/robots.txt could not be read.*HTTP 500/) }]);
  });
});
