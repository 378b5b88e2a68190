// Whole runs, from the start of the browser to its end, on pages that one server gives to each contender.
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { launchBrowser } from '../src/browser/launch.js';
import { check } from '../src/node.js';
import { readPageFile } from '../src/targets/local-page.js';
import { contenders } from './contenders.js';
import { sampledSites } from './pages.js';
import { rounded, timed } from './rounds.js';

/** As many as `check` opens by default. */
const TABS = Math.min(availableParallelism() + 1, 8);
const LINKS = 2000;

/** Each worker keeps one tab, which is the quickest way to use Playwright. */
export async function throughPlaywright(urls, audit, tabs = TABS) {
  const browser = await launchBrowser({ offline: true, hasStockV8: true, say: console.error });
  const waiting = [...urls];
  const work = async () => {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    for (let url = waiting.shift(); url; url = waiting.shift()) {
      await page.goto(url);
      await audit(page);
    }
  };
  await Promise.all(Array.from({ length: Math.min(tabs, urls.length) }, work)).finally(() => browser.close());
}

async function throughCheck(urls, probes) {
  const { pages } = await check(urls, { offline: true, probes });
  const failed = pages.find(({ error }) => error);
  if (failed) throw new Error(`${failed.url}: ${failed.error}`);
}

export const withAxe = (axe) => async (page) => {
  await Promise.all(page.frames().map((frame) => frame.evaluate(axe.script)));
  await page.evaluate(axe.run);
};

/** For each set of pages, the jobs: a default check, one without probes, axe-core, and only loading. */
async function siteJobs(server, axe) {
  const jobsOf = (urls) => [
    timed(() => throughCheck(urls, 'safe')),
    timed(() => throughCheck(urls, 'none')),
    timed(() => throughPlaywright(urls, withAxe(axe))),
    timed(() => throughPlaywright(urls, () => {})),
  ];

  const jobs = {};
  for (const { site, root, paths } of sampledSites()) {
    const urls = [];
    for (const path of paths) urls.push((await server.serve(await readPageFile(path), path, root)).url);
    jobs[`site, ${paths.length} of ${site}`] = jobsOf(urls);
  }
  const links = Array.from({ length: LINKS }, (_, index) => `<li><a href="/${index}">Harbour ${index}</a>`).join('');
  const style = '<style>a:hover, a:focus { color: #036; background: #eef }</style>';
  const markup = `<!doctype html><html lang="en"><title>Harbours</title>${style}<main><ul>${links}</ul></main>`;
  const { url } = await server.serve({ markup, type: 'text/html' }, resolve('links.html'), resolve('.'));
  return { ...jobs, [`site, a page of ${LINKS} links`]: jobsOf([url]) };
}

export async function siteTable({ server, medians, isWanted }) {
  const table = {};
  const rowOf = ([ours, unprobed, axe, loading]) => ({
    'check, s': rounded(ours / 1000),
    'axe-core, s': rounded(axe / 1000),
    'check ÷ axe-core': Number((ours / axe).toFixed(2)),
    'no probes ÷ axe-core': Number((unprobed / axe).toFixed(2)),
    'no probes ÷ loading': rounded(unprobed / loading),
  });
  for (const [name, jobs] of Object.entries(await siteJobs(server, contenders['axe-core']))) {
    if (isWanted(name)) table[name] = rowOf((await medians(jobs)).map(({ time }) => time));
  }
  return table;
}
