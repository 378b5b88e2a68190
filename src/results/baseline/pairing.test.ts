import { expect, test } from 'vitest';
import { pair, sightingsOf } from './pairing.js';

let count = 0;
const seen = (html, outcome = 'failed', rule = 'text-contrast') =>
  sightingsOf({ rule, outcome, html, fingerprint: `f${count++}` });
const cut = (text) => `<p>${text.slice(0, 49)}…</p>`;
const LONG = 'seats are left on the morning ferry to the islands today';

test.each([
  ['<p>Price 10</p>', '<p>Price 12</p>', true],
  ['<p class="css-1a" id="r:1:">£9.50</p>', '<p class="css-2b" id="r:4:">£1,200.00</p>', true],
  ['<p>1 item</p>', '<p>12 items</p>', true],
  ['<p>Updated 5 minutes ago</p>', '<p>Updated 1 hour ago</p>', true],
  ['<p>Monday 3rd May</p>', '<p>Friday 21st June</p>', true],
  ['<p>価格 １０円（月）</p>', '<p>価格 １２円（火）</p>', true],
  ['<a href="/cart" aria-label="Cart, 3">…</a>', '<a href="/cart" aria-label="Cart, 4">…</a>', true],
  [cut(`9 ${LONG}`), cut(`1,200 ${LONG}`), true],
  ['<p>Price 10</p>', '<p>Weight 10</p>', false],
  ['<p>Price 10</p>', '<b>Price 12</b>', false],
  ['<p id="adult">Price 10</p>', '<p id="child">Price 12</p>', false],
  ['<a href="/1">Page 1</a>', '<a href="/2">Page 2</a>', false],
  ['<img src="photo1.png">', '<img src="photo2.png">', false],
  ['<p>Price 10</p>', '<p>Price 10</p>', false],
])('with another fingerprint, that %s and %s are one fault is %s', (before, after, isSame) => {
  expect(pair(seen(before), seen(after)).held.size).toBe(isSame ? 1 : 0);
});

test('an entry covers one copy, of its own rule, and a question covers no failure', () => {
  const [ten, twelve] = ['<p>Price 10</p>', '<p>Price 12</p>'];
  expect(pair(seen(ten), [...seen(twelve), ...seen('<p>Price 14</p>')]).added).toHaveLength(1);
  expect(pair(seen(ten, 'failed', 'reflow'), seen(twelve)).added).toHaveLength(1);
  expect(pair(seen(ten, 'cantTell'), seen(twelve)).added).toHaveLength(1);
  expect(pair(seen(ten, 'cantTell'), seen(twelve, 'cantTell')).added).toHaveLength(0);
});
