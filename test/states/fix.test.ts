import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fix } from '../../dist/node.js';
import { folderWith } from '../harness/files.js';
import { pageOf } from '../harness/markup.js';
import { sharedBrowser } from '../harness/shared-browser.js';

const behindTwoSteps = (content) => `<details><summary>Fares</summary>
  <button type="button" id="opener" onclick="terms.showModal()">Terms</button></details>
  <dialog id="terms" aria-label="Terms">${content}<form method="dialog"><button>Close</button></form></dialog>`;

async function fixed(body, rules) {
  const root = folderWith({ 'page.html': pageOf(body) });
  const settings = { browser: sharedBrowser, offline: true, probes: 'all', suggestions: true, root, rules };
  const { pages, remaining } = await fix(join(root, 'page.html'), settings);
  return { found: pages[0], left: remaining[0], text: readFileSync(join(root, 'page.html'), 'utf8') };
}

test('a fault two steps in is fixed, and proved by taking the steps again', async () => {
  const { found, left, text } = await fixed(behindTwoSteps('<p style="color: #888">No refunds.</p>'), [
    'text-contrast',
  ]);
  expect(found.findings).toMatchObject([
    { fix: { verified: true }, state: { steps: [{ name: 'Fares' }, { name: 'Terms' }] } },
  ]);
  expect(text).toContain('color: #767676');
  expect(left.findings).toEqual([]);
  expect(left.states).toEqual(found.states);
});

test('an edit that does harm only in its state is dropped', async () => {
  const body = `<style>div.agree { padding: 12px; background: #fee }</style>${behindTwoSteps('<div class="agree" onclick="this.title = 1">Agree</div>')}`;
  const { found, left, text } = await fixed(body, ['keyboard-operable']);
  expect(found.findings[0].noFix).toContain('also change the background-color of div.agree');
  expect(text).toBe(pageOf(body));
  expect(left.findings).toHaveLength(1);
});

test('a control is found again after a fix has given it a name', async () => {
  const body = `<button type="button" class="close" popovertarget="more"><span aria-hidden="true">×</span></button>
    <p id="more" popover style="color: #888">No refunds.</p>`;
  const { found, left } = await fixed(body, ['button-name', 'text-contrast']);
  expect(found.findings.map(({ rule, fix }) => [rule, fix?.verified])).toEqual([
    ['button-name', true],
    ['text-contrast', true],
  ]);
  expect([left.findings, left.incomplete]).toEqual([[], undefined]);
});

test('what was seen in use and has no fix is still there afterwards', async () => {
  const body = `<p style="color: #888">Fares</p>
    <button type="button" aria-expanded="false" onclick="more.hidden = !more.hidden">More</button><p id="more" hidden>Times</p>`;
  const { left } = await fixed(body, ['text-contrast', 'state-exposed']);
  expect(left.findings.map(({ rule }) => rule)).toEqual(['state-exposed']);
});
