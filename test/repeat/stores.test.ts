import { readdirSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { KnownFailures } from '../../src/cli/watching/known-failures.js';
import { CacheFolder } from '../../src/results/cache/folder.js';
import { isConclusive } from '../../src/results/cache/keepable.js';
import { folderWith } from '../harness/files.js';

const keyOf = (digit) => String(digit).repeat(32);

test('the cache drops what is old or over its size, and no file of anyone else’s', async () => {
  const path = folderWith({ 'notes.txt': 'Mine', [`${keyOf(9)}.curbcut.gz.${'0'.repeat(12)}.tmp`]: '' });
  const folder = new CacheFolder(path);
  for (const digit of [1, 2, 3]) await folder.write({ formatVersion: 1, key: keyOf(digit) });
  const age = (name, days) => utimesSync(join(path, name), 0, Date.now() / 1000 - days * 86_400);
  for (const name of readdirSync(path)) age(name, { 1: 1, 2: 2 }[name[0]] ?? 40);
  await folder.prune();
  expect(readdirSync(path).map((name) => name[0])).toEqual(['1', '2', 'n']);
  await folder.noteUse(keyOf(2));
  await folder.prune(statSync(join(path, `${keyOf(2)}.curbcut.gz`)).size);
  expect(readdirSync(path).map((name) => name[0])).toEqual(['2', 'n']);
});

test('an entry of another version of the format is not read', async () => {
  const folder = new CacheFolder(folderWith());
  await folder.write({ formatVersion: 2, key: keyOf(1) });
  expect(await folder.read(keyOf(1))).toBeUndefined();
});

test.each([
  [{}, true],
  [{ incomplete: [{ code: 'style-sheet-missing' }] }, true],
  [{ incomplete: [{ code: 'cut-short' }] }, false],
  [{ incomplete: [{ code: 'still-loading' }] }, false],
  [{ incomplete: [{ code: 'a-later-kind' }] }, false],
  [{ untested: [{ code: 'provider-failed' }] }, false],
  [{ trace: { trouble: 'the time ran out', cases: [] } }, false],
])('a page with %j may be kept: %s', (fields, expected) => {
  expect(isConclusive({ findings: [], untested: [], ...fields })).toBe(expected);
});

const finding = { rule: 'button-name', outcome: 'failed', fingerprint: 'a1', html: '<button>' };
const reportWith = (page) => ({
  rules: ['button-name'],
  pages: [{ url: 'http://localhost/', findings: [], untested: [], ...page }],
});
const kindsIn = (difference) => Object.keys(difference).filter((kind) => difference[kind].length > 0);

test.each([
  ['fails', { error: 'No such file or folder.', isMissing: true }],
  ['lacks a script', { incomplete: [{ code: 'script-missing', message: 'The script did not load.' }] }],
  ['could not run the rule', { untested: [{ rule: 'button-name' }] }],
  ['has it as a question', { findings: [{ ...finding, outcome: 'cantTell' }] }],
  ['leads to a log-in', { redirectedTo: 'http://localhost/login' }],
])('watching calls nothing mended while a page %s', (_, page) => {
  const known = new KnownFailures();
  const pages = [{ findings: [finding] }, page, page, { findings: [finding] }, page, {}];
  expect(pages.flatMap((each) => kindsIn(known.update(reportWith(each))))).toEqual([
    'added',
    'unseen',
    'unseen',
    'remaining',
    'unseen',
    'mended',
  ]);
});
