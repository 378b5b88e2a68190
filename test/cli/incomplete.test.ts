import { expect, test } from 'vitest';
import { runCommand } from '../harness/command.js';
import { folderWith } from '../harness/files.js';
import { pageOf } from '../harness/markup.js';

const SITE = {
  'whole.html': pageOf('<p>Timetable</p>'),
  'bare.html': pageOf('<p>Timetable</p>', '<link rel="stylesheet" href="gone.css">'),
};
const check = (args, files = {}) =>
  runCommand(['check', '--offline', '--driver', 'jsdom', ...args], { cwd: folderWith({ ...SITE, ...files }) });
const lastLineOf = (text) => text.trimEnd().split('\n').at(-1);

test('the last line counts the incomplete pages, also with --quiet, and the status stays 0', async () => {
  const { status, stdout } = await check(['whole.html', 'bare.html', '-q']);
  expect(status).toBe(0);
  expect(stdout).toContain('The style sheet gone.css did not load.');
  expect(lastLineOf(stdout)).toMatch(/^0 errors.* 1 page is incomplete\..*--require-complete/);
});

test('it is said too when the report goes to a file', async () => {
  const { stderr } = await check(['bare.html', '-q', '-f', 'json=report.json']);
  expect(stderr).toContain('bare.html: The style sheet gone.css did not load.');
  expect(lastLineOf(stderr)).toMatch(/^1 page is incomplete\./);
});

test('--require-complete makes the status 2, and so does the configuration', async () => {
  const results = await Promise.all([
    check(['whole.html', '--require-complete']),
    check(['whole.html', 'bare.html', '--require-complete', '--fail-on', 'never']),
    check(['bare.html'], { 'curbcut.config.json': '{ "requireComplete": true }' }),
  ]);
  expect(results.map(({ status }) => status)).toEqual([0, 2, 2]);
});
