import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import * as entry from '../../src/index.js';

const built = (name) => readFileSync(new URL(`../../dist/${name}.iife.js`, import.meta.url), 'utf8');

test('the engine’s script is under 110 KB gzipped', () => {
  expect(gzipSync(built('curbcut')).length).toBeLessThan(110_000);
});

test('it has all that the module has', () => {
  expect(Object.keys(runInNewContext(`${built('curbcut')};curbcut`)).sort()).toEqual(Object.keys(entry).sort());
});

test.for(['curbcut', 'overlay'])('the %s script reads the same in a page of any encoding', (name) => {
  expect(built(name).match(/[^\n -~\t]+/g)).toBeNull();
});
