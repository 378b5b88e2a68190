import { expect, test } from 'vitest';
import { merge } from './merge.js';
import { withWatchedJoined } from './watched-pages.js';

const finding = (fingerprint, line?, steps = 0) => ({
  rule: 'image-name',
  outcome: 'failed',
  severity: 'error',
  criteria: ['1.1.1'],
  message: 'Name it.',
  selector: 'img',
  html: '<img>',
  fingerprint,
  ...(line && { source: { file: 'a.jsx', line, column: 1 } }),
  ...(steps && { state: { name: `${steps} steps`, steps: Array(steps).fill({ action: 'click', name: 'More' }) } }),
});
const met = (...findings) => ({ url: 'http://localhost/', findings, untested: [], tests: [] });
const joined = (...pages) =>
  withWatchedJoined(pages)[0].findings.map(({ fingerprint, source, state }) =>
    [fingerprint, source?.line, state?.name].filter(Boolean).join(' '),
  );

test.for([
  [
    'a fault in two states is one, with the shorter way',
    [met(finding('a', 3, 2)), met(finding('a', 3, 1))],
    ['a 3 1 steps'],
  ],
  ['like faults from two tags are two', [met(finding('a', 3)), met(finding('a', 9))], ['a 3', 'a-2 9']],
  ['one whose line was not found is the one that has it', [met(finding('a')), met(finding('a', 3))], ['a 3']],
  [
    'copies count as in the state with the most',
    [met(finding('a', 3)), met(finding('a', 3), finding('a-2', 3))],
    ['a 3', 'a-2 3'],
  ],
])('%s', ([, pages, expected]) => expect(joined(...pages)).toEqual(expected));

test('merge() takes results of checkPage(), and keeps each as a page', async () => {
  const { tests, ...result } = met(finding('a', 3));
  const { pages, causes } = await merge([result, result, { formatVersion: 1, pages: [result] }]);
  expect([pages.length, causes.map(({ rule }) => rule)]).toEqual([3, ['image-name']]);
});
