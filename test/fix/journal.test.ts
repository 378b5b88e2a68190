import { execFileSync } from 'node:child_process';
import { appendFileSync, chmodSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { fix } from '../../dist/node.js';
import { startCommand } from '../harness/command.js';
import { folderWith } from '../harness/files.js';
import { startServer } from '../harness/server.js';

const TEMPLATE = `\ufeff<!doctype html>\r
<html lang="en">\r
<title>{{ title }}</title>\r
<main class="café menu">\r
\t<h1>{{ title }}</h1>\r
\t<img src="/north-pier.png">\r
</main>\r
`;
const FIXED = TEMPLATE.replace('pier.png"', '$& alt="North pier"');
const FLAGS = ['--root', '.', '--offline', '--probes', 'none', '--rule', 'image-name'];

/**
 * A server with a template. It takes up a change only after `lag` requests, as one that compiles does. `onEdit` is
 * called when a request first finds the file edited, and that request waits for it.
 */
async function project({ lag = 0, onEdit = async () => {} } = {}) {
  const root = folderWith({ 'views/page.njk': TEMPLATE });
  const state = folderWith();
  const path = join(root, 'views/page.njk');
  const read = () => readFileSync(path, 'utf8');
  const app = { root, path, read, shown: TEMPLATE, wasEdited: false };
  let waited = 0;
  const server = await startServer({
    async '/'(_, response) {
      const text = read();
      if (text !== TEMPLATE && !app.wasEdited) {
        app.wasEdited = true;
        await onEdit();
      }
      waited = text === app.shown ? 0 : waited + 1;
      if (waited > lag) app.shown = text;
      response.writeHead(200, { 'content-type': 'text/html' }).end(app.shown.replaceAll('{{ title }}', 'Ferries'));
    },
  });
  onTestFinished(server.close);
  const start = (command, ...flags) =>
    startCommand([command, server.origin, ...FLAGS, ...flags], { cwd: root, env: { XDG_STATE_HOME: state } });
  const journals = () => readdirSync(join(state, 'curbcut/journals')).filter((name) => name.endsWith('.json'));
  return Object.assign(app, { start, journals, state, origin: server.origin });
}

/** A run of `fix` that is held at the moment when the server first reads its edit. */
async function heldRun() {
  let reach: () => void;
  let release: () => void;
  const reached = new Promise<void>((resolve) => (reach = resolve));
  const released = new Promise<void>((resolve) => (release = resolve));
  function onEdit() {
    reach();
    return released;
  }
  const app = await project({ onEdit });
  const run = app.start('fix', '--suggestions');
  await reached;
  expect(app.read()).toBe(FIXED);
  return { app, run, release };
}

function watchdogOf({ pid }) {
  const children = execFileSync('ps', ['-ww', '-o', 'pid=,args=', '--ppid', `${pid}`], { encoding: 'utf8' });
  return Number(/(\d+) .*watchdog\.js/.exec(children)[1]);
}

test('a slow server is waited for, only the edited bytes change, and a second run changes nothing', async () => {
  const app = await project({ lag: 5 });
  chmodSync(app.path, 0o640);
  expect(await app.start('fix', '--suggestions').finished).toMatchObject({ status: 0, stderr: '' });
  expect(app.read()).toBe(FIXED);
  const { mode, mtimeMs } = statSync(app.path);
  expect(mode & 0o777).toBe(0o640);
  expect((await app.start('fix', '--suggestions').finished).status).toBe(0);
  expect(statSync(app.path).mtimeMs).toBe(mtimeMs);
  expect([app.journals(), readdirSync(join(app.root, 'views'))]).toEqual([[], ['page.njk']]);
});

test('a dry run leaves the file as it was, and ends once the server shows that again', async () => {
  const app = await project({ lag: 3 });
  const { stdout } = await app.start('fix', '--suggestions', '--dry-run').finished;
  expect(stdout).toContain('+\t<img src="/north-pier.png" alt="North pier">');
  expect([app.wasEdited, app.read(), app.shown, app.journals()]).toEqual([true, TEMPLATE, TEMPLATE, []]);
});

test('an edit that the server never shows is not written, and the reason says so', async () => {
  const app = await project({ lag: Number.POSITIVE_INFINITY });
  const { stdout } = await app.start('fix', '--suggestions', '--format', 'json', '--timeout', '12000').finished;
  expect(JSON.parse(stdout).remaining[0].findings).toMatchObject([{ noFixCode: 'not-shown' }]);
  expect([app.read(), app.journals()]).toEqual([TEMPLATE, []]);
});

test.each([
  [['SIGINT'], 130],
  [['SIGTERM'], 143],
  [['SIGHUP'], 129],
  [['SIGINT', 'SIGTERM'], expect.any(Number)],
])('the file is whole by the time that %s has ended the run', async (signals, status) => {
  const { app, run } = await heldRun();
  for (const signal of signals) run.child.kill(signal);
  expect(await run.finished).toMatchObject({ status });
  expect([app.read(), app.journals()]).toEqual([TEMPLATE, []]);
});

test('after SIGKILL the watchdog puts the file back, with no further run', async () => {
  const { app, run } = await heldRun();
  run.child.kill('SIGKILL');
  await vi.waitFor(() => expect([app.read(), app.journals()]).toEqual([TEMPLATE, []]), { timeout: 30_000 });
});

test('if the watchdog is killed too, the next run puts the file back before it checks', async () => {
  const { app, run, release } = await heldRun();
  process.kill(watchdogOf(run.child), 'SIGKILL');
  run.child.kill('SIGKILL');
  await run.finished;
  release();
  const [journal] = app.journals();
  expect(JSON.parse(readFileSync(join(app.state, 'curbcut/journals', journal), 'utf8')).formatVersion).toBe(1);
  expect(app.read()).toBe(FIXED);

  const { status, stderr } = await app.start('check').finished;
  expect(stderr).toContain('Restored views/page.njk');
  expect([status, app.read(), app.journals()]).toEqual([1, TEMPLATE, []]);
});

test('a check leaves alone the journal of a run that is still going', async () => {
  const { app, run, release } = await heldRun();
  await app.start('check').finished;
  expect([app.read(), app.journals().length]).toEqual([FIXED, 1]);
  release();
  expect((await run.finished).status).toBe(0);
});

test('what the user saves meanwhile stays, and the earlier text is kept beside the journal', async () => {
  const { app, run, release } = await heldRun();
  appendFileSync(app.path, '<!-- mine -->');
  release();
  const { status, stderr } = await run.finished;
  expect([status, app.read()]).toEqual([2, `${FIXED}<!-- mine -->`]);
  expect(readFileSync(/Its earlier text is in (.*)\.$/m.exec(stderr)[1], 'utf8')).toBe(TEMPLATE);
});

test('it stays after SIGKILL too, and the next run tells of it', async () => {
  const { app, run, release } = await heldRun();
  writeFileSync(app.path, `${TEMPLATE}<!-- mine -->`);
  run.child.kill('SIGKILL');
  await run.finished;
  release();
  expect((await app.start('check').finished).stderr).toContain('views/page.njk was saved while fixes were being tried');
  expect([app.read(), app.journals()]).toEqual([`${TEMPLATE}<!-- mine -->`, []]);
});

test('a program that stops the run has its file back when the promise is rejected', async () => {
  const controller = new AbortController();
  const app = await project({ onEdit: async () => controller.abort(new Error('Enough')) });
  vi.stubEnv('XDG_STATE_HOME', app.state);
  onTestFinished(() => void vi.unstubAllEnvs());
  const options = {
    root: app.root,
    offline: true,
    suggestions: true,
    rules: ['image-name'],
    signal: controller.signal,
  };
  await expect(fix(app.origin, options)).rejects.toThrow('Enough');
  expect([app.read(), app.journals()]).toEqual([TEMPLATE, []]);
});
