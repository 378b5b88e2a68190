import { availableParallelism } from 'node:os';
import { expect, test } from 'vitest';
import { check } from '../../dist/node.js';
import { respond } from '../harness/server.js';
import { inBrowser, pageWith, siteWith } from '../harness/site.js';

const USUAL = Math.min(availableParallelism() + 1, 8);
const CLOCK = pageWith(
  '<p id="clock"></p><script>setInterval(() => { clock.textContent = Date.now() }, 1000)</script>',
);

/** Checks pages that are each watched for five seconds. Gives how many were requested before the first was done. */
async function openAtOnce(count, options) {
  let requested = 0;
  let beforeFirstEnd = 0;
  const serve = (request, response) => {
    requested++;
    respond(CLOCK)(request, response);
  };
  const paths = Array.from({ length: count }, (_, index) => `/${index}`);
  const site = await siteWith(Object.fromEntries(paths.map((path) => [path, serve])));
  const { pages } = await check(
    paths.map((path) => site.origin + path),
    {
      ...inBrowser,
      ...options,
      probes: 'safe',
      rules: ['motion-pausable'],
      onProgress({ done }) {
        if (done > 0) beforeFirstEnd ||= requested;
      },
    },
  );
  expect(pages.map(({ findings }) => findings.length)).toEqual(paths.map(() => 1));
  return beforeFirstEnd;
}

test('a page that is only being watched makes room for another', async () => {
  expect(await openAtOnce(USUAL + 1)).toBe(USUAL + 1);
});

test('a limit that the user has set holds then too', async () => {
  expect(await openAtOnce(2, { concurrency: 1 })).toBe(1);
});
