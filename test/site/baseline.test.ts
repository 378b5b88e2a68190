import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { check, merge } from '../../dist/node.js';
import { folderWith } from '../harness/files.js';
import { inBrowser, linksTo, pageWith, quickly, siteWith } from '../harness/site.js';

const options = { ...quickly, rules: [...quickly.rules, 'element-not-obsolete'] };
const OLD = [
  '<img src="/a.3f9c2b1d.png" class="css-1x2y" id="r:1:">',
  '<button class="save"></button>',
  '<font>One</font>',
  '<font>Two</font>',
];

async function siteWithBaseline(body = OLD.join('\n')) {
  const baseline = join(folderWith(), 'baseline.json');
  await check((await siteWith({ '/': pageWith(body) })).origin, { ...options, baseline, updateBaseline: true });
  /** Each check is of another port, and of the page's other address. */
  const checkWith = async (edited, more) =>
    check(`${(await siteWith({ '/index.html': pageWith(edited) })).origin}/index.html`, {
      ...options,
      baseline,
      ...more,
    });
  return { checkWith, read: () => readFileSync(baseline, 'utf8') };
}

test('no unrelated edit makes an old finding new, or changes the file', async () => {
  const { checkWith, read } = await siteWithBaseline();
  const before = read();
  const edited = `<h2>News</h2>\n\n<div>${OLD.toReversed().join('<p>More</p>\n')}</div>`
    .replace('3f9c2b1d', '77aa01bc')
    .replace('1x2y', '9q8w')
    .replace('r:1:', 'r:7:');
  expect(await checkWith(edited)).toMatchObject({
    pages: [{ findings: [], known: 3 }],
    causes: [],
    baseline: { known: 3, mended: [] },
  });
  await checkWith(edited, { updateBaseline: true });
  expect(read()).toBe(before);
  expect(
    before
      .split('\n')
      .filter((line) => line.includes('"fingerprint"'))
      .map((line) => /"rule":"(.*?)"/.exec(line)[1]),
  ).toEqual(['button-name', 'element-not-obsolete', 'element-not-obsolete', 'image-name']);
});

test.each([
  ['a new image', '<img src="new.png">', '<img src="new.png">'],
  ['one more copy, before the old one', '<button class="undo"></button>', '<button class="undo"></button>'],
  ['one more of a pattern', '<font>Three</font>', '<font>Three</font>'],
])('%s is exactly what is new', async (_, added, html) => {
  const { checkWith } = await siteWithBaseline();
  expect((await checkWith(added + OLD.join(''))).pages[0].findings).toMatchObject([{ html }]);
});

test('it says what was mended, but not of a rule that did not run', async () => {
  const { checkWith, read } = await siteWithBaseline();
  const { baseline } = await checkWith(OLD[2] + OLD[3], { skipRules: ['button-name'], updateBaseline: true });
  expect(baseline.mended).toMatchObject([{ page: '/', rule: 'image-name' }]);
  expect([read().includes('image-name'), read().includes('button-name')]).toEqual([false, true]);
});

test('an old broken link does not fail a crawl, and a page that is gone leaves the file', async () => {
  const baseline = join(folderWith(), 'baseline.json');
  const site = await siteWith({ '/': linksTo('/gone', '/a'), '/a': pageWith('<img src="a.png">') });
  await check(site.origin, { ...options, crawl: true, baseline, updateBaseline: true });
  site.routes['/'] = linksTo('/gone', '/also-gone');
  delete site.routes['/a'];
  const { pages } = await check(site.origin, { ...options, crawl: true, baseline });
  expect(pages.filter(({ error }) => error)).toMatchObject([{ url: `${site.origin}/also-gone` }]);
  await check(site.origin, { ...options, crawl: true, baseline, updateBaseline: true });
  expect(Object.keys(JSON.parse(readFileSync(baseline, 'utf8')).pages)).toEqual(['/also-gone', '/gone']);
});

test('a shard keeps the other pages’ entries, merged shards can write them, and the site may move', async () => {
  const folder = folderWith({ 'dist/a.html': pageWith(OLD[0]), 'dist/b/b.html': pageWith(OLD[1]) });
  const [site, baseline] = [join(folder, 'dist'), join(folder, 'baseline.json')];
  const shards = await Promise.all([1, 2].map((index) => check(site, { ...options, shard: { index, count: 2 } })));
  await merge(shards, { baseline, updateBaseline: true });
  await check(site, { ...options, shard: { index: 1, count: 2 }, baseline, updateBaseline: true });
  expect(Object.keys(JSON.parse(readFileSync(baseline, 'utf8')).pages)).toEqual(['dist/a.html', 'dist/b/b.html']);
  renameSync(site, join(folder, 'build'));
  expect((await check(join(folder, 'build'), { ...options, baseline })).baseline).toEqual({ known: 2, mended: [] });
});

test.each([
  ['{ "formatVersion": 2 }', 'newer Curbcut'],
  ['{ "formatVersion": 1, "pages": [] }', 'does not hold a baseline'],
  ['{\n<<<<<<< HEAD\n}', 'line 2: it has a merge conflict'],
])('the file %j is refused, and left as it is', async (text, cause) => {
  const baseline = join(folderWith(), 'baseline.json');
  writeFileSync(baseline, text);
  await expect(check('index.html', { baseline, updateBaseline: true })).rejects.toThrow(cause);
  expect(readFileSync(baseline, 'utf8')).toBe(text);
});

describe.each([inBrowser, quickly])('with the $driver driver', (driver) => {
  test('one rule is ignored on one element, if a reason is given', async () => {
    const site = await siteWith({
      '/': pageWith(`<button data-curbcut-ignore="link-name, button-name: the vendor’s: ticket 12"><img id="inner" src="a.png"></button>
        <img id="bare" src="b.png" data-curbcut-ignore="image-name"><img class="map" src="c.png">`),
    });
    const [page] = (
      await check(site.origin, { ...driver, ignores: [{ rule: 'image-name', selector: '.map', reason: 'A map' }] })
    ).pages;
    expect(page.findings).toMatchObject([
      { selector: '#inner' },
      { selector: '#bare', message: expect.stringContaining('gives no reason') },
    ]);
    expect(page.ignored).toMatchObject([
      { rule: 'button-name', reason: 'the vendor’s: ticket 12' },
      { rule: 'image-name', reason: 'A map' },
    ]);
  });
});

test('a changed price is the same fault, in a baseline of the first release too', async () => {
  const entry = { rule: 'text-contrast', fingerprint: 'b8f8aa90dcc5752d', html: '<p style="color: #999">Price 10</p>' };
  const baseline = join(
    folderWith({ 'b.json': JSON.stringify({ formatVersion: 1, pages: { '/': [entry] } }) }),
    'b.json',
  );
  const checkWith = async (...texts) => {
    const site = await siteWith({ '/': pageWith(texts.map((text) => `<p style="color: #999">${text}</p>`).join('')) });
    return check(site.origin, { ...inBrowser, rules: ['text-contrast'], baseline });
  };
  expect(await checkWith('Price 12')).toMatchObject({ pages: [{ findings: [] }], baseline: { known: 1, mended: [] } });
  expect((await checkWith('Price 12', 'Price 10')).pages[0].findings).toMatchObject([
    { html: expect.stringContaining('12') },
  ]);
  expect((await checkWith('Weight 10')).baseline).toMatchObject({ known: 0, mended: [entry] });
});
