import { readFileSync, renameSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import MagicString from 'magic-string';
import { createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import webpack from 'webpack';
import { check, fix } from '../../dist/node.js';
import { runCommand } from '../harness/command.js';
import { folderWith } from '../harness/files.js';
import { installReact } from '../harness/packed-app.js';
import { respond, startServer } from '../harness/server.js';

const APP = `import { useLayoutEffect, useState } from 'react';
import { Link } from 'router';

function Status({ isDone }: { isDone: boolean }) {
  if (!isDone) return <img src="/still-waiting.png" />;
  return <img src="/all-done.png" />;
}

export function App() {
  const [isDone, setDone] = useState(false);
  useLayoutEffect(() => setDone(true), []);
  return (
    <main>
      <h1>Café fares</h1><img src="/north-pier.png" /><img src="/south-pier.png" tabIndex={2} />
      <p className="dim" role="notte">Single</p>
      {isDone ? <img src="/open-gate.png" /> : <img src="/open-gate.png" />}
      <Status isDone={isDone} />
      {['red', 'blue'].map((name) => <img key={name} src={\`/\${name}-ferry.png\`} />)}
      <Link to="/tickets" />
    </main>
  );
}
`;

const FIXED = APP.replace('done.png"', '$& alt="All done"')
  .replace('north-pier.png"', '$& alt="North pier"')
  .replace('tabIndex={2}', 'tabIndex={0} alt="South pier"')
  .replace('notte', 'note')
  .replace('gate.png"', '$& alt="Open gate"');

const PLACES = ['14:26', '14:55', '16:17', '6:10', '18:38', '18:38', '19:7'].map((place) => `src/App.tsx:${place}`);

const htmlWith = (script) =>
  `<!doctype html>\n<html lang="en">\n  <head>\n    <meta charset="utf-8">\n  </head>\n  <body>\n    <div id="root"></div>\n    <footer>Ferries</footer>\n    ${script}\n  </body>\n</html>\n`;

const rules = ['image-name', 'link-name', 'tabindex-not-positive', 'aria-role-valid'];
const options = { offline: true, probes: 'none', timeout: 60_000, suggestions: true, rules };

function appWith(major, { app = APP, first = '' } = {}) {
  const root = folderWith({
    'index.html': htmlWith('<script type="module" src="/src/main.tsx"></script>'),
    'src/main.tsx': `${first}import { createRoot } from 'react-dom/client';\nimport { App } from './App';\ncreateRoot(document.getElementById('root')).render(<App />);`,
    'src/App.tsx': app,
    'src/app.css': '.dim {\r\n  color: #999;\r\n}\r\n',
  });
  installReact(root, major);
  return { root, read: (path = 'src/App.tsx') => readFileSync(join(root, path), 'utf8') };
}

/** As Vite's React plugin does, it puts lines before each module, and a script in the document. */
const preamble = {
  name: 'preamble',
  enforce: 'pre',
  transform(code, id) {
    if (!id.endsWith('.tsx')) return undefined;
    const moved = new MagicString(code).prepend('window.refresh();\n');
    return { code: moved.toString(), map: moved.generateMap({ hires: true }) };
  },
  transformIndexHtml: () => [{ tag: 'script', children: '\nwindow.refresh = () => {\n};\n' }],
};

async function viteAt(root) {
  const vite = await createServer({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [preamble],
    server: { host: '127.0.0.1', port: 0, watch: null },
    optimizeDeps: { include: ['router', 'react', 'react/jsx-dev-runtime', 'react-dom/client'] },
  });
  onTestFinished(() => vite.close());
  await vite.listen();
  return { url: vite.resolvedUrls.local[0], forget: () => vite.moduleGraph.invalidateAll() };
}

async function serve(code) {
  const script = respond(code, { 'content-type': 'text/javascript' });
  const server = await startServer({ '/': htmlWith('<script src="/main.js"></script>'), '/main.js': script });
  onTestFinished(() => server.close());
  return `${server.origin}/`;
}

async function esbuildAt(root, sourcemap = 'inline') {
  const jsx = { jsx: 'automatic', jsxDev: true };
  const built = await build({
    absWorkingDir: root,
    entryPoints: ['src/main.tsx'],
    bundle: true,
    write: false,
    sourcemap,
    ...jsx,
  });
  return serve(built.outputFiles[0].text);
}

async function webpackAt(root, devtool) {
  const loader = `const { transformSync } = require(${JSON.stringify(createRequire(import.meta.url).resolve('esbuild'))});
    module.exports = function (source) {
      const options = { loader: 'tsx', jsx: 'automatic', jsxDev: true, sourcemap: true, sourcefile: this.resourcePath };
      const { code, map } = transformSync(source, options);
      this.callback(null, code, JSON.parse(map));
    };`;
  const tools = folderWith({ 'loader.cjs': loader });
  await promisify(webpack)({
    mode: 'development',
    context: root,
    entry: './src/main.tsx',
    devtool,
    output: { path: tools },
    resolve: { extensions: ['.tsx', '.js'] },
    module: { rules: [{ test: /\.tsx$/, loader: join(tools, 'loader.cjs') }] },
  });
  return serve(readFileSync(join(tools, 'main.js')));
}

const namelessIn = ({ findings }) => findings.filter(({ rule }) => rule.endsWith('-name'));
const placesIn = (page) =>
  namelessIn(page).map(
    ({ source }) => source && `${source.file.replace(/.*\/src\//, 'src/')}:${source.line}:${source.column}`,
  );

test.each([18, 19])('with Vite and React %i, the JSX, the document and a sheet are fixed once', async (major) => {
  // The app starts only once it has heard from another port, as from its API.
  const api = await startServer({ '/': respond('', { 'access-control-allow-origin': '*' }) });
  onTestFinished(() => api.close());
  const request = `const request = new XMLHttpRequest();\nrequest.open('GET', '${api.origin}', false);\nrequest.send();\n`;
  const { root, read } = appWith(major, { first: `import './app.css';\n${request}` });
  const html = read('index.html');
  const { url, forget } = await viteAt(root);
  const all = { ...options, root, rules: [...rules, 'page-title', 'text-contrast'] };

  const [page] = (await fix(url, all)).pages;
  expect(placesIn(page)).toEqual(PLACES);
  expect(namelessIn(page)[3].codeFrame).toContain('> 6 |   return <img src="/all-done.png" />;');
  expect(namelessIn(page).map(({ fix, noFix }) => fix?.verified ?? noFix)).toEqual([
    ...Array(4).fill(true),
    ...Array(2).fill('This JSX renders 2 elements, and each needs a value of its own.'),
    '<Link> makes this element in code of its own, and may not pass a change on.',
  ]);
  expect(read()).toBe(FIXED);
  expect(read('src/app.css')).toBe('.dim {\r\n  color: #767676;\r\n}\r\n');
  expect(read('index.html')).toBe(html.replace('utf-8">', '$&\n    <title>Café fares</title>'));

  forget();
  const again = await fix(url, all);
  expect(again.files).toEqual([]);
  expect(placesIn(again.pages[0])).toEqual(PLACES.slice(4));
});

test('with webpack, modules that are evaluated are traced and fixed', async () => {
  const { root, read } = appWith(19);
  const { pages } = await fix(await webpackAt(root, 'eval-source-map'), { ...options, root });
  expect(placesIn(pages[0])).toEqual(PLACES);
  expect(read()).toBe(FIXED);
});

test('without a root, the command prints a patch from the working folder and writes nothing', async () => {
  const { root, read } = appWith(18);
  const { url } = await viteAt(root);
  const { stdout } = await runCommand(['fix', url, '--offline', '--probes', 'none', '--rule', 'aria-role-valid'], {
    cwd: root,
  });
  expect(stdout).toMatch(/^--- a\/src\/App\.tsx\n.*^\+ +<p className="dim" role="note">/ms);
  expect(read()).toBe(APP);
});

test('a file that a link leads to outside the root is not read, and no line is given unchecked', async () => {
  const { root } = appWith(19);
  const urls = [await esbuildAt(root), await esbuildAt(root, false)];
  const outside = join(folderWith(), 'App.tsx');
  renameSync(join(root, 'src/App.tsx'), outside);
  symlinkSync(outside, join(root, 'src/App.tsx'));
  const [withMap, without] = (await check(urls, { ...options, root })).pages;
  expect(placesIn(withMap)).toEqual(PLACES);
  expect(namelessIn(withMap)[0].noFix).toMatch(/is not the same as any file in the root/);
  expect(placesIn(without)).toEqual(PLACES.map(() => undefined));
});

test('an edit that crashes the app is dropped, though the finding goes with it', async () => {
  const app = `import { useLayoutEffect } from 'react';
export function App() {
  useLayoutEffect(() => void document.querySelector('[role=notte]').id);
  return <main><p role="notte">Single</p></main>;
}`;
  const { root, read } = appWith(19, { app });
  const { pages } = await fix(await esbuildAt(root, false), { ...options, root });
  expect(pages[0].findings.find(({ rule }) => rule === 'aria-role-valid').noFix).toMatch(
    /keep the page from being checked .*its script threw an error/,
  );
  expect(read()).toBe(app);
});
