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

export const CLIPBOARD = { permissions: ['clipboard-read', 'clipboard-write'] };

/** The panel's controls, which a page may have namesakes of. */
export const panelOf = (page) => page.getByRole('region', { name: 'Curbcut' });

export async function openInspector(page) {
  await panelOf(page)
    .getByRole('button', { name: /^Curbcut/ })
    .click();
  await panelOf(page).getByRole('tab', { name: 'Accessibility' }).click();
}

/** Clicks the middle of an element with the mouse, whatever lies there. Gives what the panel then says. */
export async function pick(page, locator) {
  const panel = panelOf(page);
  await locator.evaluate((element) => element.scrollIntoView({ block: 'center', behavior: 'instant' }));
  const { x, y, width, height } = await locator.boundingBox();
  const point = [x + width / 2, y + height / 2];
  const covered = await panel.boundingBox();
  if (point[0] > covered.x - 20 && point[0] < covered.x + covered.width + 20)
    await panel.getByRole('button', { name: 'Move' }).click();
  await panel.getByRole('button', { name: 'Pick an element' }).click();
  await page.mouse.click(...point);
  await panel.getByRole('button', { name: 'Pick an element', pressed: false }).waitFor();
  return panel.locator('.inspector > [role=status]').textContent();
}

export async function copiedAssertion(page) {
  await panelOf(page).getByRole('button', { name: 'Copy assertion' }).click();
  await panelOf(page).getByText('Copied.').waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}

/** The locator and the template of an assertion. */
export function partsOf(page, assertion) {
  const capture = (locator) => ({
    toMatchAriaSnapshot: (template) => ({ locator, template: template.replace(/^ {2}/gm, '').trim() }),
  });
  return new Function('expect', 'page', assertion.replace('await', 'return'))(capture, page);
}
