import { expect, test } from 'vitest';

test('a template is matched by Curbcut', async () => {
  document.body.innerHTML = '<button>Pay</button>';
  expect(document.body).toMatchAriaSnapshot('- button "Pay"');
  expect(document.body).not.toMatchAriaSnapshot('- link');
  expect(() => expect(document.body).toMatchAriaSnapshot('- link')).toThrow('- template, + page');
  const waiting: Promise<void> = expect(Promise.resolve('<p>Fares</p>')).resolves.toBeAccessible({ preset: 'wcag-aa' });
  await waiting;
});

test('a template is waited for', async () => {
  document.body.innerHTML = '';
  setTimeout(() => document.body.insertAdjacentHTML('beforeend', '<h1>Fares</h1>'), 100);
  await expect.poll(() => document.body, { timeout: 10_000 }).toMatchAriaSnapshot('- heading "Fares"');
  await expect(expect.poll(() => document.body, { timeout: 100 }).toMatchAriaSnapshot('- link')).rejects.toThrow();
});

export function misuse() {
  // @ts-expect-error There is no such preset.
  expect(document.body).toBeAccessible({ preset: 'everything' });
  // @ts-expect-error A template is no number.
  expect(document.body).toMatchAriaSnapshot(7);
  // @ts-expect-error It is synchronous.
  expect(document.body).toBeAccessible().then;
}
