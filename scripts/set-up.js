// Installs what a fresh clone lacks, and builds it. It must run before any dependency is there.
import { execFileSync, execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

function setUp(folder, buildFlags = []) {
  const readJson = (path) => JSON.parse(readFileSync(new URL(path, folder), 'utf8'));
  const { packages } = readJson('package-lock.json');
  function isInstalled(name) {
    const [manifest, { version, link }] = [`node_modules/${name}/package.json`, packages[`node_modules/${name}`]];
    return existsSync(new URL(manifest, folder)) && (link || readJson(manifest).version === version);
  }
  // Output goes to standard error, so that a report on standard output stays clean.
  const options = { cwd: fileURLToPath(folder), stdio: ['ignore', 2, 2] };
  if (!Object.keys({ ...packages[''].dependencies, ...packages[''].devDependencies }).every(isInstalled)) {
    execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', options);
  }
  // `npm pack` builds by itself, through `prepare`.
  if (process.argv.includes('--no-build')) return;
  execFileSync(process.execPath, ['scripts/build.js', ...buildFlags], options);
}

setUp(new URL('..', import.meta.url), process.argv.includes('--types') ? [] : ['--no-types']);
if (process.argv.includes('--service')) setUp(new URL('../service/', import.meta.url));
