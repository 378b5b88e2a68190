import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { check, merge } from '../../dist/node.js';
import { folderWith } from '../harness/files.js';
import { respond } from '../harness/server.js';
import { inBrowser, linksTo, pageWith, quickly, siteWith } from '../harness/site.js';

const BAD = pageWith('<button></button>');
const redirect = (location) => respond('', { location }, { status: 302 });

function baselineIn(folder = folderWith()) {
  const path = join(folder, 'baseline.json');
  const messages = [];
  const options = { baseline: path, updateBaseline: true, onMessage: (message) => messages.push(message) };
  return {
    path,
    messages,
    options,
    update: (target, more) => check(target, { ...quickly, ...more, ...options }),
    names: () => Object.keys(JSON.parse(readFileSync(path, 'utf8')).pages),
  };
}

describe('an entry that was not found again', () => {
  const finding = { rule: 'text-contrast', criteria: [], message: '', selector: 'p', html: '<p>Tides</p>' };
  const reportOf = (page) => ({
    formatVersion: 1,
    rules: ['text-contrast', 'image-name'],
    pages: [
      { url: 'http://localhost/a', findings: [], untested: [], ...page },
      { url: 'http://localhost/b', findings: [], untested: [] },
    ],
  });
  const gap = (code) => ({ incomplete: [{ code, message: '' }] });
  const untested = (rule) => ({ untested: [{ rule, reason: '' }] });
  const ignored = { ignored: [{ rule: 'text-contrast', selector: 'p', reason: 'A logo' }] };

  async function updateWith(page) {
    const { path, options } = baselineIn();
    await merge([reportOf({ findings: [{ ...finding, outcome: 'failed', fingerprint: 'abc' }] })], options);
    const { baseline } = await merge([reportOf(page)], options);
    return { ...baseline, isKept: readFileSync(path, 'utf8').includes('"abc"') };
  }

  test.each([
    { error: 'It redirects to a log-in page.' },
    { error: 'The page redirects in a loop. (net::ERR_TOO_MANY_REDIRECTS)', isMissing: true },
    { redirectedTo: 'http://localhost/welcome' },
    { redirectedTo: 'http://other.localhost/a' },
    gap('style-sheet-missing'),
    gap('of-a-later-release'),
    { ...gap('cut-short'), ...untested('text-contrast') },
    { ...gap('still-loading'), ...ignored },
    untested('*'),
    { notes: ['The style sheet http://localhost/a.css did not load.'] },
    { notes: ['スクリプト http://localhost/a.js を読み込めませんでした。'] },
    { notes: ['Its scripts were not run, so what they add or change was not checked.'] },
    { variants: ['375x667 light'] },
    { findings: [{ ...finding, outcome: 'cantTell', fingerprint: 'def' }] },
  ])('stays, and is not mended, with %j', async (page) => {
    expect(await updateWith(page)).toMatchObject({ mended: [], isKept: true });
  });

  test.each([
    [{}, 'mended'],
    [{ redirectedTo: 'https://localhost/a/' }, 'mended'],
    [{ ...gap('cut-short'), ...untested('image-name') }, 'mended'],
    [{ variants: ['375x667 light', '1280x720 light'] }, 'mended'],
    [{ error: 'The server answered HTTP 410 (Gone).', isMissing: true }, 'gone'],
    [ignored, 'ignored'],
  ])('is removed with %j, as %s', async (page, reason) => {
    expect(await updateWith(page)).toMatchObject({ removed: [{ page: '/a', reason }], isKept: false });
  });
});

test('a file that the page looks the same without does not keep a mended entry', async () => {
  const { path, update } = baselineIn();
  const forPrint = '<link rel="stylesheet" media="print" href="print.css">';
  const file = join(folderWith({ 'a.html': pageWith(`${forPrint}<button></button>`) }), 'a.html');
  await update(file, inBrowser);
  expect(readFileSync(path, 'utf8')).toContain('button-name');

  writeFileSync(file, pageWith(`${forPrint}<button>Go</button>`));
  const { pages, baseline } = await update(file, inBrowser);
  expect(pages[0].notes).toEqual([expect.stringContaining('print.css did not load')]);
  expect(pages[0].incomplete).toBeUndefined();
  expect(baseline.removed).toMatchObject([{ rule: 'button-name', reason: 'mended' }]);
});

test('a page that a crawl did not meet stays until its server says that it is gone', async () => {
  const { update, names, messages } = baselineIn();
  const paths = ['/here', '/gone', '/private', '/down', '/posts/7/delete'];
  const site = await siteWith({
    '/': linksTo('/docs/', '/broken', ...paths),
    '/docs/': BAD,
    ...Object.fromEntries(paths.map((path) => [path, BAD])),
  });
  await update(site.origin, { crawl: true, include: ['**', 'delete'] });
  Object.assign(site.routes, {
    '/gone': respond('', {}, { status: 410 }),
    '/private': redirect('/no-log-in-page'),
    '/down': respond('', {}, { status: 500 }),
  });
  messages.length = site.requests.length = 0;
  await update(`${site.origin}/docs/`, { crawl: true });
  expect(names()).toEqual(['/broken', '/docs/', '/down', '/here', '/posts/7/delete', '/private']);
  expect(site.requests).not.toContain('/posts/7/delete');
  expect(messages.slice(1)).toEqual([
    'Removed 1 finding of /gone, which is gone: button-name',
    'Kept 5 findings that this run did not test.',
  ]);

  site.routes['/'] = linksTo('/docs/');
  await update(site.origin, { crawl: true });
  expect(names()).toEqual(['/docs/', '/down', '/here', '/posts/7/delete', '/private']);
});

test('another app on the site’s port removes nothing', async () => {
  const { update, names } = baselineIn();
  await update((await siteWith({ '/': BAD })).origin);
  await update((await siteWith({})).origin, { crawl: true });
  expect(names()).toEqual(['/']);
});

test('what was found behind a redirect is mended behind the same one alone', async () => {
  const { update, names } = baselineIn();
  const site = await siteWith({ '/': redirect('/en/'), '/en/': BAD, '/closed': pageWith('') });
  await update(site.origin);
  Object.assign(site.routes, { '/': redirect('/closed'), '/en/': pageWith('') });
  await update(site.origin);
  expect(names()).toEqual(['/']);
  site.routes['/'] = redirect('/en/');
  await update(site.origin);
  expect(names()).toEqual([]);
});

test('what a narrow viewport showed is mended in that one alone', async () => {
  const { update, names } = baselineIn();
  const style = '<style>@media (min-width: 600px) { button { display: none } }</style>';
  const site = await siteWith({ '/': pageWith('<button></button>', style) });
  const narrow = { ...inBrowser, viewport: { width: 375, height: 667 } };
  await update(site.origin, narrow);
  await update(site.origin, inBrowser);
  expect(names()).toEqual(['/']);
  site.routes['/'] = pageWith('');
  await update(site.origin, narrow);
  expect(names()).toEqual([]);
});

test('a contrast finding stays while its style sheet is missing', async () => {
  const { update, names } = baselineIn();
  const site = await siteWith({
    '/': pageWith('<p>Tides</p>', '<link rel="stylesheet" href="/a.css">'),
    '/a.css': respond('p { color: #bbb }', { 'content-type': 'text/css', 'cache-control': 'no-store' }),
  });
  await update(site.origin, { ...inBrowser, rules: ['text-contrast'] });
  delete site.routes['/a.css'];
  const { baseline } = await update(site.origin, { ...inBrowser, rules: ['text-contrast'] });
  expect([names(), baseline.mended]).toEqual([['/'], []]);
});

test('a file is gone if the files around it are there, and not if its site is not built', async () => {
  const folder = folderWith({ 'dist/a.html': BAD, 'dist/old/b.html': BAD, 'other.html': pageWith('') });
  const { update, names } = baselineIn(folder);
  const dist = join(folder, 'dist');
  await update(dist);
  rmSync(join(dist, 'old'), { recursive: true });
  await update(dist);
  expect(names()).toEqual(['dist/a.html']);
  rmSync(dist, { recursive: true });
  await update(dist);
  await update(join(folder, 'other.html'));
  expect(names()).toEqual(['dist/a.html']);
});

test('a route of a file matches the entries that the first release wrote under the file’s name', async () => {
  const folder = folderWith({ 'a.html': BAD });
  const { update, path } = baselineIn(folder);
  await update(join(folder, 'a.html'));
  const [page] = (await check(folder, quickly)).pages;
  expect((await check(`${page.url}#/basket`, { ...quickly, baseline: path })).baseline.known).toBe(1);
  writeFileSync(join(folder, 'a.html'), pageWith(''));
  expect((await update(`${page.url}#/basket`)).baseline.mended).toEqual([]);
});
