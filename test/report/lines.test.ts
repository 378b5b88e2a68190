import { expect, test } from 'vitest';
import { findingOf, reportOf, written } from '../harness/reports.js';

const at = (line) => ({ source: { file: 'src/App.jsx', line, column: 7 } });
const reportWith = (line) =>
  reportOf([
    {
      findings: [
        findingOf({ ...at(line), message: 'Name\nit.' }),
        findingOf({ fingerprint: 'ask', outcome: 'cantTell', severity: 'warning' }),
      ],
    },
    {
      findings: [findingOf({ ...at(line), message: 'Name\nit.' })],
      incomplete: [{ code: 'cut-short', message: 'Not all was seen.' }],
    },
    { error: 'The server answered HTTP 500.' },
  ]);

test('compact has one line for each cause, and one for each thing that was not seen', () => {
  expect(written('compact', reportWith(8)).split('\n')).toEqual([
    'src/App.jsx:8:7: error image-name: Name it. (2 places)',
    'https://shop.example/0:1:1: info image-name: This image has no text alternative. Its line is not known, and its selector is header > img.',
    'https://shop.example/1:1:1: info incomplete: Not all was seen.',
    'https://shop.example/2:1:1: error unchecked: The server answered HTTP 500.',
    '',
  ]);
});

test('GitLab gets an issue for each place, whose fingerprint outlasts a move', () => {
  const [issues, moved] = [8, 30].map((line) => JSON.parse(written('gitlab', reportWith(line))));
  expect(issues.map(({ check_name, severity }) => `${check_name} ${severity}`)).toEqual([
    'image-name critical',
    'image-name info',
    'incomplete info',
    'unchecked blocker',
  ]);
  expect(issues[0]).toMatchObject({ description: 'Name it.', location: { path: 'src/App.jsx', lines: { begin: 8 } } });
  const fingerprintsOf = (list) => list.map(({ fingerprint }) => fingerprint);
  expect(new Set(fingerprintsOf(issues)).size).toBe(4);
  expect(fingerprintsOf(moved)).toEqual(fingerprintsOf(issues));
});
