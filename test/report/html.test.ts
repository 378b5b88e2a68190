import { readdirSync, readFileSync } from 'node:fs';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { expect } from 'vitest';
import { checkPage } from '../../dist/playwright.js';
import { type Locale, loadTranslator } from '../../src/messages/translator.js';
import { contextOf } from '../../src/report/context.js';
import { html } from '../../src/report/html/index.js';
import type { Report } from '../../src/results/report.js';
import { affectedGroups } from '../../src/standards/affected.js';
import { manualChecks } from '../../src/standards/manual-checks.js';
import { criteria } from '../../src/standards/wcag.js';
import { test as base } from '../harness/browser.js';
import { startServer } from '../harness/server.js';
import { findingOf, PICTURE, pageOf, reportFullOf, SITE, sampleReport } from './html-samples.js';

async function written(report: Report, locale: Locale = 'en'): Promise<string> {
  return [...html.write(report, contextOf(report, { t: await loadTranslator(locale) }))].join('');
}

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's needs from this pattern.
  server: async ({}, use) => {
    const server = await startServer();
    await use(server);
    await server.close();
  },
  /** A test fails if the report logs an error, as it does when its policy blocks something. */
  show: async ({ browser, server }, use) => {
    const errors: string[] = [];
    let page: Page | undefined;
    await use(async (document: string, options: BrowserContextOptions = {}) => {
      page = (await browser.newPage(options)) as Page;
      page.on('pageerror', ({ message }) => errors.push(message));
      page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
      server.routes['/report'] = document;
      await page.goto(`${server.origin}/report`);
      if (options.javaScriptEnabled !== false) await page.waitForSelector('.has-script');
      return page;
    });
    await page?.close();
    expect(errors).toEqual([]);
  },
});

const eventually = (read: () => unknown) => expect.poll(read, { interval: 10, timeout: 10_000 });
const statusOf = (page: Page) => eventually(() => page.textContent('#status'));
const titlesOf = (page: Page) => eventually(() => page.locator('#entries h3').allTextContents());
const resultOf = (page: Page, id: string) =>
  page
    .locator('tr', { hasText: `${id} ` })
    .locator('td')
    .textContent();
const openAll = (page: Page) =>
  page.evaluate(() => {
    for (const details of document.querySelectorAll('details')) details.open = true;
  });

const PALE = 'Text contrast is 2.8:1 (#999 on #fff) and needs 4.5:1.';

test('the summary, the top causes, the criteria and the scope can be read with scripts off', async ({ show }) => {
  const page = await show(await written(sampleReport(45)), { javaScriptEnabled: false });
  const summary = await page.innerText('#summary');
  expect(summary).toMatch(/^5 changes remove 16 of 57 errors/);
  expect(summary).toMatch(/is partial.*part 1 of 4.*1 page could not be checked/s);
  expect(summary).toMatch(/Critical\s+45\s+Serious\s+12\s+Moderate\s+0\s+Minor\s+1/);
  expect(await page.textContent('#status')).toMatch(/^These are 21 of 48 causes/);
  expect(await page.isVisible('#filters')).toBe(false);

  const entry = page.locator(await page.locator('.leaders a').first().getAttribute('href'));
  expect(await entry.textContent()).toMatch(
    /12 findings.*Use #767676.*People with low vision.*site\.css:3:3.*- color: #999;.*\+ color: #767676;.*Only in 375x667 dark.*Not shown: 4/s,
  );
  expect(await entry.locator('mark').textContent()).toBe('color:');
  expect(await entry.locator('img').getAttribute('src')).toBe(PICTURE);

  expect(await Promise.all(['1.4.3', '1.2.2', '4.1.2', '1.4.10', '2.4.5'].map((id) => resultOf(page, id)))).toEqual([
    'Failed 12 findings',
    'Needs a person Questions: 1',
    'No failure found Ignored: 1',
    'Not tested',
    'Not tested',
  ]);
  expect(await page.textContent('#scope')).toMatch(
    /gone.*Broken link.*404.*Linked from: \S+pier-2.*log-out.*It logs out.*This takes.*13 pages.*reflow.*vendor’s widget.*did not load/s,
  );
});

test('causes can be paged, filtered, searched and linked to', async ({ show }) => {
  const page = await show(await written(sampleReport(45)));
  await statusOf(page).toBe('Causes 1–20 of 48');
  await page.click('#next');
  await page.click('#next');
  await statusOf(page).toBe('Causes 41–48 of 48');
  await titlesOf(page).toEqual([
    ...Array(5).fill(expect.stringMatching(/photo4/)),
    PALE,
    'A vague link.',
    'Is it captioned?',
  ]);

  for (const [filter, label, title] of [
    ['#kind', 'Question', 'Is it captioned?'],
    ['#impact', 'Minor', 'A vague link.'],
    ['#effort', 'Automatic fix', PALE],
    ['#topic', '1.4.3 Contrast (Minimum)', PALE],
  ]) {
    await page.selectOption(filter, { label });
    await titlesOf(page).toEqual([title]);
    await page.click('[type=reset]');
    await statusOf(page).toBe('Causes 1–20 of 48');
  }
  await page.selectOption('#order', 'count');
  await eventually(() => page.textContent('#entries h3')).toBe(PALE);
  await page.fill('#query', 'home ＰＨＯＴＯ３３');
  await titlesOf(page).toEqual(['The image photo33 has no text alternative.']);
  await page.fill('#query', 'pier-11 photo33');
  await statusOf(page).toBe('No cause matches these filters.');

  await page.locator('.leaders a').first().click();
  await eventually(() => page.locator('[open] > summary:focus h3').allTextContents()).toEqual([PALE]);
  await page.click('#entries [data-block]');
  await eventually(() => page.locator('#entries [open] .rows li').count()).toBe(12);
  await page.click('#wcag a:has-text("1.2.2")');
  await titlesOf(page).toEqual(['Is it captioned?']);
});

test('causes can be filtered by who is affected, and by page with that page’s counts', async ({ show }) => {
  const pale = (name) =>
    findingOf('any', {
      rule: 'text-contrast',
      criteria: ['1.4.3'],
      message: PALE,
      fingerprint: 'pale',
      selector: name,
    });
  const sound = findingOf('any', {
    rule: 'video-captions',
    criteria: ['1.2.2'],
    message: 'No captions.',
    fingerprint: 'sound',
  });
  const pages = [pageOf('home', [pale('#a'), pale('#b'), pale('#c'), sound]), pageOf('fares', [pale('#a')])];
  const page = await show(await written({ formatVersion: 1, pages }));
  const extents = () => eventually(() => page.locator('#entries summary .extent').allInnerTexts());

  await page.getByLabel('Who is affected').selectOption('Deaf and hard-of-hearing people');
  await titlesOf(page).toEqual(['No captions.']);
  await page.click('[type=reset]');
  await page.getByLabel('Page', { exact: true }).focus();
  await page.keyboard.press('End');
  await statusOf(page).toMatch(/^Causes 1–1 of 1 · 1 error, 0 warnings and 0 questions in \S+fares\.$/);
  await extents().toEqual(['1 on this page']);
  await page.click('[type=reset]');
  await extents().toEqual([expect.stringMatching(/^1 finding/), expect.stringMatching(/^4 findings\s+2 pages/)]);
});

test('the changes to start with include critical ones, and no title twice', async ({ show }) => {
  const pale = (cause, title) =>
    Array.from({ length: 9 }, () =>
      findingOf('any', {
        rule: 'text-contrast',
        criteria: ['1.4.3'],
        message: `Pale ${title}.`,
        fingerprint: `p${cause}`,
      }),
    );
  const nameless = (index) =>
    findingOf('any', { rule: 'button-name', criteria: ['4.1.2'], message: 'No name.', fingerprint: `b${index}` });
  const findings = [
    ...['a', 'a', 'b', 'b', 'c', 'd', 'e'].flatMap((title, cause) => pale(cause, title)),
    ...[1, 2, 3].map(nameless),
  ];
  const page = await show(await written({ formatVersion: 1, pages: [pageOf('home', findings)] }));
  expect(await page.locator('.leaders li > div > a').allTextContents()).toEqual([
    'Pale a.',
    'Pale b.',
    'Pale c.',
    'Pale d.',
    'No name.',
  ]);
  await page.getByRole('link', { name: '2 more of this kind' }).click();
  await titlesOf(page).toEqual(Array(3).fill('No name.'));
});

test('with a baseline, nothing is said to be free of failures', async () => {
  const mended = [{ page: SITE, rule: 'image-name', fingerprint: 'a', html: '<img>' }];
  const pages = [pageOf('', [], { known: 7 })];
  const document = await written({ formatVersion: 1, pages, rules: ['image-name'], baseline: { known: 7, mended } });
  expect(document).toMatch(
    /No new errors found.*baseline: 7\. Mended since: 1\..*No new failure found.*&#60;img&#62;/s,
  );
  expect(document).not.toMatch(/No failure found|No errors found/);
});

test('like causes on two hosts each have an anchor of their own', async () => {
  const pages = [SITE, 'https://piers.example'].map((origin) =>
    pageOf('', [findingOf('map', { madeBy: 'script', source: { file: `${origin}/app.js`, line: 1, column: 1 } })]),
  );
  const anchors = (await written({ formatVersion: 1, pages })).match(/id="cause-[^"]+/g);
  expect(new Set(anchors).size).toBe(2);
});

test('thousands of causes add nothing to the page, and little to the file', async () => {
  const withCauses = (length: number): Promise<string> =>
    written({
      formatVersion: 1,
      pages: [
        pageOf(
          '',
          Array.from({ length }, (_, at) => findingOf(`photo${at}`)),
        ),
      ],
    });
  const [few, many] = [await withCauses(30), await withCauses(2000)];
  const tagsIn = (document: string): number => document.split(/<(?!\/?script)/).length;
  expect(tagsIn(many)).toBe(tagsIn(few));
  expect((many.length - few.length) / 2000).toBeLessThan(200);
});

test('a page’s text stays text, even without the policy', async ({ show, server }) => {
  const address = `${server.origin}/fetched`;
  const text = `"'></title></script></select></pre><!--><img data-planted src="${address}" onerror="throw 1">&lt;{0}$&`;
  const document = await written(reportFullOf(text, address));
  expect(document).toMatch(/content="default-src 'none'; img-src data:; style-src 'sha256-\S+'; script-src 'sha256-/);
  const page = await show(document.replace(/<meta http-equiv="Content-Security-Policy".*/, ''));

  async function expectOnlyText(): Promise<void> {
    expect(await page.locator('[data-planted], [onerror], [onload], img').count()).toBe(0);
    const addresses = await page
      .locator('body [href]')
      .evaluateAll((links) => links.map((a) => a.getAttribute('href')));
    expect(addresses.filter((each) => !/^(#|https?:\/\/)/.test(each))).toEqual([]);
    expect(new Set(await page.locator('#entries h3').allTextContents())).toEqual(new Set([text]));
  }
  await openAll(page);
  await expectOnlyText();
  await page.click('#scope [data-block]');
  await page.click('#next');
  await statusOf(page).toBe('Causes 21–25 of 25');
  await expectOnlyText();
  expect(server.requests).toEqual(['/report']);
});

test.for([
  ['en', 'light', 1280],
  ['ja', 'dark', 320],
] as const)('it passes Curbcut in %s, %s, %i pixels wide', async ([locale, colorScheme, width], { show }) => {
  const page = await show(await written(sampleReport(1), locale), { colorScheme, viewport: { width, height: 720 } });
  await openAll(page);
  const { findings } = await checkPage(page, { probes: 'none' });
  expect(findings.filter(({ outcome }) => outcome === 'failed')).toEqual([]);
  expect(await page.evaluate(() => [document.documentElement.lang, document.body.scrollWidth])).toEqual([
    locale,
    width,
  ]);
});

test('each sentence has its Japanese, with the same values', async () => {
  const folder = new URL('../../src/report/html/', import.meta.url);
  const files = readdirSync(folder).filter((name) => name.endsWith('.ts'));
  const source = files.map((name) => readFileSync(new URL(name, folder), 'utf8')).join('');
  const sentences = [
    ...[...source.matchAll(/\bt\(\s*'([^']+)'/g)].map(([, template]) => template),
    ...affectedGroups.flatMap(({ name, needs }) => [name, needs]),
    ...[...criteria].flatMap(([id, { title }]) => [title, manualChecks[id].question]),
  ];
  const t = await loadTranslator('ja');
  const valuesIn = (text: string): string => String(text.match(/\{\d\}/g)?.sort());
  expect(sentences).toContain('Accessibility report');
  expect(sentences.filter((each) => t(each) === each || valuesIn(t(each)) !== valuesIn(each))).toEqual([]);
});
