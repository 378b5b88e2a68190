import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadConfigFile } from '../../src/config/config-file.js';
import { folderWith } from '../harness/files.js';

const load = (name, text) => loadConfigFile(join(folderWith({ [name]: text }), name));

test.each([
  ['curbcut.config.ts', 'export default { maxPages: 3 as number };'],
  ['curbcut.config.ts', 'module.exports = { maxPages: 3 as number };'],
  ['curbcut.config.cjs', 'exports.maxPages = 3;'],
  ['curbcut.config.mjs', 'export const most = 3;\nexport default [{ maxPages: most }];'],
  ['curbcut.config.JSON', '{ "maxPages": 3 }'],
])('%s is read: %s', async (name, text) => {
  expect(await load(name, text)).toEqual([{ maxPages: 3 }]);
});

test.each([
  ['curbcut.config.ts', 'export const config = { maxPages: 3 };', 'it has no default export'],
  ['curbcut.config.ts', 'const config = { maxPages: 3 };', 'it has no default export'],
  ['curbcut.config.mjs', 'export const maxPages = 3;', 'it has no default export'],
  ['curbcut.config.js', '', 'it has no default export'],
  ['a11y.ts', 'export default {\n  crawl: true\n  maxPages: 3 };', 'a11y.ts:3 can’t be loaded: Unexpected token'],
  ['a11y.ts', '\nexport default defineConfig({});', 'a11y.ts can’t be loaded: defineConfig is not defined'],
  ['a.json', '\n', 'a.json can’t be loaded: it is empty'],
  ['a.json', '{\n"root": "a//b",\n// why\n"crawl": true }', 'at line 3: it has a comment'],
  ['a.json', '{\n"targets": ["a,]",\n]\n}', 'at line 2: it has a comma after the last item'],
  ['a.json', '{\n"timeout": -1.5e3,\n"maxPages": NaN }', 'is not valid JSON at line 3'],
  ['a.json', '{\n"crawl": true\n"robots": true,\n}', 'is not valid JSON at line 3: Expected'],
  ['a.json', '{\n<<<<<<< HEAD\n}', 'at line 2: it has a merge conflict'],
])('%s is refused: %j', async (name, text, message) => {
  await expect(load(name, text)).rejects.toThrow(message);
});
