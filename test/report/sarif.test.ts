import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { diffOf } from '../../src/fix/write/diffs.js';
import { contextOf } from '../../src/report/context.js';
import { sarif } from '../../src/report/sarif.js';
import { lineStartsOf, SourceFile } from '../../src/source/source-file.js';
import { folderWith } from '../harness/files.js';
import { findingOf, reportOf, siteReport, written } from '../harness/reports.js';

const runOf = (report) => JSON.parse(written('sarif', report)).runs[0];
const uriOf = ({ locations }) => locations[0].physicalLocation.artifactLocation.uri;
const hashOf = ({ partialFingerprints }) => partialFingerprints['curbcut/v1'];

test('a shared declaration is one result, and every result has a rule and a location', () => {
  const { results, tool, invocations, automationDetails } = runOf(siteReport());
  expect(results.map((result) => `${result.level} ${uriOf(result)} ${result.occurrenceCount}`)).toEqual([
    'error shop.example/site.css 10',
    ...[0, 1, 2, 3, 4].map((page) => `error shop.example/${page} 1`),
    'warning shop.example/5 1',
    'note shop.example/5 1',
  ]);
  for (const { ruleId, ruleIndex } of results)
    expect(tool.driver.rules[ruleIndex]).toMatchObject({ id: ruleId, help: { text: expect.stringContaining(ruleId) } });
  expect(invocations[0].executionSuccessful).toBe(false);
  expect(invocations[0].toolExecutionNotifications.filter(({ level }) => level === 'error')).toHaveLength(2);
  expect(automationDetails.id).toBe('curbcut/shard-2-of-4/');
});

test('a dead link leaves the run successful, as GitHub would take none of its results', () => {
  const dead = { error: 'The server answered HTTP 404.' };
  const [invocation] = runOf(reportOf([{ findings: [findingOf()] }, dead])).invocations;
  expect(invocation).toMatchObject({ executionSuccessful: true, toolExecutionNotifications: [{ level: 'error' }] });
  expect(runOf(reportOf([dead])).invocations[0].executionSuccessful).toBe(false);
});

test('the line hash is left to GitHub', () => {
  expect(written('sarif', siteReport())).not.toContain('primaryLocationLineHash');
});

test('incomplete pages are warnings, with their number and what to do', () => {
  const incomplete = [{ code: 'missing-sheet', message: 'A style sheet is missing.' }];
  const { invocations, results } = runOf(reportOf([{ incomplete }, {}, { incomplete }]));
  expect(results).toEqual([]);
  expect(invocations[0].executionSuccessful).toBe(true);
  expect(invocations[0].toolExecutionNotifications.map(({ level, message }) => `${level} ${message.text}`)).toEqual([
    expect.stringMatching(/^warning .*2 pages.*check again\.$/),
    'warning Incomplete: A style sheet is missing. (https://shop.example/0, https://shop.example/2)',
  ]);
});

test.for([
  ['site/my page#1.html', 'site/my%20page%231.html'],
  ['http://localhost:4173/', 'localhost/index.html'],
  ['https://shop.example/a%20b[1]?q=100%#top', 'shop.example/a%20b%5B1%5D%3Fq%3D100%25'],
  ['stdin', 'stdin'],
])('%s is at %s', ([file, uri]) => {
  expect(uriOf(runOf(reportOf([{ url: file, findings: [findingOf()] }])).results[0])).toBe(uri);
});

test('a declaration keeps its hash when it moves and its elements change, and its twin has another', () => {
  const hashesAt = (lines: number[], fingerprint: string) => {
    const findings = lines.map((line) => ({
      ...siteReport().pages[0].findings[1],
      fingerprint: fingerprint + line,
      source: { file: 'site.css', line, column: 3 },
      codeFrame: `> ${line} | color: #999;`,
    }));
    return runOf(reportOf([{ findings }])).results.map(hashOf);
  };
  expect(hashesAt([40, 14], 'other').reverse()).toEqual(hashesAt([4, 30], 'one'));
  expect(new Set(hashesAt([4, 30], 'one')).size).toBe(2);
});

test('past the limit on results it keeps one of each cause, and counts the rest', () => {
  const copies = Array.from({ length: 6 }, (_, index) => findingOf({ fingerprint: `logo-${index}` }));
  const report = reportOf([{ findings: [...copies, findingOf({ rule: 'link-name' })] }]);
  const { results, invocations } = JSON.parse([...sarif.write(report, contextOf(report), 5)].join('')).runs[0];
  expect(results.length).toBe(5);
  expect(results.some(({ ruleId }) => ruleId === 'link-name')).toBe(true);
  expect(invocations[0].toolExecutionNotifications[0].message.text).toMatch(/: 2 places\.$/);
});

describe('fixes', () => {
  function fixed(folder: string, text: string, edits, name = 'page.html') {
    const path = join(folder, name);
    writeFileSync(path, text);
    const file = new SourceFile({ id: path, name: path, patchName: name, urls: new Set() }, text);
    const inFile = edits.map((edit) => ({ ...edit, file }));
    const fix = { description: 'Mend it.', safe: true, verified: false, diff: diffOf(inFile) };
    const changesAt = (source = path) =>
      runOf(reportOf([{ findings: [findingOf({ fix, source: { file: source, line: 1, column: 1 } })] }])).results[0]
        .fixes?.[0].artifactChanges;
    return { path, changesAt, expected: file.with(inFile).text };
  }

  function applied(text: string, replacements): string {
    const starts = lineStartsOf(text);
    return replacements.reduceRight(
      (result, { deletedRegion: { startLine, startColumn, endLine, endColumn }, insertedContent }) =>
        result.slice(0, starts[startLine - 1] + startColumn - 1) +
        insertedContent.text +
        result.slice(starts[endLine - 1] + endColumn - 1),
      text,
    );
  }

  test('their replacements give the fixed file', () => {
    const folder = folderWith();
    const unit = fc.constantFrom('<p>', 'a', ' ', '\n', '\n\n', '\r\n', '😀', '😁', '-- a', '++ b', '\\', '@@ ');
    const part = fc.tuple(
      fc.string({ unit, maxLength: 8 }),
      fc.string({ unit, maxLength: 3 }),
      fc.string({ unit, maxLength: 3 }),
    );
    const name = fc.constantFrom('page.html', 'my page.html', 'ページ "1".html');
    fc.assert(
      fc.property(fc.array(part, { minLength: 1, maxLength: 4 }), fc.string({ unit }), name, (parts, last, name) => {
        let text = '';
        const edits = parts.map(([kept, removed, inserted]) => {
          text += kept + removed;
          return { start: text.length - removed.length, end: text.length, text: inserted };
        });
        text += last;
        const { path, changesAt, expected } = fixed(folder, text, edits, name);
        fc.pre(expected !== text);
        const [{ artifactLocation, replacements }] = changesAt();
        expect(fileURLToPath(new URL(artifactLocation.uri, pathToFileURL(resolve('any'))))).toBe(path);
        expect(applied(text, replacements)).toBe(expected);
      }),
      { seed: 1, numRuns: 150 },
    );
  });

  const addAlt = [{ start: 4, end: 4, text: ' alt=""' }];

  test('one for a served file names it by its host', () => {
    expect(fixed(folderWith(), '<img>\n', addAlt).changesAt('http://localhost:8080/a/b')).toEqual([
      {
        artifactLocation: { uri: 'localhost/page.html' },
        replacements: [
          {
            deletedRegion: { startLine: 1, startColumn: 5, endLine: 1, endColumn: 5 },
            insertedContent: { text: ' alt=""' },
          },
        ],
      },
    ]);
  });

  test.for([
    ['a line cut short', `<img>${'<p>Text</p>'.repeat(1000)}`],
    ['a masked password', '<img><input type="password" value="secret">'],
    ['bare carriage returns', '<img>\r<p>\r'],
  ])('one with %s is left out', ([, text]) => {
    const { changesAt } = fixed(folderWith(), text, addAlt);
    expect([changesAt(), changesAt('http://localhost/')]).toEqual([undefined, undefined]);
  });

  test('one for a file that has changed since is left out', () => {
    const { path, changesAt } = fixed(folderWith(), '<img>\n', addAlt);
    writeFileSync(path, '<h1>\n<img>\n');
    expect(changesAt()).toBeUndefined();
  });
});
