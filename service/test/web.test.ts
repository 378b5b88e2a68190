import { readdirSync, readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../dist/node.js';
import { runCommand } from '../../test/harness/command.js';
import { folderWith } from '../../test/harness/files.js';
import { respond } from '../../test/harness/server.js';
import { pageWith, siteWith } from '../../test/harness/site.js';
import { japanese } from '../src/japanese.js';
import { startService } from './processes.js';

const ACCESS_TOKEN = 'a-token-of-some-length';
const HOSTILE = '<img src=x onerror=document.title=`ran`>';

test('a person signs in, checks a site twice, sees what changed and shares it, on screens that pass Curbcut', {
  timeout: 240_000,
}, async () => {
  let body = `<p style="color: #999">Fares</p><input data-note="${HOSTILE}">`;
  let release = () => {};
  const held = new Promise((resolve) => {
    release = resolve;
  });
  const site = await siteWith({
    '/': (request, response) => held.then(() => respond(pageWith(body))(request, response)),
    '/never': () => {},
  });
  const service = await startService({ ACCESS_TOKEN, DATA_DIR: folderWith(), ALLOW_HOSTS: `127.0.0.1:${site.port}` });
  const browser = await launchBrowser({ offline: true, say() {} });
  onTestFinished(() => Promise.all([service.stop(), browser.close()]));
  const page = await browser.newPage({ locale: 'en-GB' });
  page.setDefaultTimeout(60_000);
  const faults = [];
  page
    .on('pageerror', (error) => faults.push(error.message))
    .on('console', (line) => /Content Security|Trusted/.test(line.text()) && faults.push(line.text()));
  const press = (name) => page.getByRole('button', { name }).click();
  const see = (text) => page.getByText(text).and(page.locator(':not(.unseen)')).first().waitFor();

  await page.goto(service.url);
  await page.getByLabel('Access token').fill(ACCESS_TOKEN);
  await press('Sign in');
  await see('Nothing has been checked yet');
  await page.getByLabel('Web address').fill('ftp://localhost');
  await press('Check it');
  await see('Enter a web address');
  await page.getByLabel('Web address').fill(`127.0.0.1:${site.port}`);
  await page.keyboard.press('Enter');
  await see('Pages checked: 0 of 1');
  release();
  await see('This is the first run');
  await see('Blind people');
  expect(await page.locator('.cause').allInnerTexts()).toEqual([
    expect.stringContaining('onerror'),
    expect.stringContaining('+ <p style="color: #767676">'),
  ]);
  expect([await page.title(), await page.locator('.cause img').count()]).toEqual([
    `Done: 127.0.0.1:${site.port} – Curbcut`,
    2,
  ]);

  body = '<p style="color: #999">Fares</p><button></button><img src="data:,">';
  await press('Check again');
  await page.getByRole('img', { name: 'the oldest first: 2, 3' }).waitFor();
  await page.getByRole('radio', { name: 'New' }).check();
  await expect
    .poll(() => page.locator('.cause h3').allInnerTexts())
    .toEqual([expect.stringContaining('button'), 'This image has no text alternative.']);
  await page.getByText('What was mended').click();
  await see('Form fields have a label');
  await press('Copy link');
  const results = page.url();
  await see(results);
  await page.getByRole('link', { name: '日本語' }).click();
  await see('この画像には代替テキストがありません');
  expect(faults).toEqual([]);

  const authorization = `Bearer ${ACCESS_TOKEN}`;
  const screenOf = async (path) =>
    `${service.url}/diagnoses/${await service.create(site.origin + path, null, { authorization })}`;
  const [failed, , waiting] = [await screenOf('/gone'), await screenOf('/never'), await screenOf('/never')];
  await page.goto(`${failed}?lang=en`);
  await see('HTTP 404');
  const findingsOn = async (...args) => {
    const { stdout, stderr } = await runCommand([
      'check',
      ...args,
      ...'--preset wcag-aa --probes all --offline --timeout 90s -f json'.split(' '),
    ]);
    // The app polls and filters by POST, which the probes hold back.
    expect(stderr.replace(/^.*(POST \/graphql was held back|pages? (is|are) incomplete).*\n/gm, '')).toBe('');
    return JSON.parse(stdout).pages.flatMap(
      ({ error, findings }) => error ?? findings.filter(({ outcome }) => outcome === 'failed'),
    );
  };
  const signedIn = ['--header', `Authorization: ${authorization}`];
  expect(await findingsOn(service.url, results, failed, waiting, ...signedIn)).toEqual([]);
  expect(
    await findingsOn(`${results}?lang=ja`, service.url, ...signedIn, '--color-scheme', 'dark', '--viewport', '375x667'),
  ).toEqual([]);

  page.on('dialog', (dialog) => dialog.accept());
  await press('Delete');
  await page.waitForURL(`${service.url}/`);
  await page.goto(failed);
  await see('There is no such diagnosis');
});

test('each sentence has its Japanese, and none is left over', () => {
  const files = ['src', 'web'].flatMap((folder) =>
    readdirSync(`service/${folder}`, { recursive: true }).map((file) => `service/${folder}/${file}`),
  );
  const source = files
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => readFileSync(file, 'utf8'))
    .join('\n');
  const sentences = [...source.matchAll(/(?:\bt\(|\bsentence\(|\.fail\(|new Refusal\(\s*'\w+',)\s*'([^']+)'/g)].map(
    ([, sentence]) => sentence,
  );
  expect(Object.keys(japanese).sort()).toEqual([...new Set(sentences)].sort());
});
