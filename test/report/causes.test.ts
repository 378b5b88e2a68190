import { PNG } from 'pngjs';
import { expect, onTestFinished, test } from 'vitest';
import { check } from '../../dist/node.js';
import { folderWith } from '../harness/files.js';
import { expectJapanese } from '../harness/japanese.js';
import { sharedBrowser } from '../harness/shared-browser.js';
import { inBrowser, pageWith } from '../harness/site.js';

const SHEET = '<link rel="stylesheet" href="site.css">';

test('a cause names one colour, in its message and in its change, and that mends all of its places', async () => {
  const files = {
    'index.html': pageWith(
      '<p class="note">Fares</p><div style="background: #ddd"><p class="note">Times</p></div>',
      SHEET,
    ),
    'site.css': '.note { color: #858796 }',
  };
  const options = { ...inBrowser, rules: ['text-contrast'] };
  const { causes, pages } = await check(folderWith(files), options);
  const [{ colour }] = pages[0].findings;
  expect(causes).toMatchObject([{ count: 2, message: expect.stringContaining(`Use ${colour}.`) }]);
  for (const { message, fix } of pages[0].findings) {
    expect(message).toContain(`Use ${colour}.`);
    expect(fix.diff).toContain(`color: ${colour}`);
  }
  expectJapanese(pages[0].findings);

  const mended = await check(folderWith({ ...files, 'site.css': `.note { color: ${colour} }` }), options);
  expect(mended.pages[0].findings).toEqual([]);
});

test('places that no one colour mends are causes of their own', async () => {
  const body = '<p class="note">Fares</p><div style="background: #333"><p class="note">Times</p></div>';
  const folder = folderWith({ 'index.html': pageWith(body, SHEET), 'site.css': '.note { color: #858796 }' });
  const { causes } = await check(folder, { ...inBrowser, rules: ['text-contrast'] });
  const advised = causes.map(({ message }) => /Use #\w+/.exec(message)[0]);
  expect(new Set(advised).size).toBe(2);
});

test('each cause has a picture, which shows the page as it was before it was resized', async () => {
  const buttons = Array.from({ length: 12 }, (_, index) => `<p><button id="${'abcdefghijkl'[index]}"></button></p>`);
  const page = pageWith(
    `<div style="width: 900px">Sailings leave the north pier on the hour.</div><a href="/"></a>${buttons.join('')}
    <script>onresize = () => { document.body.style.background = '#00f' }</script>`,
    '<style>body { background: #f00 } h1 { display: none }</style>',
  ).replace('<title>Harbour times</title>', '<title></title>');
  const rules = ['button-name', 'link-name', 'page-title', 'reflow'];
  const { causes, pages } = await check(folderWith({ 'index.html': page }), {
    ...inBrowser,
    probes: 'safe',
    rules,
    pictures: true,
  });
  const { findings } = pages[0];
  expect(causes.length).toBeGreaterThanOrEqual(14);
  expect(findings.filter(({ picture }) => !picture)).toEqual([]);

  const viewer = await (await sharedBrowser()).newPage();
  onTestFinished(() => viewer.close());
  await viewer.setContent(`<img src="${findings.find(({ rule }) => rule === 'button-name').picture}">`);
  const { data, width, height } = PNG.sync.read(await viewer.locator('img').screenshot());
  const [red, , blue] = data.subarray((Math.floor(height / 2) * width + width - 5) * 4);
  expect(red).toBeGreaterThan(blue + 100);
});
