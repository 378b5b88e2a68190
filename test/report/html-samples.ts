import type { Finding } from '../../src/audit/finding.js';
import type { PageReport, Report } from '../../src/results/report.js';

export const SITE = 'https://ferries.example';
export const PICTURE =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==';

export const diffOf = (before: string, after: string): string =>
  `--- a/site.css\n+++ b/site.css\n@@ -3 +3 @@\n-${before}\n+${after}\n`;

export const findingOf = (name: string, rest: Partial<Finding> = {}): Finding => ({
  rule: 'image-name',
  outcome: 'failed',
  severity: 'error',
  criteria: ['1.1.1'],
  message: `The image ${name} has no text alternative. Add an alt attribute.`,
  selector: `#${name}`,
  html: `<img id="${name}">`,
  fingerprint: name,
  ...rest,
});

export const pageOf = (path: string, findings: Finding[], rest: Partial<PageReport> = {}): PageReport => ({
  url: `${SITE}/${path}`,
  findings,
  untested: [],
  ...rest,
});

const pale = findingOf('pale', {
  rule: 'text-contrast',
  criteria: ['1.4.3'],
  message: 'Text contrast is 2.8:1 (#999 on #fff) and needs 4.5:1. Use #767676.',
  source: { file: 'site.css', line: 3, column: 3 },
  elementSource: { file: 'index.html', line: 9, column: 1 },
  codeFrame: '  2 | .fare {\n> 3 |   color: #999;\n    |   ^\n  4 | }',
  fix: { description: 'Darken it.', safe: true, verified: true, diff: diffOf('color: #999;', 'color: #767676;') },
});

/** It has a little of everything. Its commonest cause, on 12 pages, ranks behind `images` others. */
export function sampleReport(images: number): Report {
  const own = [
    ...Array.from({ length: images }, (_, index) => findingOf(`photo${index}`)),
    findingOf('more', { rule: 'link-text-specific', severity: 'warning', criteria: [], message: 'A vague link.' }),
    findingOf('film', { outcome: 'cantTell', severity: 'warning', criteria: ['1.2.2'], message: 'Is it captioned?' }),
  ];
  const untested = [{ rule: 'reflow', reason: 'This takes the probes.' }];
  return {
    formatVersion: 1,
    rules: ['image-name', 'text-contrast', 'button-name', 'reflow'],
    partial: true,
    shard: { index: 1, count: 4 },
    skipped: [{ url: `${SITE}/log-out`, reason: 'It logs out.', linkedFrom: `${SITE}/home` }],
    pages: [
      pageOf('home', own, {
        untested,
        screenshot: PICTURE,
        notes: ['A style sheet did not load.'],
        ignored: [{ rule: 'button-name', selector: '#chat', reason: 'The vendor’s widget.' }],
      }),
      ...Array.from({ length: 12 }, (_, index) =>
        pageOf(`pier-${index}`, [index === 5 ? { ...pale, picture: PICTURE, seenIn: ['375x667 dark'] } : pale], {
          untested,
        }),
      ),
      pageOf('gone', [], { error: 'The server answered 404.', isMissing: true, linkedFrom: `${SITE}/pier-2` }),
    ],
  };
}

/** Each field holds `text`, even those that a true report fills with numbers. */
export function reportFullOf(text: string, address: string): Report {
  const number = text as unknown as number;
  const source = { file: text, line: number, column: number };
  const finding = (index: number): Finding => ({
    rule: text,
    outcome: 'failed',
    severity: (index === 0 ? text : 'error') as 'error',
    criteria: [text, '1.1.1'],
    message: text,
    selector: text,
    html: text,
    fingerprint: `${index}${text}`,
    source: { ...source, line: `${index}${text}` as unknown as number },
    elementSource: source,
    codeFrame: `  1 | ${text}\n> 2 | ${text}\n    |  ^\n${text}`,
    seenIn: [text],
    picture: [address, `${PICTURE}" onload="alert(1)`, 'data:image/svg+xml;base64,PHN2Zy8+'][index % 3],
    ...(index % 2
      ? { noFix: text }
      : { fix: { description: text, safe: true, verified: true, diff: diffOf(text, text) } }),
  });
  const page = (url: string): PageReport => ({
    url,
    redirectedTo: url,
    linkedFrom: url,
    findings: Array.from({ length: 22 }, (_, index) => finding(index)),
    untested: [{ rule: text, reason: text }],
    notes: [text],
    ignored: Array(3).fill({ rule: text, selector: text, reason: text }),
    known: number,
    answered: number,
    screenshot: address,
  });
  const urls = [text, 'javascript:alert(1)//https://', 'file:///notes.html', `${SITE}/${text}`];
  return {
    formatVersion: 1,
    pages: [...urls.map(page), { ...page(address), file: text, error: text }],
    rules: [text],
    pluginRules: [{ id: text, summary: text, why: text, criteria: [text], techniques: [text], act: [text] }],
    shard: { index: number, count: number },
    baseline: { known: number, mended: urls.map((url) => ({ page: url, rule: text, fingerprint: text, html: text })) },
    skipped: urls.map((url) => ({ url, reason: text, linkedFrom: url })),
    locale: text as 'en',
  };
}
