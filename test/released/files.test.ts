import { appendFileSync, cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { formatReport } from '../../dist/node.js';
import { runCommand } from '../harness/command.js';
import { folderWith } from '../harness/files.js';
import { RELEASED, releasedJson, releasedText, serveSite } from '../harness/released.js';

/** A copy of the released files, in which today's command runs. */
function project() {
  const cwd = folderWith();
  cpSync(RELEASED, cwd, { recursive: true });
  const run = (command: string) => runCommand(command.split(' '), { cwd });
  return { cwd, run, read: (name: string) => readFileSync(join(cwd, name), 'utf8') };
}

const findingsOf = ({ pages }) => pages.flatMap(({ findings }) => findings);
const entriesOf = ({ pages }) => Object.values(pages).flat();

describe.each([
  ['report.json', 'en', 1],
  ['report.ja.json', 'ja', 1],
  ['crawl-report.json', 'en', 2],
])('the released %s', (name, locale, expectedStatus) => {
  test('goes through merge whole, in its own wording', async () => {
    const { status, stdout } = await project().run(`merge ${name} -f json --locale ${locale}`);
    expect(JSON.parse(stdout)).toMatchObject(releasedJson(name));
    expect(status).toBe(expectedStatus);
  });

  test.each(['pretty', 'sarif', 'junit', 'html', 'markdown', 'csv', 'earl'])('is written as %s', async (format) => {
    const report = releasedJson(name);
    const text = await formatReport(report, format, { locale });
    // Each format escapes punctuation in its own way.
    const lettersOf = (words: string) => words.replace(/&#?\w+;|[^\p{L}\p{N}]/gu, '');
    const written = lettersOf(text);
    const failures = findingsOf(releasedJson(name)).filter(({ outcome }) => outcome === 'failed');
    expect(failures.length).toBeGreaterThan(10);
    // The HTML report shows a message's first sentence apart from the rest.
    const sentences = failures.flatMap(({ message }) => message.split(/\. |。/));
    expect(sentences.filter((sentence) => !written.includes(lettersOf(sentence)))).toEqual([]);
  });
});

test.each([
  ['en', 'report.ja.json'],
  ['ja', 'report.json'],
])('a released report in another language than %s keeps its findings', async (locale, name) => {
  const { stdout } = await project().run(`merge ${name} -f json --locale ${locale}`);
  const factsOf = (report) =>
    findingsOf(report).map(({ rule, fingerprint, source, fix, message }) => [
      rule,
      fingerprint,
      source,
      fix?.diff,
      !message,
    ]);
  expect(factsOf(JSON.parse(stdout))).toEqual(factsOf(releasedJson(name)));
});

describe('the released baseline', () => {
  test('knows each finding of its folder, and no new one', async () => {
    const { cwd, run } = project();
    appendFileSync(join(cwd, 'site/index.html'), '<select></select>');
    const { status, stdout } = await run('check site --offline --baseline baseline.json -f json');
    const report = JSON.parse(stdout);
    const failures = findingsOf(report).filter(({ outcome }) => outcome === 'failed');
    expect(failures.map(({ html }) => html)).toEqual(['<select></select>']);
    expect(report.baseline).toMatchObject({ known: entriesOf(releasedJson('baseline.json')).length });
    expect(status).toBe(1);
  });

  test('keeps every entry when it is updated', async () => {
    const { run, read } = project();
    const { status } = await run('check site --offline --baseline baseline.json --update-baseline');
    expect(status).toBe(0);
    expect(JSON.parse(read('baseline.json'))).toMatchObject(releasedJson('baseline.json'));
  });

  test('of a crawl holds on another port', async () => {
    const site = await serveSite();
    onTestFinished(site.close);
    const command = `check ${site.origin} --crawl --offline --baseline crawl-baseline.json -f json`;
    const { status, stdout } = await project().run(command);
    const findings = entriesOf(releasedJson('crawl-baseline.json')).filter(({ rule }) => rule !== 'broken-link');
    expect(JSON.parse(stdout).baseline).toMatchObject({ known: findings.length, mended: [] });
    // A dead link that the baseline did not know would make it 2.
    expect(status).toBe(0);
  });
});

test('the released answers give the same verdicts, and are kept when the file is updated', async () => {
  const { run, read } = project();
  const command = 'conformance site/index.html --offline --level A --answers answers.json --update-answers -f json';
  const verdictsOf = ({ outcome, answered, criteria }) => ({
    outcome,
    answered,
    criteria: criteria.map(({ id, outcome, findings }) => [
      id,
      outcome,
      findings.map(({ fingerprint, outcome, answer }) => [fingerprint, outcome, answer]),
    ]),
  });
  expect(verdictsOf(JSON.parse((await run(command)).stdout))).toMatchObject(verdictsOf(releasedJson('answered.json')));
  expect(JSON.parse(read('answers.json'))).toMatchObject(releasedJson('answers.json'));
});

describe('the released snapshot', () => {
  const MATCH = 'snapshot site/index.html --offline --match index.aria.yml --children deep-equal';

  test('matches its page, and no other', async () => {
    const { cwd, run, read } = project();
    expect((await run(MATCH)).status).toBe(0);
    writeFileSync(join(cwd, 'site/index.html'), read('site/index.html').replace(' checked', ''));
    expect((await run(MATCH)).status).toBe(1);
  });

  test.each([
    ['index.aria.yml', '-f yaml'],
    ['index.tree.json', '-f json'],
    ['index.whole-tree.json', '-f json --whole'],
  ])('%s is written again to the letter', async (name, flags) => {
    const { stdout } = await project().run(`snapshot site/index.html --offline ${flags}`);
    expect(stdout).toBe(releasedText(name));
  });
});
