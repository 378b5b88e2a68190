import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { test } from '../harness/browser.js';
import { runCommand } from '../harness/command.js';
import { folderWith } from '../harness/files.js';
import { eventually } from '../harness/marks.js';
import { pageWith } from '../harness/site.js';
import { answersIn, startReview } from './harness.js';

const FILE = 'curbcut-answers.json';
const HOSTILE = '</h1><script>alert(1)</script><b id=planted>';
const MAP = `<img src="/map.svg" alt="${HOSTILE}">`;
const SITE = {
  'site/index.html': pageWith(MAP),
  'site/fares/index.html': pageWith(MAP),
  'site/map.svg':
    '<svg xmlns="http://www.w3.org/2000/svg" width="200" height="99"><circle cx="50" cy="50" r="40"/></svg>',
};

async function visit(browser, address) {
  const context = await browser.newContext();
  onTestFinished(() => context.close());
  const page = await context.newPage();
  await page.goto(address);
  return page;
}

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const follow = (page, name) => page.getByRole('link', { name }).click();

test('a person answers with mouse and keys, and loses nothing on the way', async ({ browser }) => {
  const cwd = folderWith(SITE);
  const review = await startReview(['site', '--criterion', '1.1.1', '--probes', 'none'], cwd);
  const page = await visit(browser, review.address);
  const note = page.getByRole('textbox', { name: 'Note' });
  const problem = () => page.getByRole('alert').textContent();
  await follow(page, 'Start the review');
  await page.waitForURL(/\/1$/);

  // The two pages share the image, whose text stays text.
  expect(await page.getByRole('heading', { level: 1 }).textContent()).toContain(HOSTILE);
  expect(await page.locator('#planted').count()).toBe(0);
  expect(await page.getByRole('img').evaluate((image) => image.naturalWidth)).toBeGreaterThan(300);
  const [opened] = await Promise.all([page.context().waitForEvent('page'), follow(page, 'site/fares/index.html')]);
  await eventually(() => opened.locator('img').evaluate((image) => image.naturalWidth)).toBe(200);
  expect(new URL(opened.url()).origin).not.toBe(new URL(review.address).origin);
  expect(await opened.evaluate(() => [document.referrer, window.opener])).toEqual(['', null]);
  await opened.close();

  await note.fill('It shows a map.');
  await follow(page, 'Skip for now');
  await follow(page, 'Previous question');
  await page.waitForURL(/\/1$/);
  expect(await note.inputValue()).toBe('It shows a map.');
  await press(page, 'It is fine');
  await eventually(problem).toContain('Enter your name');
  await page.keyboard.type('Tester');
  await page.keyboard.press('Enter');

  writeFileSync(join(cwd, FILE), '<<<<<<< HEAD\n');
  await press(page, 'It is fine');
  await eventually(problem).toMatch(/was not saved.*merge conflict/);
  expect(await note.inputValue()).toBe('It shows a map.');
  expect(readFileSync(join(cwd, FILE), 'utf8')).toBe('<<<<<<< HEAD\n');
  writeFileSync(join(cwd, FILE), '');
  await press(page, 'It is fine');
  await page.waitForURL(/\/2\?/);
  expect(answersIn(cwd).answers).toMatchObject([
    { outcome: 'passed', note: 'It shows a map.', answeredBy: { kind: 'person', name: 'Tester' } },
  ]);

  for (const key of ['Tab', 'Enter', 'Tab']) await page.keyboard.press(key);
  await page.keyboard.type('The chart has no text.');
  for (const key of ['Tab', 'Tab', 'Enter', 'Tab', 'Tab', 'Space', 'Tab', 'Tab', 'Enter'])
    await page.keyboard.press(key);
  await page.waitForURL(/\/end\?/);
  expect(
    answersIn(cwd)
      .answers.slice(1)
      .map(({ outcome }) => outcome),
  ).toEqual(['failed', 'passed']);
  expect(await page.getByRole('main').textContent()).toMatch(/No question is left.*curbcut conformance site/s);

  await follow(page, 'Change the answer to question 2');
  await page.waitForURL(/\/2$/);
  await review.stop();
  await press(page, 'Yes, all is fine');
  await eventually(problem).toContain('Curbcut does not respond');
  expect(await note.inputValue()).toBe('The chart has no text.');
});

test.for([
  ['en', 'light', 'How to test it'],
  ['ja', 'dark', 'テストの手順'],
])('the review passes Curbcut with all probes: %s, %s', { timeout: 300_000 }, async ([locale, scheme, heading]) => {
  const cwd = folderWith(SITE);
  const review = await startReview(['site', '--criterion', '1.1.1', '--probes', 'none', '--locale', locale], cwd);
  await review.answer(1, 'passed');
  const file = answersIn(cwd);
  file.answers[0].answeredBy = { kind: 'model', name: 'an agent' };
  writeFileSync(join(cwd, FILE), JSON.stringify(file));
  expect(await review.read(2)).toContain(heading);

  const titles = await startReview(['site', '--criterion', '2.4.2', '--probes', 'none', '--locale', locale], cwd);
  expect(await titles.read(1)).toContain('<table>');

  const addresses = [...['', '1', '2?saved=1'].map((path) => review.address + path), `${titles.address}1`];
  const flags = ['--probes', 'all', '--offline', '--color-scheme', scheme, '--format', 'json'];
  const { pages } = JSON.parse((await runCommand(['check', ...addresses, ...flags], { cwd })).stdout);
  expect(pages.map(({ error }) => error)).toEqual(addresses.map(() => undefined));
  expect(pages.flatMap(({ findings }) => findings)).toEqual([]);
  expect(pages[2].states.length).toBeGreaterThan(0);
  expect(answersIn(cwd)).toEqual(file);
});
