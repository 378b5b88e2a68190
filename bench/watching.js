// What watch(test) adds to a suite of Playwright Test.
import { pathToFileURL } from 'node:url';
import { createJiti } from 'jiti';
import { rounded } from './rounds.js';

export async function watchingTable({ medians }) {
  // It finds its files from its own place, so it must not be bundled.
  const harness = pathToFileURL('test/watch/watched-app.js').href;
  const { startWatchedApp } = await createJiti(harness, { nativeModules: ['vite'] }).import(harness);
  const app = await startWatchedApp();
  const running = (workers, variables) => async () => {
    const start = performance.now();
    const { results, output } = await app.run(['test', `--workers=${workers}`], variables);
    if (results?.stats.unexpected !== 0) throw new Error(output);
    return { time: performance.now() - start };
  };
  const table = {};
  try {
    for (const workers of [1, 2]) {
      const [plain, watched] = await medians([running(workers, { UNWATCHED: '1' }), running(workers, {})]);
      table[`12 tests, ${workers} at a time`] = {
        'unwatched, s': rounded(plain.time / 1000),
        'watched, s': rounded(watched.time / 1000),
        'watched ÷ unwatched': Number((watched.time / plain.time).toFixed(2)),
      };
    }
  } finally {
    await app.close();
  }
  return table;
}
