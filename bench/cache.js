// A second run of an unchanged site with the cache, beside the first. Each run starts its own browser.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { check } from '../src/node.js';
import { sampledSites } from './pages.js';
import { rounded } from './rounds.js';

export async function cacheTable({ medians }) {
  const cacheLocation = mkdtempSync(join(tmpdir(), 'curbcut-bench-'));
  const checking = (paths, startsEmpty) => async () => {
    if (startsEmpty) rmSync(cacheLocation, { recursive: true, force: true });
    const start = performance.now();
    const { cached } = await check(paths, { offline: true, cache: true, cacheLocation });
    return { time: performance.now() - start, cached };
  };
  const table = {};
  try {
    for (const { site, paths } of sampledSites()) {
      const [first, second] = await medians([checking(paths, true), checking(paths, false)]);
      table[`cache, ${site}`] = {
        pages: paths.length,
        'from the cache': second.cached,
        'first run, s': rounded(first.time / 1000),
        'second run, s': rounded(second.time / 1000),
        'first ÷ second': rounded(first.time / second.time),
      };
    }
  } finally {
    rmSync(cacheLocation, { recursive: true, force: true });
  }
  return table;
}
