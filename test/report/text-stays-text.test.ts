import fc from 'fast-check';
import { expect, test } from 'vitest';
import { printableJson } from '../../src/report/printable.js';
import type { Report } from '../../src/results/report.js';
import { findingOf, parseCsv, parseXml, reportOf, written } from '../harness/reports.js';

const syntax = [
  ...'<>&"\'`*_~[](){}|\\#@=+-;,:!$ \t\n\r\0\x1b\x85\u2028\u202e\ufffe＝é語',
  ...['\ud800', '😀', '```', ']]>', '<!--', '&lt;', '<b>', '</failure>', '[a](b)', '1. ', '\n\n', '{0}'],
  ...['@octocat', '#12', 'GH-12', 'www.a.example', 'http://a.example', 'a@b.example', ':tada:', 'deadbeef', 'word'],
];
const pageText = fc.string({ unit: fc.constantFrom(...syntax), minLength: 1, maxLength: 12 });

/** The text is in every field that a page, its server or its files can write to. */
function reportWith(text: string): Report {
  const source = { file: text, line: 1, column: 1 };
  const fix = {
    description: text,
    safe: true,
    verified: false,
    diff: `--- a/a\n+++ b/a\n@@ -1,1 +1,1 @@\n-${text}\n+${text}\n`,
  };
  const finding = findingOf({
    message: text,
    selector: text,
    html: text,
    codeFrame: text,
    seenIn: [text],
    source,
    fix,
  });
  return reportOf(
    [
      {
        url: text,
        findings: [finding, { ...finding }],
        untested: [{ rule: '*', reason: text }],
        notes: [text],
        redirectedTo: text,
      },
      { url: text, error: text, linkedFrom: text },
    ],
    {
      baseline: { known: 1, mended: [{ page: text, rule: 'image-name', fingerprint: 'old', html: text }] },
      skipped: [{ url: text, reason: text }],
    },
  );
}

const forAnyText = (check: (report: Report, text: string) => void): void =>
  fc.assert(
    fc.property(pageText, (text) => void check(reportWith(text), text)),
    { seed: 1, numRuns: 100 },
  );

const isPrintable = (text: string): boolean => /^[ -~é語]*$/.test(text);

test('in JUnit it makes no element or attribute', () => {
  const shapeOf = (document: Document) =>
    [...document.querySelectorAll('*')].map((each) => `${each.tagName} ${each.getAttributeNames()}`);
  const shape = shapeOf(parseXml(written('junit', reportWith('plain'))));
  forAnyText((report, text) => {
    const document = parseXml(written('junit', report));
    expect(shapeOf(document)).toEqual(shape);
    if (isPrintable(text)) expect(document.querySelector('failure').getAttribute('message')).toBe(text);
  });
});

test('in CSV it makes no row, cell or formula', () => {
  forAnyText((report, text) => {
    const rows = parseCsv(written('csv', report));
    expect(rows).toHaveLength(3);
    for (const cell of rows.flatMap(Object.values)) expect(cell).not.toMatch(/(^|;)\s*[=+\-@＝]|[\t\r\n]/);
    if (isPrintable(text)) expect(rows[0].html.replaceAll("'", '')).toBe(text.replaceAll("'", ''));
  });
});

test('in Markdown all of its syntax is within code', () => {
  forAnyText((report) => {
    // CommonMark §4.5 and §6.1: a fence, or a run of backticks, is closed by the next one of its length.
    const outsideCode = written('markdown', report)
      .replace(/^(`{3,})diff\n[\s\S]*?^\1`*$/gm, '')
      .replace(/(?<![`\\])(`+)(?!`).*?(?<!`)\1(?!`)/g, 'code');
    const withoutOurs = outsideCode.replace(/^(?:#{2,4} | *- |1\. |\*\*fix:\*\*)|<br>|(?<=\d)\\[.)]/gm, '');
    expect(withoutOurs).not.toMatch(/[<>&`*_~[\]|\\#@=+$]|www\.|:\/\/|GH-\d|:tada:|\bdeadbeef\b|^-|^ {4}|^\d+[.)] /m);
  });
});

test('in the JSON formats it is one string, and in SARIF no link or placeholder', () => {
  forAnyText((report, text) => {
    expect(written('json', report)).toBe(printableJson(report));
    expect(JSON.parse(written('earl', report))['@graph'][1].assertions[0].result.pointer).toBe(text);
    const [{ message, properties, locations }] = JSON.parse(written('sarif', report)).runs[0].results;
    expect(properties.html).toBe(text);
    expect(message.text.replace(/\\[\\[\]]|\{\{|\}\}/g, '')).not.toMatch(/[[\]{}]/);
    expect(locations[0].physicalLocation.artifactLocation.uri).toMatch(/^(?:file:)?(?:[\w/.~!*'()-]|%[\dA-F]{2})*$/i);
  });
});

test('in a terminal it has no control character', () => {
  forAnyText((report) => expect(written('pretty', report)).not.toMatch(/[^\P{Cc}\n]|[\u2028\u202e]/u));
});
