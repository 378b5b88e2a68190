import { expect } from 'vitest';
import { test } from '../harness/browser.js';
import { eventually } from '../harness/marks.js';
import { PIXEL, shadow } from '../harness/markup.js';
import { CLIPBOARD, copiedAssertion, openInspector, pageWith, panelOf, partsOf, pick } from '../harness/overlay.js';

const OPTIONS = { head: '<script src="/overlay.js"></script>', ...CLIPBOARD };
const ICON = '<svg class="target" width="20" height="20"><rect width="20" height="20"/></svg>';

/** Each has a `.target` to click, and the element that is meant has `data-meant`. */
const KINDS = [
  [
    '<input class="target" data-meant type="checkbox" aria-label="Bike">',
    "getByRole('checkbox', { name: 'Bike', exact: true })",
  ],
  ['<input class="target" data-meant type="checkbox" aria-label="Dog" checked>'],
  [
    '<input type="radio" name="day" aria-label="Mon" checked><input class="target" data-meant type="radio" name="day" aria-label="Tue">',
  ],
  ['<input id="car" data-meant type="checkbox" style="opacity: 0"><label class="target" for="car">Car</label>'],
  ['<input class="target" data-meant type="range" value="10" aria-label="Seats">'],
  [
    '<select class="target" data-meant><option>Any</option><optgroup label="Small"><option>Van</option></optgroup></select>',
  ],
  [`<button data-meant>${ICON}</button>`],
  [
    '<button class="target" data-meant>Close</button>',
    "getByRole('main').getByRole('button', { name: 'Close', exact: true })",
  ],
  ['<button class="target" data-meant disabled style="pointer-events: none">It\'s \\ off</button>'],
  ['<a href="/" data-meant style="text-transform: uppercase"><i class="target">&#xf015;</i> Home</a>'],
  [
    '<p data-meant>Tides <canvas class="target" width="30" height="20"></canvas></p>',
    "getByRole('main').getByRole('paragraph').filter({ hasText: 'Tides' })",
  ],
  [`<p data-meant>Gulls <img class="target" src="${PIXEL}" alt="" width="20" height="20"></p>`],
  ['<div class="target" data-meant>Plain <span inert>inert</span> text</div>'],
  ['<div class="target" data-meant role="textbox" contenteditable aria-label="Note">Hello</div>'],
  ['<iframe class="target" data-meant title="Map" height="30" srcdoc="<p>Piers"></iframe>'],
  [`<div>${shadow('<button class="target" data-meant></button>')}</div>`],
];

test('each kind of element gives an assertion that Playwright agrees with', async ({ browser }) => {
  const page = await pageWith(browser, KINDS.map(([markup]) => `<div class="kind">${markup}</div>`).join(''), OPTIONS);
  const untouched = await page.locator('body').ariaSnapshot();
  await openInspector(page);
  for (const [index, [markup, code = '']] of KINDS.entries()) {
    const kind = page.locator('main > .kind').nth(index);
    await pick(page, kind.locator('.target'));
    const shown = await panelOf(page).getByRole('treeitem').first().textContent();
    const assertion = await copiedAssertion(page);
    const { locator, template } = partsOf(page, assertion);
    expect(assertion).toContain(`expect(page.${code}`);
    const meant = await kind.locator('[data-meant]').elementHandle();
    expect(await locator.evaluate((found, wanted) => found === wanted, meant), markup).toBe(true);
    expect(template, markup).toBe(await locator.ariaSnapshot());
    expect(shown.includes('checked'), markup).toBe(template.includes('[checked]'));
  }
  expect(await page.locator('body').ariaSnapshot()).toBe(untouched);
});

test('says which element it took, or that there is none', async ({ browser }) => {
  const page = await pageWith(browser, '<canvas></canvas>', OPTIONS);
  await openInspector(page);
  expect(await pick(page, page.locator('canvas'))).toBe('This is the <main> that the picked <canvas> belongs to.');
  await page.$eval('main', (main) => main.setAttribute('role', 'none'));
  expect(await pick(page, page.locator('canvas'))).toMatch(/^A screen reader is given nothing for that <canvas>/);
  await page.evaluate(() => navigator.clipboard.writeText('Mine'));
  await page.getByRole('button', { name: 'Copy assertion' }).click();
  await page.getByText('There is nothing to assert').first().waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('Mine');
});

const CONTENT = '<h2>Terms</h2><button class="end">Close</button>';
const trap = (
  listeners,
) => `<div id="sheet" role="dialog" aria-label="Terms" aria-modal="true" tabindex="-1">${CONTENT}</div>
  <script>const isOutside = (node) => !sheet.contains(node); start = () => { sheet.focus(); ${listeners} }</script>`;
const MODALS = {
  'a trap that captures focus': trap(
    "document.addEventListener('focus', ({ target }) => isOutside(target) && sheet.focus(), true)",
  ),
  'a trap that takes focus back as it leaves': trap(
    "document.addEventListener('focusout', ({ relatedTarget }) => isOutside(relatedTarget) && sheet.focus())",
  ),
  'a trap that cancels presses and keys': trap(`for (const type of ['mousedown', 'click', 'keydown'])
    document.addEventListener(type, (event) => { if (isOutside(event.target)) { event.preventDefault(); event.stopPropagation() } }, true)`),
  'a native dialog': `<dialog id="sheet" aria-label="Terms">${CONTENT}</dialog><script>start = () => sheet.showModal()</script>`,
  'a native dialog in a shadow root': `<div id="host">${shadow('<dialog aria-label="Terms"><slot></slot></dialog>')}${CONTENT}</div>
    <script>start = () => host.shadowRoot.querySelector('dialog').showModal()</script>`,
};
for (const [modal, markup] of Object.entries(MODALS)) {
  test(`the panel takes the mouse and keys under ${modal}`, async ({ browser }) => {
    const page = await pageWith(browser, markup, OPTIONS);
    await panelOf(page).waitFor();
    await page.evaluate('start()');
    await openInspector(page);
    await pick(page, page.locator('.end'));
    const { locator } = partsOf(page, await copiedAssertion(page));
    expect(await locator.getAttribute('class')).toBe('end');

    await page.getByText('Try a template').click();
    await page.getByLabel('A template in YAML').click();
    await page.keyboard.type('- button "Close"');
    await page.getByText('It matches.').waitFor();
    await page.keyboard.press('Escape');
    expect(await page.getByRole('tablist').isVisible()).toBe(false);
    expect(await page.getByRole('dialog').isVisible()).toBe(true);

    await page.getByRole('dialog').evaluate((dialog) => dialog.close?.());
    await eventually(() => page.locator('html > curbcut-overlay').count()).toBe(1);
    await openInspector(page);
  });
}
