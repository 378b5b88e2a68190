// Builds dist/ and core/dist/. With --no-types it leaves out the declarations, which scripts do not need.
import { execFileSync } from 'node:child_process';
import { chmodSync, copyFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { buildBookmarklets } from './build/bookmarklets.js';
import { writeCommonJsTypes } from './build/commonjs-types.js';
import { buildCore, copyCoreTypes } from './build/core.js';
import { buildMatchers } from './build/matchers.js';
import { common, root, script } from './build/options.js';
import { buildPlayground } from './build/playground.js';
import { buildReact } from './build/react.js';
import { buildEngineScript, buildOverlayScript } from './build/script-tags.js';
import { importSource } from './build/source.js';
import { buildStorybookAddon } from './build/storybook.js';
import { buildStyleSheets } from './build/style-sheets.js';
import { trimRules } from './build/trim-rules.js';

const require = createRequire(import.meta.url);
const { dependencies, peerDependencies } = require('../package.json');
// The options' schema has its part of Zod in the bundle. The MCP server shares the whole of it with its SDK.
const external = Object.keys({ ...dependencies, ...peerDependencies }).map((name) =>
  name === 'zod' ? 'zod/v4' : name,
);
const withTypes = !process.argv.includes('--no-types');

const engine = { ...(await importSource('src/rules/index.ts')), ...(await importSource('src/rules/rule.ts')) };
const needsNoProbe = ({ needs }) => needs.every((need) => need === 'layout');
// Only a driver can find sources, so the modules for any DOM go without the rules' fixes.
const withoutFixes = [trimRules(engine, { hasHelp: true })];
const forMatchers = [trimRules(engine, { runs: needsNoProbe })];
const driver = (name, runs) =>
  build({
    ...script,
    plugins: [trimRules(engine, { runs, hasFixes: true })],
    globalName: 'curbcutDriver',
    entryPoints: ['src/source/in-page/index.ts'],
    outfile: `dist/in-page/${name}.js`,
  });

rmSync(join(root, withTypes ? 'dist' : 'dist/chunks'), { recursive: true, force: true });
await Promise.all([
  build({ ...common, format: 'esm', plugins: withoutFixes, entryPoints: ['src/index.ts'], outfile: 'dist/index.js' }),
  build({
    ...common,
    format: 'esm',
    plugins: withoutFixes,
    entryPoints: ['src/overlay.ts'],
    outfile: 'dist/overlay.js',
  }),
  buildOverlayScript([
    trimRules(engine, { runs: (rule) => needsNoProbe(rule) && rule.asks.length === 0, hasHelp: true }),
  ]),
  buildEngineScript([trimRules(engine, { runs: needsNoProbe })]),
  buildReact('esm', 'js', withoutFixes),
  buildReact('cjs', 'cjs', withoutFixes),
  buildMatchers(external, forMatchers),
  buildStyleSheets(),
  buildStorybookAddon(withoutFixes),
  build({
    ...script,
    globalName: 'curbcutSnapshot',
    entryPoints: ['src/browser/in-page/snapshot.ts'],
    outfile: 'dist/in-page/snapshot.js',
  }),
  build({
    ...script,
    globalName: 'curbcutOutline',
    entryPoints: ['src/watch/in-page/outline.ts'],
    outfile: 'dist/in-page/outline.js',
  }),
  build({
    ...script,
    entryPoints: ['src/probes/listeners/in-page/main-world.ts'],
    outfile: 'dist/in-page/handlers.js',
  }),
  build({
    ...common,
    format: 'esm',
    plugins: [trimRules(engine, { runs: needsNoProbe })],
    entryPoints: ['src/cypress.ts'],
    outfile: 'dist/cypress.js',
  }),
  driver('driver'),
  driver('driver-recommended', (rule) => rule.recommended),
  build({ ...script, entryPoints: ['src/browser/in-page/main-world/index.ts'], outfile: 'dist/in-page/main-world.js' }),
  build({ ...script, entryPoints: ['src/browser/in-page/parse-order.ts'], outfile: 'dist/in-page/parse-order.js' }),
  build({ ...script, entryPoints: ['src/browser/in-page/story.ts'], outfile: 'dist/in-page/story.js' }),
  build({ ...script, entryPoints: ['src/probes/in-page/main-world.ts'], outfile: 'dist/in-page/probing.js' }),
  build({
    ...script,
    globalName: 'curbcutWorker',
    entryPoints: ['src/browser/in-page/guard/worker.ts'],
    outfile: 'dist/in-page/worker.js',
  }),
  build({
    ...script,
    entryPoints: ['src/source/adapters/components/in-page/visiting.ts'],
    outfile: 'dist/in-page/component-marks.js',
  }),
  build({ ...script, entryPoints: ['src/report/html/in-page/index.ts'], outfile: 'dist/in-page/html-report.js' }),
  build({ ...script, entryPoints: ['src/review/html/in-page/index.ts'], outfile: 'dist/in-page/review.js' }),
  build({
    ...script,
    entryPoints: ['src/source/adapters/jsx/in-page/visiting.ts'],
    outfile: 'dist/in-page/jsx-visiting.js',
  }),
  build({
    ...script,
    globalName: 'jsx',
    entryPoints: ['src/source/adapters/jsx/in-page/rework.ts'],
    outfile: 'dist/in-page/jsx-rework.js',
  }),
  build({
    ...common,
    format: 'esm',
    platform: 'node',
    entryPoints: ['src/fix/journal/watchdog.ts'],
    outfile: 'dist/watchdog.js',
  }),
  build({
    ...common,
    format: 'esm',
    platform: 'node',
    splitting: true,
    external,
    entryPoints: {
      cli: 'src/cli/main.ts',
      node: 'src/node.ts',
      playwright: 'src/playwright.ts',
      'playwright-reporter': 'src/playwright-reporter.ts',
      'cypress-plugin': 'src/cypress-plugin.ts',
      'storybook-head': 'src/config/storybook-head.ts',
      puppeteer: 'src/puppeteer.ts',
      testing: 'src/testing.ts',
    },
    chunkNames: 'chunks/[name]-[hash]',
    outdir: 'dist',
  }),
]);
await buildCore(forMatchers);
await buildBookmarklets();
await buildPlayground();
// The part of Zod that is used is in the bundle, as all of it takes a tenth of a second to load.
copyFileSync(join(dirname(require.resolve('zod/package.json')), 'LICENSE'), join(root, 'dist/zod.LICENSE.txt'));
chmodSync(join(root, 'dist/cli.js'), 0o755);

if (withTypes) {
  const compiler = join(dirname(require.resolve('typescript/package.json')), 'bin/tsc');
  execFileSync(process.execPath, [compiler], { cwd: root, stdio: 'inherit' });
  writeCommonJsTypes();
  copyCoreTypes();
}
