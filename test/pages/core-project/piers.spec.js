import 'curbcut-core/vitest';
import { expect, test } from 'vitest';

test('takes the configuration', () => {
  expect('<input>').toBeAccessible();
  expect(() => expect('<img src="map.png">').toBeAccessible()).toThrow('image-name');
});

test('fills in a template', () => {
  expect('<h1>Piers</h1>').toMatchAriaSnapshot();
});
