import { execSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { startCommand } from '../harness/command.js';
import { folderWith } from '../harness/files.js';

const LAYOUT = `<!doctype html>
<html lang="en">
<title>Ferries</title>
<link rel="stylesheet" href="site.css">
<body class="the page">
<img src="north-pier.png">
<main>{{ content }}</main>
`;
const PAGE = '<p class="dim">Boats leave each hour.</p>\n<img src="south-pier.png">\n';
const SHEET = '.dim { color: #999 }\n';

/** It works in the folder that it lies in. `check` is code that runs before it writes the page. */
const builder = (check = '') => `const fs = require('fs');
process.chdir(__dirname);
const page = fs.readFileSync('src/layout.njk', 'utf8').replace('{{ content }}', fs.readFileSync('src/page.njk', 'utf8'));
${check}
fs.mkdirSync('www', { recursive: true });
fs.writeFileSync('www/index.html', page);
fs.copyFileSync('src/site.css', 'www/site.css');`;

function site(check = '') {
  const sources = { 'src/layout.njk': LAYOUT, 'src/page.njk': PAGE, 'src/site.css': SHEET };
  const root = folderWith({ ...sources, 'build.cjs': builder(check) });
  const temporary = folderWith();
  execSync('node build.cjs', { cwd: root });
  const read = (path) => readFileSync(join(root, path), 'utf8');
  const paths = [...Object.keys(sources), 'www/index.html', 'www/site.css'];
  const flags = ['--offline', '--suggestions', '--format', 'json', '--rule', 'image-name', '--rule', 'text-contrast'];
  const start = (...args) =>
    startCommand(['fix', 'www', ...flags, ...args], {
      cwd: root,
      env: { TMPDIR: temporary, XDG_STATE_HOME: temporary },
    });
  return {
    root,
    read,
    start,
    fix: async (...args) => JSON.parse((await start(...args).finished).stdout),
    texts: () => paths.map(read),
    times: () => paths.map((path) => statSync(join(root, path)).mtimeMs),
    copies: () => readdirSync(temporary).filter((name) => name.startsWith('curbcut-build-')),
  };
}

const BUILD = ['--build', 'node build.cjs'];
const written = ({ files }) => files.map(({ file }) => file);

test('fixes go to the sources, the folder is built again, and a second run changes nothing', async () => {
  const { fix, read, times, copies } = site();
  expect(written(await fix(...BUILD))).toEqual(['src/layout.njk', 'src/page.njk', 'src/site.css']);
  expect(read('src/layout.njk')).toBe(LAYOUT.replace('pier.png"', '$& alt="North pier"'));
  expect(read('www/index.html')).toContain('alt="South pier"');
  expect(read('www/site.css')).toBe('.dim { color: #767676 }\n');
  const before = times();
  expect([written(await fix(...BUILD)), times(), copies()]).toEqual([[], before, []]);
});

test('a dry run touches no file, and goes by the sources where the folder is out of date', async () => {
  const { root, fix, times } = site();
  writeFileSync(join(root, 'src/page.njk'), PAGE.replace('south', 'west'));
  const before = times();
  expect((await fix(...BUILD, '--dry-run')).patch).toContain('+<img src="west-pier.png" alt="West pier">');
  expect(times()).toEqual(before);
});

test('a folder that is missing is built first', async () => {
  const { root, fix } = site();
  rmSync(join(root, 'www'), { recursive: true });
  expect(written(await fix(...BUILD))).toHaveLength(3);
});

test('without a command, neither the sources nor the output change, and the reason names the flag', async () => {
  const { fix, texts } = site();
  const before = texts();
  const { findings } = (await fix('--root', '.')).remaining[0];
  expect(findings.map(({ source, noFixCode }) => `${source.file}:${source.line} ${noFixCode}`).sort()).toEqual([
    'src/layout.njk:6 needs-build',
    'src/page.njk:2 needs-build',
    'src/site.css:1 needs-build',
  ]);
  expect(findings[0].noFix).toContain('which --build runs');
  expect(texts()).toEqual(before);
});

test('a fix that breaks the build is dropped, and the others are kept', async () => {
  const { fix } = site(`if (page.includes('South pier')) { console.error('No south'); process.exit(1); }`);
  const report = await fix(...BUILD);
  expect(written(report)).toEqual(['src/layout.njk', 'src/site.css']);
  expect(report.remaining[0].findings[0].noFix).toContain('The build failed: No south');
});

test('a command that fails by itself ends the run with its output', async () => {
  const { start } = site();
  expect(await start('--build', 'echo Broken; exit 3').finished).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('The build failed: Broken'),
  });
});

test('a command with whole paths builds in the project, which a dry run leaves as it was', async () => {
  const { root, fix, texts } = site();
  const before = texts();
  expect(written(await fix('--build', `node ${join(root, 'build.cjs')}`, '--dry-run'))).toHaveLength(3);
  expect(texts()).toEqual(before);
});

test('Ctrl-C ends a build that hangs, and removes the copy', async () => {
  const note = join(folderWith(), 'pid');
  const hang = `if (page.includes('alt=')) { fs.writeFileSync(${JSON.stringify(note)}, '' + process.pid); setInterval(() => {}, 1000); return; }`;
  const { start, times, copies } = site(hang);
  const before = times();
  const { child, finished } = start(...BUILD);
  await vi.waitUntil(() => existsSync(note), { timeout: 60_000 });
  child.kill('SIGINT');
  expect([(await finished).status, times(), copies()]).toEqual([130, before, []]);
  await vi.waitFor(() => expect(() => process.kill(Number(readFileSync(note, 'utf8')), 0)).toThrow(), {
    timeout: 30_000,
  });
});

test('a page that is written by hand stays its own source, though a layout beside it would fit', async () => {
  const page = LAYOUT.replace('{{ content }}', `${PAGE}<h2>Fares</h2><ul><li>Single</li></ul>`);
  const root = folderWith({ 'www/index.html': page, 'mail/layout.njk': LAYOUT });
  await startCommand(['fix', 'www', '--root', '.', '--offline', '--suggestions'], { cwd: root }).finished;
  expect(readFileSync(join(root, 'www/index.html'), 'utf8')).toContain('alt="North pier"');
});

test('so does one that shares most of its markup with a page that has braces in it', async () => {
  const menu = Array.from({ length: 150 }, (_, index) => `<a href="/${index}">Stop ${index}</a>`).join('\n');
  const pageWith = (content) => LAYOUT.replace('<main>{{ content }}', `<nav>${menu}</nav><main>${content}`);
  const root = folderWith({
    'www/index.html': pageWith('<h1>Fares</h1>'),
    'app/index.html': pageWith('<p>{{ count }} left</p>'),
  });
  const args = [
    'check',
    'www',
    '--root',
    '.',
    '--offline',
    '--probes',
    'none',
    '--rule',
    'image-name',
    '--format',
    'json',
  ];
  const { pages } = JSON.parse((await startCommand(args, { cwd: root }).finished).stdout);
  expect(pages[0].findings[0].source.file).toBe('www/index.html');
});
