import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { inspect } from '../../src/checker/inspect.js';
import { built, test } from '../harness/browser.js';
import { runCommand } from '../harness/command.js';
import { folderWith } from '../harness/files.js';
import { eventually, markedIn } from '../harness/marks.js';
import { PIXEL, pageOf, shadow } from '../harness/markup.js';
import { CLIPBOARD, copiedAssertion, failuresIn, pageWith, partsOf, useBookmarklet } from '../harness/overlay.js';

const TAG = '<script src="/overlay.js"></script>';
const image = (id) => `<img id="${id}" src="${PIXEL}" width="60" height="60">`;
const FORM = `<style>p::after { content: " ✓" }</style><h1>Book</h1><form id="booking" aria-label="Booking"><h2>Seats: it's "free"</h2><label><input type="checkbox" checked> Bike</label>
  <p>Read the <a href="/terms">terms</a>.</p><label>Town <input value="Leeds"></label> <button disabled>Pay \`now\`</button></form>`;
const launcherOf = (page) => page.getByRole('button', { name: /^Curbcut/ });
const focusedText = (page) => page.evaluate(() => document.activeElement.shadowRoot?.activeElement.textContent);

test('changes neither layout, clicks nor focus', async ({ browser }) => {
  const head = '<style>body > :last-child { margin-bottom: 99px } body { display: grid; gap: 20px }</style>';
  const page = await pageWith(
    browser,
    '<input id="field" autofocus><p><button id="go" style="padding: 20px" onclick="clicks = 1"></button>',
    { head },
  );
  await page.focus('#field');
  const stateOf = () =>
    page.evaluate(() => [
      document.body.outerHTML,
      document.body.offsetHeight,
      document.documentElement.scrollHeight,
      document.activeElement.id,
    ]);
  const before = await stateOf();
  await page.evaluate(built('overlay.iife.js'));
  await eventually(() => markedIn(page)).toEqual(['field', 'go']);
  expect(await stateOf()).toEqual(before);
  await page.click('#go');
  expect(await page.evaluate(() => clicks)).toBe(1);
});

test('the script tag takes a preset with rules that only a driver can run', async ({ browser }) => {
  const page = await pageWith(browser, `<main><h1>Map</h1>${image('map')}</main>`, {
    head: '<script src="/overlay.js" data-preset="all" defer></script>',
  });
  await eventually(() => markedIn(page)).toContain('map');
});

test('follows a scroller, a shadow root and a modal dialog', async ({ browser }) => {
  const body = `<div id="pane" tabindex="0" style="height: 100px; overflow: auto"><p style="height: 400px; margin: 20px">${image('inside')}</p></div>
    <div id="host" style="width: 60px; height: 60px">${shadow('')}</div><dialog aria-label="Map">${image('map')}</dialog>`;
  const page = await pageWith(browser, body, { head: TAG });
  await eventually(() => markedIn(page)).toEqual(['inside']);
  await page.evaluate(() => pane.scrollTo(0, 15));
  await eventually(() => markedIn(page)).toEqual(['inside']);
  await page.evaluate(() => pane.scrollTo(0, 200));
  await eventually(() => page.locator('.accessibility-error').isVisible()).toBe(false);
  await page.evaluate((markup) => host.shadowRoot.setHTMLUnsafe(markup), image('shaded'));
  await eventually(() => markedIn(page)).toContain('host');
  await page.evaluate(() => document.querySelector('dialog').showModal());
  await eventually(() => markedIn(page)).toEqual(['map']);
});

test('hides the marks behind a custom modal dialog', async ({ browser }) => {
  const modal = `<div id="modal" role="dialog" aria-modal="true" aria-label="Map" style="position: fixed; inset: 0; padding: 200px; background: #fff">${image('map')}</div>`;
  const page = await pageWith(browser, image('behind') + modal, { head: TAG });
  const shown = () => page.locator('.accessibility-error:visible').count();
  await eventually(() => markedIn(page)).toContain('map');
  expect(await shown()).toBe(1);
  await page.evaluate(() => modal.remove());
  await eventually(() => markedIn(page)).toEqual(['behind']);
});

test('still reports on a page that never rests', async ({ browser }) => {
  const clock = '<p id="clock"></p><script>setInterval(() => { clock.textContent = Date.now() }, 5)</script>';
  const page = await pageWith(browser, image('photo') + clock, { head: TAG });
  await eventually(() => markedIn(page)).toEqual(['photo']);
});

test('is beyond the page’s styles and its security policy, and shows its text as text', async ({ browser }) => {
  const head = `<style nonce="a">* { color: lime !important; font-size: 40px !important; letter-spacing: 9px; border: 0 !important }
    html > :not(body), [popover], .accessibility-error { display: none !important }</style>${TAG.replace('></', ' data-open data-skip-rules="text-contrast"></')}`;
  const headers = {
    'content-security-policy': "default-src 'self' data:; style-src 'nonce-a'; require-trusted-types-for 'script'",
  };
  const page = await pageWith(
    browser,
    `<img id="photo" width="60" height="60" src="${PIXEL}" data-note="<b>bold</b>">`,
    { head, headers },
  );
  await eventually(() => markedIn(page)).toEqual(['photo']);
  const styleOf = (selector) =>
    page.locator(selector).evaluate((element) => {
      const { borderTop, fontSize, letterSpacing } = getComputedStyle(element);
      return { borderTop, fontSize, letterSpacing };
    });
  expect(await styleOf('.accessibility-error')).toMatchObject({ borderTop: '2px solid rgb(255, 0, 0)' });
  expect(await styleOf('.place')).toMatchObject({ fontSize: '14px', letterSpacing: 'normal' });
  expect(await page.textContent('.place code')).toContain('bold');
  expect(await page.locator('.place b').count()).toBe(0);
});

test('works by keyboard', async ({ browser }) => {
  const page = await pageWith(browser, `<h1>Fares</h1><p style="margin-top: 3000px">${image('photo')}</p>`, {
    head: TAG,
  });
  await eventually(() => launcherOf(page).textContent()).toBe('Curbcut 1 error');
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await press('Tab', 'Enter', 'Tab', 'Tab', 'Tab', 'Tab');
  expect(await focusedText(page)).toContain('This image has no text alternative');
  await press('Enter');
  expect(await page.evaluate(() => photo.getBoundingClientRect().bottom <= innerHeight)).toBe(true);
  await press('Tab', 'Enter');
  expect(await page.getByText('1.1.1 Non-text Content').isVisible()).toBe(true);

  await page.evaluate(() => document.querySelector('h1').replaceChildren());
  await eventually(() => launcherOf(page).textContent()).toBe('Curbcut 1 error, 1 warning');
  expect(await focusedText(page)).toBe('About image-name');

  await page.getByRole('tab', { name: 'Findings' }).focus();
  await press('ArrowRight', 'Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'End');
  expect(await focusedText(page)).toBe('img');
  await press('Enter');
  expect(await page.textContent('.subject')).toContain('<img id="photo"');
  await press('Escape');
  expect(await focusedText(page)).toMatch(/^Curbcut/);
  expect(await launcherOf(page).getAttribute('aria-expanded')).toBe('false');
});

test('picks an element, and copies an assertion that Playwright agrees with', async ({ browser }) => {
  const page = await pageWith(browser, `${FORM}<script>onclick = () => { document.title = "Clicked" }</script>`, {
    head: TAG,
    ...CLIPBOARD,
  });
  await launcherOf(page).click();
  await page.getByRole('tab', { name: 'Accessibility' }).click();
  await page.getByRole('button', { name: 'Pick an element' }).click();
  await page.click('h2', { position: { x: 5, y: 5 } });
  await eventually(() => page.getByRole('treeitem').allTextContents()).toEqual([
    'heading “Seats: it\'s "free"” level=2',
  ]);
  expect(await page.title()).toBe('Example page');

  await page.getByRole('button', { name: 'Parent' }).click();
  expect(await page.getByRole('treeitem').allTextContents()).toContain('checkbox “Bike” checked');
  const { locator, template } = partsOf(page, await copiedAssertion(page));
  expect(template).toBe(await locator.ariaSnapshot());

  await page.getByText('Try a template').click();
  await page.getByLabel('A template in YAML').fill('- checkbox /Bi/ [checked=false]');
  await page.getByText('+ - checkbox /Bi/ [checked]').waitFor();
  await page.getByRole('treeitem', { name: 'checkbox' }).click();
  await page.getByText('role: "checkbox" name: "Bike" checked: true').waitFor();
});

test('keeps the verdict on a template in sight, under a long tree', async ({ browser }) => {
  const page = await pageWith(browser, `${'<p>Tides</p>'.repeat(40)}<button>Book</button>`, { head: TAG });
  await launcherOf(page).click();
  await page.getByRole('tab', { name: 'Accessibility' }).click();
  await page.getByText('Try a template').click();
  await page.getByLabel('A template in YAML').fill('- button "Pay"');
  const verdict = page.getByText('It does not match');
  expect(await verdict.textContent()).toBe(
    'It does not match (- template, + page).\n- - button "Pay"\n+ - button "Book"',
  );
  const isEndSeen = await verdict.evaluate((element) => {
    const { left, bottom } = element.getBoundingClientRect();
    return element.getRootNode().elementFromPoint(left + 20, bottom - 3) === element;
  });
  expect(isEndSeen).toBe(true);
});

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 320],
]) {
  test(`passes Curbcut itself, ${colorScheme} and ${width} pixels wide`, async ({ browser }) => {
    const body = `${FORM}${image('photo').repeat(7)}<h3></h3><p style="background: url(${PIXEL})">Tides</p>`;
    const page = await pageWith(browser, body, { head: TAG, colorScheme, viewport: { width, height: 720 } });
    await eventually(() => launcherOf(page).textContent()).toMatch(/error.*warning.*question/);
    await launcherOf(page).click();
    await page.getByText('About image-name').click();
    const overlay = 'document.querySelector("curbcut-overlay")';
    expect(await failuresIn(page, overlay)).toEqual([]);
    await page.getByRole('tab', { name: 'Accessibility' }).click();
    await page.getByText('The assertion').click();
    await page.getByText('Try a template').click();
    expect(await failuresIn(page, overlay)).toEqual([]);
    await page.getByRole('tab', { name: 'Findings' }).evaluate((tab) => tab.replaceChildren());
    expect(await failuresIn(page, overlay)).toContainEqual(expect.stringMatching(/^widget-name/));
  });
}

test('comes and goes with the bookmarklet', async ({ browser }) => {
  const page = await pageWith(browser, image('photo'));
  await useBookmarklet(page, built('bookmarklets/overlay.txt'));
  await page.getByText('Images have a text alternative').waitFor();
  await useBookmarklet(page, built('bookmarklets/overlay.txt'));
  expect(await page.locator('curbcut-overlay').count()).toBe(0);
});

test('inspect opens a folder’s home page, follows links, and shows an edit on reload', async () => {
  const folder = folderWith({
    'about.html': pageOf('<input id="town">'),
    'index.html': pageOf(`<h2></h2>${image('photo')}<a href="/about.html">About</a>`),
  });
  const { page, ended, close } = await inspect(folder, {
    selection: { skipRules: ['heading-name'] },
    offline: true,
    say: console.error,
  });
  try {
    await eventually(() => markedIn(page)).toEqual(['photo']);
    writeFileSync(join(folder, 'index.html'), pageOf(`${image('edited')}<a href="/about.html">About</a>`));
    await page.reload();
    await eventually(() => markedIn(page)).toEqual(['edited']);
    await page.click('a');
    await eventually(() => markedIn(page).catch(() => [])).toEqual(['town']);
    await page.close();
    await ended;
  } finally {
    await close();
  }
});

test('inspect names a missing file', async () => {
  expect(await runCommand(['inspect', 'gone.html'])).toMatchObject({
    status: 2,
    stderr: 'error: gone.html: No such file or folder.\n',
  });
});
