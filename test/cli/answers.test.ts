import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { audit, cantTell, defineRule, fail } from '../../src/index.js';
import { loadAnswers } from '../../src/results/answers-file.js';
import { runCommand } from '../harness/command.js';
import { folderWith } from '../harness/files.js';
import { PIXEL, pageOf } from '../harness/markup.js';
import { simulatedDoms } from '../harness/simulated.js';

const RULES = 'image-name-meaningful,page-title-meaningful';
const doubtful = (name) => `<button><img src="${PIXEL}" alt="${name}"></button>`;
const fileOf = (...answers) => ({ formatVersion: 1, answers });

test('questions are written down, and their answers count as verdicts', async () => {
  const page = pageOf(`<h1>Document</h1>${doubtful('Photo')}${doubtful('Image')}`).replace('Example page', 'Document');
  const cwd = folderWith({ 'a.html': page, 'b.html': page });
  const file = join(cwd, 'audit/answers.json');
  const run = (...more) =>
    runCommand(['check', '.', '--probes', 'none', '--rule', RULES, '--answers', 'audit/answers.json', ...more], {
      cwd,
    });

  expect(await run('--update-answers')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('Added 4 questions'),
  });
  const written = JSON.parse(readFileSync(file, 'utf8'));
  expect(written.answers.map(({ page, outcome }) => [page, outcome])).toEqual([
    ['a.html', null],
    [undefined, null],
    [undefined, null],
    ['b.html', null],
  ]);
  Object.assign(written.answers[0], { outcome: 'passed', by: 'QA' });
  Object.assign(written.answers[1], { outcome: 'failed', note: 'It takes a photo' });
  Object.assign(written.answers[2], { outcome: 'passed' });
  writeFileSync(file, JSON.stringify(written));

  const { status, stdout } = await run('--update-answers', '--format', 'json');
  const failure = { outcome: 'failed', severity: 'error', answer: { note: 'It takes a photo' } };
  expect(status).toBe(1);
  expect(JSON.parse(stdout).pages).toMatchObject([
    { answered: 3, findings: [failure] },
    { answered: 2, findings: [{ rule: 'page-title-meaningful', outcome: 'cantTell' }, failure] },
  ]);
  expect(JSON.parse(readFileSync(file, 'utf8'))).toEqual(written);
});

test('an answer settles a question, and never a failure', async () => {
  const rule = defineRule({
    id: 'doubt',
    targets: (page) => page.withTag('p', 'h1'),
    check: ({ tag }) => (tag === 'p' ? cantTell('Is it?') : fail('It is.')),
  });
  const document = simulatedDoms.jsdom('<h1>Fares</h1><p>Single</p>');
  const { findings } = await audit(document, { rules: [rule] });
  const answers = fileOf(...findings.map(({ fingerprint }) => ({ fingerprint, outcome: 'passed' })));
  expect(await audit(document, { rules: [rule], answers })).toEqual({
    findings: [findings[0]],
    untested: [],
    answered: 1,
  });
});

test.each([
  ['a byte order mark', (text) => `\ufeff${text}`],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
])('a file in %s is read', async (_, encode) => {
  const text = JSON.stringify(
    fileOf({ fingerprint: 'a', outcome: 'passed', note: 'Café', html: '<meta charset=big5>' }),
  );
  const answers = await loadAnswers(join(folderWith({ 'a.json': encode(text) }), 'a.json'));
  expect(answers.to('a').note).toBe('Café');
});

test.each([
  ['{\n"formatVersion": 1,\n}', 'is not valid JSON at line 2: it has a comma after the last item'],
  ['[]', 'does not hold answers'],
  [JSON.stringify({ formatVersion: 2 }), 'takes a newer Curbcut'],
  [JSON.stringify(fileOf({ outcome: 'passed' })), 'answer 1 has no "fingerprint"'],
  [JSON.stringify(fileOf({ fingerprint: 'a', outcome: 'yes' })), 'answer 1 has the outcome "yes"'],
  [
    JSON.stringify(fileOf({ fingerprint: 'a', outcome: 'passed' }, { fingerprint: 'a', outcome: 'failed' })),
    'both passed and failed',
  ],
])('a broken file is refused, and left as it is: %s', async (text, message) => {
  const cwd = folderWith({ 'a.json': text });
  const result = await runCommand(['check', '-', '--answers', 'a.json', '--update-answers'], { cwd });
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect(readFileSync(join(cwd, 'a.json'), 'utf8')).toBe(text);
});

test.each([
  [['--answers', 'gone.json'], 'There is no answers file gone.json'],
  [['--update-answers'], 'name their file'],
  [['--answers', 'a.json', '--output', 'a.json'], 'holds the answers'],
])('%j is a wrong call', async (flags, message) => {
  expect(await runCommand(['check', '-', ...flags], { cwd: folderWith() })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});
