import { execFile } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { installedBrowsers } from '../../src/browser/installed.js';
import { pinnedBrowser } from '../../src/browser/pinned.js';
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

async function playwrightResults(args, more) {
  const [installed] = installedBrowsers();
  const { executablePath, env } = installed ? { executablePath: installed } : await pinnedBrowser(console.error);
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
