import { expect, test } from 'vitest';
import { page } from 'vitest/browser';

test('Vitest keeps its own snapshots', async () => {
  document.body.innerHTML = '<nav aria-label="Steps"><button>Next</button></nav>';
  const steps = page.getByRole('navigation');
  expect(steps.element()).toMatchAriaSnapshot();
  const waiting: Promise<void> = expect.element(steps).toMatchAriaSnapshot();
  await waiting;
  await expect.element(steps).toMatchAriaInlineSnapshot(`
    - navigation "Steps":
      - button "Next"
  `);
  await expect.element(steps).toMatchAriaSnapshot('- button "Next"');
  await expect.element(steps).toBeAccessible();
});
