// What is paid before any page is checked.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { timed } from './site.js';

const running = (...args) => timed(() => spawnSync(process.execPath, args));

/** `curbcut --help`, and a bare `node`. */
export const startUpJobs = [running('dist/cli.js', '--help'), running('-e', '')];

export const gzippedKilobytes = (path) => Math.round(gzipSync(readFileSync(path), { level: 9 }).length / 1000);
