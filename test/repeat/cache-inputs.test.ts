// Each test changes one thing that a page's findings rest on, and the page must be checked again.

import { createHash } from 'node:crypto';
import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { runCommand } from '../harness/command.js';
import { folderWith } from '../harness/files.js';
import { respond, startServer } from '../harness/server.js';
import { sharedBrowser } from '../harness/shared-browser.js';
import { inBrowser, pageWith, siteWith } from '../harness/site.js';
import { cachedRuns, NAMED, NAMELESS, rulesIn, save, sent } from './cached-runs.js';

const LINK = '<link rel="stylesheet" href="site.css">';
const [HIDING, SHOWING] = ['button { display: none }', 'button { display: block }'];

async function expectFoundAgain(runs, options) {
  const report = await runs.run(options);
  expect([report.cached, rulesIn(report)]).toEqual([0, ['button-name']]);
}

describe('what a local page loads', () => {
  test.each([
    ['its markup', { 'index.html': pageWith(NAMED) }, 'index.html', pageWith(NAMELESS)],
    ['a sheet', { 'index.html': pageWith(NAMELESS, LINK), 'site.css': HIDING }, 'site.css', SHOWING],
    [
      'a sheet that was missing',
      { 'index.html': pageWith(NAMELESS, `<style>${HIDING}</style>${LINK}`) },
      'site.css',
      SHOWING,
    ],
    [
      'a frame',
      { 'index.html': pageWith('<iframe title="Fares" src="frame.html"></iframe>'), 'frame.html': pageWith(NAMED) },
      'frame.html',
      pageWith(NAMELESS),
    ],
  ])('%s', async (_, files, name, text) => {
    const folder = folderWith(files);
    const runs = cachedRuns(join(folder, 'index.html'));
    expect(rulesIn(await runs.warm())).toEqual([]);
    save(folder, name, text);
    await expectFoundAgain(runs);
  });
});

describe('what a served page loads', () => {
  const fetching = 'fetch("/data").then((reply) => reply.text()).then((text) => { slot.innerHTML = text })';

  test('a sheet', async () => {
    const site = await siteWith({ '/': pageWith(NAMELESS, LINK), '/site.css': sent('text/css', HIDING) });
    const runs = cachedRuns(site.origin);
    await runs.warm();
    site.routes['/site.css'] = sent('text/css', SHOWING);
    await expectFoundAgain(runs);
  });

  test('a script’s data', async () => {
    const site = await siteWith({ '/': pageWith(`<div id="slot"></div><script>${fetching}</script>`), '/data': NAMED });
    const runs = cachedRuns(site.origin);
    await runs.warm();
    site.routes['/data'] = NAMELESS;
    await expectFoundAgain(runs);
  });

  test('the sheet of a frame from another site', async () => {
    const site = await siteWith({ '/frame': pageWith(NAMELESS, LINK), '/site.css': sent('text/css', HIDING) });
    site.routes['/'] = pageWith(`<iframe title="Fares" src="${site.otherSite}/frame"></iframe>`);
    const runs = cachedRuns(site.origin);
    await runs.warm();
    site.routes['/site.css'] = sent('text/css', SHOWING);
    await expectFoundAgain(runs);
  });

  const opener = (script) => pageWith(`<button id="more" onclick='${script}'>More</button><div id="slot"></div>`);
  const states = { open: [{ action: 'click', selector: '#more' }] };

  test('what only a later state loads', async () => {
    const site = await siteWith({ '/': opener(fetching), '/data': `<p>Soon</p>` });
    const runs = cachedRuns(site.origin, { states });
    await runs.warm();
    site.routes['/data'] = NAMELESS;
    await expectFoundAgain(runs);
  });

  test('what only scrolling loads', async () => {
    const script = `new IntersectionObserver(([{ isIntersecting }], own) => { if (isIntersecting) { own.disconnect(); ${fetching} } }).observe(slot)`;
    const markup = pageWith(`<div id="slot" style="margin-top: 9000px; height: 9px"></div><script>${script}</script>`);
    const site = await siteWith({ '/': markup, '/data': NAMED });
    const runs = cachedRuns(site.origin);
    await runs.warm();
    site.routes['/data'] = NAMELESS;
    await expectFoundAgain(runs);
  });

  test('a linked page that only Curbcut reads, and reads once for two pages', async () => {
    const markup = pageWith('<a href="/fares" style="display: block; height: 30px"></a>');
    const titled = (title) => `<!doctype html><title>${title}</title><h1>${title}</h1>`;
    const site = await siteWith({ '/a': markup, '/b': markup, '/fares': titled('Fares') });
    const options = { rules: ['link-name'], probes: 'safe', concurrency: 1 };
    const runs = cachedRuns([`${site.origin}/a`, `${site.origin}/b`], options);
    const fixesIn = ({ pages }) => pages.map(({ findings }) => /Fares|Tickets/.exec(findings[0].fix.diff)?.[0]);
    expect(fixesIn(await runs.warm())).toEqual(['Fares', 'Fares']);
    site.routes['/fares'] = titled('Tickets');
    expect(fixesIn(await runs.run())).toEqual(['Tickets', 'Tickets']);
  });

  test('a later POST is never sent again, so its page is checked', async () => {
    const posting = fetching.replace('"/data"', '"/data", { method: "POST" }');
    const site = await siteWith({ '/': opener(posting), '/data': '<p>Soon</p>' });
    const runs = cachedRuns(site.origin, { states, allowRequests: ['/data'] });
    await runs.run();
    site.routes['/data'] = NAMELESS;
    await expectFoundAgain(runs);
  });

  test('a page with a socket is always checked', async ({ onTestFinished }) => {
    const sockets = [];
    const accept = ({ headers }, socket) => {
      const proof = createHash('sha1').update(`${headers['sec-websocket-key']}258EAFA5-E914-47DA-95CA-C5AB0DC85B11`);
      const lines = ['Upgrade: websocket', 'Connection: Upgrade', `Sec-WebSocket-Accept: ${proof.digest('base64')}`];
      sockets.push(socket.on('error', () => {}));
      socket.write(`HTTP/1.1 101 Switching Protocols\r\n${lines.join('\r\n')}\r\n\r\n`);
    };
    const markup = pageWith(
      '<p aria-busy="true" id="slot">Loading</p><script>new WebSocket("ws://" + location.host + "/news").onopen = () => slot.remove()</script>',
    );
    const site = await startServer({ '/': markup }, (handle) => createServer(handle).on('upgrade', accept));
    onTestFinished(() => {
      for (const socket of sockets) socket.destroy();
      return site.close();
    });
    const runs = cachedRuns(site.origin, { setUp: (page) => page.waitForSelector('#slot', { state: 'detached' }) });
    expect((await runs.run()).pages[0].incomplete).toBeUndefined();
    expect((await runs.run()).cached).toBe(0);
  });
});

test.each([
  ['its markup', 'slot.innerHTML = markup'],
  ['a closed shadow tree', 'slot.attachShadow({ mode: "closed" }).innerHTML = markup'],
  [
    'a rule that a script adds',
    `slot.innerHTML = '${NAMELESS}'; document.styleSheets[0].insertRule(markup.includes('Book') ? '${HIDING}' : '${SHOWING}')`,
  ],
])('what a page renders from the same files: %s', async (_, script) => {
  // The time of day, or anything else that is in no response.
  let markup = NAMED;
  const setUp = (page) => page.evaluate((text) => show(text), markup);
  const folder = folderWith({
    'index.html': pageWith(`<div id="slot"></div><script>show = (markup) => { ${script} }</script>`, '<style></style>'),
  });
  const runs = cachedRuns(folder, { setUp });
  await runs.warm();
  markup = NAMELESS;
  await expectFoundAgain(runs);
});

describe('the sources', () => {
  const body = (before = '') => `${before}<nav>\n<p>{{ title }}</p>\n<button class="search"></button>\n</nav>`;
  const built = pageWith(body().replace('{{ title }}', 'Fares'));

  test('a template that a finding points into, though the built page is the same', async () => {
    const root = folderWith({ 'src/menu.njk': body(), '_site/index.html': built });
    const runs = cachedRuns(join(root, '_site'), { root });
    const lineIn = ({ pages }) =>
      `${pages[0].findings[0].source.file.split('/').at(-1)}:${pages[0].findings[0].source.line}`;
    expect(lineIn(await runs.warm())).toBe('menu.njk:3');
    save(root, 'src/menu.njk', body('{# The menu #}\n'));
    expect(lineIn(await runs.run())).toBe('menu.njk:4');
  });

  test('a template that is new', async () => {
    const root = folderWith({ '_site/index.html': built });
    const runs = cachedRuns(join(root, '_site'), { root });
    await runs.warm();
    save(root, 'menu.njk', body());
    expect((await runs.run()).pages[0].findings[0].source.file).toMatch(/menu\.njk$/);
  });
});

describe('the options', () => {
  test.each([
    ['the rules', { rules: ['image-name'] }, { rules: ['button-name'] }],
    ['the viewport', { viewport: { width: 400, height: 700 } }, {}],
    [
      'an entry for the page',
      { config: { urls: [/index/], ignores: [{ rule: 'button-name', selector: 'button', reason: 'Known' }] } },
      { config: { urls: [/other/], ignores: [{ rule: 'button-name', selector: 'button', reason: 'Known' }] } },
    ],
  ])('%s', async (_, before, after) => {
    const style = `<style>@media (width < 500px) { ${HIDING} }</style>`;
    const runs = cachedRuns(folderWith({ 'index.html': pageWith(NAMELESS, style) }));
    expect(rulesIn(await runs.warm(before))).toEqual([]);
    await expectFoundAgain(runs, after);
  });

  test('the answers count at once, also for a page from the cache', async () => {
    const folder = folderWith({
      'index.html': pageWith('<video controls src="tour.mp4"></video><img alt="Harbour" src="a.png">'),
    });
    const answers = join(folderWith(), 'answers.json');
    const runs = cachedRuns(folder, { rules: undefined, preset: 'all', answers });
    await runs.run({ updateAnswers: true });
    const text = readFileSync(answers, 'utf8');
    expect(text).toContain('"outcome": null');
    save(answers, '', text.replaceAll('"outcome": null', '"outcome": "failed"'));
    const report = await runs.runAsFresh();
    expect([report.cached, report.pages[0].findings.some(({ answer }) => answer)]).toEqual([1, true]);
  });

  test('a module that a plugin imports', async () => {
    const cwd = folderWith({
      'index.html': pageWith('<p>Sailings</p>'),
      'tag.js': 'export const tag = "blink";',
      'curbcut.config.js': `import { definePlugin, defineRule, fail } from 'curbcut';
import { tag } from './tag.js';
const rule = defineRule({ id: 'no-tag', summary: 'No such tag', why: 'Taste.', examples: { passed: "<b></b>", failed: "<p></p>" }, targets: (page) => page.withTag(tag), check: () => fail('Remove it.') });
export const plugin = definePlugin({ name: 'house', rules: [rule] });
export default { plugins: [plugin], cache: true };`,
    });
    const run = async () => {
      const flags = ['--rule', 'house/no-tag', '--probes', 'none', '--offline', '--format', 'json'];
      const { stdout, stderr } = await runCommand(['check', 'index.html', ...flags], { cwd });
      expect(stdout, stderr).not.toBe('');
      const report = JSON.parse(stdout);
      return [report.cached, rulesIn(report)];
    };
    expect([await run(), await run()]).toEqual([
      [0, []],
      [1, []],
    ]);
    save(cwd, 'tag.js', 'export const tag = "p";');
    expect(await run()).toEqual([0, ['house/no-tag']]);
  });
});

describe('the programs', () => {
  test('the browser’s version', async () => {
    const runs = cachedRuns(folderWith({ 'index.html': pageWith(NAMED) }));
    await runs.warm();
    const newer = Object.create(await sharedBrowser(), { version: { value: () => '999.0.0.0' } });
    for (const name of ['newContext', 'on', 'off']) {
      const real = await sharedBrowser();
      newer[name] = (...values) => (name === 'newContext' ? real[name](...values) : newer);
    }
    expect((await runs.run({ browser: async () => newer })).cached).toBe(0);
  });

  test('Curbcut’s version', async () => {
    const manifest = readFileSync('package.json', 'utf8');
    const copy = folderWith({ 'package.json': manifest });
    for (const part of ['node.js', 'chunks', 'in-page'])
      cpSync(`dist/${part}`, join(copy, 'dist', part), { recursive: true });
    symlinkSync(resolve('node_modules'), join(copy, 'node_modules'), 'junction');
    const folder = folderWith({ 'index.html': pageWith(NAMED) });
    const { cacheLocation, warm } = cachedRuns(folder);
    await warm();
    const { check } = await import(pathToFileURL(join(copy, 'dist/node.js')).href);
    const cachedByCopy = async () => (await check(folder, { ...inBrowser, cache: true, cacheLocation })).cached;
    expect(await cachedByCopy()).toBe(1);
    save(copy, 'package.json', JSON.stringify({ ...JSON.parse(manifest), version: '99.0.0' }));
    expect(await cachedByCopy()).toBe(0);
  });
});

describe('a page is never kept', () => {
  test('if it failed, and its old findings do not stand in', async () => {
    const site = await siteWith({ '/': pageWith(NAMED) });
    const runs = cachedRuns(site.origin);
    await runs.warm();
    site.routes['/'] = respond('Sorry', {}, { status: 500 });
    for (const report of [await runs.run(), await runs.run()])
      expect([report.cached, report.pages[0].errorCode]).toEqual([0, 'http-500']);
  });

  test('if a part of its check did not come to an end', async () => {
    const site = await siteWith({ '/': pageWith('<iframe title="Map" src="http://127.0.0.1:1/"></iframe>') });
    const runs = cachedRuns(site.origin);
    expect((await runs.run()).pages[0].incomplete).toBeDefined();
    expect((await runs.run()).cached).toBe(0);
  });

  test('if one of its files was saved during the check', async () => {
    const folder = folderWith({ 'index.html': pageWith(NAMELESS, LINK), 'site.css': HIDING });
    let edits = 1;
    const runs = cachedRuns(folder, { setUp: () => edits-- > 0 && save(folder, 'site.css', SHOWING) });
    expect(rulesIn(await runs.run())).toEqual([]);
    await expectFoundAgain(runs);
  });
});
