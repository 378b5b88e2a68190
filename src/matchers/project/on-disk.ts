import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { deserialize } from 'node:v8';
import { OptionError } from '../../audit/selection.js';
import { findConfigFile } from '../../config/config-file.js';
import { parseJson } from '../../config/json-file.js';
import { baselineTextOf, type Entries, entriesIn } from '../../results/baseline/format.js';
import { asEntries, union } from '../../results/baseline/pairing.js';
import { decodeData } from '../../source/encoding.js';
import { nameOfPath, withSlashes } from '../../source/paths.js';
import { replaceFile } from '../../source/write-file.js';
import { withLock } from '../file-lock.js';
import type { ConfigReading } from './config-reader.js';
import type { Project } from './project.js';

/** In milliseconds. */
const LOADING_LIMIT = 60_000;

/** By a file's path and the time of its last change. */
const readings = new Map<string, ConfigReading>();

/** In a monorepo, a runner that starts at the top runs the tests of packages that may have a configuration each. */
export const configFileOf = (testPath: string | undefined): string | undefined =>
  (testPath && findConfigFile(dirname(testPath))) ?? findConfigFile();

/**
 * A process of its own can be waited for by a synchronous matcher. It also keeps the configuration's code apart from
 * the test's mocks, globals and environment.
 */
function readApart(path: string): ConfigReading {
  const reader = createRequire(import.meta.url).resolve('#config-reader');
  const { output, error } = spawnSync(process.execPath, [reader, path], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
    // Jest gives a test a copy of the environment.
    env: process.env,
    timeout: LOADING_LIMIT,
    maxBuffer: Number.POSITIVE_INFINITY,
  });
  const reply = output?.[3];
  if (reply?.length) return deserialize(reply);
  return { error: `${nameOfPath(path)} can’t be loaded: ${error?.message ?? 'it has ended the process.'}` };
}

function readJson(path: string): unknown {
  return existsSync(path) ? parseJson(decodeData(readFileSync(path)), nameOfPath(resolve(path))) : undefined;
}

export const projectOnDisk: Project = {
  updatesBaseline: () => /^(1|true)$/.test(process.env.CURBCUT_UPDATE_BASELINE ?? ''),
  readJson,
  resolve: (path) => withSlashes(resolve(path)),

  readConfig(given, testPath) {
    const path = given === undefined ? configFileOf(testPath) : resolve(given);
    if (path === undefined) return undefined;
    const key = `${path} ${statSync(path, { throwIfNoEntry: false })?.mtimeMs}`;
    const reading = readings.get(key) ?? readApart(path);
    readings.set(key, reading);
    if ('error' in reading) throw new OptionError(reading.error);
    return reading;
  },

  addToBaseline(path, name, entries) {
    mkdirSync(dirname(path), { recursive: true });
    withLock(path, () => {
      const content = readJson(path);
      const pages: Entries = content === undefined ? new Map() : entriesIn(content, path);
      pages.set(name, asEntries(union(pages.get(name) ?? [], entries)));
      replaceFile(path, baselineTextOf(pages));
    });
  },
};
