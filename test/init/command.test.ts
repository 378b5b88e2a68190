import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { describe, expect, test } from 'vitest';
import { runCommand } from '../harness/command.js';
import { folderWith } from '../harness/files.js';
import { pageOf } from '../harness/markup.js';

const manifestWith = (scripts = {}, packages = {}) =>
  JSON.stringify({
    scripts: { dev: 'vite', ...scripts },
    devDependencies: { vite: '8', curbcut: '0.1.0', ...packages },
  });
const filesIn = (cwd) =>
  Object.fromEntries(globSync('**', { cwd, dot: true }).map((name) => [name, readFileSync(join(cwd, name), 'utf8')]));

test('what it writes checks the site and takes a baseline, and a second run changes nothing', async () => {
  const cwd = folderWith({ 'package.json': '{}', 'public/index.html': pageOf('<img src="map.png">') });
  expect((await runCommand(['init'], { cwd })).status).toBe(0);
  const { scripts } = JSON.parse(filesIn(cwd)['package.json']);
  const run = (name) => runCommand([...scripts[name].split(' ').slice(1), '--driver', 'jsdom'], { cwd });
  expect(await run('a11y')).toMatchObject({ status: 1, stdout: expect.stringContaining('image-name') });
  await run('a11y:baseline');
  expect((await run('a11y')).status).toBe(0);

  const before = filesIn(cwd);
  expect(before['.github/workflows/curbcut.yml']).toContain('curbcut check -f pretty');
  expect((await runCommand(['init'], { cwd })).stdout).toContain('There is nothing to add.');
  expect(filesIn(cwd)).toEqual(before);
});

test('what is there is kept, and the commands get what the configuration lacks', async () => {
  const own = {
    'curbcut.config.mjs': 'export default { preset: "wcag-aa" };',
    '.github/workflows/curbcut.yml': 'name: Mine',
    '.storybook/main.ts': 'export default {};',
    '.storybook/preview.ts': 'export default definePreview({});',
  };
  const cwd = folderWith({ ...own, 'package.json': manifestWith({ a11y: 'pa11y' }, { vitest: '4' }) });
  const { stdout } = await runCommand(['init'], { cwd });
  expect(filesIn(cwd)).toMatchObject(own);
  expect(JSON.parse(filesIn(cwd)['package.json']).scripts).toMatchObject({
    a11y: 'pa11y',
    'a11y:fix': 'curbcut fix http://localhost:5173/ --crawl --root .',
    'a11y:stories': 'curbcut check http://localhost:6006/ --root . --no-crawl --no-baseline',
  });
  for (const part of [
    'curbcut.config.mjs exists already, and is kept.',
    'curbcut.yml exists already, and is kept.',
    'The script "a11y" exists with another command, and is kept.',
    'curbcut check http://localhost:5173/ --crawl --root . --baseline curbcut-baseline.json\n',
    "import 'curbcut/vitest';",
    "'curbcut/storybook',",
    "import 'curbcut/storybook/preview';",
  ])
    expect(stdout).toContain(part);
});

test('--dry-run only shows, also in Japanese', async () => {
  const files = { 'package.json': manifestWith({}, { '@playwright/test': '1', cypress: '15', curbcut: 'file:../c' }) };
  const cwd = folderWith(files);
  const { stdout } = await runCommand(['init', '--dry-run', '--locale', 'ja'], { cwd });
  expect(stdout).toContain('"targets": ["http://localhost:5173/"]');
  expect(stdout).toContain('CI からは参照できません。');
  expect(stdout.split('\n').filter((line) => /^\S/.test(line) && !/[ぁ-ヶ一-鿿]/.test(line))).toEqual([]);
  expect(filesIn(cwd)).toEqual(files);
});

test.each([
  ['{\n"name": "a",\n}', [], 'package.json is not valid JSON at line 2'],
  ['[]', [], 'package.json must hold an object'],
  ['{ "scripts": [] }', [], '"scripts" in package.json must be an object.'],
  ['{}', ['gone'], '"gone" is neither an address nor a folder with pages.'],
])('%j with %j is refused, and nothing is written', async (manifest, args, message) => {
  const cwd = folderWith({ 'package.json': manifest });
  expect(await runCommand(['init', ...args], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expect(filesIn(cwd)).toEqual({ 'package.json': manifest });
});

// The `script` of util-linux gives a command a terminal.
describe.runIf(/util-linux/.test(String(spawnSync('script', ['--version']).stdout)))('in a terminal', () => {
  async function answering(cwd, answer, meanwhile = () => {}) {
    const command = `"${process.execPath}" "${resolve('dist/cli.js')}" init`;
    const child = spawn('script', ['--quiet', '--return', '--command', command, '/dev/null'], { cwd });
    const closed = once(child, 'close');
    let output = '';
    child.stdout.on('data', (text) => {
      output += text;
    });
    await expect.poll(() => output, { timeout: 60_000 }).toContain('[Y/n]');
    meanwhile();
    child.stdin.write(answer);
    await closed;
    return output;
  }

  test.each([
    ['n\r', 1],
    ['\x03', 1],
    ['\r', 4],
  ])('the answer %j leaves %i files', async (answer, count) => {
    const cwd = folderWith({ 'package.json': manifestWith() });
    await answering(cwd, answer);
    expect(Object.keys(filesIn(cwd))).toHaveLength(count);
  });

  test('an edit that is made while it waits is not lost', async () => {
    const cwd = folderWith({ 'package.json': manifestWith() });
    const output = await answering(cwd, 'y\r', () => writeFileSync(join(cwd, 'package.json'), '{}'));
    expect(output).toContain('package.json has changed meanwhile');
    expect(filesIn(cwd)).toEqual({ 'package.json': '{}' });
  });
});
