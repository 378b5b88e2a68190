import { rgb } from 'culori';
import { expect, test } from 'vitest';
import { fromComputed, toRgba } from './computed-colour.js';

test.for([
  'rgb(12, 200, 7)',
  'rgba(12, 200, 7, 1e-05)',
  'lab(52.2 -20.5 31)',
  'lch(40 30 210 / 0.5)',
  'oklab(0.6 0.1 -0.05)',
  'oklch(0.7 0.4 150)',
  ...'srgb srgb-linear display-p3 a98-rgb prophoto-rgb rec2020 xyz-d50 xyz-d65'
    .split(' ')
    .map((space) => `color(${space} 0.3 0.35 0.25 / 0.75)`),
])('%s is read as a full parser reads it', (value) => {
  const expected = toRgba(rgb(value), rgb(value).alpha);
  expect(fromComputed(value)).toEqual(expected.map((channel) => expect.closeTo(channel, 6)));
});

test('a missing component is zero', () => {
  expect(fromComputed('color(srgb 1 none 1 / none)')).toEqual([255, 0, 255, 0]);
});

test('linear P3 is P3 without its curve', () => {
  expect(fromComputed('color(display-p3-linear 0.214 0.214 0.214)')[1]).toBeCloseTo(127.5, 1);
});

test.for(['', 'auto', 'url("#paint")', 'url("#paint") rgb(0, 0, 0)', 'color(--own 1 0 0)', 'lab(calc(infinity) 0 0)'])(
  '"%s" is no colour',
  (value) => expect(fromComputed(value)).toBeNull(),
);
