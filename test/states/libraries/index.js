import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { APPS, FAULTS } from './faults.js';

export { APPS, FAULTS };

const HERE = fileURLToPath(new URL('.', import.meta.url));
const CACHE = join(tmpdir(), 'curbcut-library-apps');

/** Installs the libraries once for each version of package.json, and returns their node_modules. */
function installLibraries() {
  const manifest = readFileSync(join(HERE, 'package.json'));
  const folder = join(CACHE, createHash('sha256').update(manifest).digest('hex').slice(0, 12));
  if (!existsSync(folder)) {
    mkdirSync(CACHE, { recursive: true });
    // Only a finished install gets the name, since another test file may be installing too.
    const draft = mkdtempSync(`${folder}-`);
    try {
      writeFileSync(join(draft, 'package.json'), manifest);
      execSync('npm install --prefix . --ignore-scripts --prefer-offline --no-audit --no-fund', { cwd: draft });
      renameSync(draft, folder);
    } catch (error) {
      rmSync(draft, { recursive: true, force: true });
      if (!existsSync(folder)) throw error;
    }
  }
  return join(folder, 'node_modules');
}

/** Takes the apps' packages from the install, or they would get the repository's React beside the libraries' own. */
const resolveIn = (modules) => ({
  name: 'installed-libraries',
  setup(bundler) {
    bundler.onResolve({ filter: /^[@a-z]/ }, ({ path, kind, resolveDir }) =>
      resolveDir.startsWith(HERE) ? bundler.resolve(path, { kind, resolveDir: modules }) : undefined,
    );
  },
});

async function bundle(apps) {
  const { outputFiles } = await build({
    entryPoints: apps.map((app) => join(HERE, 'apps', app === 'bootstrap' ? 'bootstrap.js' : `${app}.jsx`)),
    outdir: 'bundles',
    bundle: true,
    minify: true,
    write: false,
    jsx: 'automatic',
    logLevel: 'error',
    plugins: [resolveIn(installLibraries())],
  });
  return new Map(outputFiles.map(({ path, contents }) => [`/${basename(path)}`, contents]));
}

const documentOf = (app) => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Island Ferries</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/${app}.css">
</head>
<body><div id="top"></div><script src="/${app}.js"></script></body>
</html>`;

/** Installs, bundles and serves the apps on a free port. The first call needs the npm registry. */
export async function serveLibraryApps(apps = APPS) {
  const files = await bundle(apps);
  const requests = [];
  const server = createServer((request, response) => {
    requests.push({ method: request.method, url: request.url });
    const { pathname } = new URL(request.url, 'http://localhost');
    const app = pathname.split('/')[1];
    const send = (type, body) => response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(body);
    if (files.has(pathname)) send(pathname.endsWith('.css') ? 'text/css' : 'text/javascript', files.get(pathname));
    else if (apps.includes(app)) send('text/html', documentOf(app));
    else response.writeHead(404).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  return {
    origin,
    requests,
    url: (app, { faults = false } = {}) => `${origin}/${app}/${faults ? '?faults' : ''}`,
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  };
}
