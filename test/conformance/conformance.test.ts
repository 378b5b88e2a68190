import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { conformance } from '../../dist/node.js';
import { scopeOf } from '../../src/results/conformance/scope.js';
import { judgeCriterion } from '../../src/results/conformance/verdicts.js';
import { builtInRules } from '../../src/rules/index.js';
import { manualChecks } from '../../src/standards/manual-checks.js';
import { techniques } from '../../src/standards/techniques.js';
import { everyCriterion } from '../../src/standards/wcag-versions.js';
import { runCommand } from '../harness/command.js';
import { folderWith } from '../harness/files.js';
import { PIXEL, pageOf, shadow } from '../harness/markup.js';
import { respond, startServer } from '../harness/server.js';

const EXAMPLE = '<html><head>Ejemplo</head><body><img>imagen</img></body></html>';
const offline = { offline: true, timeout: 60_000 };

const failuresOf = ({ criteria }) =>
  Object.fromEntries(
    criteria.filter(({ outcome }) => outcome === 'failed').map((each) => [each.id, each.failedTechniques]),
  );

describe('a level', () => {
  test('is denied when a criterion fails', async () => {
    const { status, stdout } = await runCommand(['conformance', '-', '--level', 'A', '--format', 'json'], {
      input: EXAMPLE,
    });
    const report = JSON.parse(stdout);
    expect(status).toBe(1);
    expect(report).toMatchObject({ formatVersion: 1, outcome: 'failed', asked: { wcag: '2.2', level: 'A' } });
    expect(failuresOf(report)).toEqual({ '1.1.1': ['H37'], '2.4.2': ['H25'], '3.1.1': ['H57'] });
    expect(report.criteria[0].techniques).toContain('H37');
    expect(report.criteria[0].findings.filter(({ outcome }) => outcome === 'failed')).toMatchObject([
      { rule: 'image-name', path: 'html[1]/body[1]/img[1]', techniques: ['H37'] },
    ]);
  });

  test('of WCAG 2.0 takes a doctype too', async () => {
    const { status, stdout } = await runCommand(['conformance', EXAMPLE, '--level', 'a', '--wcag', '2.0']);
    expect(status).toBe(1);
    expect(stdout).toContain('html[1]/body[1]/img[1]');
    expect(stdout).toMatch(/level A is denied.*1\.1\.1 \(H37\), 2\.4\.2 \(H25\), 3\.1\.1 \(H57\), 4\.1\.1 \(.*H88/);
  });

  test('is granted only once a person has answered what is left', async () => {
    const cwd = folderWith({ 'a.html': pageOf('<h1>Example page</h1><p>The pier is open.</p>') });
    const run = (...more) =>
      runCommand(['conformance', 'a.html', '-f', 'json', '--answers', 'a.json', ...more], { cwd });
    const first = await run('--update-answers');
    const { outcome, criteria } = JSON.parse(first.stdout);
    expect([first.status, outcome]).toEqual([0, 'cantTell']);
    expect(criteria.find(({ id }) => id === '3.2.3')).toMatchObject({
      outcome: 'untested',
      toCheck: expect.stringContaining('same order'),
    });
    expect(criteria.find(({ id }) => id === '1.2.2').outcome).toBe('inapplicable');
    expect(criteria.find(({ id }) => id === '1.4.3').outcome).toBe('passed');

    const file = join(cwd, 'a.json');
    writeFileSync(file, readFileSync(file, 'utf8').replaceAll('"outcome": null', '"outcome": "passed"'));
    expect(JSON.parse((await run()).stdout).outcome).toBe('passed');
  });

  test.each([
    ['2.0', [25, 38, 61]],
    ['2.1', [30, 50, 78]],
    ['2.2', [31, 55, 86]],
  ])('of WCAG %s has its own criteria', (wcag, counts) => {
    expect(['A', 'AA', 'AAA'].map((level) => scopeOf({ wcag, level }).criteria.length)).toEqual(counts);
  });

  test('takes one request, and none for other pages', async () => {
    const page = pageOf('<a href="/#top">Top</a> <a href="/fares">Fares</a><p id="a" id="b">Hello</b>');
    const server = await startServer({ '/': respond(page, { 'cache-control': 'no-store' }) });
    onTestFinished(server.close);
    const report = await conformance(server.origin, { ...offline, level: 'AAA', wcag: 2 });
    expect(failuresOf(report)['4.1.1']).toEqual(expect.arrayContaining(['H74', 'H94']));
    expect(server.requests.filter((url) => url !== '/favicon.ico')).toEqual(['/']);
  });
});

describe('a criterion', () => {
  const clean = { findings: [], untested: [], subjects: [] };
  const outcomeOf = (id, page, answer) => judgeCriterion(id, '2.2', { ...clean, ...page }, answer).outcome;
  const finding = (rule, outcome, criteria) => ({ findings: [{ rule, outcome, criteria }] });

  test('has paths that enter shadow roots and frames', async () => {
    const image = `<img src="${PIXEL}">`;
    const body = `<p>Hello</p><div></div><div>${shadow(image)}</div><iframe title="Map" srcdoc='<p></p><p>${image}${image}'></iframe>`;
    const { outcome, criteria } = await conformance(pageOf(body), { ...offline, criterion: '1.1.1', probes: 'none' });
    expect(outcome).toBe('failed');
    expect(criteria[0].findings.filter(({ rule }) => rule === 'image-name').map(({ path }) => path)).toEqual([
      'html[1]/body[1]/main[1]/div[2]/#shadow-root/img[1]',
      'html[1]/body[1]/main[1]/iframe[1]/#document/html[1]/body[1]/p[2]/img[1]',
      'html[1]/body[1]/main[1]/iframe[1]/#document/html[1]/body[1]/p[2]/img[2]',
    ]);
  });

  test('passes only where its rules decide it, and have run', () => {
    expect(outcomeOf('1.4.3', {})).toBe('passed');
    expect(outcomeOf('1.4.3', { subjects: ['pictures'] })).toBe('cantTell');
    expect(outcomeOf('1.4.3', { untested: [{ rule: 'hovered-text-contrast' }] })).toBe('untested');
    expect(outcomeOf('1.4.3', finding('text-contrast', 'cantTell', ['1.4.3']))).toBe('cantTell');
    expect(outcomeOf('1.3.1', {})).toBe('cantTell');
    expect(outcomeOf('2.4.5', {})).toBe('untested');
  });

  test('is not inapplicable while a frame is unchecked', () => {
    expect(outcomeOf('1.2.2', {})).toBe('inapplicable');
    expect(outcomeOf('1.2.2', { untested: [{ rule: '*' }] })).toBe('cantTell');
  });

  test('is not failed by advice on one of its techniques', () => {
    const { id } = builtInRules.find((rule) => rule.techniques.includes('H32'));
    expect(outcomeOf('3.2.2', finding(id, 'failed', []))).toBe('cantTell');
  });

  test('takes a person’s answer, unless a rule fails', () => {
    expect(outcomeOf('2.4.5', {}, { outcome: 'failed' })).toBe('failed');
    expect(outcomeOf('1.1.1', finding('image-name', 'failed', ['1.1.1']), { outcome: 'passed' })).toBe('failed');
  });

  test('of parsing always passes in WCAG 2.1', () => {
    const { id } = builtInRules.find((rule) => rule.techniques.includes('H88'));
    const page = { ...clean, ...finding(id, 'failed', []) };
    expect(['2.0', '2.1'].map((version) => judgeCriterion('4.1.1', version, page).outcome)).toEqual([
      'failed',
      'passed',
    ]);
  });

  test('always has a question for a person, and each that rules decide has rules', () => {
    expect(Object.keys(manualChecks)).toEqual([...everyCriterion.keys()]);
    for (const [criterion, { onlyWith }] of Object.entries(manualChecks)) {
      const wcag = criterion === '4.1.1' ? '2.0' : '2.2';
      if (onlyWith) expect(scopeOf({ criterion, wcag }).rules, criterion).not.toEqual([]);
    }
  });
});

describe('a technique', () => {
  test.each([
    ['passed', `<img src="${PIXEL}" alt="A heron">`],
    ['inapplicable', '<p>No picture</p>'],
  ])('can be %s', async (outcome, body) => {
    expect(await conformance(pageOf(body), { ...offline, technique: 'h37' })).toMatchObject({
      outcome,
      criteria: [{ id: '1.1.1', outcome, techniques: ['H37'], findings: [] }],
    });
  });

  test('always has a rule', () => {
    for (const technique of techniques.keys()) expect(scopeOf({ technique }).rules, technique).not.toEqual([]);
  });
});

describe('a wrong call', () => {
  test.each([
    [{ level: 'AAAA' }, 'There is no level "AAAA". Did you mean "AAA"?'],
    [{ level: 'B' }, 'Did you mean "A"?'],
    [{ criterion: '1.4.14' }, 'Did you mean "1.4.13" (Content on Hover or Focus)?'],
    [{ criterion: '1.1.9' }, 'Did you mean "1.1.1"'],
    [{ criterion: 'page title' }, 'Did you mean "2.4.2"'],
    [{ criterion: '4.1.1' }, 'WCAG 2.2 dropped 4.1.1 Parsing'],
    [{ criterion: '2.5.8', wcag: '2.1' }, 'came with WCAG 2.2'],
    [{ technique: 'H377' }, 'Did you mean "H37"'],
    [{ wcag: '2.3' }, 'Did you mean "2.2"?'],
    [{ level: 'A', technique: 'H37' }, 'Ask for one thing at a time'],
    [{ criteria: '1.1.1' }, 'has no option "criteria". Did you mean "criterion"?'],
  ])('%o is refused', async (options, message) => {
    await expect(conformance(EXAMPLE, options)).rejects.toThrow(message);
  });

  test('and a page that can’t be checked end with status 2', async () => {
    const cwd = folderWith({ 'a.html': EXAMPLE, 'b.html': EXAMPLE });
    for (const [args, message] of [
      [['a.html', '--technique', 'H99'], 'Did you mean "H98"'],
      [['c.html'], 'c.html was not checked: No such file'],
      [['.', '--technique', 'H37'], '--technique answers for one page'],
    ]) {
      expect(await runCommand(['conformance', ...args], { cwd })).toMatchObject({
        status: 2,
        stdout: '',
        stderr: expect.stringContaining(message),
      });
    }
  });
});

describe('nothing passes while content that bears on it is unexamined', () => {
  const FAINT = '<p style="color: #ccc">Sold out</p>';
  const outcomeOf = async (body, asked, head = '') =>
    (await conformance(pageOf(`<p>Timetable</p>${body}`, head), { offline: true, ...asked })).outcome;

  test.for([
    ['', 'passed'],
    [`<dialog>${FAINT}</dialog>`, 'cantTell'],
    [`<details><summary>More</summary>${FAINT}</details>`, 'cantTell'],
    [`<div style="visibility: hidden">${FAINT}</div>`, 'cantTell'],
    [`<button onclick='this.after("Sold out")'>More</button>`, 'cantTell'],
    ['<link rel="stylesheet" href="gone.css">', 'cantTell'],
  ])('1.4.3 with "%s" is %s', async ([body, outcome]) => {
    expect(await outcomeOf(body, { criterion: '1.4.3' })).toBe(outcome);
  });

  test('a technique waits only for content of its own kind', async () => {
    const image = `<img alt="Map of the harbour" src="${PIXEL}">`;
    expect(await outcomeOf(`${image}<dialog><img src="${PIXEL}"></dialog>`, { technique: 'H37' })).toBe('cantTell');
    expect(await outcomeOf(`${image}<dialog>${FAINT}</dialog>`, { technique: 'H37' })).toBe('passed');
  });

  test('what --probes all has opened counts as examined', async () => {
    const details = '<details><summary>More</summary><p>Sold out</p></details>';
    expect(await outcomeOf(details, { criterion: '1.4.3', probes: 'all' })).toBe('passed');
  });
});
