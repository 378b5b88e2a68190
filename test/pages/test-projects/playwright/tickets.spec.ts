import { expect as baseExpect, test } from '@playwright/test';
import { accessibility, matchers } from 'curbcut/playwright';

const expect = baseExpect.extend(matchers);

test.beforeEach(({ page }) =>
  page.setContent(`<!doctype html><html lang="en"><title>Tickets</title><main>
    <nav aria-label="Steps"><button onclick="pay.hidden = false">Next</button></nav>
    <p id="pay" hidden><a href="/pay" style="outline: none">Pay</a></p></main>`),
);

test('passes', async ({ page }) => {
  await expect(page).toBeAccessible();
  await page.getByRole('button').click();
  await expect(page.getByRole('navigation')).toBeAccessible({ probes: 'none' });
  const tree = await accessibility(page).snapshot({ root: page.getByRole('navigation') });
  expect(tree?.children).toEqual([{ role: 'button', name: 'Next', focused: true }]);
});

test('has a barrier', async ({ page }) => {
  await page.getByRole('button').click();
  await expect(page).toBeAccessible();
});
