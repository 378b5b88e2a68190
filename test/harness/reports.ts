import { JSDOM } from 'jsdom';
import type { Finding } from '../../src/audit/finding.js';
import { type ContextOptions, contextOf } from '../../src/report/context.js';
import { type Format, formats } from '../../src/report/formats.js';
import type { PageReport, Report } from '../../src/results/report.js';

export const findingOf = (fields: Partial<Finding> = {}): Finding => ({
  rule: 'image-name',
  outcome: 'failed',
  severity: 'error',
  criteria: ['1.1.1'],
  message: 'This image has no text alternative.',
  selector: 'header > img',
  html: '<img src="logo.png">',
  fingerprint: 'logo',
  ...fields,
});

export const reportOf = (pages: Partial<PageReport>[], fields: Partial<Report> = {}): Report => ({
  formatVersion: 1,
  pages: pages.map((page, index) => ({ url: `https://shop.example/${index}`, findings: [], untested: [], ...page })),
  ...fields,
});

export const piecesOf = (format: Format, report: Report, options?: ContextOptions): string[] => [
  ...formats[format].write(report, contextOf(report, options)),
];

export const written = (format: Format, report: Report, options?: ContextOptions): string =>
  piecesOf(format, report, options).join('');

/** Five pages that share a logo and a pale declaration, one with faults of its own, and a broken link. */
export function siteReport(): Report {
  const pale = (page: number, index: number): Finding =>
    findingOf({
      rule: 'text-contrast',
      criteria: ['1.4.3'],
      message: `Text contrast is 2.${page}:1 (#999 on #fff).`,
      selector: `#note-${page}-${index}`,
      html: `<p id="note-${page}-${index}">`,
      fingerprint: `note${page}${index}`,
      source: { file: 'https://shop.example/site.css', line: 4, column: 3 },
      elementSource: { file: `https://shop.example/${page}`, line: 20 + index, column: 1 },
      codeFrame: '> 4 | color: #999;',
      seenIn: ['375x667 dark'],
    });
  const pages: Partial<PageReport>[] = [0, 1, 2, 3, 4].map((page) => ({
    findings: [
      findingOf({
        selector: `body.p${page} img`,
        source: { file: `https://shop.example/${page}`, line: 9, column: 5 },
      }),
      pale(page, 0),
      pale(page, 1),
    ],
  }));
  pages.push(
    {
      findings: [
        findingOf({
          rule: 'heading-name',
          severity: 'warning',
          criteria: [],
          message: 'This heading is empty.',
          html: '<h2></h2>',
          fingerprint: 'heading',
        }),
        findingOf({ outcome: 'cantTell', severity: 'warning', message: 'Is this decoration?', fingerprint: 'asked' }),
      ],
      untested: [{ rule: 'focus-visible', reason: 'It needs probes.' }],
      ignored: [{ rule: 'link-name', selector: 'a', reason: 'A vendor’s widget' }],
    },
    { error: 'The server answered HTTP 404.', isMissing: true, linkedFrom: 'https://shop.example/2' },
  );
  return reportOf(pages, {
    rules: ['image-name', 'text-contrast', 'heading-name', 'focus-visible', 'link-name', 'button-name'],
    partial: true,
    shard: { index: 2, count: 4 },
    baseline: { known: 1200, mended: [{ page: '/old', rule: 'button-name', fingerprint: 'old', html: '<button>' }] },
    skipped: ['a.pdf', 'b.pdf'].map((name) => ({ url: `https://shop.example/${name}`, reason: 'It is a download.' })),
  });
}

const { DOMParser } = new JSDOM().window;

export function parseXml(text: string): Document {
  const document = new DOMParser().parseFromString(text, 'application/xml');
  if (document.querySelector('parsererror')) throw new Error(document.documentElement.textContent);
  return document;
}

/** By the grammar of RFC 4180. */
export function parseCsv(text: string): Record<string, string>[] {
  const rows: string[][] = [[]];
  let end = 0;
  for (const match of text.matchAll(/(?:"((?:[^"]|"")*)"|([^",\r\n]*))(,|\r\n)/gy)) {
    rows.at(-1).push(match[2] ?? match[1].replaceAll('""', '"'));
    if (match[3] !== ',') rows.push([]);
    end += match[0].length;
  }
  const [header, ...records] = rows.slice(0, -1);
  if (end < text.length || records.some((row) => row.length !== header.length)) throw new Error('This is not CSV.');
  return records.map((row) => Object.fromEntries(row.map((cell, index) => [header[index], cell])));
}
