import { onTestFinished } from 'vitest';
import { built, ENGINE } from './browser.js';
import { pageOf } from './markup.js';
import { respond, startServer } from './server.js';

/** A page of its own, with the engine as a global. It may load `/overlay.js`. */
export async function pageWith(browser, body, { head = '', headers = {}, ...emulation } = {}) {
  const server = await startServer({
    '/': respond(pageOf(body, head), { 'content-type': 'text/html; charset=utf-8', ...headers }),
    '/overlay.js': respond(built('overlay.iife.js'), { 'content-type': 'text/javascript' }),
  });
  const page = await browser.newPage(emulation);
  onTestFinished(() => Promise.all([page.close(), server.close()]));
  await page.goto(server.origin);
  await page.evaluate(ENGINE);
  return page;
}

/** The failures on a page, as "rule selector". */
export const failuresIn = (page, root = 'document') =>
  page.evaluate(`curbcut.audit(${root}).then(({ findings }) =>
    findings.filter(({ outcome }) => outcome === 'failed').map(({ rule, selector, message }) => [rule, selector, message].join(' ')))`);

/** Runs a bookmarklet as a browser does: it decodes the address, and runs it outside the page's security policy. */
export const useBookmarklet = (page, address) =>
  page.evaluate(decodeURIComponent(new URL(address).href.slice('javascript:'.length)));
