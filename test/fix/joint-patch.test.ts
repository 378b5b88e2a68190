import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { maskUrlSecrets } from '../../src/audit/url-secrets.js';
import { jointPatchOf } from '../../src/fix/write/joint-patch.js';
import { decode } from '../../src/source/encoding.js';
import { SourceFiles } from '../../src/source/source-files.js';
import { learnBytesOf } from '../../src/targets/served-bytes.js';
import { bytesIn, ENCODINGS } from '../harness/encodings.js';
import { folderWith } from '../harness/files.js';

const addresses = { nameOf: (url) => url, obstacleAt() {} };
const SECRET = '<a href="/map?token=abcdef123456">Map</a>';
const httpServing = (bytes) => ({ pace: { keep: (_, work) => work() }, get: async () => ({ headers: {}, bytes }) });

async function plansFor(files, url, bytes) {
  const file = await files.response(url, addresses, decode(bytes));
  await learnBytesOf(file, httpServing(bytes), []);
  return [...file.text.matchAll(/<img/g)].map(({ index }) => ({
    edits: [{ file, start: index + 4, end: index + 4, text: ' alt=""', claim: `alt ${index}` }],
    links: [],
  }));
}

const servedFile = fc.record({
  name: fc.constantFrom('book.html', 'a b.html', 'docs/index.html', '料金.html', 'index.html'),
  queries: fc.subarray(['', '?from=home', '?v=2#top'], { minLength: 1 }),
  isByFolder: fc.boolean(),
  encoding: fc.constantFrom(...ENCODINGS),
  lineBreak: fc.constantFrom('\n', '\r\n'),
  lines: fc.array(fc.constantFrom('<p>~</p>', '<img src="~">', '', '-- a/x', '\\ x', ' \t', SECRET), { maxLength: 12 }),
  endsInBreak: fc.boolean(),
});

test('the patch of a served site passes git apply, makes each change once, and keeps every other byte', async () => {
  const sites = fc.uniqueArray(servedFile, { minLength: 1, selector: ({ name }) => name });
  await fc.assert(
    fc.asyncProperty(sites, async (site) => {
      const [files, plans, before, after] = [new SourceFiles([]), [], {}, {}];
      for (const { name, queries, isByFolder, encoding, lineBreak, lines: given, endsInBreak } of site) {
        const lines = ['<head><img src="~">', '<hr>', ...given];
        const bytesOf = (all) => bytesIn(encoding, all.join(lineBreak) + (endsInBreak ? lineBreak : ''));
        const isBySecret = (index) => [lines[index - 1], lines[index + 1]].includes(SECRET);
        before[name] = bytesOf(lines);
        after[name] = bytesOf(lines.map((line, at) => (isBySecret(at) ? line : line.replace('<img', '<img alt=""'))));
        const paths = isByFolder ? [name, name.replace('index.html', '')] : [name];
        for (const address of paths.flatMap((path) => queries.map((query) => path + query)))
          plans.push(...(await plansFor(files, new URL(address, 'http://site.test').href, before[name])));
      }
      const [patch, cwd] = [jointPatchOf(plans, maskUrlSecrets), folderWith(before)];
      expect(patch.toString('latin1').replaceAll('\0', '')).not.toContain('abcdef');
      execFileSync('git', ['-c', 'core.autocrlf=false', 'apply', '--whitespace=nowarn'], { cwd, input: patch });
      for (const name in after) expect(readFileSync(join(cwd, name), 'latin1')).toBe(after[name].toString('latin1'));
    }),
    { seed: Number(process.env.SEED ?? 17), numRuns: 40 * Number(process.env.MORE_RUNS ?? 1) },
  );
});

test('where a query decides what a path gives, only the page without one is taken for the file', async () => {
  const files = new SourceFiles([]);
  const plans = [];
  for (const address of ['item.php?id=1', 'item.php?id=2', 'list.html?page=2', 'list.html'])
    plans.push(...(await plansFor(files, `http://site.test/${address}`, Buffer.from(`<img> ${address}\n`))));
  expect(jointPatchOf(plans, maskUrlSecrets).toString()).toBe(
    '--- a/list.html\n+++ b/list.html\n@@ -1,1 +1,1 @@\n-<img> list.html\n+<img alt=""> list.html\n',
  );
});
