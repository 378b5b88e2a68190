import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { check } from '../../dist/node.js';
import { runCommand } from '../harness/command.js';
import { folderWith } from '../harness/files.js';
import { PIXEL, pageOf } from '../harness/markup.js';
import { startServer } from '../harness/server.js';
import { remarksOf, rowOf } from './product-samples.js';

const SLOW = { timeout: 240_000 };
const TEXT = pageOf('<h1>Fares</h1><p>A day ticket is valid on all the buses of the town until midnight.</p>');
const NAMELESS = pageOf(`<h1>Map</h1><img src="${PIXEL}" width="40" height="40">`);
const CLOSED = pageOf(
  `<h1>Map</h1><details><summary>Show</summary><img src="${PIXEL}" width="40" height="40"></details>`,
);
const STATES = { states: { Opened: [{ action: 'click', selector: 'summary' }] } };

async function conformanceIn(cwd, ...args) {
  const result = await runCommand(['conformance', ...args, '--offline'], { cwd });
  return { ...result, report: args.includes('json') && JSON.parse(result.stdout) };
}

test('a folder gives every format in one run, and the HTML passes Curbcut', SLOW, async () => {
  const cwd = folderWith({ 'site/a.html': TEXT, 'site/b.html': NAMELESS });
  const formats = ['-f', 'pretty,html,markdown,csv,openacr', '-o', 'out'];
  const { status, stdout } = await conformanceIn(
    cwd,
    'site',
    '--standard',
    'en-301-549',
    '--product',
    'Buses',
    ...formats,
  );
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /^Draft: Accessibility Conformance Report for Buses\n.*?\n\nPartially Supports {2}9\.1\.1\.1/s,
  );
  for (const extension of ['md', 'csv', 'yaml'])
    expect(readFileSync(join(cwd, `out/curbcut.${extension}`), 'utf8')).toContain('site/b.html');

  const { pages } = await check(join(cwd, 'out/curbcut.html'), { offline: true, colorSchemes: ['light', 'dark'] });
  expect(pages).toMatchObject([{ findings: [] }]);
  expect(pages[0].error).toBeUndefined();
});

test('a crawl takes the configuration’s states, and leaves a rule that is off unevaluated', SLOW, async () => {
  const home = pageOf('<h1>Buses</h1><p><a href="/map">Map</a></p><p><a href="/gone">Old map</a></p>');
  const site = await startServer({ '/': home, '/map': CLOSED });
  onTestFinished(site.close);
  const config = [
    { urls: ['/map'], ...STATES },
    { urls: ['/'], rules: { 'text-contrast': 'off' } },
  ];
  const cwd = folderWith({ 'curbcut.config.json': JSON.stringify(config) });
  const { status, report } = await conformanceIn(cwd, site.origin, '--crawl', '-f', 'json');
  expect(status).toBe(1);
  expect(report.pages).toMatchObject([{ states: [] }, { states: [{ name: 'Opened' }], failed: ['1.1.1'] }]);
  expect(remarksOf(report, '1.1.1')).toContain('Opened');
  expect(rowOf(report, '1.4.3').term).toBe('not-evaluated');
  expect(remarksOf(report, '1.4.3')).toContain('not run on 1 page (text-contrast)');
  expect(report.notSeen.map(({ code }) => code)).toContain('broken-link');
});

test('states are explored, and a page that does not load makes the status 2', SLOW, async () => {
  const cwd = folderWith({ 'a.html': CLOSED });
  const { status, report } = await conformanceIn(cwd, 'a.html', 'b.html', '--probes', 'all', '-f', 'json');
  expect(status).toBe(2);
  expect(report.pages).toMatchObject([{ name: 'a.html', states: [{}], failed: ['1.1.1'] }]);
  expect(report.notSeen[0]).toMatchObject({ code: 'page-error', pages: ['b.html'] });
  expect(report.totals).toMatchObject({ supports: 0, 'not-applicable': 0 });
});

test('one page as JSON keeps its own report, with the configuration’s states', SLOW, async () => {
  const cwd = folderWith({ 'a.html': CLOSED, 'curbcut.config.json': JSON.stringify(STATES) });
  const { report } = await conformanceIn(cwd, 'a.html', '--criterion', '1.1.1', '-f', 'json');
  expect(report).toMatchObject({ file: 'a.html', criteria: [{ findings: [{ state: { name: 'Opened' } }] }] });
  expect(report.kind).toBeUndefined();
});

test.each([
  [['a.json', '-f', 'htm'], 'Did you mean "html"'],
  [['a.json', '-f', 'json', '-o', 'a.json'], 'the report would overwrite it'],
  [['a.json', '-f', 'html,csv'], 'Only one report can go to standard output'],
])('%j is refused', SLOW, async (args, message) => {
  const result = await runCommand(['conformance', ...args], { cwd: folderWith({ 'a.json': '{}' }) });
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
