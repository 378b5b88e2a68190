import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checkedPages } from '../harness/checked.js';
import { pageOf } from '../harness/markup.js';

const addedLater = (id: string): string =>
  `<script>setTimeout(() => document.body.insertAdjacentHTML('beforeend', '<div id="${id}"><button></button></div>'), 50)</script>`;

const reports = checkedPages(
  () => ({
    served: pageOf('</main><astro-dev-toolbar><button></button></astro-dev-toolbar>'),
    added: pageOf(addedLater('nuxt-devtools-container')),
    inspector: pageOf(addedLater('vue-inspector-container')),
    own: pageOf(addedLater('toolbar')),
  }),
  { rules: ['button-name'] },
);

test.each([
  ['served', 0],
  ['added', 0],
  ['inspector', 0],
  ['own', 1],
])('a toolbar that is %s has %i findings', (name, count) => {
  expect(reports[name].findings).toHaveLength(count);
});

const overlay = readFileSync(new URL('../../dist/overlay.iife.js', import.meta.url), 'utf8');
const withOverlay = checkedPages(
  () => ({
    'overlay.js': overlay,
    page: pageOf('<img src="a.png"><script src="overlay.js"></script>'),
  }),
  { rules: ['image-name'], probes: 'all' },
);

test('the overlay of a page stays off, so its panel is not explored', () => {
  expect(withOverlay.page.findings.map(({ rule }) => rule)).toEqual(['image-name']);
  expect(withOverlay.page.states).toBeUndefined();
});
