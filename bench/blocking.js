import { resolve } from 'node:path';
import { build } from 'esbuild';

/** Runs in the page. The longest gap between timers, from the first paint until a second after the work is done. */
async function longestBlock(work) {
  const done = work ? undefined : new Promise((resolve) => Object.assign(window, { audited: resolve }));
  const pause = (time) => new Promise((resolve) => setTimeout(resolve, time));
  while (!document.querySelector('table')) await pause(0);
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  let isOver = false;
  (done ?? pause(0).then(new Function(`return ${work}`)))
    .then(() => pause(1000))
    .then(() => {
      isOver = true;
    });
  let longest = 0;
  while (!isOver) {
    const start = performance.now();
    await pause(0);
    longest = Math.max(longest, performance.now() - start);
  }
  return { time: longest, elements: document.body.querySelectorAll('*').length };
}

/** Jobs for the React checker on a page of 5,000 elements, and for a peer on the same page. */
export async function blockingJobs(server, context, peer) {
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
        const start = `(${longestBlock})(${JSON.stringify(run)})`;
        if (!run) return await page.evaluate(`${outputFiles[0].text};${start}`);
        await page.evaluate(`${outputFiles[0].text};new Promise((resolve) => { window.audited = resolve })`);
        await page.addScriptTag({ content: script });
        await page.waitForTimeout(1000);
        return await page.evaluate(start);
      } finally {
        await page.close();
      }
    };
  return {
    'React, 25 findings': [job(25), job(25, peer)],
    'React, 625 findings': [job(1), job(1, peer)],
  };
}
