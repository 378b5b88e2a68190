import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { check, formatReport } from '../../dist/node.js';
import { folderWith } from '../harness/files.js';
import { inBrowser, linksTo, pageWith, pathsOf, siteWith } from '../harness/site.js';
import { cachedRuns, NAMED, NAMELESS, rulesIn, save } from './cached-runs.js';

const entriesIn = (folder) => readdirSync(folder).filter((name) => name.endsWith('.gz'));
const greyOn = (background, more = '') =>
  pageWith(
    `<p style="background: ${background}">Sailings depend on the weather.</p>${more}`,
    '<link rel="stylesheet" href="site.css">',
  );
const colouredSite = (pages) => folderWith({ 'site.css': 'p { color: #999 }', ...pages });
const CONTRAST = { rules: ['text-contrast', 'button-name'] };

test('a default check from the cache reads the same in every format, and says where it came from', async () => {
  const folder = colouredSite({
    'a.html': greyOn('#fff', '<a href="b.html">Fares</a>'),
    'b.html': greyOn('#eee', NAMELESS),
  });
  const runs = cachedRuns(folder, { rules: undefined, probes: 'safe', pictures: true });
  const [{ cached: none, ...fresh }, second] = [await runs.run(), await runs.run()];
  const { cached, ...again } = second;
  expect([none, cached]).toEqual([0, 2]);
  expect(again.pages.flatMap(({ findings }) => findings).some(({ picture }) => picture)).toBe(true);
  expect(JSON.stringify(again)).toBe(JSON.stringify(fresh));
  expect(await formatReport(second, 'pretty')).toContain('2 of 2 pages came from the cache.');
  expect(await formatReport({ ...second, locale: 'ja' }, 'markdown')).toContain('キャッシュ');
});

test('only the changed page is checked, where the others ask the same of a shared colour', async () => {
  const folder = colouredSite({ 'a.html': greyOn('#fff'), 'b.html': greyOn('#fff'), 'c.html': greyOn('#fff') });
  const runs = cachedRuns(folder, CONTRAST);
  await runs.warm();
  save(folder, 'b.html', greyOn('#fff', NAMELESS));
  expect((await runs.runAsFresh()).cached).toBe(2);
});

test('a shared colour gets the one value that a fresh run gives it', async () => {
  const folder = colouredSite({ 'a.html': greyOn('#fff'), 'b.html': greyOn('#ddd'), 'c.html': pageWith(NAMED) });
  const runs = cachedRuns(folder, CONTRAST);
  const colourIn = ({ pages }) => pages[0].findings[0].colour;
  const before = colourIn(await runs.warm());
  save(folder, 'a.html', greyOn('#fff', NAMED));
  expect(colourIn(await runs.runAsFresh())).toBe(before);
  rmSync(join(folder, 'b.html'));
  const after = await runs.runAsFresh();
  expect(colourIn(after)).not.toBe(before);
  expect(after.cached).toBe(1);
});

test('a page that differs with each load keeps its fixes while its findings stay, and no other is checked for it', async () => {
  const restless = '<hr><script>document.querySelector("hr").dataset.seed = Math.random()</script>';
  const folder = colouredSite({ 'a.html': greyOn('#fff', restless), 'b.html': greyOn('#ddd') });
  const runs = cachedRuns(folder, CONTRAST);
  await runs.run();
  expect((await runs.runAsFresh()).cached).toBe(1);
  expect((await runs.runAsFresh()).cached).toBe(1);
  save(folder, 'b.html', greyOn('#eee'));
  expect((await runs.runAsFresh()).cached).toBe(0);
  save(folder, 'a.html', greyOn('#fff', restless + NAMELESS));
  expect(rulesIn(await runs.runAsFresh())).toContain('button-name');
});

test('a page is skipped though its tab reports a font that only an earlier page used', async () => {
  const inFont = (name) =>
    pageWith(`<p class="${name}">Fares</p><script></script>`, '<link rel="stylesheet" href="site.css">');
  const font = readFileSync(globSync('node_modules/playwright-core/**/*.ttf')[0]);
  const face = (name) => `@font-face { font-family: ${name}; src: url(${name}.ttf) } .${name} { font-family: ${name} }`;
  const folder = folderWith({
    'site.css': face('a') + face('b'),
    'a.ttf': font,
    'b.ttf': font,
    'a.html': inFont('a'),
    'b.html': inFont('b'),
  });
  const [first, second] = ['a.html', 'b.html'].map((name) => join(folder, name));
  const runs = cachedRuns([first, second], { concurrency: 1 });
  await check(second, { ...inBrowser, concurrency: 1, cache: true, cacheLocation: runs.cacheLocation });
  expect((await runs.runAsFresh()).cached).toBe(1);
});

test('a cause keeps a picture when the page that had it is mended', async () => {
  const folder = folderWith({
    'a.html': pageWith(NAMELESS),
    'b.html': pageWith(NAMELESS),
    'c.html': pageWith(NAMELESS),
  });
  const runs = cachedRuns(folder, { pictures: true, concurrency: 1 });
  const picturesIn = ({ pages }) => pages.map(({ findings }) => findings.filter(({ picture }) => picture).length);
  expect(picturesIn(await runs.warm())).toEqual([1, 0, 0]);
  save(folder, 'a.html', pageWith(NAMED));
  const report = await runs.run();
  expect([report.cached, picturesIn(report)]).toEqual([1, [0, 1, 0]]);
});

test('a crawl follows the links of pages from the cache, and a baseline applies to them', async () => {
  const site = await siteWith({
    '/': linksTo('/a', '/b'),
    '/a': linksTo('/c'),
    '/b': linksTo('/c'),
    '/c': pageWith(NAMELESS),
  });
  const runs = cachedRuns(site.origin, { crawl: true });
  expect(pathsOf((await runs.warm()).pages)).toEqual(['/', '/a', '/b', '/c']);
  site.routes['/a'] = pageWith('');
  const report = await runs.runAsFresh();
  expect([report.cached, report.pages[3].linkedFrom]).toEqual([3, `${site.origin}/b`]);
  const held = await runs.run({ baseline: join(folderWith(), 'baseline.json'), updateBaseline: true });
  expect([held.cached, held.baseline.known, rulesIn(held)]).toEqual([4, 1, []]);
});

test('damaged entries are replaced, and two runs may share the cache', async () => {
  const folder = folderWith({ 'a.html': pageWith(NAMELESS), 'b.html': pageWith(NAMELESS) });
  const { run, cacheLocation } = cachedRuns(folder);
  const [first, twin] = await Promise.all([run(), run()]);
  expect(twin.pages).toEqual(first.pages);
  const [one, other] = entriesIn(cacheLocation);
  save(cacheLocation, one, readFileSync(join(cacheLocation, one)).subarray(0, 200));
  save(cacheLocation, other, readFileSync(join(cacheLocation, one)).fill(7, 50, 60));
  expect(await run()).toEqual({ ...first, cached: 0 });
  expect(await run()).toEqual({ ...first, cached: 2 });
  expect(readdirSync(cacheLocation).sort()).toEqual(['.gitignore', one, other].sort());
});

test('the cache holds no credentials', async () => {
  const [header, password, token] = ['h3ader-value-0123456789', 'pa55word-0123', 't0ken-in-address-0123456789'];
  const echo = (request, response) =>
    response
      .writeHead(200, { 'content-type': 'text/html' })
      .end(
        pageWith(
          `<button data-key="${request.headers['x-key']}"></button><script>fetch('/data?token=${token}')</script>`,
        ),
      );
  const site = await siteWith({ '/': echo, '/data': '' });
  const runs = cachedRuns(`${site.origin}/?token=${token}`, {
    headers: { 'x-key': header },
    basicAuth: { username: 'ann', password },
  });
  expect(rulesIn(await runs.warm())).toEqual(['button-name']);
  const [entry] = entriesIn(runs.cacheLocation);
  const text = String(gunzipSync(readFileSync(join(runs.cacheLocation, entry))));
  expect(text).toContain('data-key');
  for (const secret of [header, password, token, btoa(`ann:${password}`)]) expect(text).not.toContain(secret);
});

test('a cache that can’t be used or written costs the run nothing, and says so', async () => {
  const folder = folderWith({ 'index.html': pageWith(NAMELESS), taken: '' });
  const messages = [];
  const { run } = cachedRuns(folder, { onMessage: (message) => messages.push(message) });
  expect(rulesIn(await run({ cacheLocation: join(folder, 'taken') }))).toEqual(['button-name']);
  expect((await run({ driver: 'jsdom' })).cached).toBeUndefined();
  expect(messages).toEqual([
    expect.stringMatching(/^The cache can’t be written/),
    expect.stringMatching(/^The cache is not used/),
  ]);
});
