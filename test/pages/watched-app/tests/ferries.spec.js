import { expect, test } from '../fixtures.js';

test.beforeEach(({ page }) => page.goto('/'));

test('shows the home page', async ({ page }) => {
  await expect(page.getByRole('heading')).toHaveText('Island Ferries');
});

test('cancels a booking', async ({ page }) => {
  await page.getByRole('button', { name: 'Book', exact: true }).click();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('closes the actions with Escape', async ({ page }) => {
  const actions = page.getByRole('button', { name: 'Actions' });
  await actions.click();
  await page.keyboard.press('Escape');
  await expect(actions).toHaveAttribute('aria-expanded', 'false');
  await expect(actions).toBeFocused();
});

test('turns from tab to tab', async ({ page }) => {
  await page.getByRole('tab', { name: 'Terms' }).click();
  await page.getByRole('tab', { name: 'Fares' }).click();
  await expect(page.getByRole('tabpanel')).toContainText('nine pounds');
});

test('refuses a wrong address', async ({ page }) => {
  await page.getByLabel('Email').fill('secret-moira');
  await page.getByRole('button', { name: 'Subscribe' }).click();
  await expect(page.getByRole('alert')).toBeVisible();
});

test('tells that a trip is kept, for a while', async ({ page }) => {
  await page.getByRole('button', { name: 'Keep trip' }).click();
  await expect(page.getByRole('status')).toBeVisible();
  await expect(page.getByRole('status')).toBeHidden();
});

test('chooses a boat', async ({ page }) => {
  await page.route('/api/boats', (route) => route.fulfill({ json: ['Puffin', 'Gannet'] }));
  await page.getByRole('button', { name: 'Find boats' }).click();
  await page.getByText('Gannet').click();
  await expect(page.getByText('You sail on the Gannet.')).toBeVisible();
});

test('leaves the luggage open, and goes on', async ({ page }) => {
  await page.getByText('Luggage').click();
  await page.goto('/timetable');
  await expect(page.getByRole('heading')).toHaveText('Timetable');
});

test('opens the help in a new window', async ({ page }) => {
  const opening = page.context().waitForEvent('page');
  await page.getByRole('link', { name: 'Help' }).click();
  await expect(await opening).toHaveTitle('Help with your trip');
});

test('fits a phone', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await expect(page.locator('.burger')).toBeVisible();
});

test.describe('the timetable', () => {
  test('has an address of its own', async ({ page }) => {
    await page.getByRole('link', { name: 'Timetable' }).click();
    await expect(page).toHaveURL('/timetable');
  });

  test('shows the tides at Mallaig', async ({ page }) => {
    await page.getByRole('link', { name: 'Timetable' }).click();
    await page.getByRole('combobox').selectOption('Mallaig');
    await expect(page.frameLocator('iframe').getByText('High water')).toBeVisible();
  });
});
