import { afterAll, beforeAll, expect } from 'vitest';
import { checkPage } from '../../dist/playwright.js';
import { test as base } from '../harness/browser.js';
import { outline } from '../harness/checked.js';
import { pageOf } from '../harness/markup.js';
import { wave } from '../harness/media.js';
import { startServer } from '../harness/server.js';

const SHOP = pageOf(
  `<h1>Ferries</h1>
  <p id="pale" style="color: #fff; box-shadow: inset 0 0 0 99px #ccc">Harbour tours run daily from the north pier</p>
  <div style="height: 900px"></div>
  <div id="list" tabindex="0" role="group" aria-label="Piers" style="height: 80px; margin: 30px 0; overflow: auto">${'<p><a href="/pier">Pier</a></p>'.repeat(20)}</div>
  <label>Town <input id="town"></label>
  <p id="wide" style="width: 600px">Ferries leave from the north pier every half hour until the last one at dusk.</p>
  <p><a id="bare" href="/fares" style="outline: none">Fares</a> <span id="mouse">Save</span></p>
  <p><button type="button" onclick="this.insertAdjacentHTML('afterend', '<img id=late src=data:,>')">More</button></p>
  <div style="height: 900px"></div>
  <script>mouse.addEventListener('click', () => fetch('/save', { method: 'POST' }))</script>`,
);
const FOUND = ['text-contrast #pale', 'reflow #wide', 'focus-visible #bare', 'keyboard-operable #mouse'];

let server: Awaited<ReturnType<typeof startServer>>;
beforeAll(async () => {
  server = await startServer({ '/shop': SHOP, '/fares': pageOf('<h1>Fares</h1>') });
});
afterAll(() => server.close());

const test = base.extend({
  visit: async ({ browser }, use) => {
    const pages = [];
    await use(async (options) => {
      pages.push(await browser.newPage(options));
      await pages.at(-1).goto(`${server.origin}/shop`);
      return pages.at(-1);
    });
    await Promise.all(pages.map((page) => page.close()));
  },
});

const stateOf = (page) =>
  page.evaluate(() => ({
    size: [innerWidth, innerHeight, devicePixelRatio],
    scroll: [scrollY, list.scrollTop],
    focus: [document.activeElement.id, town.selectionStart, town.selectionEnd, town.value],
    markup: document.documentElement.outerHTML,
    sheets: document.adoptedStyleSheets.length,
  }));

test.for([
  ['a set size', { viewport: { width: 900, height: 600 } }],
  ['a dense screen', { deviceScaleFactor: 2 }],
  ['the size of its window', { viewport: null }],
])('probes a page with %s, and leaves it as it was', async ([, options], { visit }) => {
  const page = await visit(options);
  await page.getByLabel('Town').fill('Oban');
  await page.evaluate(() => {
    town.setSelectionRange(1, 3);
    list.scrollTop = 120;
    scrollTo(0, 700);
  });
  const before = await stateOf(page);
  expect(outline(await checkPage(page))).toEqual(FOUND);
  expect(await stateOf(page)).toEqual(before);
});

test('checks the state that the page is in, again and again', async ({ visit }) => {
  const page = await visit();
  expect(outline(await checkPage(page))).toEqual(FOUND);
  await page.getByRole('button').click();
  expect(outline(await checkPage(page))).toEqual([...FOUND, 'image-name #late']);
});

test('lets the page post and navigate afterwards', async ({ visit }) => {
  const page = await visit();
  await checkPage(page);
  await Promise.all([page.waitForResponse('**/save'), page.getByText('Save').click()]);
  await page.locator('#bare').click();
  await page.waitForURL('**/fares');
  expect(await page.locator('h1').textContent()).toBe('Fares');
});

test('leaves a menu open, and says what that keeps it from testing', async ({ visit }) => {
  const page = await visit();
  await page.setContent(
    pageOf(
      '<a href="/">Home</a><div role="menu" aria-label="Edit" style="position: absolute"><button role="menuitem">Cut</button></div>',
    ),
  );
  await page.getByRole('menuitem').evaluate((item) => {
    item.focus();
    item.addEventListener('blur', () => item.parentElement.remove());
  });
  const { untested } = await checkPage(page);
  expect(await page.evaluate(() => document.activeElement.textContent)).toBe('Cut');
  expect(untested).toContainEqual(
    expect.objectContaining({ rule: 'focus-visible', reason: expect.stringContaining('would close the pop-up') }),
  );
});

const dropDown = (style) =>
  pageOf(`<a href="/">Home</a>
    <nav><button aria-expanded="true" aria-controls="ports">Ports</button>
    <div id="ports" style="${style}"><a href="/oban" style="outline: none">Oban</a></div></nav>
    <script>addEventListener('focusin', ({ target }) => target.closest('nav') || window.ports?.remove())</script>`);

test('leaves a drop-down of links open, and is incomplete', async ({ visit }) => {
  const page = await visit();
  await page.setContent(dropDown('position: absolute'));
  await page.getByRole('button').focus();
  const { incomplete } = await checkPage(page);
  expect(await page.getByRole('link', { name: 'Oban' }).count()).toBe(1);
  expect(incomplete[0].message).toContain('would close the pop-up');
});

test('is incomplete when a tab stop goes away before its focus indicator is seen', async ({ visit }) => {
  const page = await visit();
  await page.setContent(dropDown(''));
  await page.getByRole('button').focus();
  const { incomplete } = await checkPage(page);
  expect(incomplete.map(({ message }) => message)).toEqual([
    'The keyboard probe did not reach 1 tab stop that went away when focus moved. Check that part by hand.',
  ]);
});

test('fails nothing for a role that a component keeps to itself', async ({ visit }) => {
  const page = await visit();
  const component = `customElements.define('x-tabs', class extends HTMLElement { internals = Object.assign(this.attachInternals(), { role: 'tablist' }) })`;
  await page.setContent(
    pageOf(
      `<x-tabs aria-label="Routes"><button role="tab" aria-selected="true">North</button></x-tabs><script>${component}</script>`,
    ),
  );
  expect(outline(await checkPage(page))).toEqual([]);
});

test('gives focus back to a summary that is focusable only while it has it', async ({ visit }) => {
  const page = await visit();
  await page.setContent(
    pageOf(
      `<div id="summary" tabindex="-1" onblur="this.removeAttribute('tabindex')">There is a problem</div><a href="/">Home</a>`,
    ),
  );
  await page.locator('#summary').focus();
  await checkPage(page);
  expect(await page.evaluate(() => document.activeElement.id)).toBe('summary');
});

test('asks about a player that has not begun, as a script may have paused it unseen', async ({ visit }) => {
  server.routes['/shanty.wav'] = wave(8);
  const page = await visit();
  await page.setContent(pageOf('<audio id="a" src="/shanty.wav" autoplay></audio><script>a.pause()</script>'));
  const { findings } = await checkPage(page, { rules: ['autoplay-sound'] });
  expect(findings).toMatchObject([{ selector: '#a', outcome: 'cantTell' }]);
});

test('takes the options of check', async ({ visit }) => {
  const { findings, untested } = await checkPage(await visit(), { probes: 'none', rules: ['reflow'] });
  expect([findings, untested]).toMatchObject([[], [{ rule: 'reflow' }]]);
});

test('names what is wrong with a call', async ({ visit }) => {
  const page = await visit();
  await expect(checkPage('https://example.com')).rejects.toThrow(
    'takes a Playwright page or a locator, but was given string',
  );
  await expect(checkPage(page, { probes: 'some' })).rejects.toThrow('"some"');
  await page.close();
  await expect(checkPage(page)).rejects.toThrow('closed');
});
