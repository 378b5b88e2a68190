import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { productConformance } from '../../src/results/conformance/product.js';
import { builtInRules } from '../../src/rules/index.js';
import { folderWith } from '../harness/files.js';
import { answerTo, everyAnswer, findingOf, remarksOf, rowOf } from './product-samples.js';

const RELEASED = 'test/pages/released';
const rules = builtInRules.filter(({ recommended }) => recommended).map(({ id }) => id);
const pageAt = (path, more) => ({ url: `https://shop.test${path}`, findings: [], untested: [], ...more });
const stored = (more, page) => ({ formatVersion: 1, rules, pages: [pageAt('/', page)], ...more });

// A path that is no browser shows that none is started.
const reportFrom = (sources, answers = [], options = {}) =>
  productConformance(sources, { answers: { formatVersion: 1, answers }, browserPath: 'no-browser', ...options });

test('a stored report with no findings proves no criterion, nor that one does not apply', async () => {
  const report = await reportFrom(stored());
  expect(report).toMatchObject({ product: { name: 'shop.test' }, totals: { 'not-evaluated': 55 } });
  expect(report.checkedOn).toBeUndefined();
  expect((await reportFrom(stored(), [], { checkedAt: new Date(2026, 2, 31, 23, 30) })).checkedOn).toBe('2026-03-31');
});

test('answers settle it', async () => {
  expect(await reportFrom(stored(), everyAnswer())).toMatchObject({ draft: false, outcome: 'passed' });
});

test.each([
  ['a skipped rule', stored({ rules: rules.filter((id) => id !== 'text-contrast') })],
  ['a rule that one page skipped', stored({}, { rules: ['image-name'] })],
  ['no list of rules', [stored(), pageAt('/b')]],
  ['a missing shard', stored({ shard: { index: 1, count: 2 } })],
  ['a note of version 0.1.0', stored({}, { notes: ['The style sheet a.css did not load.'] })],
  ['a limit in a merged report', stored({ skipped: [{ url: '/c', reason: 'The limit of 1 pages was reached.' }] })],
])('%s keeps a criterion from support', async (_, sources) => {
  expect(rowOf(await reportFrom(sources, everyAnswer()), '1.4.3').term).toBe('not-evaluated');
});

test('no answer covers what a baseline has left out', async () => {
  const withBaseline = stored({ baseline: { known: 2, mended: [] } }, { known: 2 });
  const report = await reportFrom(withBaseline, everyAnswer({ page: '/' }));
  expect(rowOf(report, '1.4.3').term).toBe('not-evaluated');
  expect(report.notSeen.map(({ code }) => code)).toContain('baseline');
});

test('a barrier that a person found is not lost when its rule was not run', async () => {
  const failed = { fingerprint: 'abc', rule: 'image-name-descriptive', outcome: 'failed' };
  expect(rowOf(await reportFrom(stored(), [failed, answerTo('1.1.1')]), '1.1.1').term).toBe('not-evaluated');
});

test('a failure that a model’s answer made stays a model’s', async () => {
  const answer = { question: 'Is it?', note: 'A cat', answeredBy: { kind: 'model' } };
  const report = await reportFrom(stored({}, { findings: [findingOf('image-name-descriptive', { answer })] }));
  expect(rowOf(report, '1.1.1').decidedBy).toEqual(['model']);
  expect(remarksOf(report, '1.1.1')).toContain('A model found that it is not met. Note: “A cat”');
});

test.each(['report.json', 'report.ja.json', 'crawl-report.json', 'answered.json'])(
  'the released %s gives each of its failures',
  async (name) => {
    const { pages, criteria } = JSON.parse(readFileSync(join(RELEASED, name), 'utf8'));
    const failed = pages
      ? pages.flatMap(({ findings }) => findings.flatMap((each) => (each.outcome === 'failed' ? each.criteria : [])))
      : criteria.filter(({ outcome }) => outcome === 'failed').map(({ id }) => id);
    const report = await reportFrom(join(RELEASED, name));
    expect(failed.length).toBeGreaterThan(0);
    expect(new Set(report.pages.flatMap((page) => page.failed))).toEqual(new Set(failed));
    expect(report.totals.supports).toBe(0);
  },
);

test('the open questions are written once, and their answers end the draft', async () => {
  const answers = join(folderWith({}), 'answers.json');
  const lost = { incomplete: [{ code: 'script-missing', message: 'Lost.' }] };
  const sources = stored({ pages: [pageAt('/'), pageAt('/b'), pageAt('/c', lost)] });
  await productConformance(sources, { answers, updateAnswers: true, onMessage() {} });
  const written = JSON.parse(readFileSync(answers, 'utf8')).answers;
  const ofContrast = written.filter(({ fingerprint }) => fingerprint === 'criterion-1.4.3');
  expect(ofContrast.map(({ page }) => page)).toEqual([undefined, '/c']);
  const passed = written.map((each) => ({ ...each, outcome: 'passed' }));
  expect((await reportFrom(sources, passed)).draft).toBe(false);
});

test.each([
  ['missing.json', 'There is no report in missing.json'],
  ['package.json', 'package.json is not a report'],
  [stored({ formatVersion: 2 }), 'takes a newer Curbcut'],
  [stored({}, { incomplete: 'yes' }), 'is a damaged report: its "pages.0.incomplete"'],
  [{ formatVersion: 1, kind: 'product', criteria: [] }, 'is a finished report'],
  [stored({ pages: [] }), 'no page to report on'],
  [stored({}, { error: 'It timed out.' }), 'was not checked: It timed out.'],
  [[], 'one or more targets'],
])('bad input %# is refused', async (sources, message) => {
  await expect(reportFrom(sources)).rejects.toThrow(message);
});
