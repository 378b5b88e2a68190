// Checks the exports and the types of the two packed packages. It takes a build with types.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const [full, core] = ['package.json', 'core/package.json'].map((path) => JSON.parse(readFileSync(path, 'utf8')));
assert.equal(core.version, full.version, 'curbcut-core must have the version of curbcut.');
for (const field of ['engines', 'exports', 'dependencies', 'peerDependencies']) {
  for (const [key, value] of Object.entries(core[field]))
    assert.deepEqual(value, full[field][key], `In curbcut-core, "${key}" of "${field}" must be as in curbcut.`);
}

const folder = mkdtempSync(join(tmpdir(), 'curbcut-pack-'));
const ADDON = 'storybook/manager storybook/preview storybook/preset';
const run = (command) => execSync(command, { stdio: 'inherit' });
try {
  for (const cwd of ['.', 'core']) {
    const name = execSync(`npm pack --ignore-scripts --silent --pack-destination "${folder}"`, {
      cwd,
      encoding: 'utf8',
    });
    const pack = `"${join(folder, name.trim())}"`;
    run(`publint run --strict ${pack}`);
    // Most entries are ES modules alone, and a script for a tag or for Storybook has no types.
    run(
      `attw ${pack} --ignore-rules cjs-resolves-to-esm --exclude-entrypoints dist/overlay.iife.js dist/curbcut.iife.js ${ADDON}`,
    );
    run(`attw ${pack} --entrypoints jest react`);
  }
} finally {
  rmSync(folder, { recursive: true });
}
