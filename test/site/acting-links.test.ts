import { describe, expect, test } from 'vitest';
import { check } from '../../dist/node.js';
import { respond } from '../harness/server.js';
import { inBrowser, linksTo, pageWith, pathsOf, quickly, siteWith } from '../harness/site.js';

const redirect = (location) => respond('', { location }, { status: 302 });
const pagesAt = (...paths) => Object.fromEntries(paths.map((path) => [path, pageWith('')]));
const withoutIcon = (requests) => requests.filter((path) => path !== '/favicon.ico');

describe.each([inBrowser, quickly])('with the $driver driver', (options) => {
  test('a crawl requests no link that acts, and lists each', async () => {
    const acting = {
      '/posts/7/delete': '>Go',
      '/todo?del=6': '>Go',
      '/?add-to-cart=9': '>Go',
      '/a/1': `onclick="return confirm('Sure?')">Go`,
      '/a/2': 'data-turbo-confirm="Sure?">Go',
      '/a/3': 'hx-delete="/a/3">Go',
      '/a/4': 'onclick="event.preventDefault(); this.closest(`form`).submit()">Go',
      '/a/5': '>Delete',
      '/a/6': '><i class="fa fa-trash"></i>',
      '/a/7': 'title="Remove">×',
      '/a/8': '>Go</a> <a href="/a/8" data-confirm="Sure?">Go',
    };
    const links = Object.entries(acting).map(([href, rest]) => `<a href="${href}" ${rest}</a>`);
    const rails =
      '<a href="/posts/7" data-method="delete" data-confirm="Sure?">Destroy</a> <a href="/posts/7">Show</a>';
    const site = await siteWith({
      '/': pageWith(`${links.join(' ')} ${rails} <a href="/docs/sql-delete.html">DELETE</a>`),
      ...pagesAt('/posts/7', '/docs/sql-delete.html'),
    });
    const report = await check(site.origin, { ...options, crawl: true });
    expect(withoutIcon(site.requests).sort()).toEqual(['/', '/docs/sql-delete.html', '/posts/7']);
    expect(pathsOf(report.skipped).sort()).toEqual(Object.keys(acting).sort());
    expect(report.skipped[0].reason).toContain('the option "include"');
  });

  test('it follows no redirect to such an address', async () => {
    const site = await siteWith({
      '/': linksTo('/go', '/old'),
      '/go': redirect('/on'),
      '/on': redirect('/posts/7/delete'),
      '/old': redirect('/new'),
      '/new': pageWith(''),
    });
    const report = await check(site.origin, { ...options, crawl: true });
    expect(site.requests).not.toContain('/posts/7/delete');
    expect([pathsOf(report.pages), pathsOf(report.skipped)]).toEqual([['/', '/old'], ['/go']]);
  });
});

test('nor one that a refresh or a script makes', async () => {
  const site = await siteWith({
    '/': linksTo('/refresh', '/script', '/after'),
    '/refresh': pageWith('', '<meta http-equiv="refresh" content="0; url=/logout">'),
    '/script': pageWith(`<script>location = '/cart/clear'</script>`),
    '/after': pageWith(''),
  });
  const report = await check(site.origin, { ...inBrowser, crawl: true, concurrency: 1 });
  expect(withoutIcon(site.requests)).toEqual(['/', '/refresh', '/script', '/after']);
  expect(report.pages.filter(({ error }) => error)).toEqual([]);
});

test('the links probe follows no redirect to one either', async () => {
  const site = await siteWith({ '/': linksTo('/go'), '/go': redirect('/posts/7/delete') });
  site.routes['/'] = site.routes['/'].replace('<main>', '<nav><a href="/go">Fares</a></nav><main>');
  await check(site.origin, { ...inBrowser, probes: 'safe', rules: ['content-has-heading'] });
  expect(withoutIcon(site.requests)).toEqual(['/', '/go']);
});

test.each([
  [['/posts'], ['/posts/7']],
  [['**'], ['/posts/7', '/todo']],
  [
    ['/posts/**', '/todo'],
    ['/posts/7', '/todo'],
  ],
  [['/posts/*/delete'], ['/posts/7/delete']],
  [
    ['**', 'delete'],
    ['/posts/7/delete', '/posts/7', '/todo'],
  ],
  [[/del=/], ['/todo?del=6']],
  [['/todo?del=*'], ['/todo?del=6']],
  [['/posts/8'], ['/posts/8']],
])('--include %s lets through %s', async (include, expected) => {
  const site = await siteWith({
    '/': linksTo('/posts/7', '/posts/7/delete', '/todo', '/todo?del=6').replace(
      '</main>',
      '<a href="/posts/8" data-confirm="Sure?">Go</a></main>',
    ),
    ...pagesAt('/posts/7', '/posts/8', '/posts/7/delete', '/todo'),
  });
  await check(site.origin, { ...quickly, crawl: true, include });
  expect(site.requests.sort()).toEqual(['/', ...expected].sort());
});
