// Times Curbcut beside other checkers: npm run bench -- [--rounds 5] [filter]
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { POSTGRES } from '../service/test/processes.js';
import { launchBrowser } from '../src/browser/launch.js';
import { FileServer } from '../src/site/file-server.js';
import { readPageFile } from '../src/site/local-page.js';
import { blockingJobs } from './blocking.js';
import { crawlMemory, crawlPython } from './crawl.js';
import { matcherJobs, templateJobs } from './matchers.js';
import { growingPages, realPages } from './pages.js';
import { contrastQuestions } from './questions.js';
import { serviceUnderLoad } from './service.js';
import { siteJobs } from './site.js';
import { gzippedKilobytes, startUpJobs } from './start-up.js';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '5' } },
});
const isWanted = (name) => name.includes(positionals[0] ?? '');

const script = (path) => readFileSync(path, 'utf8');
const contenders = {
  Curbcut: { script: script('dist/curbcut.iife.js'), run: 'curbcut.audit(document)' },
  'axe-core': {
    script: script('node_modules/axe-core/axe.min.js'),
    run: `axe.run(document, { runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'] })`,
  },
  AccessLint: {
    script: script('node_modules/@accesslint/core/dist/index.iife.js'),
    run: 'AccessLint.runAudit(document)',
  },
  floor: {
    script: '',
    run: `document.querySelectorAll('*').forEach((each) => getComputedStyle(each).color + each.getBoundingClientRect().top)`,
  },
};

const browser = await launchBrowser({ offline: true, say: console.error });
const server = new FileServer();

const context = await browser.newContext();
// An open tab keeps the window, whose start-up would otherwise compete with each measurement.
await context.newPage();

/** Each measurement has a new tab, and so a new process with nothing compiled or cached. */
async function timeOnce(url, { script, run }) {
  const page = await context.newPage();
  try {
    await page.goto(url);
    if (script) await page.addScriptTag({ content: script });
    // The page's own start-up, and the browser's, are left to finish.
    await page.waitForTimeout(1000);
    return await page.evaluate(`(async () => {
      const start = performance.now();
      await ${run};
      return { time: performance.now() - start, elements: document.querySelectorAll('*').length };
    })()`);
  } finally {
    await page.close();
  }
}

const median = (values) => values.toSorted((first, second) => first - second)[values.length >> 1];
const geometricMean = (values) => Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
const rounded = (value) => Number(value.toFixed(1));

/** Runs the jobs in turn, round after round, so that a slow spell of the computer hits them all alike. */
async function medians(jobs) {
  const results = jobs.map(() => []);
  for (let round = 0; round < Number(flags.rounds); round++) {
    for (const [index, job] of jobs.entries()) results[index].push(await job());
  }
  return results.map((each) => ({
    time: median(each.map(({ time }) => time)),
    worst: Math.max(...each.map(({ time }) => time)),
    elements: each[0].elements,
  }));
}

async function compare() {
  const table = {};
  for (const { name, root, path } of realPages().filter(({ name }) => isWanted(name))) {
    const { url } = await server.serve(await readPageFile(path), path, root);
    const [ours, axe, accessLint, floor] = await medians(
      Object.values(contenders).map((each) => () => timeOnce(url, each)),
    );
    table[name] = {
      elements: ours.elements,
      'Curbcut ms': rounded(ours.time),
      'axe-core ÷ Curbcut': rounded(axe.time / ours.time),
      'AccessLint ÷ Curbcut': rounded(accessLint.time / ours.time),
      'Curbcut ÷ floor': rounded(ours.time / floor.time),
    };
  }
  const rows = Object.values(table);
  if (rows.length === 0) return;
  const ratios = Object.keys(rows[0]).filter((column) => column.includes('÷'));
  table['geometric mean'] = Object.fromEntries(
    ratios.map((column) => [column, rounded(geometricMean(rows.map((row) => row[column])))]),
  );
  console.table(table);
}

async function grow() {
  const table = {};
  for (const [name, bodyOf] of Object.entries(growingPages).filter(([name]) => isWanted(name))) {
    const jobs = [];
    for (const count of [1000, 10_000]) {
      const markup = `<!doctype html><html lang="en"><title>Growing page</title><main>${bodyOf(count)}</main>`;
      const { url } = await server.serve({ markup, type: 'text/html' }, resolve(`${name} ${count}.html`), resolve('.'));
      jobs.push(() => timeOnce(url, contenders.Curbcut));
    }
    const [small, large] = await medians(jobs);
    table[name] = {
      elements: `${small.elements} → ${large.elements}`,
      'large ms': rounded(large.time),
      'large ÷ small': rounded(large.time / small.time),
    };
  }
  if (Object.keys(table).length > 0) console.table(table);
}

async function block() {
  const table = {};
  for (const [name, jobs] of Object.entries(await blockingJobs(server, context, contenders['axe-core']))) {
    if (!isWanted(name)) continue;
    const [ours, axe] = await medians(jobs);
    table[name] = {
      elements: ours.elements,
      'longest task, ms': rounded(ours.time),
      'worst round, ms': rounded(ours.worst),
      'axe-core’s ÷ ours': rounded(axe.time / ours.time),
    };
  }
  if (Object.keys(table).length > 0) console.table(table);
}

async function assert() {
  const table = {};
  for (const [name, jobs] of Object.entries(await matcherJobs())) {
    const [ours, axe] = await medians(jobs);
    table[name] = {
      elements: ours.elements,
      'Curbcut ms': rounded(ours.time),
      'jest-axe ÷ Curbcut': rounded(axe.time / ours.time),
    };
  }
  const [small, large] = await medians(templateJobs());
  table['a template that fails'] = {
    elements: large.elements,
    'Curbcut ms': rounded(large.time),
    '÷ a tenth of it': rounded(large.time / small.time),
  };
  console.table(table);
}

async function startUp() {
  const [help, bare] = await medians(startUpJobs);
  const [ours, axe] = ['dist/curbcut.iife.js', 'node_modules/axe-core/axe.min.js'].map(gzippedKilobytes);
  console.table([{ '--help ÷ node': rounded(help.time / bare.time), 'script, KB': ours, 'axe-core’s, KB': axe }]);
}

async function checkSites() {
  const table = {};
  const rowOf = ([ours, unprobed, axe, loading]) => ({
    'check, s': rounded(ours / 1000),
    'axe-core, s': rounded(axe / 1000),
    'check ÷ axe-core': Number((ours / axe).toFixed(2)),
    'axe-core ÷ no probes': rounded(axe / unprobed),
    'no probes ÷ loading': rounded(unprobed / loading),
  });
  async function measure(sets) {
    const all = [];
    for (const [name, jobs] of Object.entries(sets).filter(([name]) => isWanted(name))) {
      all.push((await medians(jobs)).map(({ time }) => time));
      table[name] = rowOf(all.at(-1));
    }
    return all;
  }
  const { sites, links } = await siteJobs(server, contenders['axe-core']);
  const times = await measure(sites);
  if (times.length > 1)
    table['both sites'] = rowOf(times.reduce((sums, each) => sums.map((sum, at) => sum + each[at])));
  await measure(links);
  if (Object.keys(table).length > 0) console.table(table);
}

try {
  console.log(`Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0].model}, median of ${flags.rounds}`);
  if (isWanted('start-up')) await startUp();
  await compare();
  await grow();
  await block();
  await checkSites();
  if (isWanted('crawl')) console.table({ 'The Python docs': await crawlPython(contenders['axe-core']) });
  if (isWanted('memory')) console.table(await crawlMemory());
  if (isWanted('service'))
    console.table(POSTGRES ? [await serviceUnderLoad()] : 'The service needs TEST_DATABASE_URL.');
  if (isWanted('questions')) console.table(await contrastQuestions(context));
  // It comes last, as it sets the globals of a DOM.
  if (isWanted('matchers')) await assert();
} finally {
  server.close();
  await browser.close();
}
