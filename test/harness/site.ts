import { onTestFinished } from 'vitest';
import { startServer } from './server.js';
import { sharedBrowser } from './shared-browser.js';

export const pageWith = (body, head = '') =>
  `<!doctype html><html lang="en"><head><title>Harbour times</title>${head}</head><body><main><h1>Harbour times</h1>\n${body}\n</main></body></html>`;

export const linksTo = (...addresses) =>
  pageWith(addresses.map((href) => `<p><a href="${href}">Page ${href}</a></p>`).join(''));

/** A server that lasts as long as the test. */
export async function siteWith(routes) {
  const server = await startServer(routes);
  onTestFinished(() => server.close());
  return server;
}

export const pathsOf = (entries = []) => entries.map(({ url }) => url.replace(/^http:\/\/[^/]+/, ''));

/** With no browser, for what does not depend on the driver. */
export const quickly = { offline: true, driver: 'jsdom', rules: ['image-name', 'button-name'], onMessage() {} };
export const inBrowser = { ...quickly, driver: 'browser', browser: sharedBrowser, probes: 'none' };
