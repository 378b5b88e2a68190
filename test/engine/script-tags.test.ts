import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import * as entry from '../../src/index.js';

const built = (name) => readFileSync(new URL(`../../dist/${name}.iife.js`, import.meta.url), 'utf8');

test('the engine’s script is smaller than axe-core’s, gzipped', () => {
  const axe = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'));
  expect(gzipSync(built('curbcut')).length).toBeLessThan(gzipSync(axe).length);
});

test('it has all that the module has', () => {
  expect(Object.keys(runInNewContext(`${built('curbcut')};curbcut`)).sort()).toEqual(Object.keys(entry).sort());
});

test.for(['curbcut', 'overlay'])('the %s script reads the same in a page of any encoding', (name) => {
  expect(built(name).match(/[^\n -~\t]+/g)).toBeNull();
});

test.for(['curbcut', 'overlay'])('the %s script lacks the code that asks a probe for pixels', (name) => {
  expect(readFileSync(new URL('../../dist/index.js', import.meta.url), 'utf8')).toContain('wantedIcon');
  expect(built(name)).not.toContain('wantedIcon');
});
