import { describe, expect, test } from 'vitest';
import { productScopeOf } from '../../src/results/conformance/standards.js';
import {
  answerTo,
  EVERY_RULE,
  everyAnswer,
  findingOf,
  pageNamed,
  questionOf,
  remarksOf,
  reportOn,
  rowOf,
} from './product-samples.js';

const clean = pageNamed('a.html');
const faint = (file) => pageNamed(file, { findings: [findingOf('text-contrast')] });
const MODEL = { answeredBy: { kind: 'model' } };

describe('a standard', () => {
  test.each([
    [undefined, 55, '1.4.3', ['2.5.8'], ['4.1.1']],
    ['en-301-549', 50, '9.1.4.3', ['1.4.10', '4.1.1'], ['2.5.8']],
    ['Section 508', 38, '1.4.3', ['4.1.1'], ['1.4.10']],
  ])('%s has %i criteria', (standard, count, clause, has, lacks) => {
    const report = reportOn([clean], { standard });
    const ids = report.criteria.map(({ id }) => id);
    expect(ids).toHaveLength(count);
    expect(rowOf(report, '1.4.3').clause).toBe(clause);
    expect([...has, ...lacks].filter((id) => ids.includes(id))).toEqual(has);
  });

  test.each([
    [{ standard: 'section-580' }, 'Did you mean "section-508"'],
    [{ standard: 'section-508', wcag: '2.2' }, 'takes WCAG 2.0'],
    [{ standard: 'en-301-549', level: 'A' }, 'levels A and AA'],
  ])('refuses %o', (options, message) => {
    expect(() => productScopeOf(options)).toThrow(message);
  });
});

describe('a failure', () => {
  test('on most pages is "does not support", and on fewer "partially supports"', () => {
    expect(rowOf(reportOn([faint('b.html'), faint('c.html'), clean]), '1.4.3').term).toBe('does-not-support');
    expect(rowOf(reportOn([faint('b.html'), clean]), '1.4.3').term).toBe('partially-supports');
  });

  test('is not outweighed by pages that the criterion does not apply to', () => {
    const film = pageNamed('film.html', { subjects: ['video'] });
    const answers = [answerTo('1.2.2', { outcome: 'failed', page: 'film.html', note: 'No captions' })];
    const report = reportOn([film, clean, pageNamed('b.html')], { answers });
    expect(rowOf(report, '1.2.2')).toMatchObject({ term: 'does-not-support', decidedBy: ['person'] });
    expect(remarksOf(report, '1.2.2')).toContain('This is for film.html. Note: “No captions”');
  });

  test('comes first, with one cause for the pages that share it', () => {
    const report = reportOn([faint('b.html'), faint('c.html')]);
    expect(report.criteria[0]).toMatchObject({ id: '1.4.3', decidedBy: ['machine'], causes: [{ count: 2 }] });
    expect(remarksOf(report, '1.4.3')).toContain('in 2 places, on b.html, c.html. Example: What text-contrast found.');
    expect(report.pages.map(({ failed }) => failed)).toEqual([['1.4.3'], ['1.4.3']]);
  });

  test('stays whatever is answered, and when another check of the page lacks it', () => {
    const report = reportOn([faint('a.html'), clean], { answers: everyAnswer({ page: 'a.html' }) });
    expect(rowOf(report, '1.4.3').term).toBe('does-not-support');
    expect(report).toMatchObject({ outcome: 'failed', draft: false, pages: [{ name: 'a.html' }] });
  });

  test('counts if it is a plugin’s or is set to warn, but not if it is advice', () => {
    const findings = [
      findingOf('shop/prices', { criteria: ['1.3.2'] }),
      findingOf('text-contrast', { severity: 'warning' }),
      findingOf('shop/advice', { criteria: [] }),
    ];
    expect(reportOn([pageNamed('a.html', { findings })]).pages[0].failed).toEqual(['1.3.2', '1.4.3']);
  });
});

describe('support', () => {
  test('is a machine’s only where the rules decide all of a criterion', () => {
    const report = reportOn([clean]);
    expect(rowOf(report, '1.4.3')).toMatchObject({ term: 'supports', decidedBy: ['machine'] });
    expect(rowOf(report, '1.2.2')).toMatchObject({ term: 'not-applicable', decidedBy: ['machine'] });
    expect(rowOf(report, '1.3.2')).toMatchObject({ term: 'not-evaluated', decidedBy: [] });
    expect(report).toMatchObject({ draft: true, outcome: 'cantTell' });
  });

  test('is whole, and no draft, once each criterion is answered', () => {
    expect(reportOn([clean], { answers: everyAnswer() })).toMatchObject({ draft: false, outcome: 'passed' });
  });

  test('says whose answer it rests on', () => {
    const answers = [answerTo('1.3.2', MODEL), answerTo('2.1.1'), answerTo('3.3.4', { inapplicable: true })];
    const report = reportOn([clean], { answers });
    expect(rowOf(report, '1.3.2')).toMatchObject({ term: 'supports', decidedBy: ['model'] });
    expect(rowOf(report, '2.1.1')).toMatchObject({ term: 'supports', decidedBy: ['machine', 'person'] });
    expect(rowOf(report, '3.3.4')).toMatchObject({ term: 'not-applicable', decidedBy: ['person'] });
  });

  test('needs an answer for each page, and gives equal notes once', () => {
    const pages = [clean, pageNamed('b.html')];
    const answers = pages.map(({ file }) => answerTo('1.3.2', { page: file, note: 'Read aloud' }));
    expect(rowOf(reportOn(pages, { answers: answers.slice(1) }), '1.3.2').term).toBe('not-evaluated');
    expect(remarksOf(reportOn(pages, { answers }), '1.3.2')).toBe('A person found that it is met. Note: “Read aloud”');
  });

  test('waits for a rule’s question, whose answer is then named', () => {
    const pages = [pageNamed('a.html', { findings: [questionOf('text-contrast')] })];
    const rowWith = (...answers) => rowOf(reportOn(pages, { answers }), '1.4.3');
    const answer = { fingerprint: 'text-contrast-print', ...MODEL };
    expect(rowWith(answerTo('1.4.3', { page: 'a.html' })).term).toBe('not-evaluated');
    expect(rowWith({ ...answer, outcome: 'passed' })).toMatchObject({
      term: 'supports',
      decidedBy: ['machine', 'model'],
    });
    expect(rowWith({ ...answer, outcome: 'failed' })).toMatchObject({ term: 'does-not-support', decidedBy: ['model'] });
  });

  test('names the model that passed the other pages of a failed criterion, and dates the answers', () => {
    const pages = [faint('a.html'), pageNamed('b.html', { subjects: ['pictures'] })];
    const report = reportOn(pages, { answers: [answerTo('1.4.3', { ...MODEL, answeredAt: '2026-03-31T10:00:00Z' })] });
    expect(remarksOf(report, '1.4.3')).toContain('A model found that it is met. This is for b.html.');
    expect(report.methods[1].message).toBe(
      'A model, and no person, has answered 1 question. They were given on 2026-03-31.',
    );
  });

  test('waits for closed content', () => {
    const report = reportOn([pageNamed('a.html', { unexamined: [] })]);
    expect(rowOf(report, '1.4.3').term).toBe('not-evaluated');
    expect(report.notSeen).toMatchObject([{ code: 'closed-content', pages: ['a.html'] }]);
  });

  test.each([
    ['style-sheet-missing', { incomplete: [{ code: 'style-sheet-missing', message: 'Lost.' }] }],
    ['frame-unchecked', { untested: [{ rule: '*', reason: 'Lost.' }] }],
    ['rule-off', { rules: EVERY_RULE.filter((id) => id !== 'text-contrast') }],
    ['rule-untested', { untested: [{ rule: 'text-contrast', code: 'rule-failed', reason: 'It threw.' }] }],
    ['ignored', { ignored: [{ rule: 'text-contrast', selector: 'p', reason: 'Brand' }] }],
  ])('after the gap %s takes an answer that names the page', (code, more) => {
    const pages = [clean, pageNamed('b.html', more)];
    const forAll = reportOn(pages, { answers: everyAnswer() });
    expect(rowOf(forAll, '1.4.3').term).toBe('not-evaluated');
    expect(forAll).toMatchObject({ draft: true, notSeen: [{ code, pages: ['b.html'] }] });
    const named = reportOn(pages, { answers: [answerTo('1.4.3', { page: 'b.html' })] });
    expect(rowOf(named, '1.4.3')).toMatchObject({ term: 'supports', decidedBy: ['machine', 'person'] });
  });

  test.each([
    ['page-error', [clean, pageNamed('b.html', { error: 'It timed out.' })], {}],
    ['partial', [clean], { isPartial: true }],
    ['page-limit', [clean], { overLimit: 3 }],
  ])('is not claimed at all after %s', (code, pages, evidence) => {
    const report = reportOn(pages, { answers: everyAnswer(), evidence });
    expect(report).toMatchObject({ draft: true, totals: { 'not-evaluated': 55 }, notSeen: [{ code }] });
  });

  test('is not held back by a broken link', () => {
    const gone = pageNamed('b.html', { error: 'Not found.', isMissing: true, linkedFrom: 'a.html' });
    const report = reportOn([clean, gone], { answers: everyAnswer() });
    expect(report).toMatchObject({ draft: false, notSeen: [{ code: 'broken-link' }] });
  });
});
