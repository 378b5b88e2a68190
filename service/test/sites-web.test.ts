import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../dist/node.js';
import { runCommand } from '../../test/harness/command.js';
import { folderWith } from '../../test/harness/files.js';
import { pageWith, siteWith } from '../../test/harness/site.js';
import { eventually, hostsOf, isFromCurbcut, receiverWith } from './saved-sites.js';
import { started } from './storages.js';

const NAME = 'Ferries <img src=x>';

test('a person saves a site, runs it, sees its trend and webhook, and deletes it, on screens that pass Curbcut', {
  timeout: 300_000,
}, async () => {
  const [pages, receiver] = [await siteWith({ '/': pageWith('<button></button>') }), await receiverWith()];
  const service = await started({ DATA_DIR: folderWith(), ALLOW_HOSTS: hostsOf(pages, receiver) });
  const browser = await launchBrowser({ offline: true, say() {} });
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ locale: 'en-GB', timezoneId: 'Europe/Paris' });
  page.setDefaultTimeout(90_000);
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message)).on('dialog', (dialog) => dialog.accept());
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const follow = (name) => page.getByRole('link', { name }).click();
  const field = (label) => page.getByLabel(label, { exact: true });
  const see = (text) => page.getByText(text).and(page.locator(':not(.unseen)')).first().waitFor();

  await page.goto(service.url);
  await follow('Saved sites');
  await follow('Save a site');
  await field('Web address').fill(pages.origin);
  await field('Name (optional)').fill(NAME);
  await field('How often').selectOption('cron');
  await field('Cron expression').fill('0 25 * * *');
  await field('Webhook address (optional)').fill(receiver.url);
  await page.keyboard.press('Enter');
  await see('The schedule’s hour is "25"');
  await field('Cron expression').and(page.locator(':focus[aria-invalid="true"]')).waitFor();
  await field('Cron expression').fill('0 0 29 2 *');
  await press('Save');
  const secret = await field('The webhook’s secret').inputValue();
  await follow('Go on to the site');
  await see('By the cron expression 0 0 29 2 * (Europe/Paris)');
  const address = page.url();
  expect(await page.content()).not.toContain(secret);

  await press('Run now');
  await see('This is the first run');
  pages.routes['/'] = pageWith('<button></button><img src="data:,">');
  await press('Check again');
  await page.getByRole('img', { name: 'the oldest first: 1, 2' }).waitFor();
  await follow(`Saved site: ${NAME}`);
  await see('New errors: 1');
  await press('Send a test');
  await eventually(() => page.getByText('Delivered', { exact: true }).count()).toBe(2);
  expect(receiver.messages.map(({ headers, body }) => isFromCurbcut(secret, headers, body))).toEqual([true, true]);

  await follow('Change');
  await field('How often').selectOption('weekly');
  await field('Day').selectOption('Friday');
  await field('Time').fill('07:05');
  await field('Time zone').selectOption('Asia/Tokyo');
  await press('Save');
  await see('Every Friday at 07:05 (Asia/Tokyo)');
  await follow('Saved sites');
  await page.getByRole('heading', { name: NAME, level: 2 }).waitFor();
  await page.getByRole('img', { name: 'the oldest first: 1, 2' }).waitFor();
  await follow('日本語');
  await see('毎週金曜日 07:05');

  const screens = [`${service.url}/sites?lang=ja`, address, `${address}/edit`];
  const flags = '--preset wcag-aa --offline --timeout 90s -f json'.split(' ');
  const { stdout } = await runCommand(['check', ...screens, ...flags]);
  const failures = JSON.parse(stdout).pages.map(
    ({ error, findings }) => error ?? findings.filter(({ outcome }) => outcome === 'failed'),
  );
  expect(failures).toEqual([[], [], []]);

  await page.goto(`${address}?lang=en`);
  await press('Delete');
  await see('No site is saved yet');
  await page.goto(address);
  await see('There is no such saved site');
  expect(faults).toEqual([]);
});
