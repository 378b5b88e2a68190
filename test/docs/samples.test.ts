import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { createProgram } from '../../src/cli/program.js';
import { loadConfigFile } from '../../src/site/config-file.js';
import { folderWith } from '../harness/files.js';
import { linkPackages } from '../harness/packed-app.js';
import { respond } from '../harness/server.js';
import { pageWith, siteWith } from '../harness/site.js';

const DOCS = ['README.md', ...readdirSync('docs').flatMap((file) => (file.endsWith('.md') ? `docs/${file}` : []))];
const textOf = (doc) => readFileSync(doc, 'utf8');
const samplesIn = (...languages) =>
  DOCS.flatMap((doc) =>
    [...textOf(doc).matchAll(/^```(\w+)\n(.*?)^```/gms)].flatMap(([, language, code], index) =>
      languages.includes(language) ? { name: `${doc.replace(/\W/g, '-')}-${index}`, code } : [],
    ),
  );

const isConfig = ({ code }) => code.includes('export default defineConfig');
const scripts = samplesIn('js', 'jsx');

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
  // Playwright Test has a project of its own among the matchers' tests.
  const samples = scripts.filter((sample) => !isConfig(sample) && !sample.code.includes('@playwright/test'));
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
  const output = await new Promise((done) =>
    execFile(
      process.execPath,
      [resolve('node_modules/vitest/vitest.mjs'), 'run'],
      { cwd, env: { ...env, NO_COLOR: '1' } },
      (_, stdout, stderr) => done(stdout + stderr),
    ),
  );
  expect(output, output).toContain(`Test Files  ${files.length} passed`);
});

test('each command has only flags that exist', () => {
  const lines = samplesIn('sh', 'yaml').flatMap(({ code }) =>
    [...code.matchAll(/npx curbcut ([^#\n]+)/g)].map(([, line]) => line.trim()),
  );
  expect(lines.length).toBeGreaterThan(10);
  for (const line of lines) {
    const [name, ...rest] = line.split(/\s+/);
    const command = createProgram(() => {}).commands.find((each) => each.name() === name);
    expect(command.parseOptions(rest).unknown, line).toEqual([]);
  }
});

test('each link leads to a file and a heading', () => {
  const anchorsIn = (doc) =>
    [...textOf(doc).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const anchors = new Map(DOCS.map((doc) => [resolve(doc), anchorsIn(doc)]));
  const broken = DOCS.flatMap((doc) =>
    [
      ...textOf(doc)
        .replace(/```.*?```/gs, '')
        .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
    ].flatMap(([link, file, anchor]) => {
      const target = file ? resolve(dirname(doc), file) : resolve(doc);
      return existsSync(target) && (!anchor || anchors.get(target).includes(anchor)) ? [] : `${doc} ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});
