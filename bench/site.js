// Whole runs, from the start of the browser to its end, on pages that one server gives to each contender.
import { resolve } from 'node:path';
import { launchBrowser } from '../src/browser/launch.js';
import { check } from '../src/node.js';
import { readPageFile } from '../src/site/local-page.js';
import { sampledSites } from './pages.js';

const PAGES = 50;
export const CONCURRENCY = 2;
const LINKS = 2000;

export const timed = (work) => async () => {
  const start = performance.now();
  await work();
  return { time: performance.now() - start };
};

/** Each worker keeps one tab, which is the quickest way to use Playwright. */
export async function throughPlaywright(urls, audit) {
  const browser = await launchBrowser({ offline: true, say: console.error });
  const waiting = [...urls];
  const work = async () => {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    for (let url = waiting.shift(); url; url = waiting.shift()) {
      await page.goto(url);
      await audit(page);
    }
  };
  await Promise.all(Array.from({ length: Math.min(CONCURRENCY, urls.length) }, work)).finally(() => browser.close());
}

async function throughCheck(urls, probes) {
  const { pages } = await check(urls, { offline: true, concurrency: CONCURRENCY, probes });
  const failed = pages.find(({ error }) => error);
  if (failed) throw new Error(`${failed.url}: ${failed.error}`);
}

export const withAxe = (axe) => async (page) => {
  await Promise.all(page.frames().map((frame) => frame.evaluate(axe.script)));
  await page.evaluate(axe.run);
};

/** For each set of pages, the jobs: a default check, one without probes, axe-core, and only loading. */
export async function siteJobs(server, axe) {
  const jobsOf = (urls) => [
    timed(() => throughCheck(urls, 'safe')),
    timed(() => throughCheck(urls, 'none')),
    timed(() => throughPlaywright(urls, withAxe(axe))),
    timed(() => throughPlaywright(urls, () => {})),
  ];

  const jobs = {};
  for (const { site, root, paths } of sampledSites(PAGES)) {
    const urls = [];
    for (const path of paths) urls.push((await server.serve(await readPageFile(path), path, root)).url);
    jobs[`site, ${paths.length} of ${site}`] = jobsOf(urls);
  }
  const links = Array.from({ length: LINKS }, (_, index) => `<li><a href="/${index}">Harbour ${index}</a>`).join('');
  const style = '<style>a:hover, a:focus { color: #036; background: #eef }</style>';
  const markup = `<!doctype html><html lang="en"><title>Harbours</title>${style}<main><ul>${links}</ul></main>`;
  const { url } = await server.serve({ markup, type: 'text/html' }, resolve('links.html'), resolve('.'));
  return { sites: jobs, links: { [`site, a page of ${LINKS} links`]: jobsOf([url]) } };
}
