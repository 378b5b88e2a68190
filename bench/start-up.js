// What is paid before any page is checked.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { rounded, timed } from './rounds.js';

const running = (...args) => timed(() => spawnSync(process.execPath, args));

/** `curbcut --help`, and a bare `node`. */
const startUpJobs = [running('dist/cli.js', '--help'), running('-e', '')];

const gzippedKilobytes = (path) => Math.round(gzipSync(readFileSync(path), { level: 9 }).length / 1000);

export async function startUpTable({ medians }) {
  const [help, bare] = await medians(startUpJobs);
  const [ours, axe] = ['dist/curbcut.iife.js', 'node_modules/axe-core/axe.min.js'].map(gzippedKilobytes);
  return [{ '--help ÷ node': rounded(help.time / bare.time), 'script, KB': ours, 'axe-core’s, KB': axe }];
}
