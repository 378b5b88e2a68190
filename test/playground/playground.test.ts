import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { cssChecks } from '../../src/css/checks.js';
import { builtInRules } from '../../src/rules/index.js';
import { runsInAnyBrowser } from '../../src/rules/rule.js';
import { ENGINE, test } from '../harness/browser.js';
import { runCommand, startCommand } from '../harness/command.js';
import { folderWith } from '../harness/files.js';
import { eventually } from '../harness/marks.js';
import { failuresIn, pageWith, useBookmarklet } from '../harness/overlay.js';

let command: ReturnType<typeof startCommand>;
let address: string;
beforeAll(async () => {
  command = startCommand(['playground', '--port', '0']);
  await new Promise((resolve) => command.child.stdout.once('data', resolve));
  address = /http\S+/.exec(command.output.stdout)[0];
});
afterAll(async () => {
  command.child.kill();
  await command.finished;
});

async function visit(browser, hash = '', emulation = {}) {
  const page = await browser.newPage(emulation);
  onTestFinished(() => page.close());
  await page.goto(address + hash);
  return page;
}
const brokenRulesIn = async (page) =>
  (await page.locator('.group summary').allTextContents()).map((text) => text.replace('About ', ''));

async function write(page, editor, text) {
  await page.getByRole('tab', { name: editor }).click();
  await page.getByRole('textbox', { name: editor }).fill(text);
}

test('updates the findings and the tree as one types, and keeps the work', async ({ browser }) => {
  const page = await visit(browser);
  await eventually(() => brokenRulesIn(page)).toContain('image-name');
  await write(page, 'HTML', '<h1>Tides</h1><button></button>');
  await eventually(() => brokenRulesIn(page)).toEqual(['button-name']);
  await write(page, 'CSS', 'h1 { color: #ccc }');
  await eventually(() => brokenRulesIn(page)).toEqual(['text-contrast', 'button-name']);
  await page.getByRole('tab', { name: 'Accessibility' }).click();
  expect(await page.getByRole('treeitem').allTextContents()).toEqual(['heading “Tides” level=1', 'button']);

  await page.getByLabel('Demo').selectOption('link-name');
  await eventually(() => brokenRulesIn(page)).toEqual(['link-name']);
  await page.goto('about:blank');
  await page.goto(address);
  await eventually(() => brokenRulesIn(page)).toEqual(['text-contrast', 'button-name']);
});

const htmlIn = (page) => page.getByRole('textbox', { name: 'HTML' });

async function type(page, text) {
  await htmlIn(page).click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type(text);
}

test('undoing after a demo undoes the visitor’s own last edit, and loses nothing', async ({ browser }) => {
  const page = await visit(browser);
  await write(page, 'HTML', 'Tides');
  await page.reload();
  await type(page, ' today');
  await page.getByLabel('Demo').selectOption('link-name');
  await eventually(() => htmlIn(page).innerText()).toContain('<a');
  await page.getByLabel('Demo').selectOption('');
  await eventually(() => htmlIn(page).innerText()).toBe('Tides today');
  await htmlIn(page).click();
  for (let count = 0; count < 12; count++) await page.keyboard.press('ControlOrMeta+z');
  await page.reload();
  expect(await htmlIn(page).innerText()).toBe('Tides');
});

test('typing in a second tab adds to the page of the first', async ({ browser }) => {
  const context = await browser.newContext();
  onTestFinished(() => context.close());
  const [first, second] = [await context.newPage(), await context.newPage()];
  await Promise.all([first.goto(address), second.goto(address)]);
  await write(first, 'HTML', 'Tides');
  await eventually(() => htmlIn(second).innerText()).toBe('Tides');
  await type(second, ' today');
  await first.reload();
  await eventually(() => htmlIn(first).innerText()).toBe('Tides today');
});

test('a previewed dialog leaves focus in the editor', async ({ browser }) => {
  const page = await visit(browser);
  await write(
    page,
    'HTML',
    '<dialog id="box"><button id="ok"></button></dialog><script>box.showModal(); ok.focus()</script>',
  );
  await eventually(() => brokenRulesIn(page)).toContain('button-name');
  await page.keyboard.type('Tides');
  expect(await htmlIn(page).innerText()).toMatch(/Tides$/);
});

test('a whole document is checked as it is written', async ({ browser }) => {
  const page = await visit(browser);
  await write(page, 'HTML', '<!doctype html><title></title><p>hi</p>');
  await eventually(() => brokenRulesIn(page)).toEqual(expect.arrayContaining(['page-title', 'page-language']));
});

test('each link to a demo leads to one, and each picture that a demo names is there', async ({ browser }) => {
  const page = await visit(browser);
  const demos = await page.getByLabel('Demo').evaluate(({ options }) => [...options].map(({ value }) => value));
  const linked = [];
  for (const name of ['Rules', 'CSS codes']) {
    await page.getByRole('link', { name, exact: true }).click();
    await eventually(() => page.title()).toContain(name);
    linked.push(...(await page.$$eval('.entry a[href^="#editor/"]', (all) => all.map(({ hash }) => hash.slice(8)))));
  }
  expect(linked.sort()).toEqual(demos.filter((id) => id !== '' && id !== 'start').sort());

  const markup = [
    ...builtInRules.map(({ examples }) => examples.failed ?? examples.cantTell),
    ...cssChecks.map(({ offender }) => offender),
  ];
  const names = new Set(markup.join().match(/(?<=(?:src|poster|data)=")[^":]+\.(png|jpe?g|gif|svg|webp)(?=")/g));
  expect(names.size).toBeGreaterThan(10);
  const loads = (src) =>
    Object.assign(new Image(), { src })
      .decode()
      .then(
        () => true,
        () => false,
      );
  for (const name of names) expect(await page.evaluate(loads, name), name).toBe(true);
});

test('keeps the preview’s scripts away from the playground', async ({ browser }) => {
  const page = await visit(browser);
  await write(
    page,
    'HTML',
    '<h1>?</h1><script>try { parent.document.title = "Reached" } catch { document.querySelector("h1").textContent = "Kept out" }</script>',
  );
  await eventually(() => page.locator('[role=treeitem]').allTextContents()).toEqual(['heading “Kept out” level=1']);
});

test('has a demo for each rule, which shows its barrier', async ({ browser }) => {
  const page = await visit(browser);
  const rules = builtInRules.filter((rule) => runsInAnyBrowser(rule) && rule.id !== 'frame-reachable');
  const listed = await page.getByLabel('Demo').evaluate(({ options }) => [...options].map(({ value }) => value));
  expect(listed).toEqual(expect.arrayContaining(rules.map(({ id }) => id)));
  // Each example runs in its rule's tests. Here are those that the preview's frame could upset, and a sample of the rest.
  const isTouchy = ({ examples }) =>
    /<(html|script|iframe|object|video|audio|img)/.test(examples.failed ?? examples.cantTell);
  for (const { id } of rules.filter((rule, index) => isTouchy(rule) || index % 8 === 0)) {
    await page.getByLabel('Demo').selectOption(id);
    await eventually(() => brokenRulesIn(page)).toContain(id);
  }
}, 240_000);

test('leads from the reference to a demo', async ({ browser }) => {
  const page = await visit(browser, '#codes');
  await page.getByLabel('Filter').fill('e0003');
  await page.locator('summary:visible').click();
  await page.getByRole('link', { name: 'Try E0003' }).click();
  const message = () =>
    page
      .frameLocator('iframe')
      .locator('body > h2')
      .evaluate((heading) => getComputedStyle(heading, '::before').content);
  await eventually(message).toContain('E0003');
});

test('has bookmarklets that work', async ({ browser }) => {
  const links = await (await visit(browser, '#bookmarklets')).$$eval('.bookmarklet', (all) =>
    all.map(({ href }) => href),
  );
  const page = await pageWith(browser, '<h2></h2>');
  const [overlay, sheet, loader] = links;
  await useBookmarklet(page, sheet);
  expect(await page.$eval('h2', (heading) => getComputedStyle(heading).outlineStyle)).toBe('solid');
  await useBookmarklet(page, loader);
  await page.getByText('Headings are not empty').waitFor();
  await useBookmarklet(page, overlay);
  expect(await page.locator('curbcut-overlay').count()).toBe(0);
});

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 320],
]) {
  test(`passes Curbcut itself, ${colorScheme} and ${width} pixels wide`, async ({ browser }) => {
    const page = await visit(browser, '', { colorScheme, viewport: { width, height: 800 } });
    await eventually(() => brokenRulesIn(page)).not.toEqual([]);
    await page.evaluate(ENGINE);
    for (const name of ['Playground', 'Rules', 'CSS codes', 'Bookmarklets']) {
      await page.getByRole('link', { name, exact: true }).click();
      await eventually(() => page.title()).toContain(name);
      expect(await failuresIn(page)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    }
  });
}

test('writes the site to a folder, but not over other files', async () => {
  const folder = folderWith({ 'mine/index.html': 'Mine' });
  expect(await runCommand(['playground', '--output', join(folder, 'site')])).toMatchObject({ status: 0 });
  expect(readdirSync(join(folder, 'site'))).toContain('index.html');
  const refused = await runCommand(['playground', '--output', join(folder, 'mine')]);
  expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining('holds other files') });
});

test('names a port that is in use', async () => {
  const refused = await runCommand(['playground', '--port', new URL(address).port]);
  expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining('is in use') });
});
