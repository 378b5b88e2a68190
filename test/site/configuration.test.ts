import { join } from 'node:path';
import { expect, test } from 'vitest';
import { check } from '../../dist/node.js';
import { folderWith } from '../harness/files.js';
import { inBrowser, pageWith, quickly, siteWith } from '../harness/site.js';

test.each([
  [{ rulez: {} }, 'unknown key "rulez". Did you mean "rules"?'],
  [{ 'max-pages': 3 }, 'Did you mean "maxPages"?'],
  [{ urls: ['/never'], rules: { 'image-nane': 'off' } }, 'Did you mean "image-name"?'],
  [{ rules: { 'image-name': 'warning' } }, 'Did you mean "warn"?'],
  [{ rules: { 'image-name-short': ['warn', { maxLenght: 9 }] } }, 'no option "maxLenght". Did you mean "maxLength"?'],
  [{ rules: { 'image-name-short': ['warn', { maxLength: '9' }] } }, 'must be a number'],
  [{ viewports: [{ width: 320 }] }, '"viewports" must be a list of { width, height }'],
  [{ ignores: [{ rule: 'image-name', selector: 'img' }] }, 'needs a "reason"'],
  [{ urls: ['/a'], crawl: true }, 'holds for the whole run'],
  [{ driver: 'jsdon' }, 'Did you mean "jsdom"?'],
])('%j is refused', async (config, message) => {
  await expect(check('index.html', { config })).rejects.toThrow(message);
});

test('a later entry overrides an earlier one, for its URLs', async () => {
  const markup = pageWith('<img src="a.png"><img src="b.png" alt="A red rowing boat"><button></button>');
  const folder = folderWith({ 'a.html': markup, 'old/b.html': markup });
  const config = [
    { preset: 'wcag-a', rules: { 'image-name-short': ['error', { maxLength: 10 }] } },
    { urls: ['/old'], rules: { 'image-name': 'warn', 'button-name': 'off', 'image-name-short': 'warn' } },
  ];
  const { pages } = await check(folder, { config, driver: 'jsdom' });
  expect(pages.map(({ findings }) => findings.map(({ rule, severity }) => `${severity} ${rule}`))).toEqual([
    ['error image-name', 'error image-name-short', 'error button-name'],
    ['warning image-name', 'warning image-name-short'],
  ]);
});

test('each viewport and colour scheme is checked, and a finding says where it was seen', async () => {
  const style =
    '<style>button { display: none } @media (width < 500px) { button { display: block } }\n@media (prefers-color-scheme: dark) { p { color: #bbb } }</style>';
  const site = await siteWith({ '/': pageWith('<img src="a.png"><button></button><p>Fares</p>', style) });
  const config = {
    viewports: [
      { width: 1280, height: 720 },
      { width: 375, height: 667 },
    ],
    colorSchemes: ['light', 'dark'],
  };
  const [{ findings }] = (
    await check(site.origin, { ...inBrowser, rules: [...inBrowser.rules, 'text-contrast'], config })
  ).pages;
  expect(findings.map(({ rule, seenIn, fix }) => [rule, seenIn, rule === 'text-contrast' && Boolean(fix)])).toEqual([
    ['image-name', undefined, false],
    ['text-contrast', ['1280x720 dark', '375x667 dark'], true],
    ['button-name', ['375x667 light', '375x667 dark'], false],
  ]);
});

test('the jsdom driver reads style sheets, gives lines, and runs no script', async () => {
  const folder = folderWith({
    'docs/index.html': pageWith(
      '<img class="shut" src="a.png">\n<img src="b.png" onerror="this.alt = 1"><script>document.images[1].alt = "Boat"</script>',
      '<link rel="stylesheet" href="/css/site.css">',
    ),
    'css/site.css': '@import "parts.css";',
    'css/parts.css': '.shut { display: none }',
  });
  const [page] = (
    await check(folder, { ...quickly, rules: ['image-name', 'text-contrast'], browserPath: join(folder, 'none') })
  ).pages;
  expect(page).toMatchObject({
    findings: [{ rule: 'image-name', source: { line: 3, column: 1 } }],
    untested: [{ rule: 'text-contrast' }],
    notes: [expect.stringContaining('scripts were not run')],
  });
});

test('in a phone’s window, text that grows with zoom is not blamed, and text that does not is', async () => {
  const site = await siteWith({
    '/': pageWith(
      '<p style="font-size: clamp(1.6rem, 1.2rem + 2vw, 2.4rem)">Fares</p><p id="fixed" style="font-size: 5vw">Times</p>',
    ),
  });
  const { pages } = await check(site.origin, {
    offline: true,
    rules: ['text-resize'],
    viewport: { width: 375, height: 667 },
  });
  expect(pages[0].findings).toMatchObject([{ selector: '#fixed' }]);
});
