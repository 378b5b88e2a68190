import { expect, test } from 'vitest';

test('fares', () => {
  document.body.innerHTML = '<img src="logo.png"><input><p style="color: #999">The fares may change.</p>';
  expect(document.body).toBeAccessible();
});
