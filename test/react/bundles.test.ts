import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build as esbuild } from 'esbuild';
import { build as vite } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import webpack from 'webpack';
import { packedApp } from '../harness/packed-app.js';

let app: ReturnType<typeof packedApp>;
beforeAll(() => {
  app = packedApp(19);
});
afterAll(() => app.remove());
const entry = () => join(app.folder, 'src/smallest.js');

const withEsbuild = async (options) =>
  (await esbuild({ entryPoints: [entry()], bundle: true, write: false, ...options })).outputFiles[0].text;

const bundlers = {
  esbuild: () => withEsbuild({ minify: true }),
  async Vite() {
    const build = { write: false, rollupOptions: { input: entry() } };
    // The test runner sets NODE_ENV, which Vite would take over its mode.
    const define = { 'process.env.NODE_ENV': '"production"' };
    return (await vite({ root: app.folder, configFile: false, logLevel: 'error', build, define })).output[0].code;
  },
  async webpack() {
    const output = { path: join(app.folder, 'out'), filename: 'main.js' };
    const stats = await promisify(webpack)({ mode: 'production', context: app.folder, entry: entry(), output });
    expect(stats.toJson().errors).toEqual([]);
    return readFileSync(join(output.path, output.filename), 'utf8');
  },
};

test.each(Object.keys(bundlers))('a production bundle from %s only gives the children back', async (name) => {
  const code = await bundlers[name]();
  expect(code.length).toBeLessThan(500);
  const scope = {};
  new Function('globalThis', code)(scope);
  expect(scope.Checker({ children: 'Fares' })).toBe('Fares');
});

test('a development bundle has the engine', async () => {
  expect(await withEsbuild({})).toContain('MutationObserver');
});

test('a server can require it and render it, and it is marked as a client component', () => {
  const script = `
    const { AccessibilityChecker } = require('curbcut/react');
    const { createElement } = require('react');
    console.log(require('react-dom/server').renderToString(createElement(AccessibilityChecker, null, createElement('hr'))));`;
  const options = { cwd: app.folder, encoding: 'utf8' };
  expect(execFileSync(process.execPath, ['--input-type=commonjs', '-e', script], options)).toBe('<hr/>\n');
  for (const file of ['react.js', 'react.production.js']) {
    expect(readFileSync(join(app.folder, 'node_modules/curbcut/dist', file), 'utf8')).toMatch(/^"use client"/);
  }
});
