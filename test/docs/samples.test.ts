import { execFile } from 'node:child_process';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../src/browser/launch.js';
import { loadConfigFile } from '../../src/config/config-file.js';
import { audit } from '../../src/index.js';
import { fromComputed } from '../../src/page/colour/computed-colour.js';
import { loadAnswers } from '../../src/results/answers-file.js';
import { readBaseline } from '../../src/results/baseline/file.js';
import { samplesIn } from '../harness/doc-samples.js';
import { folderWith } from '../harness/files.js';
import { linkPackages } from '../harness/packed-app.js';
import { respond } from '../harness/server.js';
import { simulatedDoms } from '../harness/simulated.js';
import { pageWith, siteWith } from '../harness/site.js';

const outputOf = (program, args, options) =>
  new Promise((done) =>
    execFile(process.execPath, [resolve('node_modules', program), ...args], options, (_, stdout, stderr) =>
      done(stdout + stderr),
    ),
  );

const isConfig = ({ code }) => code.includes('export default defineConfig');
// Those for other runners and drivers run in their own projects.
const OF_OTHERS = /@playwright\/test|curbcut\/(cypress|puppeteer)|WebDriver client/;
const scripts = samplesIn('js', 'jsx').filter(({ code }) => !OF_OTHERS.test(code));

test('each configuration loads', async () => {
  const configs = scripts.filter(isConfig);
  expect(configs.length).toBeGreaterThan(2);
  for (const { code } of configs) {
    const folder = folderWith({ 'curbcut.config.mjs': code });
    expect(await loadConfigFile(join(folder, 'curbcut.config.mjs'))).not.toEqual([]);
  }
});

/** What a sample takes for granted, by the name that it uses. */
const GIVEN = {
  container: `const container = document.body; container.innerHTML = '<button>Book</button>';`,
  'App|Form': 'const App = () => <button type="button">Book</button>, Form = App;',
  render: `import { render, waitFor } from '@testing-library/react'; import { AccessibilityChecker } from 'curbcut/react';`,
  detect: `import { check } from 'curbcut/node'; const detect = async () => 'en';`,
  '(?<=^)definePlugin': `import { definePlugin } from 'curbcut';`,
  '(?<=checkPage\\(|accessibility\\()page': `import { launchBrowser } from 'curbcut/node';
    const browser = await launchBrowser({ offline: true, say() {} }); const page = await browser.newPage();
    await page.goto('http://localhost:3000'); test('closes', () => browser.close());`,
};

test('each script runs', { timeout: 180_000 }, async () => {
  const markup = pageWith('<button>Book</button><div role="tablist"><button role="tab">Fares</button></div>');
  const site = await siteWith({ '/': markup, '/v1/chat/completions': respond('{}') });
  const samples = scripts.filter((sample) => !isConfig(sample));
  const files = samples.map(({ name, code }) => {
    const given = Object.entries(GIVEN).flatMap(([use, text]) => (new RegExp(`\\b(${use})\\b`).test(code) ? text : []));
    const whole = `${given.join('\n')}\n${code}`.replace(/localhost:\d+/g, `127.0.0.1:${site.port}`);
    return [
      `${name}.test.jsx`,
      `// @vitest-${'environment'} ${/curbcut\/(node|testing)/.test(whole) ? 'node' : 'jsdom'}\n${whole}`,
    ];
  });
  const cwd = folderWith({
    ...Object.fromEntries(files),
    ...Object.fromEntries(['index.html', 'dist/index.html', 'site/index.html'].map((path) => [path, markup])),
    'package.json': '{ "type": "module" }',
    'plugin.js': samples.find(({ code }) => code.includes('export default definePlugin')).code,
    'vitest.config.js': `export default { oxc: { jsx: { runtime: 'automatic' } }, test: { globals: true, passWithNoTests: true, testTimeout: 60_000, maxWorkers: 2, server: { deps: { external: [/[\\\\/]dist[\\\\/].*js$/] } } } };`,
  });
  linkPackages(cwd, ['curbcut', 'vitest', 'jsdom', 'react', 'react-dom', '@testing-library/react', 'fast-check']);
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('VITEST')));
  const output = await outputOf('vitest/vitest.mjs', ['run'], { cwd, env: { ...env, NO_COLOR: '1' } });
  expect(output, output).toContain(`Test Files  ${files.length} passed`);
});

test('each stored file opens', async () => {
  const pathOf = (key) =>
    join(folderWith({ 'file.json': samplesIn('json').find(({ code }) => code.includes(key)).code }), 'file.json');
  expect((await readBaseline(pathOf('"pages"'), false)).size).toBe(1);
  await expect(loadAnswers(pathOf('"answers"'))).resolves.toBeDefined();
});

test('the reports fit the types that are shown', { timeout: 60_000 }, async () => {
  const shown = samplesIn('ts').flatMap(({ code }) => (code.startsWith('interface') ? code : []));
  const cwd = folderWith({
    'shown.mts': `import type * as real from 'curbcut/node';
      type Cause = unknown; type MessageData = unknown; type Mended = unknown; type Removed = unknown; type Outcome = string;
      ${shown.join('')}
      export const fit = (...reports: [real.Report, real.ConformanceReport]): [Report, ConformanceReport] => reports;`,
  });
  linkPackages(cwd, ['curbcut']);
  const flags = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext', 'shown.mts'];
  expect(await outputOf('typescript/bin/tsc', flags, { cwd })).toBe('');
});

test('the first rule passes its own table, and has a fix', async () => {
  const [rule, table] = samplesIn('ts').flatMap(({ doc, code }) => (doc === 'docs/first-rule.md' ? code : []));
  const folder = folderWith({
    'time-dated.ts': rule.replaceAll("'../", `'${resolve('src/rules').replaceAll('\\', '/')}/`),
    'table.ts': table.replace(
      /^import \{ testRule.*/m,
      'export let given; const testRule = (...both) => { given = both };',
    ),
  });
  const [timeDated, cases] = (await import(join(folder, 'table.ts'))).given;
  const fixes = [];
  const check = (time) => {
    const verdict = timeDated.check(time);
    if (verdict) fixes.push(timeDated.fix(time, verdict));
    return verdict;
  };
  const options = { plugins: [{ name: 'guide', rules: [{ ...timeDated, check }] }], rules: ['guide/time-dated'] };
  for (const outcome of ['passed', 'failed']) {
    for (const markup of [timeDated.examples[outcome], ...Object.values(cases[outcome])]) {
      const { findings } = await audit(simulatedDoms.jsdom(markup), options);
      expect(findings, markup).toHaveLength(outcome === 'failed' ? 1 : 0);
    }
  }
  expect(fixes[0].edits).toMatchObject([{ name: 'datetime', value: '2030-05-01' }]);
});

const markupIn = (page) => samplesIn('html').flatMap(({ doc, code }) => (doc === `docs/${page}.md` ? code : []));

test('the attribute that is shown ignores its finding', async () => {
  const [markup] = markupIn('ci');
  const findingsOf = async (each) => (await audit(simulatedDoms.jsdom(each), { rules: ['frame-name'] })).findings;
  expect(await findingsOf(markup)).toEqual([]);
  expect(await findingsOf(markup.replace('data-curbcut-ignore', 'data-other'))).toHaveLength(1);
});

test('the links to the style sheets take effect', { timeout: 60_000 }, async () => {
  const [debug, contrast] = markupIn('style-sheets');
  const folder = folderWith({ 'index.html': `<!doctype html>${debug}${contrast}<img src="map.png">` });
  linkPackages(folder, ['curbcut']);
  const browser = await launchBrowser({ offline: true, say() {} });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(pathToFileURL(join(folder, 'index.html')).href);
  const styleOf = (selector, property) => page.$eval(selector, (each, name) => getComputedStyle(each)[name], property);
  expect(await styleOf('img', 'outlineStyle')).not.toBe('none');
  expect(fromComputed(await styleOf('span', 'color')).map(Math.round)).toEqual([255, 255, 255, 1]);
});
