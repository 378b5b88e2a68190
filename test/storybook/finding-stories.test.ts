import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { check, merge, type Report } from '../../dist/node.js';
import { folderWith } from '../harness/files.js';
import { respond } from '../harness/server.js';
import { inBrowser, linksTo, pageWith, quickly, siteWith } from '../harness/site.js';
import { servedStorybook, storybookFiles } from '../harness/storybook.js';

const stories = {
  'Forms/Button/Docs': { isDocs: true },
  'Forms/Button/Plain': { html: '<button>Book</button>' },
  'Forms/Button/Icon Only': { html: '<button></button>' },
  'Media/Picture/Pier': { html: '<img src="data:," width="40" height="40">' },
  'Welcome/Docs': { isDocs: true },
};
const [PLAIN, ICON, PIER] = ['forms-button--plain', 'forms-button--icon-only', 'media-picture--pier'];

const idsIn = ({ pages }: Report): (string | null)[] => pages.map(({ url }) => new URL(url).searchParams.get('id'));
const countsIn = ({ pages }: Report): (number | string)[] =>
  pages.map(({ error, findings }) => error ?? findings.length);

describe('a built folder', () => {
  test('gives a page for each story, and none for docs or for Storybook’s own pages', async () => {
    const report = await check(folderWith({ ...storybookFiles(stories), 'mocks/a.html': '<img>' }), inBrowser);
    expect(idsIn(report)).toEqual([PLAIN, ICON, PIER]);
    expect(countsIn(report)).toEqual([0, 1, 1]);
    const story = { id: ICON, title: 'Forms/Button', name: 'Icon Only', file: 'src/Button.stories.tsx' };
    expect(report.pages[1]).toMatchObject({ story });
    expect(report.pages[1]).not.toHaveProperty('redirectedTo');
  });

  test('is found inside a site, whose other pages stay', async () => {
    const inside = Object.entries(storybookFiles(stories)).map(([name, text]) => [`ui/${name}`, text]);
    const folder = folderWith({ 'index.html': pageWith(''), ...Object.fromEntries(inside) });
    expect(idsIn(await check(folder, quickly))).toEqual([null, PLAIN, ICON, PIER]);
    expect(idsIn(await check(join(folder, 'ui/index.html'), quickly))).toEqual([PLAIN, ICON, PIER]);
  });

  test('is not one for having an iframe.html and another kind of index.json', async () => {
    const folder = folderWith({ 'iframe.html': pageWith(''), 'index.json': '{ "entries": [{ "title": "Fares" }] }' });
    expect(idsIn(await check(folder, quickly))).toEqual([null]);
  });

  test.each([
    ['{ "v": 5, "entries": {} }', /has no stories/],
    ['{ "v": 5, "entr', /index\.json can’t be read/],
  ])('with the index %s does not pass', async (index, error) => {
    const report = await check(folderWith({ ...storybookFiles(stories), 'index.json': index }), inBrowser);
    expect(new Set(countsIn(report))).toEqual(new Set([expect.stringMatching(error)]));
  });

  test('is not passed by a driver that runs no scripts', async () => {
    const report = await check(folderWith(storybookFiles(stories)), quickly);
    expect(countsIn(report)).toEqual(Array(3).fill(expect.stringContaining('only in a browser')));
  });
});

describe('an address', () => {
  test('that says nothing of Storybook is recognised by its page, behind a redirect too', async () => {
    const site = await servedStorybook(stories, '/ui/');
    site.routes['/'] = respond('', { location: '/ui/' }, { status: 302 });
    const report = await check(site.origin, inBrowser);
    expect(report.pages[0]?.url).toBe(`${site.origin}/ui/iframe.html?id=${PLAIN}&viewMode=story`);
    expect(countsIn(report)).toEqual([0, 1, 1]);
  });

  test('of another site is not asked for an index', async () => {
    const site = await siteWith({ '/': pageWith('') });
    await check(site.origin, inBrowser);
    expect(site.requests).not.toContain('/index.json');
  });

  test.each([
    ['/storybook', [PLAIN, ICON, PIER]],
    ['/storybook/index.html', [PLAIN, ICON, PIER]],
    [`/storybook/?path=/story/${ICON}`, [ICON]],
    [`/storybook/iframe.html?id=${PIER}`, [PIER]],
    ['/storybook/?path=/docs/forms-button--docs', [PLAIN, ICON]],
  ])('such as %s names its stories', async (path, ids) => {
    const site = await servedStorybook(stories, '/storybook/');
    expect(idsIn(await check(site.origin + path, quickly))).toEqual(ids);
  });

  test.each([
    // Storybook itself would show the first story whose id starts so.
    ['/iframe.html?id=forms-button--pl', 'has no story with the id forms-button--pl.'],
    ['/?path=/docs/welcome--docs', 'a docs page with no stories'],
  ])('such as %s is an error', async (path, error) => {
    const site = await servedStorybook(stories);
    expect(countsIn(await check(site.origin + path, inBrowser))).toEqual([expect.stringContaining(error)]);
  });

  test('passes its globals on to each story', async () => {
    const site = await servedStorybook(stories, '/storybook/');
    const { pages } = await check(`${site.origin}/storybook/?globals=theme:dark&panel=right`, quickly);
    expect(pages[2]?.url).toBe(`${site.origin}/storybook/iframe.html?id=${PIER}&viewMode=story&globals=theme%3Adark`);
  });

  test('on a host that drops extensions and queries still reaches each story', async () => {
    const site = await servedStorybook(stories);
    site.routes['/iframe'] = site.routes['/iframe.html'];
    site.routes['/iframe.html'] = respond('', { location: '/iframe' }, { status: 301 });
    expect(countsIn(await check(site.origin, inBrowser))).toEqual([0, 1, 1]);
  });

  test('that a crawl finds is skipped with a reason', async () => {
    const site = await servedStorybook(stories, '/ui/');
    site.routes['/'] = linksTo('/ui/');
    const { pages, skipped } = await check(site.origin, { ...inBrowser, crawl: true });
    expect(pages).toHaveLength(1);
    expect(skipped).toMatchObject([{ reason: expect.stringContaining('It is a Storybook.') }]);
  });
});

describe('a part of the stories', () => {
  test.each([
    [{ include: ['Forms'] }, [PLAIN, ICON]],
    [{ include: ['/Forms/Button/Icon Only'] }, [ICON]],
    [{ include: ['forms-button--*'], exclude: ['Plain'] }, [ICON]],
    [{ exclude: ['src/Button.stories.tsx'] }, [PIER]],
    [{ exclude: ['*id=media-*'] }, [PLAIN, ICON]],
    [{ maxPages: 1 }, [PLAIN]],
  ])('is chosen by %j', async (options, ids) => {
    const site = await servedStorybook(stories, '/storybook/');
    for (const target of [`${site.origin}/storybook/`, folderWith(storybookFiles(stories))])
      expect(idsIn(await check(target, { ...quickly, ...options }))).toEqual(ids);
  });

  test('can’t be empty', async () => {
    const site = await servedStorybook(stories);
    await expect(check(site.origin, { ...inBrowser, include: ['Tables'] })).rejects.toThrow('leave no page');
  });

  test('goes to each shard, and a shard whose stories are all skipped passes', async () => {
    const off = { parameters: { a11y: { disable: true } } };
    const site = await servedStorybook({ ...stories, 'Forms/Button/Icon Only': off });
    const shards: Report[] = [];
    for (const index of [1, 2]) shards.push(await check(site.origin, { ...inBrowser, shard: { index, count: 2 } }));
    expect(shards.map(idsIn)).toEqual([[PLAIN, PIER], []]);
    expect((await merge(shards)).skipped).toMatchObject([{ story: { id: ICON } }]);
  });
});

describe('a baseline', () => {
  const namesIn = (path: string): string[] => Object.keys(JSON.parse(readFileSync(path, 'utf8')).pages);

  test('holds each story apart, and serves the same Storybook on a server', async () => {
    const folder = folderWith(storybookFiles(stories));
    const baseline = join(folderWith(), 'baseline.json');
    await check(folder, { ...inBrowser, baseline, updateBaseline: true });
    const site = await servedStorybook({ ...stories, 'Forms/Button/Plain': stories['Forms/Button/Icon Only'] });
    expect(countsIn(await check(site.origin, { ...inBrowser, baseline }))).toEqual([1, 0, 0]);
    expect(countsIn(await check(site.origin, { ...inBrowser, baseline, include: ['Pier'] }))).toEqual([0]);
  });

  test('keeps a story that was left out or that threw, and drops one that is gone', async () => {
    const folder = folderWith(storybookFiles(stories));
    const options = { ...inBrowser, baseline: join(folder, 'baseline.json'), updateBaseline: true };
    await check(folder, options);
    await check(folder, { ...options, include: ['Plain'] });
    expect(namesIn(options.baseline)).toEqual([ICON, PIER].map((id) => `iframe.html?id=${id}&viewMode=story`));

    const later = { 'Forms/Button/Plain': {}, 'Forms/Button/Icon Only': { render: 'throw new Error("No icon")' } };
    for (const [name, text] of Object.entries(storybookFiles(later))) writeFileSync(join(folder, name), text);
    expect((await check(folder, options)).baseline?.removed).toMatchObject([{ rule: 'image-name', reason: 'gone' }]);
    expect(namesIn(options.baseline)).toEqual([`iframe.html?id=${ICON}&viewMode=story`]);
  });
});
