import { createHash } from 'node:crypto';
import {
  existsSync,
  linkSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from './shell.js';

const INSTALLS = join(tmpdir(), 'curbcut-framework-installs');

/** Hard links, as some bundlers refuse a node_modules that is a link to somewhere outside the project. */
function linkTree(from: string, to: string): void {
  mkdirSync(to);
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (entry.isDirectory()) linkTree(source, target);
    else if (entry.isSymbolicLink()) symlinkSync(readlinkSync(source), target);
    else linkSync(source, target);
  }
}

/** The folder in which that manifest is installed. It has its name only once it is whole. */
async function installed(manifest: Buffer): Promise<string> {
  const folder = join(INSTALLS, createHash('sha256').update(manifest).digest('hex').slice(0, 16));
  if (existsSync(folder)) return folder;
  mkdirSync(INSTALLS, { recursive: true });
  const draft = mkdtempSync(`${folder}-`);
  try {
    writeFileSync(join(draft, 'package.json'), manifest);
    await run('npm install --ignore-scripts --no-audit --no-fund --prefer-offline', draft);
    if (!existsSync(folder)) renameSync(draft, folder);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}

/** Gives an app its node_modules, from an earlier install of the same package.json if there is one. */
export async function install(folder: string): Promise<void> {
  const manifest = join(folder, 'package.json');
  if (!existsSync(manifest)) return;
  const modules = join(await installed(readFileSync(manifest)), 'node_modules');
  if (existsSync(modules)) linkTree(modules, join(folder, 'node_modules'));
}
