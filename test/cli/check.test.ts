import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { outline } from '../harness/checked.js';
import { runCommand, startCommand } from '../harness/command.js';
import { folderWith } from '../harness/files.js';
import { pageOf } from '../harness/markup.js';
import { childrenOf, runningProcesses } from '../harness/process-list.js';
import { startServer } from '../harness/server.js';

const SITE = {
  'clean.html': pageOf('<p>Timetable</p>'),
  'advice.html': pageOf('<h2></h2>'),
  'faults.html': pageOf(`<h2></h2>${'<p><img src="map.png"></p>'.repeat(6)}<button></button>`),
};
const check = (args, options) => runCommand(['check', '--offline', ...args], { cwd: folderWith(SITE), ...options });
const pagesOf = async (args, options) => JSON.parse((await check([...args, '-f', 'json'], options)).stdout).pages;
const STACK_TRACE = /^\s+at /m;

describe('exit status', () => {
  test('is 0 when there are only warnings', async () => {
    const { status, stdout, stderr } = await check(['clean.html', 'advice.html']);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(stdout).toMatch(/0 errors, 1 warning and 0 questions on 2 pages\.\n$/);
  });

  test('is 1 for errors, which come first and are grouped', async () => {
    const { status, stdout } = await check(['faults.html']);
    expect(status).toBe(1);
    expect(stdout.match(/^(error|warning) +\S+/gm)).toEqual([
      'error  image-name',
      'error  button-name',
      'warning  heading-name',
    ]);
    expect(stdout).toContain('and 3 more places');
  });

  test('is 2 for a page that was not checked, and the others are reported', async () => {
    const { status, stdout, stderr } = await check(['missing.html', 'faults.html', '--format', 'json']);
    expect(status).toBe(2);
    expect(stderr).toBe('missing.html was not checked: No such file or folder.\n');
    expect(JSON.parse(stdout)).toMatchObject({
      formatVersion: 1,
      pages: [{ error: 'No such file or folder.' }, { file: 'faults.html', findings: { length: 8 } }],
    });
  });

  test.for([
    [[], 'Name a target'],
    [['clean.html', '--fromat', 'json'], 'Did you mean --format?'],
    [['clean.html', '--preset', 'strict'], 'recommended, wcag-a'],
    [['clean.html', '--probes', 'some'], 'none, safe, all'],
    [['clean.html', '--rule', 'image-nmae'], 'Did you mean "image-name"?'],
    [['clean.html', '--skip-rule', 'nothing'], 'no rule "nothing"'],
    [['clean.html', '--viewport', 'wide'], '375x667'],
    [['clean.html', '--timeout', '0'], 'timeout'],
    [['clean.html', '--browser-path', 'nowhere'], 'no browser program at nowhere'],
    [['clean.html', '--browser-path', process.execPath], 'did not start as Chrome'],
    [['clean.html', '--output', 'clean.html'], 'would overwrite it'],
    [['clean.html', '--output', '.'], 'it is a folder'],
  ])('is 2 for the wrong call %j', async ([args, cause]) => {
    const { status, stdout, stderr } = await check(args);
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toContain(cause);
    expect(stderr).not.toMatch(STACK_TRACE);
  });
});

describe('options', () => {
  test('--rule and --skip-rule choose the rules', async () => {
    const [page] = await pagesOf(['faults.html', '--rule', 'button-name,image-name', '--skip-rule', 'image-name']);
    expect(outline(page)).toEqual(['button-name button']);
  });

  test('--viewport and --color-scheme reach the page’s styles', async () => {
    const input = pageOf(
      '<p id="narrow">Narrow</p><p id="dark">Dark</p>',
      `<style>@media (width: 375px) and (height: 600px) { #narrow { color: #ccc } }
      @media (prefers-color-scheme: dark) { #dark { color: #ccc } }</style>`,
    );
    const found = async (...args) => outline((await pagesOf(['-', ...args], { input }))[0]);
    expect(await found('--viewport', '375x600')).toEqual(['text-contrast #narrow']);
    expect(await found('--color-scheme', 'dark')).toEqual(['text-contrast #dark']);
  });

  test('--quiet shows errors alone, and --verbose every place', async () => {
    expect((await check(['faults.html', '--quiet'])).stdout).not.toContain('heading-name');
    const { stdout, stderr } = await check(['faults.html', '--verbose']);
    expect(stdout.match(/^ +<img/gm)).toHaveLength(6);
    expect(stderr).toBe('faults.html: 8 findings\n');
  });

  test('--output writes the report to a file, with no colour', async () => {
    const cwd = folderWith(SITE);
    const { status, stdout } = await check(['faults.html', '-o', 'out/report.txt'], { cwd, env: { FORCE_COLOR: '1' } });
    expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
    expect(readFileSync(join(cwd, 'out/report.txt'), 'utf8')).toMatch(/^error {2}image-name/);
  });

  test('NO_COLOR wins over FORCE_COLOR', async () => {
    expect((await check(['missing.html'], { env: { FORCE_COLOR: '1' } })).stdout).toContain('\u001b[');
    expect((await check(['missing.html'], { env: { FORCE_COLOR: '1', NO_COLOR: '1' } })).stdout).not.toContain(
      '\u001b',
    );
  });
});

test('a URL may be typed with no scheme, and its password stays out of the report', async ({ onTestFinished }) => {
  const server = await startServer({ '/shop': SITE['clean.html'] });
  onTestFinished(server.close);
  const pages = await pagesOf([`localhost:${server.port}/shop`, `http://me:secret@localhost:${server.port}/shop`]);
  expect(pages).toEqual(new Array(2).fill({ url: `${server.otherSite}/shop`, findings: [], untested: [] }));
});

test.for(['pretty', 'json'])('control characters in a page never reach the terminal: %s', async (format) => {
  const text = '\u001b[2J\u001b]0;x\u0007\u009b\u202e\u007f';
  const input = pageOf(`<button id="a${text}" aria-label="Close${text}">Open${text}</button>`);
  const { stdout } = await check(['-', '--format', format], { input });
  expect(stdout).toContain('label-in-name');
  expect(stdout.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
});

test.skipIf(process.platform === 'win32')('Ctrl-C leaves no browser running', async ({ onTestFinished }) => {
  const server = await startServer({ '/': () => {} });
  onTestFinished(server.close);
  const { child, finished } = startCommand(['check', '--offline', server.origin]);
  await expect.poll(() => server.requests, { timeout: 60_000 }).toContain('/');
  const [browser] = childrenOf(child.pid);
  child.kill('SIGINT');
  expect(await finished).toEqual({ status: 130, stdout: expect.stringContaining('partial'), stderr: 'Interrupted.\n' });
  await expect
    .poll(() => runningProcesses().filter(({ group }) => group === browser.id), { timeout: 20_000 })
    .toEqual([]);
});
