import { readdirSync, readFileSync } from 'node:fs';
import { diffLines } from 'diff';
import { afterAll, beforeAll, describe, expect, vi } from 'vitest';
import { accessibility, checkPage, matchers } from '../../dist/playwright.js';
import { ENGINE, test } from '../harness/browser.js';
import { outline } from '../harness/checked.js';
import { runCommand } from '../harness/command.js';
import { folderWith } from '../harness/files.js';
import { FIREFOX, resultInFirefox } from '../harness/firefox.js';
import { pageOf, shadow } from '../harness/markup.js';
import { respond, startServer } from '../harness/server.js';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const hardCases = JSON.parse(read('../pages/hard-cases.json'));
const PAGES = {
  '/widgets': read('../pages/snapshots/widgets.html'),
  '/hard-cases': pageOf(hardCases.map(({ body }) => body.replace(/<script.*?<\/script>/gs, '')).join('')),
};
const FAULTS = pageOf(
  `<img id="outside" src="data:,"><div id="host">${shadow('<p><img id="deep" src="data:,"></p>')}</div>
  <iframe title="Map" srcdoc="<img id=beside src=data:,><p><a id=bare href=/ style='outline: none'>Piers</a></p>"></iframe>`,
);

let server: Awaited<ReturnType<typeof startServer>>;
beforeAll(async () => {
  server = await startServer({ ...PAGES, '/faults': FAULTS });
});
afterAll(() => server.close());

test('the YAML is Playwright’s, but for the differences that the docs list', async ({ browser }) => {
  const page = await browser.newPage();
  await page.goto(`${server.origin}/widgets`);
  await page.evaluate(ENGINE);
  const changes = diffLines(
    await page.locator('body').ariaSnapshot(),
    await page.evaluate('curbcut.ariaSnapshot(document)'),
  );
  const lines = (side) => changes.flatMap((change) => (change[side] ? change.value.trim().split(/\n */) : []));
  expect(lines('removed')).toEqual(['- progressbar "Steps": 1 of 3', '- textbox "Message"']);
  expect(lines('added')).toEqual([
    '- group "Small":',
    '- option "Bicycle"',
    '- option "Car" [selected]',
    '- progressbar "Steps"',
    '- textbox "Message": Hello',
  ]);
  await page.close();
});

describe('on a page whose text is changed by its styles', () => {
  const verdictOn = (page, template) =>
    page.evaluate((text) => curbcut.matchAriaSnapshot(document, text, { children: 'deep-equal' }), template);
  const styled = (open) => open(read('../pages/snapshots/styled-text.html'));

  test('the YAML is Playwright’s, and Playwright’s template matches', async ({ open }) => {
    const page = await styled(open);
    const theirs = await page.locator('body').ariaSnapshot();
    expect(theirs).toContain('heading "Ferry times"');
    expect(await page.evaluate('curbcut.ariaSnapshot(document)')).toBe(theirs);
    expect(await verdictOn(page, theirs)).toEqual({ pass: true, diff: '' });
  });

  test('a template that version 0.1.0 stored still matches, and fails only for what changes', async ({ open }) => {
    const page = await styled(open);
    const stored = read('../pages/snapshots/styled-text.0.1.0.aria.yml');
    expect(stored).toMatch(/heading "FERRY TIMES".*“mind the ‘gap’”/s);
    expect(await verdictOn(page, stored)).toEqual({ pass: true, diff: '' });
    await page.$eval('h1', (heading) => heading.replaceChildren('Bus times'));
    expect(await verdictOn(page, stored)).toEqual({
      pass: false,
      diff: '  - main:\n-   - heading "FERRY TIMES" [level=1]: Ferry times\n+   - heading "BUS TIMES" [level=1]: Bus times',
    });
  });

  test('the command still matches that template, and leaves its file alone', async () => {
    const stored = read('../pages/snapshots/styled-text.0.1.0.aria.yml');
    const cwd = folderWith({ 'page.html': read('../pages/snapshots/styled-text.html'), 'page.aria.yml': stored });
    const args = ['snapshot', 'page.html', '--offline', '--match', 'page.aria.yml', '-u'];
    expect(await runCommand(args, { cwd })).toMatchObject({ status: 0 });
    expect(readFileSync(`${cwd}/page.aria.yml`, 'utf8')).toBe(stored);
  });
});

test.skipIf(!FIREFOX)('Firefox gives the same YAML as Chromium', async ({ browser }) => {
  server.routes['/engine.js'] = respond(ENGINE, { 'content-type': 'text/javascript; charset=utf-8' });
  server.routes['/all'] = `<script src="engine.js"></script>
    ${Object.keys(PAGES).map((path) => `<iframe src="${path}" width="1000"></iframe>`)}
    <script>
      onload = () => {
        window.snapshots = [...document.querySelectorAll('iframe')].map((each) => curbcut.ariaSnapshot(each.contentDocument));
        fetch('/result', { method: 'POST', body: JSON.stringify(snapshots) });
      };
    </script>`;
  const inFirefox = await resultInFirefox(server, '/all');
  const page = await browser.newPage();
  await page.goto(`${server.origin}/all`);
  expect(inFirefox).toEqual(await page.evaluate('snapshots'));
  expect(inFirefox[0]).toContain('heading "New: Ferry bookings"');
  await page.close();
});

test('without Chromium’s protocol, the matcher runs the rules that need no probe', async ({ browser }) => {
  const page = await browser.newPage();
  await page.goto(`${server.origin}/faults`);
  const engine = vi.spyOn(browser.browserType(), 'name').mockReturnValue('webkit');
  const { message } = await matchers.toBeAccessible(page).finally(() => engine.mockRestore());
  expect(message()).toMatch(/image-name.*#outside.*untested.*focus-visible/s);
  expect(await page.evaluate('typeof curbcut')).toBe('undefined');
  await page.close();
});

test('accessibility(page).snapshot takes a locator or a handle, and leaves no trace', async ({ browser }) => {
  const page = await browser.newPage();
  await page.goto(`${server.origin}/widgets`);
  const { snapshot } = accessibility(page);
  const tabs = [
    { role: 'tab', name: 'Mon', selected: true },
    { role: 'tab', name: 'Tue', selected: false },
  ];
  expect(await snapshot()).toMatchObject({
    role: 'WebArea',
    name: 'Ferry bookings',
    children: expect.arrayContaining(tabs),
  });
  for (const root of [page.getByRole('tablist'), await page.$('[role=tablist]')])
    expect(await snapshot({ root })).toEqual({
      role: 'tablist',
      name: 'Days',
      orientation: 'horizontal',
      children: tabs,
    });
  expect(await snapshot({ root: page.locator('.gone') })).toBeNull();
  await expect(snapshot({ root: await page.evaluateHandle('document') })).rejects.toThrow(
    'The root must be an element, but its handle is for a document node.',
  );
  const removed = await page.$('h1');
  await removed.evaluate((heading) => heading.remove());
  expect(await snapshot({ root: removed })).toBeNull();
  expect(await page.evaluate('Object.keys(window).filter((key) => /curbcut/i.test(key))')).toEqual([]);
  await page.close();
});

test('a locator is checked alone, in a shadow root or a frame too', async ({ browser }) => {
  const page = await browser.newPage();
  await page.goto(`${server.origin}/faults`);
  expect(outline(await checkPage(page.locator('#host p'), { probes: 'none' }))).toEqual(['image-name #host >>> #deep']);
  expect(outline(await checkPage(page.frameLocator('iframe').locator('p')))).toEqual([
    'focus-visible iframe >>> #bare',
  ]);
  await page.close();
});

describe('curbcut snapshot', () => {
  const MENU = pageOf('<nav><a href="/">Home 12</a><button>Menu</button></nav><p>Timetable</p>');
  const run = (cwd, ...args) => runCommand(['snapshot', 'menu.html', '--offline', ...args], { cwd });

  test('prints the tree of an element', async () => {
    const cwd = folderWith({ 'menu.html': MENU });
    const [yaml, json] = await Promise.all([
      run(cwd, '--selector', 'nav'),
      run(cwd, '--selector', 'button', '-f', 'json'),
    ]);
    expect(yaml.stdout).toBe('- navigation:\n  - link "Home 12":\n    - /url: /\n  - button "Menu"\n');
    expect(JSON.parse(json.stdout)).toEqual({ role: 'button', name: 'Menu' });
  });

  test('compares, and renews a stale file', async () => {
    const cwd = folderWith({ 'menu.html': MENU, 'menu.aria.yml': '- link /Home \\d+/\r\n- button "Open"\r\n' });
    expect(await run(cwd, '--match', 'menu.aria.yml')).toMatchObject({
      status: 1,
      stdout: '- - button "Open"\n+ - button "Menu"\n',
    });
    expect((await run(cwd, '--match', 'menu.aria.yml', '--update-snapshots')).status).toBe(0);
    expect(readFileSync(`${cwd}/menu.aria.yml`, 'utf8')).toMatch(/- link \/Home \\d\+\/:\r\n.*- button "Menu"\r\n/s);
  });

  test.for([
    [['--match', 'missing.aria.yml'], 'There is no missing.aria.yml'],
    [['--match', 'broken.aria.yml', '-u'], 'broken.aria.yml is broken at line 1, column 8'],
    [['--selector', 'table'], 'must match one element, but matches none'],
  ])('refuses %j', async ([args, cause]) => {
    const cwd = folderWith({ 'menu.html': MENU, 'broken.aria.yml': '- link "Home' });
    expect(await run(cwd, ...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
    expect(readdirSync(cwd)).toHaveLength(2);
  });
});
