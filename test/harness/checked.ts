import { afterAll, beforeAll } from 'vitest';
import { check } from '../../dist/node.js';
import { messageIn } from '../../src/messages/fields.js';
import { expectTranslated } from './japanese.js';
import { startServer } from './server.js';
import { sharedBrowser } from './shared-browser.js';

/**
 * Checks a suite's pages in one run, as a browser takes longer to start than a page to check. `routesOf` is given the
 * server. Each route with no file extension is a target, and the result holds its report under the same name.
 */
export function checkedPages(routesOf, options = {}) {
  const reports = {};
  let server: Awaited<ReturnType<typeof startServer>>;
  beforeAll(async () => {
    server = await startServer();
    const routes = routesOf(server);
    for (const [name, route] of Object.entries(routes)) server.routes[`/${name}`] = route;
    const names = Object.keys(routes).filter((name) => !name.includes('.'));
    const urls = names.map((name) => `${server.origin}/${name}`);
    const { pages } = await check(urls, {
      browser: sharedBrowser,
      offline: true,
      probes: 'none',
      ...options,
    });
    for (const [index, name] of names.entries()) reports[name] = pages[index];
  }, 240_000);
  afterAll(() => server.close());
  return reports;
}

/** A page's error, or else its findings as "rule selector". */
export const outline = ({ error, findings }) => error ?? findings.map(({ rule, selector }) => `${rule} ${selector}`);

/** Markup with three plain barriers, and the rules that find them, in order. */
export const BAD = '<img src=a.png width=40 height=40><input><button></button>';
export const RULES_OF_BAD = ['image-name', 'field-name', 'button-name'];

export const failedRules = ({ error, findings }) =>
  error ?? findings.filter(({ outcome }) => outcome === 'failed').map(({ rule }) => rule);

/** A page's error, or else the kinds of what it lacks. Each message must have its Japanese. */
export function codesOf({ error, incomplete = [] }) {
  expectTranslated(incomplete.map((gap) => messageIn(gap, 'message')));
  return error ?? incomplete.map(({ code }) => code);
}
