import { expect } from 'vitest';
import { checkPage } from '../../dist/playwright.js';
import { test } from '../harness/browser.js';
import { codesOf } from '../harness/checked.js';
import { pageOf } from '../harness/markup.js';

const opening = (name) =>
  `<button type="button" onclick="document.getElementById('${name}').showModal()">${name}</button>`;
const dialog = (name) => `<dialog id="${name}" aria-label="${name}"><img src="data:," class="${name}"></dialog>`;
const PAGE = pageOf(`<p id="part">${opening('Fares')}</p><p>${opening('Times')}
  <button type="button" onclick="this.remove()">Delete</button></p>${dialog('Fares')}${dialog('Times')}`);
const options = { probes: 'all', rules: ['image-name'] };
const statesOf = ({ findings }) => findings.map(({ state }) => state.name);

test('a caller’s page is explored by undoing, and nothing is deleted from it', async ({ browser }) => {
  const page = await browser.newPage();
  await page.setContent(PAGE);
  const report = await checkPage(page, options);
  expect(statesOf(report)).toEqual(['Click the button "Fares"', 'Click the button "Times"']);
  expect(codesOf(report)).toEqual(['control-not-operated']);
  expect([await page.getByText('Delete').count(), await page.locator('dialog[open]').count()]).toEqual([1, 0]);
  await page.close();
});

test('of a part, only its controls are operated, wherever their dialogs lie', async ({ browser }) => {
  const page = await browser.newPage();
  await page.setContent(PAGE);
  const report = await checkPage(page.locator('#part'), options);
  expect([statesOf(report), codesOf(report)]).toEqual([['Click the button "Fares"'], []]);
  await page.close();
});
