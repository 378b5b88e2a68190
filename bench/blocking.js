import { resolve } from 'node:path';
import { build } from 'esbuild';
import { contenders } from './contenders.js';
import { rounded } from './rounds.js';

const START = 'start of the measurement';

/** Runs in the page. It marks the first paint of the table, and ends a second after the work is done. */
async function runAfterPaint(work, mark) {
  const audited = new Promise((resolve) => Object.assign(window, { audited: resolve }));
  const pause = (time) => new Promise((resolve) => setTimeout(resolve, time));
  while (!document.querySelector('table')) await pause(0);
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  performance.mark(mark);
  await (work ? pause(0).then(new Function(`return ${work}`)) : audited);
  await pause(1000);
  return document.body.querySelectorAll('*').length;
}

/** The main thread's longest task after the mark: scripts, layout, painting and garbage collection alike. */
function longestTaskIn(trace) {
  const { traceEvents } = JSON.parse(trace);
  const { pid, tid, ts } = traceEvents.find(({ name }) => name === START);
  const tasks = traceEvents.filter(
    (event) => event.name === 'RunTask' && event.pid === pid && event.tid === tid && event.ts > ts,
  );
  return tasks.reduce((longest, { dur = 0 }) => Math.max(longest, dur / 1000), 0);
}

/** Jobs for the React checker on a page of 5,000 elements, and for a peer on the same page. */
async function blockingJobs(server, context, peer) {
  const { outputFiles } = await build({
    entryPoints: ['bench/react-app.jsx'],
    bundle: true,
    write: false,
    jsx: 'automatic',
    jsxDev: true,
  });
  const markup = '<!doctype html><html lang="en"><title>Parts</title><main></main>';
  const { url } = await server.serve({ markup, type: 'text/html' }, resolve('parts.html'), resolve('.'));
  const job =
    (every, { script, run } = {}) =>
    async () => {
      const page = await context.newPage();
      try {
        await page.goto(`${url}?every=${every}`);
        await page.waitForTimeout(1000);
        let app = outputFiles[0].text;
        if (run) {
          await page.evaluate(`${app};new Promise((resolve) => { window.audited = resolve })`);
          await page.addScriptTag({ content: script });
          await page.waitForTimeout(1000);
          app = '';
        }
        const browser = context.browser();
        await browser.startTracing(page, {
          categories: ['blink.user_timing', 'disabled-by-default-devtools.timeline'],
        });
        const elements = await page.evaluate(`${app};(${runAfterPaint})(${JSON.stringify(run)}, '${START}')`);
        return { elements, time: longestTaskIn(await browser.stopTracing()) };
      } finally {
        await page.close();
      }
    };
  return {
    'React, 25 findings': [job(25), job(25, peer)],
    'React, 625 findings': [job(1), job(1, peer)],
  };
}

export async function blockingTable({ context, server, medians, isWanted }) {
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
  return table;
}
