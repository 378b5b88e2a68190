import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCommand, startCommand } from '../harness/command.js';
import { folderWith } from '../harness/files.js';
import { killChildrenOf } from '../harness/process-list.js';
import { respond } from '../harness/server.js';
import { linksTo, pageWith, pathsOf, siteWith } from '../harness/site.js';

const QUICKLY = ['--offline', '--probes', 'none'];

test('one run writes several formats, and a merge of it sets the gate', async () => {
  const cwd = folderWith({
    'index.html': pageWith('<img src="a.png">'),
    'curbcut.config.json': '{ "driver": "jsdom", "rules": { "image-name": "warn" } }',
  });
  const formats = 'pretty,json,sarif,junit,html,markdown,csv,earl';
  const { status, stdout } = await runCommand(['check', 'index.html', '-f', formats, '-o', 'out'], { cwd });
  expect([status, stdout.includes('warning  image-name')]).toEqual([0, true]);
  const files = readdirSync(join(cwd, 'out'));
  expect(files.filter((file) => readFileSync(join(cwd, 'out', file), 'utf8').includes('image-name'))).toHaveLength(7);
  const gates = [
    ['--fail-on', 'warning'],
    ['--max-warnings', '0'],
    ['--max-warnings', '1'],
    ['-f', 'json,html'],
  ];
  const runs = await Promise.all(gates.map((flags) => runCommand(['merge', 'out/curbcut.json', ...flags], { cwd })));
  expect(runs.map((run) => run.status)).toEqual([1, 1, 0, 2]);
  expect(runs[3].stderr).toContain('Only one report can go to standard output');
});

test('messages, help and reports are in the system’s language, or that of --locale', async () => {
  const cwd = folderWith({ 'index.html': pageWith('<img src="a.png">') });
  const env = { LC_ALL: 'ja_JP.UTF-8' };
  const [report, help, wrong, french] = await Promise.all(
    [
      ['check', 'index.html', '--driver', 'jsdom'],
      ['check', '--help'],
      ['explain', 'image-nane'],
      ['explain', 'image-name', '--locale', 'fr'],
    ].map((args) => runCommand(args, { cwd, env })),
  );
  expect(report.stdout).toContain('代替テキスト');
  expect(report.stdout + help.stdout + wrong.stderr).not.toMatch(/\b(the|The|This|There)\b/);
  expect(french.stdout).toContain('Images have a text alternative');
});

test('a broken template is explained in the user’s language, with a caret under the fault', async () => {
  const cwd = folderWith({ 'index.html': pageWith(''), 'a.yml': '- button [x]' });
  const args = ['snapshot', 'index.html', '--offline', '--match', 'a.yml', '--locale', 'ja'];
  const { status, stderr } = await runCommand(args, { cwd });
  expect([status, ...stderr.split('\n')]).toEqual([
    2,
    expect.stringMatching(/^エラー: a\.yml の 1 行 10 列に誤りがあります: 属性 "x" はありません。/),
    '- button [x]',
    '         ^',
    '',
  ]);
});

test.skipIf(process.platform === 'win32')(
  'a crawl outlives its browser, and Ctrl-C writes the report so far',
  async () => {
    let command: ReturnType<typeof startCommand>;
    let hasCrashed = false;
    const site = await siteWith({
      '/': linksTo('/crash'),
      '/crash': (request, response) => {
        if (hasCrashed) return respond(linksTo('/stop'))(request, response);
        hasCrashed = true;
        killChildrenOf(command.child.pid);
      },
      '/stop': () => command.child.kill('SIGINT'),
    });
    command = startCommand(['check', site.origin, '--crawl', '-f', 'json', ...QUICKLY]);
    const { status, stdout } = await command.finished;
    const { partial, pages } = JSON.parse(stdout);
    expect([status, partial, pathsOf(pages), pages[1].error]).toEqual([130, true, ['/', '/crash'], undefined]);
  },
);
