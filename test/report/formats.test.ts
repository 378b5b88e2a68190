import jsonld from 'jsonld';
import { describe, expect, test } from 'vitest';
import { loadTranslator } from '../../src/messages/translator.js';
import { type Format, formats } from '../../src/report/formats.js';
import { printableJson } from '../../src/report/printable.js';
import { findingOf, parseCsv, parseXml, piecesOf, reportOf, siteReport, written } from '../harness/reports.js';

const distinct = (count: number, fields = {}) =>
  Array.from({ length: count }, (_, index) =>
    findingOf({ fingerprint: `f${index}`, selector: `#i${index}`, ...fields }),
  );

test.for(['pretty', 'markdown', 'html', 'junit', 'sarif', 'earl'] as const)(
  '%s counts the incomplete pages',
  (format) => {
    const incomplete = [{ code: 'style-sheet-missing', message: 'A style sheet is missing.' }];
    const text = written(format, reportOf([{ incomplete }, {}, { incomplete }]), { detail: 'quiet' });
    expect(text).toContain('2 pages are incomplete.');
    expect(text).toContain('A style sheet is missing.');
  },
);

test('csv has a row for what is incomplete, and earl passes no rule there', () => {
  const incomplete = [{ code: 'style-sheet-missing', message: 'A style sheet is missing.' }];
  const report = reportOf([{ incomplete }], { rules: ['text-contrast'] });
  expect(parseCsv(written('csv', report))).toMatchObject([{ kind: 'incomplete', rule: 'style-sheet-missing' }]);
  expect(written('earl', report).match(/earl:(passed|cantTell)/g)).toEqual(['earl:cantTell']);
});

test.for(['pretty', 'markdown', 'junit', 'sarif', 'earl'] as const)('%s tells all about the run', (format) => {
  const text = written(format, siteReport());
  for (const part of [
    'This report is partial',
    'This is shard 2 of 4.',
    'The baseline held 1,200 findings.',
    'Mended since the baseline: 1 finding.',
    'Ignored on purpose: 1 finding.',
    'The crawl skipped 2 addresses.',
    'It is a download.',
    'Seen only at 375x667 dark.',
  ])
    expect(text).toContain(part);
  expect(text).toMatch(/Linked from `?https:\/\/shop.example\/2/);
});

test.for(Object.keys(formats) as Format[])('%s gives a long report in short pieces', (format) => {
  const pieces = piecesOf(format, reportOf([{ findings: distinct(1200) }]), { detail: 'verbose' });
  expect(pieces.length).toBeGreaterThan(1);
  expect(Math.max(...pieces.map(({ length }) => length))).toBeLessThan(format === 'html' ? 100_000 : 40_000);
});

describe('pretty', () => {
  test('shows a cause once, with its pages', () => {
    const text = written('pretty', siteReport());
    expect(text.match(/Text contrast is|logo.png">\n +Also on/g)).toHaveLength(2);
    expect(text).toContain(
      'Also on https://shop.example/1, https://shop.example/2, https://shop.example/3 and 1 more page\n',
    );
  });

  test('starts the summary with the changes that remove the most', () => {
    expect(written('pretty', siteReport())).toContain(
      '2 changes remove 15 of 17 findings\n  1. error  text-contrast  10 findings on 5 pages\n     https://shop.example/site.css:4:3',
    );
  });

  test('lists every place when asked to', () => {
    expect(written('pretty', siteReport(), { detail: 'verbose' }).match(/<p id="note/g)).toHaveLength(10);
  });
});

describe('markdown', () => {
  test('leads with the changes that remove the most, and has an entry for each cause', () => {
    const headings = written('markdown', siteReport()).match(/^###+ .*/gm);
    expect(headings[0]).toBe('### 2 changes remove 15 of 17 findings');
    expect(headings.filter((heading) => heading.startsWith('####'))).toEqual([
      '#### error `text-contrast` · WCAG 1.4.3 · 10 findings on 5 pages',
      '#### error `image-name` · WCAG 1.1.1 · 5 findings on 5 pages',
      '#### warning `heading-name` · 1 finding on 1 page',
      '#### question `image-name` · WCAG 1.1.1 · 1 finding on 1 page',
    ]);
  });

  test.for(['Short.', '`'.repeat(5000), '* a '.repeat(200)])(
    'fits a comment and counts what it leaves out: %#',
    (text) => {
      const pages = Array.from({ length: 50 }, () => ({ url: text, error: text, linkedFrom: text, notes: [text] }));
      const markdown = written(
        'markdown',
        reportOf([{ findings: distinct(600, { message: text, html: text }) }, ...pages]),
      );
      expect(markdown.length).toBeLessThan(65_000);
      expect(markdown).toContain(`Left out to fit a comment: ${600 - markdown.match(/^#### /gm).length} causes`);
    },
  );
});

describe('junit', () => {
  test('fails errors alone, and has an error for an unchecked page and for a partial run', () => {
    const document = parseXml(written('junit', siteReport()));
    const counts = { tests: 'testcase', failures: 'failure', errors: 'error', skipped: 'skipped' };
    expect(Object.values(counts).map((tag) => document.querySelectorAll(tag).length)).toEqual([21, 15, 2, 3]);
    for (const suite of document.querySelectorAll('testsuites, testsuite'))
      for (const [name, tag] of Object.entries(counts))
        expect(Number(suite.getAttribute(name))).toBe(suite.querySelectorAll(tag).length);
  });

  test('gives two findings on one element different names', () => {
    const document = parseXml(written('junit', reportOf([{ findings: [findingOf(), findingOf()] }])));
    expect([...document.querySelectorAll('testcase')].map((each) => each.getAttribute('name'))).toEqual([
      'image-name: header > img',
      'image-name: header > img (2)',
    ]);
  });
});

test('csv has a row for each finding, and for each unchecked page', () => {
  const rows = parseCsv(written('csv', siteReport()));
  expect(rows).toHaveLength(18);
  expect(rows[0]).toMatchObject({ kind: 'error', html: '<img src="logo.png">', line: '9', impact: 'critical' });
  expect(rows[1]).toMatchObject({ seenIn: '375x667 dark', cause: rows[4].cause });
  expect(rows[17]).toMatchObject({ kind: 'unchecked', message: expect.stringContaining('404. Linked from') });
});

test('json is the report, indented', () => {
  const report = { ...siteReport(), locale: undefined, causes: [] };
  expect(written('json', report)).toBe(printableJson(report));
});

describe('earl', () => {
  const outcomesOn = (page, fields = { rules: ['link-name'] }) =>
    JSON.parse(written('earl', reportOf([page], fields)))['@graph'][1].assertions.map(({ result }) => result.outcome);

  test.for([
    ['passed', {}],
    ['untested', { error: 'It timed out.' }],
    ['untested', { untested: [{ rule: 'link-name', reason: 'It threw.' }] }],
    ['cantTell', { untested: [{ rule: '*', reason: 'The frame was not checked.' }] }],
    ['cantTell', { ignored: [{ rule: 'link-name', selector: 'a', reason: 'Later' }] }],
    ['cantTell', { known: 1 }],
    ['failed', { findings: [findingOf({ rule: 'link-name' })] }],
  ])('asserts %s for the page %j', ([outcome, page]) => {
    expect(outcomesOn(page)).toEqual([`earl:${outcome}`]);
  });

  test('asserts nothing of a rule that is not known to have run', () => {
    expect([outcomesOn({ rules: [] }), outcomesOn({}, { rules: undefined })]).toEqual([[], []]);
  });

  test('is RDF in the EARL vocabulary, with no term lost and nothing fetched', async () => {
    const findings = [findingOf({ criteria: ['1.4.3', '4.1.2'] })];
    const documentLoader = (url: string) => Promise.reject(new Error(`It asked for ${url}`));
    const options = { format: 'application/n-quads', safe: true, documentLoader };
    const quads = await jsonld.toRDF(JSON.parse(written('earl', reportOf([{ findings }]))), options);
    for (const part of [
      '<http://www.w3.org/ns/earl#outcome> <http://www.w3.org/ns/earl#failed>',
      '<http://www.w3.org/ns/earl#subject> _:',
      '<http://purl.org/dc/terms/source> "https://shop.example/0"',
      '<http://purl.org/dc/terms/title> "image-name"',
      '<http://purl.org/dc/terms/isPartOf> <http://www.w3.org/TR/WCAG2/#contrast-minimum>',
      '<http://purl.org/dc/terms/isPartOf> <http://www.w3.org/TR/WCAG2/#name-role-value>',
    ])
      expect(quads).toContain(part);
  });
});

describe('Japanese', () => {
  test.for(['pretty', 'markdown', 'junit', 'sarif', 'earl'] as const)('is what %s speaks', async (format) => {
    const text = written(format, siteReport(), { t: await loadTranslator('ja') });
    expect(text).toContain('このレポートは不完全です。');
    expect(text).not.toMatch(/\d (pages?|findings?|places?)\b/);
  });
});

test.for(['pretty', 'markdown'] as const)(
  '%s gives a reason once, whichever rules it stopped on each page',
  (format) => {
    const stopped = (...rules) => ({ untested: rules.map((rule) => ({ rule, reason: 'It took too long.' })) });
    const report = reportOf([stopped('a', 'b', 'c'), stopped('c', 'd', 'e', 'f', 'g', 'h')]);
    expect(written(format, report).match(/.*It took too long.*/g)).toEqual([
      expect.stringContaining('a, b, c, d, e and 3 more: It took too long.'),
    ]);
    expect(written(format, report, { detail: 'verbose' })).toContain('a, b, c, d, e, f, g, h: It took too long.');
  },
);

test.each(['pretty', 'json', 'html', 'markdown', 'csv', 'junit', 'sarif'])(
  '%s gives a file that has no line',
  (format) => {
    const report = reportOf([{ findings: [findingOf({ sourceFile: 'src/Logo.vue' })] }]);
    expect(written(format, report)).toMatch(/src\/Logo\.vue(?!:)/);
  },
);
