// Checks the exports and the types of the packed package. It takes a build with types.
import { execSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const folder = mkdtempSync(join(tmpdir(), 'curbcut-pack-'));
const ADDON = 'storybook/manager storybook/preview storybook/preset';
const run = (command) => execSync(command, { stdio: 'inherit' });
try {
  const name = execSync(`npm pack --ignore-scripts --silent --pack-destination "${folder}"`, { encoding: 'utf8' });
  const pack = `"${join(folder, name.trim())}"`;
  run(`publint run --strict ${pack}`);
  // Most entries are ES modules alone, and a script for a tag or for Storybook has no types.
  run(
    `attw ${pack} --ignore-rules cjs-resolves-to-esm --exclude-entrypoints dist/overlay.iife.js dist/curbcut.iife.js ${ADDON}`,
  );
  run(`attw ${pack} --entrypoints jest react`);
} finally {
  rmSync(folder, { recursive: true });
}
