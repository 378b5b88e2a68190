import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { check } from '../../dist/node.js';
import { folderWith } from '../harness/files.js';
import { respond } from '../harness/server.js';
import { inBrowser } from '../harness/site.js';

export const [NAMED, NAMELESS] = ['<button>Book</button>', '<button></button>'];

export const sent = (type, body, headers) => respond(body, { 'content-type': type, ...headers });
export const save = (folder, name, text) => writeFileSync(join(folder, name), text);
export const rulesIn = ({ pages }) => pages.flatMap(({ findings }) => findings.map(({ rule }) => rule));

/** Checks of the same targets that share a cache of their own. */
export function cachedRuns(targets, shared = {}) {
  const cacheLocation = join(folderWith(), 'cache');
  const run = (options) => check(targets, { ...inBrowser, cache: true, cacheLocation, ...shared, ...options });

  /** Fills the cache, and proves that the next run takes every page from it. */
  async function warm(options) {
    const first = await run(options);
    expect(first.pages.map(({ error }) => error).filter(Boolean)).toEqual([]);
    expect(await run(options)).toEqual({ ...first, cached: first.pages.length });
    return first;
  }

  /** A run with the cache, which must say what one without it does. */
  async function runAsFresh(options) {
    const { cached, ...report } = await run(options);
    expect(report).toEqual(await run({ ...options, cache: false }));
    return { ...report, cached };
  }

  return { cacheLocation, run, warm, runAsFresh };
}
