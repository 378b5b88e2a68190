import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { checkPage } from '../../dist/puppeteer.js';
import { start } from '../frameworks/harness/shell.js';
import { browserProgram } from '../harness/browser-program.js';
import { outline } from '../harness/checked.js';
import { samplesIn } from '../harness/doc-samples.js';
import { installedProject, runNode } from '../harness/installed-project.js';
import { addPacked, linkPackages } from '../harness/packed-app.js';
import { respond, startServer } from '../harness/server.js';
import { pageWith } from '../harness/site.js';

const require = createRequire(import.meta.url);
const DRIVERS = { 'puppeteer-core': '24.43.1', 'selenium-webdriver': '4.46.0', webdriverio: '9.33.1' };
const FLAGS = [
  '--disable-background-networking',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
  // Chromium refuses to start its sandbox as root.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];
const BASKET = readFileSync('test/pages/driver-project/basket.html', 'utf8');
const FOUND = ['image-name #map', 'text-contrast #pale', 'reflow #wide', 'focus-visible #bare'];

let project: Awaited<ReturnType<typeof installedProject>>;
let server: Awaited<ReturnType<typeof startServer>>;
beforeAll(async () => {
  project = await installedProject('driver-project', DRIVERS);
  addPacked('curbcut', project.folder);
  server = await startServer({ '/basket.html': BASKET, '/fares': pageWith(''), '/save': '' });
}, 300_000);
afterAll(async () => {
  await server?.close();
  project?.remove();
});

describe('checkPage() with Puppeteer', () => {
  let browser: Awaited<ReturnType<typeof launch>>;
  const launch = async () =>
    createRequire(join(project.folder, 'package.json'))('puppeteer-core').launch({
      ...(await browserProgram()),
      args: FLAGS,
      defaultViewport: null,
    });
  beforeAll(async () => {
    browser = await launch();
  });
  afterAll(() => browser?.close());

  async function visit(path = '/basket.html', viewport: object | null = { width: 900, height: 600 }) {
    const page = await browser.newPage();
    onTestFinished(() => page.isClosed() || page.close());
    if (viewport) await page.setViewport(viewport);
    await page.goto(server.origin + path);
    return page;
  }

  const stateOf = (page) =>
    page.evaluate(`({
      size: [innerWidth, innerHeight, devicePixelRatio, navigator.maxTouchPoints],
      loadedAt: performance.timeOrigin,
      scrollY,
      focus: [document.activeElement.id, town.selectionStart, town.selectionEnd, town.value],
      markup: document.documentElement.outerHTML,
      sheets: document.adoptedStyleSheets.length,
      globals: Object.keys(window),
    })`);

  test.for([
    ['a set size', { width: 900, height: 600 }],
    ['a dense touch screen', { width: 900, height: 600, deviceScaleFactor: 2, hasTouch: true }],
    ['the size of its window', null],
  ] as const)('probes a page with %s, and leaves it as it was', async ([, viewport]) => {
    const page = await visit('/basket.html', viewport);
    await page.type('#town', 'Oban');
    await page.evaluate('town.setSelectionRange(1, 3); scrollTo(0, 700)');
    const before = await stateOf(page);
    const report = await checkPage(page);
    expect(outline(report)).toEqual(FOUND);
    expect(report.incomplete).toBeUndefined();
    expect(await stateOf(page)).toEqual(before);
    expect(page.viewport()).toEqual(viewport);
  });

  test('gives lines with no second request, and lets the page post and navigate afterwards', async () => {
    const page = await visit();
    const loads = () => server.requests.filter((path) => path === '/basket.html').length;
    const before = loads();
    const { findings } = await checkPage(page, { root: resolve('test/pages/driver-project') });
    expect(findings.map(({ source }) => source?.line)).toEqual([11, 13, 15, 6]);
    expect(findings[0]?.source?.file).toBe('test/pages/driver-project/basket.html');
    expect(loads()).toBe(before);
    await Promise.all([page.waitForResponse(`${server.origin}/save`), page.click('#save')]);
    await Promise.all([page.waitForNavigation(), page.click('#bare')]);
    expect(page.url()).toBe(`${server.origin}/fares`);
  });

  test('checks tabs that are behind another, also one whose requests the test intercepts', async () => {
    const page = await visit();
    await page.setRequestInterception(true);
    page.on('request', (request) => request.continue());
    const front = await visit('/fares');
    const beside = await visit();
    await front.bringToFront();
    expect((await Promise.all([checkPage(page), checkPage(beside)])).map(outline)).toEqual([FOUND, FOUND]);
    expect(await front.evaluate('document.visibilityState')).toBe('visible');
  });

  test('enters a frame of another site, and takes an element in it', async () => {
    server.routes['/inner'] = pageWith('<p id="part"><img id="pier" src="data:,"></p>\n<input id="day">');
    server.routes['/outer'] = pageWith(`<iframe title="Times" src="http://localhost:${server.port}/inner"></iframe>`);
    const page = await visit('/outer');
    const placesIn = async (given) =>
      (await checkPage(given, { rules: ['image-name', 'field-name'] })).findings.map(
        ({ selector, source }) => `${selector} ${source?.line}`,
      );
    expect(await placesIn(page)).toEqual(['iframe >>> #pier 2', 'iframe >>> #day 3']);
    expect(await placesIn(await page.frames()[1].$('#part'))).toEqual(['iframe >>> #pier 2']);
  });

  test('explores with probes: all, and holds back what the page and its worker would send', async () => {
    server.routes['/worker.js'] = respond("onmessage = () => fetch('/order', { method: 'POST' })", {
      'content-type': 'text/javascript',
    });
    server.routes['/app'] = pageWith(`<script>const worker = new Worker('/worker.js')</script>
      <button type="button" aria-expanded="false" onclick="more.hidden = !more.hidden; this.ariaExpanded = !more.hidden;
        worker.postMessage(1); fetch('/order', { method: 'POST' })">More</button><p id="more" hidden><input id="late"></p>`);
    const page = await visit('/app');
    const { findings } = await checkPage(page, { probes: 'all' });
    expect(findings.find(({ selector }) => selector === '#late')?.state?.steps).toMatchObject([{ name: 'More' }]);
    expect(server.requests).not.toContain('/order');
    await page.evaluate('worker.postMessage(1)');
    await expect.poll(() => server.requests, { timeout: 20_000 }).toContain('/order');
  });

  test('refuses a page that is closed', async () => {
    const page = await visit('/fares');
    await page.close();
    await expect(checkPage(page)).rejects.toThrow('a page that is closed');
  });
});

// The clients are given a driver that runs already, so that they look for no driver or browser to download.
describe.skipIf(spawnSync('chromedriver', ['--version']).error)('the recipes in the docs', () => {
  let chromedriver: ReturnType<typeof start>;
  const portOf = () => /started successfully on port (\d+)/.exec(chromedriver.output())?.[1];
  beforeAll(async () => {
    const own = Object.keys(require('../../package.json').dependencies);
    linkPackages(join(project.folder, 'node_modules/curbcut'), own);
    chromedriver = start('chromedriver --port=0', project.folder);
    await vi.waitUntil(portOf, { timeout: 60_000 });
  });
  afterAll(() => chromedriver?.stop());

  const SESSIONS = {
    Puppeteer: `const session = await (await import('puppeteer-core')).launch({ executablePath: chrome.binary, args: chrome.args });
      const page = await session.newPage(), end = () => session.close();`,
    WebdriverIO: `const browser = await (await import('webdriverio')).remote({ hostname: '127.0.0.1', port, capabilities, logLevel: 'silent' });
      const driver = browser, go = (url) => browser.url(url), end = () => browser.deleteSession();`,
    Selenium: `const driver = await new (await import('selenium-webdriver')).Builder()
        .usingServer('http://127.0.0.1:' + port).withCapabilities(capabilities).build();
      const go = (url) => driver.get(url), end = () => driver.quit();`,
  };

  /** The findings with which the recipe's assertion fails. */
  async function errorsBy(client: keyof typeof SESSIONS, marker: string): Promise<string[]> {
    const { code } = samplesIn('js').find((sample) => sample.code.includes(marker));
    const url = `${server.origin}/basket.html`;
    const { executablePath, env } = await browserProgram();
    const script = `${code.match(/^import .*/gm).join('\n')}
      const port = ${portOf()}, chrome = ${JSON.stringify({ binary: executablePath, args: ['--headless', ...FLAGS] })};
      const capabilities = { browserName: 'chrome', 'goog:chromeOptions': chrome };
      ${SESSIONS[client]}
      try {
        ${code.includes('localhost:3000') ? '' : `await go('${url}');`}
        ${code.replace(/^import .*/gm, '').replace('http://localhost:3000/basket', url)}
      } catch (error) {
        if (!error.actual) throw error;
        console.log(JSON.stringify(error.actual.map(({ rule, source }) => source ? rule + ' ' + source.file + ':' + source.line : rule)));
      } finally {
        await end();
      }`;
    writeFileSync(join(project.folder, 'recipe.js'), script);
    const quiet = { SE_AVOID_STATS: 'true', SE_OFFLINE: 'true' };
    const { status, stdout, stderr } = await runNode(project.folder, ['recipe.js'], { ...env, ...quiet });
    expect(status, stderr).toBe(0);
    return JSON.parse(stdout);
  }

  test.for([
    ['Puppeteer', "page.goto('http://localhost:3000/basket')"],
    ['WebdriverIO', '// WebdriverIO'],
    ['Selenium', '// Selenium'],
  ] as const)('%s gets probes and lines', async ([client, marker]) => {
    const lines = [
      'image-name basket.html:11',
      'text-contrast basket.html:13',
      'reflow basket.html:15',
      'focus-visible basket.html:6',
    ];
    expect(await errorsBy(client, marker)).toEqual(lines);
  });

  test.for(['WebdriverIO', 'Selenium'] as const)('%s runs the engine’s script', async (client) => {
    expect(await errorsBy(client, '// Any WebDriver client')).toEqual(['image-name']);
  });
});
