import { expect, test } from 'vitest';

test('piers', () => {
  document.body.innerHTML = '<img src="logo.png"><input><p style="color: #999">The piers may change.</p>';
  expect(document.body).toBeAccessible();
});
