// The command and its server, on stored reports, which need no browser.
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { builtInRules } from '../../src/rules/index.js';
import { runCommand } from '../harness/command.js';
import { folderWith } from '../harness/files.js';
import { siteWith } from '../harness/site.js';
import { answersIn, startReview } from './harness.js';

const FILE = 'curbcut-answers.json';
const KEYBOARD = 'Can every task be done with the keyboard alone?';

const questionOn = (fingerprint, message = `Does link ${fingerprint} say where it leads?`) => ({
  rule: 'link-purpose-clear',
  outcome: 'cantTell',
  severity: 'warning',
  criteria: ['2.4.4'],
  message,
  selector: 'a',
  html: '<a href="/">',
  fingerprint,
});

/** `pages` has the findings of each page, by its name. */
function projectWith(pages, answers) {
  const report = {
    formatVersion: 1,
    rules: builtInRules.map(({ id }) => id),
    pages: Object.entries(pages).map(([name, findings]) => ({
      url: `http://localhost/${name}`,
      findings,
      untested: [],
    })),
  };
  return folderWith({
    'report.json': JSON.stringify(report),
    ...(answers && { [FILE]: JSON.stringify({ formatVersion: 1, answers }) }),
  });
}

async function reportIn(cwd, source = 'report.json') {
  return JSON.parse((await runCommand(['conformance', source, '--answers', FILE, '-f', 'json'], { cwd })).stdout);
}
const termOf = ({ criteria }, id) => criteria.find((each) => each.id === id).term;

test('answering everything, over two sittings, ends the draft', async () => {
  const cwd = projectWith({ a: [questionOn('menu'), questionOn('own')], b: [questionOn('menu')] });
  const first = await startReview(['report.json'], cwd);
  await first.answer((await first.numbersOf(KEYBOARD))[0], 'failed', { pages: ['/b'], note: 'The map needs a mouse.' });
  await first.answer((await first.numbersOf('each time limit'))[0], 'inapplicable');
  const { status, stdout } = await first.stop();
  expect(status).toBe(0);
  expect(stdout).toContain(`curbcut conformance report.json --offline --answers ${FILE} --format html`);
  expect((await reportIn(cwd)).draft).toBe(true);

  const second = await startReview(['report.json'], cwd);
  expect(await second.read()).toMatch(/>2 of \d+ done</);
  for (let next = '1'; next !== 'end'; ) next = (await second.answer(next, 'passed')).next.split('?')[0];
  expect(await second.read('end')).toContain('it is no longer a draft');
  const report = await reportIn(cwd);
  expect(report.draft).toBe(false);
  expect(['2.1.1', '2.2.1', '2.4.4'].map((id) => termOf(report, id))).toEqual([
    'partially-supports',
    'not-applicable',
    'supports',
  ]);
  expect(JSON.stringify(report)).toContain('The map needs a mouse.');
});

test('like questions are asked once, and those in other words are answered apart', async () => {
  const [menu, copy] = [questionOn('menu'), { ...questionOn('menu'), fingerprint: 'menu-2' }];
  const cwd = projectWith({
    a: [menu, copy, questionOn('more', 'Is it about fares?')],
    b: [menu, questionOn('more', 'Is it about tides?')],
  });
  const review = await startReview(['report.json', '--criterion', '2.4.4'], cwd);
  expect(await review.numbersOf('link menu')).toEqual([1]);
  await review.answer(1, 'passed');
  await review.answer(2, 'failed');
  expect(answersIn(cwd).answers.map(({ fingerprint, page }) => [fingerprint, page])).toEqual([
    ['menu', undefined],
    ['menu-2', undefined],
    ['more', '/a'],
  ]);
  expect(await review.read(3)).not.toContain('The saved answer');
  // The criterion has failed on one page, and is asked about for the other alone.
  expect(await review.read(4)).not.toContain('localhost/a');
  await review.answer(3, 'failed');
  expect(await review.read(4)).toContain('This needs no answer');
  await review.answer(3, 'withdrawn');
  expect(await review.read(4)).toContain('localhost/b');
});

test.each([
  [3, 3],
  [51, 1],
])('a yes for %i pages takes %i entries', async (count, entries) => {
  const cwd = projectWith(Object.fromEntries(Array.from({ length: count }, (_, index) => [index, []])));
  const review = await startReview(['report.json', '--criterion', '2.1.1'], cwd);
  expect((await review.answer(1, 'passed')).next).toBe('end?saved=1');
  expect(answersIn(cwd).answers).toHaveLength(entries);
  expect(await review.read('end')).toContain('it is no longer a draft');
});

test('titles are asked about in tables, and a barrier is saved for the ticked pages alone', async () => {
  const titled = (index) => ({
    ...questionOn(`title${index}`, `Is "Tide ${index}" fit?`),
    rule: 'page-title-descriptive',
    criteria: ['2.4.2'],
    messageData: { template: 'Is {0} fit?', values: [`"Tide ${index}"`] },
  });
  const cwd = projectWith(Object.fromEntries(Array.from({ length: 25 }, (_, index) => [index, [titled(index)]])));
  const review = await startReview(['report.json', '--criterion', '2.4.2'], cwd);
  expect(await review.numbersOf('title')).toEqual([1, 2]);
  expect((await review.read(2)).match(/(?<=<td>Tide )\d+/g)).toEqual(['20', '21', '22', '23', '24']);
  await review.answer(2, 'failed', { pages: ['/21'] });
  const outcomes = answersIn(cwd).answers.map(({ page, outcome }) => `${page} ${outcome}`);
  expect(outcomes).toEqual(['/20 passed', '/21 failed', '/22 passed', '/23 passed', '/24 passed']);
});

test('the note on a barrier does not stay with an answer that there is none', async () => {
  const cwd = projectWith({ a: [questionOn('one')] });
  const review = await startReview(['report.json', '--criterion', '2.4.4'], cwd);
  await review.answer(1, 'failed', { note: 'Vague.' });
  await review.answer(1, 'passed', { note: 'Vague.' });
  expect(answersIn(cwd).answers).toMatchObject([{ outcome: 'passed', note: '' }]);
});

test('a port that is in use is named before anything is checked', async () => {
  const { port } = await siteWith({});
  const { status, stderr } = await runCommand(['review', 'missing.html', '--port', `${port}`], { cwd: folderWith() });
  expect([status, stderr]).toEqual([2, expect.stringContaining(`Port ${port} is in use.`)]);
});

test('the way to a state is told in the reader’s language', async () => {
  const nameData = { template: 'Click {0}', values: ['#menu'] };
  const state = { name: 'Click #menu', nameData, steps: [{ action: 'click', selector: '#menu' }] };
  const cwd = projectWith({ a: [{ ...questionOn('one'), state }] });
  const review = await startReview(['report.json', '--criterion', '2.4.4', '--locale', 'ja'], cwd);
  expect(await review.read(1)).toContain('#menu をクリック');
});

test('a person confirms or overrules a model, whose answer is kept', async () => {
  const byModel = { outcome: 'failed', note: 'Too vague.', answeredBy: { kind: 'model', name: 'an agent' } };
  const cwd = projectWith(
    { a: [questionOn('one'), questionOn('two')] },
    ['one', 'two'].map((fingerprint) => ({ fingerprint, ...byModel })),
  );
  const review = await startReview(['report.json', '--criterion', '2.4.4'], cwd);
  expect(await review.read(1)).toMatch(/A model’s answer: Barrier.*Too vague\./s);
  expect((await review.answer(1, 'confirmed')).next).toBe('2?saved=1');
  await review.answer(2, 'passed');
  const answeredBy = { kind: 'person', name: 'Tester' };
  expect(answersIn(cwd).answers).toMatchObject([
    { outcome: 'failed', note: 'Too vague.', answeredBy, replaces: byModel },
    { outcome: 'passed', note: '', answeredBy, replaces: byModel },
  ]);
});

test('a save keeps what was written meanwhile, and asks before it replaces the same answer', async () => {
  const cwd = projectWith({ a: ['one', 'two', 'three'].map((name) => questionOn(name)) });
  const review = await startReview(['report.json', '--criterion', '2.4.4'], cwd);
  const revision = await review.revisionOf(1);
  const theirs = { fingerprint: 'one', outcome: 'failed', note: 'Vague.', ticket: 7 };
  writeFileSync(join(cwd, FILE), JSON.stringify({ formatVersion: 1, owner: 'QA', answers: [theirs] }));

  await Promise.all([review.answer(2, 'passed'), review.answer(3, 'passed')]);
  const refusal = await review.answer(1, 'passed', { revision });
  expect(refusal).toMatchObject({ status: 409, problem: expect.stringContaining('Barrier (Vague.)') });
  expect(answersIn(cwd)).toMatchObject({ owner: 'QA', answers: [theirs, {}, {}] });
  await review.answer(1, 'passed', { revision: refusal.revision });
  expect(answersIn(cwd).answers[0]).toMatchObject({ outcome: 'passed', ticket: 7, replaces: { note: 'Vague.' } });
});

test('an answer that lacks a name, its pages or its note is not saved', async () => {
  const cwd = projectWith({ a: [], b: [] });
  const review = await startReview(['report.json', '--criterion', '2.1.1'], cwd);
  expect(await review.answer(1, 'passed', { by: ' ' })).toMatchObject({ status: 400, field: 'by' });
  expect(await review.answer(1, 'failed', { note: 'Stuck.' })).toMatchObject({ status: 400, field: 'page' });
  expect(await review.answer(1, 'failed', { pages: ['/a'] })).toMatchObject({ status: 400, field: 'note' });
  for (const choice of ['maybe', 'confirmed', 'inapplicable'])
    expect((await review.answer(1, choice)).status).toBe(400);
  expect(existsSync(join(cwd, FILE))).toBe(false);
});

test('the released report and answers open, and a save changes only its own entry', async () => {
  const cwd = folderWith();
  for (const name of ['report.json', 'answers.json']) cpSync(`test/pages/released/${name}`, join(cwd, name));
  const before = answersIn(cwd, 'answers.json').answers;
  const review = await startReview(['report.json', '--answers', 'answers.json'], cwd);
  const shown = await Promise.all((await review.numbersOf('the order of its markup')).map(review.read));
  expect(shown.filter((page) => page.includes('The saved answer: No barrier'))).toHaveLength(1);
  const numbers = await review.numbersOf('without hearing a sound');
  const pages = await Promise.all(numbers.map(review.read));
  await review.answer(numbers[pages.findIndex((page) => page.includes('The saved answer: Barrier'))], 'passed');
  const isOther = ({ fingerprint }) => fingerprint !== 'criterion-1.3.3';
  const after = answersIn(cwd, 'answers.json').answers;
  expect(after.filter(isOther)).toEqual(before.filter(isOther));
  expect(after.filter((each) => !isOther(each))).toMatchObject([
    { outcome: 'passed', replaces: { outcome: 'failed' } },
  ]);
});

test('it refuses another host, another origin, and a request without its token', async () => {
  const cwd = projectWith({ a: [questionOn('one')] });
  const review = await startReview(['report.json'], cwd);
  const { hostname, port, pathname, origin } = new URL(review.address);
  const body = `choice=passed&by=Tester&revision=${await review.revisionOf((await review.numbersOf('link one'))[0])}`;
  const statusOf = (method, path, headers = {}) =>
    new Promise((resolve, reject) =>
      request({ hostname, port, method, path, headers }, (response) => resolve(response.resume().statusCode))
        .on('error', reject)
        .end(method === 'POST' ? body : undefined),
    );
  expect(hostname).toBe('127.0.0.1');
  for (const method of ['GET', 'POST']) {
    expect(await statusOf(method, '/1')).toBe(403);
    expect(await statusOf(method, `/${'0'.repeat(32)}/1`)).toBe(403);
    expect(await statusOf(method, `${pathname}1`, { host: `shop.example:${port}` })).toBe(403);
    for (const other of ['http://shop.example', 'http://127.0.0.1:1', 'null'])
      expect(await statusOf(method, `${pathname}1`, { origin: other })).toBe(403);
  }
  expect(existsSync(join(cwd, FILE))).toBe(false);
  expect(await statusOf('GET', `${pathname}9999`)).toBe(404);
  expect(await statusOf('POST', `${pathname}1`, { origin })).toBe(200);
});

test('an answers file that can’t be used is named before anything is checked, and left alone', async () => {
  const cwd = folderWith({ [FILE]: '{ "answers": [', 'plain.txt': '' });
  const broken = await runCommand(['review', 'missing.html'], { cwd });
  expect(broken).toMatchObject({ status: 2, stderr: expect.stringContaining(`${FILE} is not valid JSON`) });
  expect(readFileSync(join(cwd, FILE), 'utf8')).toBe('{ "answers": [');
  const unreachable = await runCommand(['review', 'missing.html', '--answers', 'plain.txt/a.json'], { cwd });
  expect(unreachable).toMatchObject({ status: 2, stderr: expect.stringContaining('plain.txt/a.json can’t be') });
});
