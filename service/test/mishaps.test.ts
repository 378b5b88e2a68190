import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../dist/node.js';
import { folderWith } from '../../test/harness/files.js';
import { respond } from '../../test/harness/server.js';
import { pageWith, siteWith } from '../../test/harness/site.js';
import { startService } from './processes.js';

const ACCESS_TOKEN = 'a-token-of-some-length';
const signedIn = { authorization: `Bearer ${ACCESS_TOKEN}` };

test('the app says what went wrong, and goes on from there', { timeout: 240_000 }, async () => {
  const sheet = respond('p {\n  color: #999;\n}\n', { 'content-type': 'text/css' });
  const site = await siteWith({
    '/': pageWith('<p>Price 10</p>', '<link rel="stylesheet" href="/料金.css">'),
    [encodeURI('/料金.css')]: sheet,
    '/never': () => {},
  });
  const settings = { ACCESS_TOKEN, DATA_DIR: folderWith(), ALLOW_HOSTS: `127.0.0.1:${site.port}` };
  let service = await startService(settings);
  const browser = await launchBrowser({ offline: true, say() {} });
  onTestFinished(() => Promise.all([service.stop(), browser.close()]));
  const page = await browser.newPage({ locale: 'en-GB', acceptDownloads: true });
  page.setDefaultTimeout(60_000);
  const button = (name) => page.getByRole('button', { name });
  const see = (text) => page.getByText(text).and(page.locator(':not(.unseen)')).first().waitFor();

  // A download's link, before signing in.
  const first = await service.create(site.origin, null, signedIn);
  await expect.poll(() => service.read(first, 'status', signedIn), { timeout: 60_000 }).toEqual({ status: 'DONE' });
  await page.goto(`${service.url}/diagnoses/${first}/report.csv`);
  await page.getByLabel('Access token').click();
  await page.keyboard.type(ACCESS_TOKEN);
  const [download] = await Promise.all([page.waitForEvent('download'), page.keyboard.press('Enter')]);
  expect(download.suggestedFilename()).toMatch(/\.csv$/);
  await page.getByRole('link', { name: 'See the results' }).click();
  await see('The patch names each file by the path of its URL');
  await page.goto(`${service.url}/diagnoses/${first}/`);
  expect(await page.locator('.diff figcaption').innerText()).toBe('料金.css');

  // The second click comes once the run is made, while the next page is still on its way.
  delete site.routes[encodeURI('/料金.css')];
  await page.route('**/diagnoses/*', (route) => setTimeout(() => route.continue(), 1000), { times: 1 });
  const { x, y } = await button('Check again').boundingBox();
  const leaving = page.waitForRequest('**/diagnoses/*');
  await page.mouse.dblclick(x + 10, y + 10, { delay: 50 });
  await leaving;
  await page.keyboard.press('Enter');
  await see('Pages that were checked only in part: 1');
  await see('Nothing was found in what could be checked');
  await see('Earlier findings that this run could not test: 1');
  await see('Colours and layout may differ');
  expect(await service.ask('{ stats { total } }', {}, signedIn)).toEqual({ stats: { total: 2 } });

  // Someone else deletes what is on the screen.
  await service.ask(`mutation { deleteDiagnosis(id: "${page.url().split('/').at(-1)}") }`, {}, signedIn);
  await page.getByRole('radio', { name: 'Errors' }).click();
  await see('There is no such diagnosis');

  // The server goes down during a run, and comes back.
  await page.goto(`${service.url}/diagnoses/${await service.create(`${site.origin}/never`, null, signedIn)}`);
  await see('Pages checked: 0 of 1');
  await service.stop();
  await see('The server is not answering');
  site.routes['/never'] = pageWith('<input>');
  service = await startService({ ...settings, PORT: new URL(service.url).port });
  await see('This is the first run');
  expect(await page.getByText('The server is not answering').count()).toBe(0);

  await button('Sign out').click();
  await page.getByLabel('Access token').waitFor();
  expect([await button('Sign out').count(), await page.context().cookies()]).toEqual([0, []]);
});
