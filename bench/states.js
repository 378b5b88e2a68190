// What exploring costs for each state that it reaches, beside a default check of the same page.
import { pathToFileURL } from 'node:url';
import { check } from '../src/node.js';
import { rounded } from './rounds.js';

/** Both checks borrow a running browser, as its start would hide the cost of a small page. */
export async function statesTable({ context, medians }) {
  // It finds its files from its own place, so it must not be bundled.
  const { APPS, serveLibraryApps } = await import(pathToFileURL('test/states/libraries/index.js').href);
  const apps = await serveLibraryApps();
  const browser = async () => context.browser();
  const checking = (url, probes) => async () => {
    const start = performance.now();
    const [page] = (await check(url, { offline: true, browser, probes })).pages;
    if (page.error) throw new Error(`${url}: ${page.error}`);
    return { time: performance.now() - start, states: page.states?.length ?? 0 };
  };
  const table = {};
  try {
    for (const app of APPS) {
      const url = apps.url(app, { faults: true });
      const [plain, explored] = await medians([checking(url, 'safe'), checking(url, 'all')]);
      const perState = (explored.time - plain.time) / explored.states;
      table[app] = {
        states: explored.states,
        'default check, s': rounded(plain.time / 1000),
        'all, s': rounded(explored.time / 1000),
        'a state ÷ a default check': Number((perState / plain.time).toFixed(2)),
      };
    }
  } finally {
    await apps.close();
  }
  return table;
}
