import { readFileSync } from 'node:fs';
import { test as base } from 'vitest';
import { launchBrowser } from '../../src/browser/launch.js';
import { pageOf } from './markup.js';
import { startServer } from './server.js';

export const ENGINE = readFileSync(new URL('../../dist/curbcut.iife.js', import.meta.url), 'utf8');

const perWorker = (fixture) => [fixture, { scope: 'worker' }];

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
    let count = 0;
    await use(async (body, head) => {
      const path = `/page-${count++}`;
      server.routes[path] = pageOf(body, head);
      await page.goto(server.origin + path);
      await page.evaluate(ENGINE);
      return page;
    });
    await server.close();
  }),
});
