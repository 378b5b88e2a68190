import { expect, test } from 'vitest';
import { countSheets } from './sheets.js';

const file = { facts: { id: 'index.html' } };
const embedded = { file };
const ofScript = {};
const linked = { file, origin: 'http://localhost/site.css' };

test('a sheet of a development server counts once, whether or not its script has changed its text', () => {
  const [asServed, rewritten] = [{ file, origin: '/src/Header.astro' }, { origin: '/src/Header.astro' }];
  expect([[asServed], [rewritten], [asServed, rewritten]].map(countSheets)).toEqual([1, 1, 1]);
});

test('linked and embedded sheets count, and those that a script makes as it needs them do not', () => {
  expect(countSheets([linked, embedded, embedded, ofScript])).toBe(3);
});
