import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Ajv } from 'ajv';
import { JSDOM } from 'jsdom';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { messageIn } from '../../src/messages/fields.js';
import { formatConformance } from '../../src/report/conformance/formats.js';
import { expectTranslated } from '../harness/japanese.js';
import { answerTo, everyAnswer, findingOf, pageNamed, questionOf, reportOn } from './product-samples.js';

const FORMATS = ['html', 'markdown', 'csv', 'openacr'];
const HOSTILE = '=1+1 | <script>alert(1)</script> \\| [x](http://a.test) "q": #y\n# z';
const NO_NAME = 'This image has no text alternative.';

const state = { name: 'Basket', steps: [] };
const pages = [
  pageNamed('a.html', { findings: [findingOf('image-name', { message: NO_NAME, state })], states: [state] }),
  pageNamed('b.html', {
    findings: [questionOf('text-contrast')],
    incomplete: [{ code: 'frame-unchecked', message: 'A part of the page was not seen.' }],
  }),
];
const answers = [answerTo('1.3.2', { outcome: 'failed', note: 'Backwards', answeredBy: { kind: 'model' } })];
const report = reportOn(pages, { answers });

describe.each(FORMATS)('%s', (format) => {
  test('has the pages, the states, the date, what was not seen, and who decided', async () => {
    const text = await formatConformance(report, format);
    for (const part of ['a.html', 'b.html', 'Basket', report.date, 'An embedded frame', 'A model found', NO_NAME])
      expect(text).toContain(part);
  });

  test('is a draft only while a criterion is open', async () => {
    const done = reportOn([pageNamed('a.html')], { answers: everyAnswer() });
    expect(await formatConformance(report, format)).toMatch(/is a draft/);
    expect(await formatConformance(done, format)).not.toMatch(/draft/i);
  });

  test('is Japanese throughout', async () => {
    const text = await formatConformance(report, format, { locale: 'ja' });
    const prose = text.replace(/<head>.*<\/head>|<[^>]*>|Does Not Support|Partially Supports/gs, '');
    expect(prose).toContain('草案');
    expect(prose.match(/\b[A-Za-z]+ [a-z]+ [a-z]+\b/g)).toBeNull();
  });
});

test('each remark has its Japanese', () => {
  const done = reportOn(pages, { answers: everyAnswer({ page: 'a.html', note: 'Seen' }), standard: 'en-301-549' });
  const remarks = [report, done].flatMap((each) => [
    ...each.criteria.flatMap((criterion) => criterion.remarks),
    ...each.notSeen,
    ...each.methods,
  ]);
  expectTranslated(remarks.map((remark) => messageIn(remark, 'message')));
});

describe('text from a page or a person stays text', () => {
  const long = 'word '.repeat(200).trim();
  const hostile = reportOn([pageNamed(HOSTILE, { findings: [findingOf('image-name', { message: HOSTILE })] })], {
    answers: [answerTo('1.3.2', { note: HOSTILE }), answerTo('1.3.3', { note: long })],
    product: { name: HOSTILE },
  });

  test('in HTML', async () => {
    const { document } = new JSDOM(await formatConformance(hostile, 'html')).window;
    expect(document.querySelectorAll('script, a')).toHaveLength(0);
    expect(document.querySelector('.criteria tbody tr').textContent).toContain(HOSTILE);
  });

  test('in Markdown, where a long note stays whole', async () => {
    const text = await formatConformance(hostile, 'markdown');
    const rows = text.split('\n').filter((line) => /^\| \d\.\d/.test(line));
    expect(rows).toHaveLength(55);
    for (const row of rows) expect(row.replace(/\\./g, '').match(/\|/g)).toHaveLength(6);
    expect(text.replace(/`[^`\n]*`/g, '')).not.toMatch(/<script|\]\(|^# z/m);
    expect(text).toContain(long);
  });

  test('in CSV', async () => {
    const text = await formatConformance(hostile, 'csv');
    expect(text).not.toMatch(/(^|,)"?=1/m);
    expect(text.split('\r\n').filter((line) => line.endsWith(',criterion'))).toHaveLength(55);
  });

  test('in OpenACR', async () => {
    expect(parse(await formatConformance(hostile, 'openacr')).product).toEqual({ name: HOSTILE.replace('\n', ' ') });
  });
});

describe('OpenACR', () => {
  const fileOf = (path) => readFileSync(createRequire(import.meta.url).resolve(`@openacr/openacr/${path}`), 'utf8');
  const validate = new Ajv().compile(JSON.parse(fileOf('schema/openacr-0.1.0.json')));

  test.each([{}, { level: 'AAA' }, { wcag: '2.1' }, { standard: 'en-301-549' }, { standard: 'section-508' }])(
    'for %o passes the GSA’s schema and catalog, and loses no criterion',
    async (options) => {
      const made = reportOn(pages, { answers, ...options });
      const acr = parse(await formatConformance(made, 'openacr'), { version: '1.1' });
      expect(validate(acr) || validate.errors).toBe(true);

      const catalog = parse(fileOf(`catalog/${acr.catalog}.yaml`));
      const given = new Map();
      for (const [chapterId, { criteria = [] }] of Object.entries(acr.chapters)) {
        const chapter = catalog.chapters.find(({ id }) => id === chapterId);
        for (const { num, components } of criteria) {
          const [{ name, adherence }] = components;
          expect(chapter.criteria.find(({ id }) => id === num).components).toContain(name);
          expect(catalog.terms.map(({ id }) => id)).toContain(adherence.level);
          given.set(num, adherence.level);
        }
      }
      const notes = Object.values(acr.chapters).map((chapter) => chapter.notes);
      for (const { id, title, term } of made.criteria) {
        if (given.has(id)) expect(given.get(id)).toBe(term);
        else expect(notes.join()).toContain(`${id} ${title}: `);
      }
    },
  );
});
