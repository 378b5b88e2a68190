import { mkdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { runCommand, startCommand } from '../harness/command.js';
import { folderWith } from '../harness/files.js';
import { pageWith, siteWith } from '../harness/site.js';
import { NAMED, NAMELESS, save } from './cached-runs.js';

const QUICK = ['--probes', 'none', '--offline'];
const LINK = '<link rel="stylesheet" href="../site.css">';

function watching(cwd, ...args) {
  const { child, output, finished } = startCommand(['check', ...args, '--watch', ...QUICK], { cwd });
  onTestFinished(() => {
    child.kill();
    return finished;
  });
  const read = { stdout: 0, stderr: 0 };
  /** Waits for output that has not been read yet, and gives it up to the end of the match. */
  const until = (pattern, name = 'stdout') =>
    vi.waitFor(
      () => {
        const text = output[name].slice(read[name]);
        const match = pattern.exec(text);
        if (!match) throw new Error(`No ${pattern} in:\n${text}\n${output.stderr}`);
        read[name] += match.index + match[0].length;
        return text.slice(0, match.index + match[0].length);
      },
      { timeout: 40_000 },
    );
  return { child, output, finished, until };
}

test('a folder: saves, shared files, new and deleted pages, a build, and Ctrl-C', { timeout: 240_000 }, async () => {
  const cwd = folderWith({ 'site/a.html': pageWith(NAMELESS, LINK), 'site/b.html': pageWith(NAMED), 'site.css': '' });
  const { child, until, output, finished } = watching(
    cwd,
    'site',
    '--rule',
    'button-name',
    '-f',
    'pretty',
    '-f',
    'html=site/report.html',
  );
  await until(/Watching for changes/, 'stderr');

  // An editor writes a draft, and moves it over the file.
  save(cwd, 'site/.b.html.swp', pageWith(`${NAMED}\n<button id="next"></button>`));
  renameSync(join(cwd, 'site/.b.html.swp'), join(cwd, 'site/b.html'));
  expect(await until(/1 new, 0 mended, 1 remaining\. Checked 1 of 2 pages again\./)).toMatch(
    /new: {2}site\/b\.html:3:1 {2}error .* button-name/,
  );

  for (const text of ['', pageWith(NAMELESS), pageWith(NAMED)]) save(cwd, 'site/b.html', text);
  expect(await until(/0 new, 1 mended, 1 remaining\./)).toMatch(/mended: {2}site\/b\.html/);

  save(cwd, 'site.css', 'button::before { content: "Book" }');
  expect(await until(/0 new, 1 mended, 0 remaining\. Checked 1 of 2/)).toContain('Changed: site.css');

  save(cwd, 'site/c.html', pageWith(NAMELESS));
  await until(/1 new, 0 mended, 0 remaining\. Checked 1 of 3/);
  expect(readFileSync(join(cwd, 'site/report.html'), 'utf8')).toContain('c.html');

  save(cwd, 'site/c.html', '');
  expect(await until(/0 mended, 0 remaining\. 1 finding could not be checked again\./)).toContain('The file is empty.');

  rmSync(join(cwd, 'site/c.html'));
  await until(/gone: {2}site\/c\.html\n0 new, 0 mended/);

  rmSync(join(cwd, 'site'), { recursive: true });
  await until(/No such file or folder/);
  mkdirSync(join(cwd, 'site'));
  save(cwd, 'site/d.html', pageWith(NAMELESS));
  await until(/new: {2}site\/d\.html/);

  expect(output.stdout).not.toMatch(/Changed:.*report/);
  child.kill('SIGINT');
  expect((await finished).status).toBe(130);
  expect(output.stderr).not.toMatch(/^\s+at /m);
});

test('a server: a moment of being down, and a save during a check', { timeout: 240_000 }, async () => {
  const cwd = folderWith({ 'src/page.txt': NAMELESS });
  let shown = NAMELESS;
  let onRequest: (() => void) | undefined;
  const page = (_, response) => {
    const markup = pageWith(shown);
    onRequest?.();
    response.writeHead(200, { 'content-type': 'text/html' }).end(markup);
  };
  const site = await siteWith({ '/': page });
  const { until, output } = watching(cwd, site.origin, '--root', 'src', '--rule', 'button-name');
  await until(/Watching for changes/, 'stderr');

  site.routes['/'] = (request) => request.socket.destroy();
  save(cwd, 'src/page.txt', 'restarting');
  await until(/0 mended, 0 remaining\. 1 finding could not be checked again\./);
  site.routes['/'] = page;
  await until(/0 new, 0 mended, 1 remaining\./);
  expect(output.stdout).not.toContain('mended:');

  onRequest = () => {
    [shown, onRequest] = [`${NAMELESS}<button id="next"></button>`, undefined];
    save(cwd, 'src/page.txt', shown);
  };
  save(cwd, 'src/page.txt', 'typing');
  await until(/1 new, 0 mended, 1 remaining\./);
});

test('a changed configuration starts it anew, and a broken one is waited out', { timeout: 240_000 }, async () => {
  const cwd = folderWith({
    'index.html': pageWith(NAMELESS),
    'level.mjs': 'export default "off";',
    'curbcut.config.mjs': 'import level from "./level.mjs"; export default { rules: { "button-name": level } };',
  });
  const { until } = watching(cwd, 'index.html', '--driver', 'jsdom', '--locale', 'ja');
  await until(/変更を監視しています/, 'stderr');
  save(cwd, 'level.mjs', 'export default');
  await until(/設定が変更されるのを待っています/, 'stderr');
  save(cwd, 'level.mjs', 'export default "error";');
  await until(/変更を監視しています/, 'stderr');
  save(cwd, 'index.html', pageWith(NAMED));
  await until(/新規 0 件、修正済み 1 件/);
});

test.each([
  [['localhost:1'], '--root'],
  [['index.html', '--verify'], 'does not go with'],
])('%j is a wrong call', async (args, words) => {
  const { status, stderr } = await runCommand(['check', ...args, '--watch'], { cwd: folderWith() });
  expect([status, stderr]).toEqual([2, expect.stringContaining(words)]);
});
