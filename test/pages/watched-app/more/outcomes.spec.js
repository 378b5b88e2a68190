import { matchers } from 'curbcut/playwright';
import { expect, test } from '../fixtures.js';

test.beforeEach(({ page }) => page.goto('/'));

test('notices nothing', async ({ page }) => {
  await expect(page.getByRole('heading')).toBeVisible();
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.evaluate(() => {
    const seen = [];
    Object.assign(window, { seen });
    for (const type of ['focusin', 'keydown', 'scroll', 'resize', 'click'])
      addEventListener(type, () => seen.push(type), true);
    const observer = new MutationObserver((records) => seen.push(...records.map(({ type }) => type)));
    observer.observe(document, { subtree: true, childList: true, attributes: true });
  });
  await page.getByText('Luggage').click();
  await page.evaluate(() => fetch('/sent', { method: 'POST' }));
  expect(await page.evaluate('seen')).toEqual(['focusin', 'click', 'attributes']);
  expect(requests).toEqual([expect.stringMatching(/\/sent$/)]);
});

test('answers an alert', async ({ page }) => {
  page.on('dialog', (dialog) => dialog.accept('Moira'));
  expect(await page.evaluate(() => prompt('Who?'))).toBe('Moira');
});

test('stops the clock', async ({ page }) => {
  await page.clock.install({ time: 0 });
  await page.goto('/');
  await page.clock.pauseAt(60_000);
  await page.getByRole('button', { name: 'Keep trip' }).click();
  await page.clock.runFor(3000);
  await expect(page.getByRole('status')).toBeHidden();
});

test('has a handler for what is in the way', async ({ page }) => {
  await page.addLocatorHandler(page.getByRole('dialog'), () => page.getByRole('button', { name: 'Cancel' }).click());
  await page.getByRole('button', { name: 'Book', exact: true }).click();
  await page.waitForFunction('document.querySelector("[role=dialog]")');
  await page.getByRole('tab', { name: 'Terms' }).click();
  expect(await page.getByRole('dialog').count()).toBe(0);
});

test('asserts with the probes too', async ({ page }) => {
  await expect.extend(matchers)(page.getByRole('tablist')).toBeAccessible();
});

test('fails on a button that never comes', async ({ page }) => {
  await page.getByRole('button', { name: 'Sink' }).click({ timeout: 1500 });
});

test('passes at its second try', async ({ page }, { retry }) => {
  if (retry === 0) await page.getByRole('button', { name: 'Actions' }).click();
  expect(retry).toBe(1);
});

test('needs no page of its own', async ({ browser, baseURL }) => {
  const other = await browser.newPage({ baseURL });
  await other.goto('/help.html');
  await other.close();
});
