import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createServer } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { run } from '../frameworks/harness/shell.js';
import { runNode } from '../harness/installed-project.js';
import { copyOfProject, installReact, linkPackages, pack } from '../harness/packed-app.js';
import { sharedBrowser } from '../harness/shared-browser.js';

const project = copyOfProject('core-project');
const { folder } = project;
const read = (name: string): string => readFileSync(join(folder, name), 'utf8');
const installed = { packages: [] as string[], bytes: 0 };

beforeAll(async () => {
  await run(
    `npm install --ignore-scripts --no-audit --no-fund --prefer-offline "${pack('curbcut-core', folder)}"`,
    folder,
  );
  const modules = join(folder, 'node_modules');
  installed.packages = Object.keys(JSON.parse(read('package-lock.json')).packages).filter(Boolean);
  for (const path of readdirSync(modules, { recursive: true, encoding: 'utf8' }))
    installed.bytes += statSync(join(modules, path)).size;
  linkPackages(folder, ['vitest', 'jest', 'jest-environment-jsdom', '@jest/globals', '@types/react']);
  installReact(folder, 19);
}, 300_000);
afterAll(() => project.remove());

test('the install is two packages, and under 10 MB', () => {
  expect(installed.packages).toEqual(['node_modules/curbcut-core', 'node_modules/jiti']);
  expect(installed.bytes).toBeLessThan(10e6);
});

test('the types need neither Playwright’s nor Node.js’s', async () =>
  expect(await runNode(folder, [resolve('node_modules/typescript/bin/tsc')])).toMatchObject({ status: 0, stdout: '' }));

test.for([
  ['fares.test.cjs', 'Fares', ['node_modules/jest/bin/jest.js']],
  ['piers.spec.js', 'Piers', ['node_modules/vitest/vitest.mjs', 'run', '--environment=jsdom']],
] as const)('the matchers work in %s', async ([file, heading, command]) => {
  const { status, stdout, stderr } = await runNode(folder, [...command, file], { CI: undefined });
  expect(status, stdout + stderr).toBe(0);
  expect(read(file)).toContain(`- heading "${heading}" [level=1]`);
});

test('the React checker and the style sheets work in an app', async () => {
  const server = await createServer({
    root: folder,
    configFile: false,
    logLevel: 'error',
    server: { host: '127.0.0.1', port: 0 },
  });
  const page = await (await sharedBrowser()).newPage();
  onTestFinished(async () => {
    await page.close();
    await server.close();
  });
  await server.listen();
  await page.goto(server.resolvedUrls?.local[0] as string);
  await page.waitForFunction('window.found?.includes("image-name")');
  expect(await page.$eval('img', (image) => getComputedStyle(image).outlineStyle)).not.toBe('none');
});
