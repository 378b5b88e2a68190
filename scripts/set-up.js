// Installs what a fresh clone lacks, and builds it. It must run before any dependency is there.
import { execFileSync, execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = new URL('..', import.meta.url);
const readJson = (path) => JSON.parse(readFileSync(new URL(path, root), 'utf8'));
const { packages } = readJson('package-lock.json');

function isInstalled(name) {
  const manifest = `node_modules/${name}/package.json`;
  return existsSync(new URL(manifest, root)) && readJson(manifest).version === packages[`node_modules/${name}`].version;
}

// Output goes to standard error, so that a report on standard output stays clean.
const options = { cwd: fileURLToPath(root), stdio: ['ignore', 2, 2] };
if (!Object.keys({ ...packages[''].dependencies, ...packages[''].devDependencies }).every(isInstalled)) {
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', options);
}
execFileSync(
  process.execPath,
  ['scripts/build.js', ...(process.argv.includes('--types') ? [] : ['--no-types'])],
  options,
);
