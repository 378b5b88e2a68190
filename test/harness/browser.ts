import { readFileSync } from 'node:fs';
import { test as base } from 'vitest';
import { launchBrowser } from '../../src/browser/launch.js';
import { pageOf } from './markup.js';
import { startServer } from './server.js';

export const built = (path) => readFileSync(new URL(`../../dist/${path}`, import.meta.url), 'utf8');
export const ENGINE = built('curbcut.iife.js');

const perWorker = (fixture) => [fixture, { scope: 'worker' }];

const writeDocument = (markup) =>
  new Promise((resolve) => {
    document.open();
    window.addEventListener('load', () => resolve());
    document.write(markup);
    document.close();
  });

/** `open(body, head)` shows a page that has the engine as the global `curbcut`. */
export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's needs from this pattern.
  browser: perWorker(async ({}, use) => {
    const browser = await launchBrowser({ offline: true, say: console.error });
    await use(browser);
    await browser.close();
  }),
  open: perWorker(async ({ browser }, use) => {
    const server = await startServer();
    const page = await browser.newPage();
    let isClean = false;
    await use(async (body, head) => {
      const markup = pageOf(body, head);
      // Writing over the document is far quicker than loading one, but keeps what scripts and refreshes leave behind.
      const leavesTraces = /<script>|http-equiv/.test(markup);
      if (isClean && !leavesTraces) await page.evaluate(writeDocument, markup);
      else {
        server.routes['/page'] = markup;
        await page.goto(`${server.origin}/page`);
        await page.evaluate(ENGINE);
      }
      isClean = !leavesTraces;
      return page;
    });
    await server.close();
  }),
});
