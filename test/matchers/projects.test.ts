import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { browserProgram } from '../harness/browser-program.js';
import { samplesIn } from '../harness/doc-samples.js';
import { linkPackages, withPackedPackage } from '../harness/packed-app.js';
import { pageWith, siteWith } from '../harness/site.js';

const require = createRequire(import.meta.url);
const programOf = (name, path) => join(dirname(require.resolve(`${name}/package.json`)), path);
const RUNNERS = ['vitest', 'jest', 'jest-environment-jsdom', 'expect', '@jest/globals', '@playwright/test'];
const JEST = [programOf('jest', 'bin/jest.js'), '--json'];
const PROJECTS = {
  vitest: ['tickets.test.ts', [programOf('vitest', 'vitest.mjs'), 'run', '--environment=jsdom', '--reporter=json']],
  'jest-esm': ['tickets.test.js', ['--experimental-vm-modules', ...JEST]],
  'jest-cjs': ['tickets.test.js', JEST],
};

let app: ReturnType<typeof withPackedPackage>;
beforeAll(() => {
  app = withPackedPackage('test-projects');
  linkPackages(app.folder, [
    ...Object.keys(require('../../package.json').dependencies),
    ...RUNNERS,
    '@types/jest',
    '@types/node',
    '@types/react',
  ]);
});
afterAll(() => app.remove());

function run(project, program, args, env = {}) {
  const { PATH, HOME, SystemRoot } = process.env;
  const options = { cwd: join(app.folder, project), env: { PATH, HOME, SystemRoot, NO_COLOR: '1', ...env } };
  return new Promise((resolve) =>
    execFile(program, args, options, (error, stdout, stderr) => resolve({ status: error?.code ?? 0, stdout, stderr })),
  );
}

test.each([...Object.keys(PROJECTS), 'playwright', 'every-declaration'])('the types hold in %s', async (project) =>
  expect(await run(project, process.execPath, [programOf('typescript', 'bin/tsc')])).toMatchObject({
    status: 0,
    stdout: '',
  }),
);

describe.each(Object.entries(PROJECTS))('%s', (project, [file, command]) => {
  const read = (name = file) => readFileSync(join(app.folder, project, name), 'utf8');
  /** The message of each test that fails. */
  async function failures(args = [], env = {}) {
    const { stdout, stderr } = await run(project, process.execPath, [...command, ...args], env);
    const results = JSON.parse(stdout || '{}').testResults?.[0]?.assertionResults ?? [];
    expect(results, stdout + stderr).toHaveLength(4);
    return Object.fromEntries(
      results.flatMap(({ title, failureMessages }) => failureMessages.map((text) => [title, text])),
    );
  }

  test('in CI nothing is written, and an empty template fails', async () => {
    const before = read();
    expect(await failures(['-u'], { CI: 'true' })).toEqual({
      'has a barrier': expect.stringMatching(
        /error {2}image-name {2}WCAG 1\.1\.1.*<img src="map.png">.*untested.*text-contrast/s,
      ),
      'is empty': expect.stringContaining('Nothing is written in CI'),
      'is stale': expect.stringContaining('+ page).\n\n- - button "Buy"\n+ - button "Pay"\n\n'),
    });
    expect(read()).toBe(before);
  });

  test('an empty template is filled in, and a stale one is left', async () => {
    expect(Object.keys(await failures())).toEqual(['has a barrier', 'is stale']);
    expect(read()).toContain(String.raw`      - 'button "\`Save\` \\\\ \${1}"'`);
    expect(read('fares.aria.yml')).toBe('- main:\n  - heading "Fares" [level=1]\n');
  });

  test('the update flag renews a stale template, and keeps its pattern', async () => {
    const [before, isByPatch] = [read(), project !== 'jest-cjs'];
    expect(Object.keys(await failures(['-u'], isByPatch ? { CURBCUT_UPDATE: 'patch' } : {}))).toEqual([
      'has a barrier',
    ]);
    expect(existsSync(join(app.folder, project, 'curbcut-snapshots.patch'))).toBe(isByPatch);
    if (isByPatch) {
      expect(read()).toBe(before);
      expect(await run(project, 'git', ['apply', 'curbcut-snapshots.patch'])).toMatchObject({ status: 0 });
    }
    const renewed = '    - main:\n      - heading /\\\\d tickets/ [level=1]\n      - button "Pay"\n';
    expect(read()).toBe(before.replace(/ {4}- heading \/.*\n.*"Buy"\n/, renewed));
  });

  test.each(['in-place', 'patch'])('the runner’s own inline snapshots are written too: %s', async (method) => {
    const name = `${method}.test.js`;
    const imports = {
      vitest: "import 'curbcut/vitest';\nimport { expect, test } from 'vitest';",
      'jest-esm': "import 'curbcut/jest';",
    };
    const source = (heading, own, button) => `${imports[project] ?? ''}
test('both', async () => {
  expect('<h1>Fares</h1>').toMatchAriaSnapshot(${heading});
  expect(7).toMatchInlineSnapshot(${own});
  await expect(Promise.resolve('<button>Pay</button>')).resolves.toMatchAriaSnapshot(${button});
});
`;
    writeFileSync(join(app.folder, project, name), source('', '', ''));
    const { status, stderr } = await run(project, process.execPath, [...command, name], { CURBCUT_UPDATE: method });
    expect(status, stderr).toBe(0);
    if (method === 'patch') {
      expect(read(name)).toBe(source('', '`7`', ''));
      expect(await run(project, 'git', ['apply', 'curbcut-snapshots.patch'])).toMatchObject({ status: 0 });
    }
    expect(read(name)).toBe(source('`\n    - heading "Fares" [level=1]\n  `', '`7`', '`\n    - button "Pay"\n  `'));
  });
});

/** Writes files into a project, for as long as the test lasts. */
function addFiles(project, files) {
  for (const [name, text] of Object.entries(files)) {
    const path = join(app.folder, project, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
  onTestFinished(() => {
    for (const name of [...Object.keys(files), 'known.json']) rmSync(join(app.folder, project, name), { force: true });
  });
}

const CONFIG = `import { defineConfig } from 'curbcut';
const baseline: string = 'known.json';
export default defineConfig({ baseline, rules: { 'field-name': 'off' } }, { urls: ['/old'], rules: { 'link-name': 'off' } });`;

test.each(Object.entries(PROJECTS))(
  '%s reads the configuration, and its workers write one baseline',
  async (project, [, command]) => {
    const imports = {
      vitest: "import 'curbcut/vitest'; import { expect, test } from 'vitest';",
      'jest-esm': "import 'curbcut/jest';",
    };
    const testOf = (name, count) => `${imports[project] ?? ''}
    for (let index = 0; index < ${count}; index++)
      test('shows ' + index, () => { expect('<img src="logo.png"><input><img src="${name}' + 'x'.repeat(index) + '.png">').toBeAccessible(); });`;
    const names = ['a', 'b', 'c'];
    addFiles(project, {
      'curbcut.config.ts': CONFIG,
      ...Object.fromEntries(names.map((name) => [`themed/${name}.test.js`, testOf(name, 20)])),
    });
    const countFailed = async (env) =>
      JSON.parse((await run(project, process.execPath, [...command, 'themed', '--maxWorkers=3'], env)).stdout)
        .numFailedTests;

    expect(await countFailed({ CURBCUT_UPDATE_BASELINE: '1' })).toBe(0);
    const { pages } = JSON.parse(readFileSync(join(app.folder, project, 'known.json'), 'utf8'));
    expect(Object.entries(pages).map(([name, entries]) => [name, entries.length])).toEqual(
      names.map((name) => [`themed/${name}.test.js`, 21]),
    );
    addFiles(project, { 'themed/a.test.js': testOf('a', 21), 'themed/new.test.js': testOf('b', 1) });
    expect(await countFailed({})).toBe(1);
  },
);

async function playwrightResults(args, more) {
  const { executablePath, env } = await browserProgram();
  const command = [programOf('@playwright/test', 'cli.js'), 'test', '--reporter=json', ...args];
  const { stdout } = await run('playwright', process.execPath, command, {
    ...env,
    ...more,
    BROWSER_PATH: executablePath,
  });
  return JSON.parse(stdout).suites[0].specs.map(({ tests }) => tests[0].results[0]);
}

test('Playwright Test checks the state that a test has reached, and gets the report', async () => {
  const [passing, failing] = await playwrightResults([]);
  expect(passing).toMatchObject({ status: 'passed' });
  expect(failing.error.message).toMatch(/error {2}focus-visible {2}WCAG 2\.4\.7/);
  const { body } = failing.attachments.find(({ name }) => name === 'curbcut-report.json');
  expect(JSON.parse(atob(body)).pages[0].findings).toMatchObject([{ rule: 'focus-visible' }]);
});

test('the docs’ sample for Playwright Test passes', async () => {
  const { origin } = await siteWith({ '/basket': pageWith('<nav><a href="/">Fares</a></nav>') });
  const { code } = samplesIn('js').find(({ code }) => code.includes('@playwright/test'));
  const file = join(app.folder, 'playwright/sample.spec.js');
  writeFileSync(file, code);
  onTestFinished(() => rmSync(file));
  expect(await playwrightResults(['sample'], { BASE_URL: origin })).toMatchObject([{ status: 'passed' }]);
});

test('Playwright Test reads the configuration and a baseline, and warns of an unknown option', async () => {
  const themed = (body) => pageWith(`<img src="/logo.png" width="40" height="40">${body}`);
  const link = '<a href="/" style="padding: 20px"></a>';
  const { origin } = await siteWith({
    '/a': themed('<input>'),
    '/b': themed(''),
    '/old': themed(link),
    '/new': themed(link),
  });
  const checks = (...cases) => `import { expect as base, test } from '@playwright/test';
    import { matchers } from 'curbcut/playwright';
    for (const [index, [path, options]] of ${JSON.stringify(cases)}.entries())
      test('case ' + index, async ({ page }) => {
        await page.goto(path);
        await base.extend(matchers)(page).toBeAccessible({ probes: 'none', ...options });
      });`;
  addFiles('playwright', { 'curbcut.config.ts': CONFIG, 'first.spec.js': checks(['/a'], ['/a']) });
  const env = { BASE_URL: origin };
  const writing = await playwrightResults(['first', '--workers=2', '--fully-parallel'], {
    ...env,
    CURBCUT_UPDATE_BASELINE: '1',
  });
  expect(writing.map(({ status }) => status)).toEqual(['passed', 'passed']);
  expect(JSON.parse(readFileSync(join(app.folder, 'playwright/known.json'), 'utf8')).pages).toMatchObject({
    'first.spec.js': [{ rule: 'image-name' }],
  });

  const strict = { rules: { 'image-name': 'off', 'link-name': 'error' } };
  addFiles('playwright', {
    'strict.json': JSON.stringify(strict),
    'second.spec.js': checks(
      ['/b', { skipRule: [] }],
      ['/old'],
      ['/old', { config: true }],
      ['/new'],
      ['/b', { baseline: false }],
      ['/old', { config: 'strict.json' }],
    ),
  });
  const results = await playwrightResults(['second'], env);
  const failedRules = results.map(({ error }) => error?.message.match(/(?<=^error {2})\S+/gm).join());
  expect(failedRules).toEqual([undefined, undefined, undefined, 'link-name', 'image-name', 'link-name']);
  expect(results[0].stderr[0].text).toContain('toBeAccessible() has no option "skipRule". Did you mean "skipRules"?');
  expect(JSON.parse(atob(results[0].attachments[0].body)).pages[0].known).toBe(1);
});
