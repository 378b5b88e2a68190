import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { check, fix } from '../../dist/node.js';
import { folderWith } from '../harness/files.js';
import { expectJapanese } from '../harness/japanese.js';
import { pageOf } from '../harness/markup.js';
import { startServer } from '../harness/server.js';
import { sharedBrowser } from '../harness/shared-browser.js';

const settings = { browser: sharedBrowser, offline: true };
/** A fix that does no harm, to go beside each that does. */
const PALE = '<p style="color: #888">Ferries leave at noon.</p>';
const PROSE = 'Ferries leave from the north pier every hour, as it says in';

/** Gives the page and all its sheets as they are afterwards, and why any finding has no fix. */
async function fixed(rules, body, { head = '', files = {}, ...options } = {}) {
  const root = folderWith({ 'page.html': pageOf(body, head), ...files });
  const all = { ...settings, root, suggestions: true, rules: ['text-contrast', ...rules], ...options };
  const { pages, remaining } = await fix(join(root, 'page.html'), all);
  expectJapanese(pages[0].findings);
  const overrides = readdirSync(root).filter((name) => name.startsWith('curbcut-'));
  return {
    page: readFileSync(join(root, 'page.html'), 'utf8'),
    overrides: overrides.map((name) => readFileSync(join(root, name), 'utf8')).join(''),
    reasons: pages[0].findings.flatMap(({ noFix }) => noFix ?? []).join('\n'),
    left: remaining[0].findings.map(({ rule }) => rule),
  };
}

describe('an edit is dropped, and the one beside it is kept, if it', () => {
  test.for([
    [
      'gives an element a tag that its styles do not select',
      'keyboard-operable',
      '<style>div.close { padding: 12px; background: #fee }</style><div class="close" onclick="1">Close</div>',
      'also change the background-color of div.close "Close" from rgba(255,238,238,1) to ',
    ],
    [
      'makes header cells that lose the borders of their table',
      'table-has-headers',
      `<style>td { border: 1px solid }</style><table><tr><td><b>Pier</b></td><td><b>Time</b></td></tr>${'<tr><td>North</td><td>12:00</td></tr>'.repeat(4)}</table>`,
      'also change the border-top of td',
    ],
    [
      'parts an element from the parent that styles it',
      'list-children',
      '<style>ul > a { padding: 9px }</style><ul><li>Piers</li><a href="/">Home</a></ul>',
      'also change the padding-top of a "Home" from 9px to 0px.',
    ],
    [
      'adds a rule that reaches another kind of element',
      'link-distinguishable',
      `<style>a { color: #00b; text-decoration: none } .button { border: 1px solid }</style>
       <div>${PROSE} <a href="/t">the timetable</a>.</div><div><a class="button" href="/b">Book</a></div>`,
      'also change the text-decoration-line of a.button "Book" from none to underline.',
    ],
    [
      'removes an attribute that a neighbour’s style depends on',
      'tabindex-not-positive',
      '<style>[tabindex="3"] + div { width: 200px }</style><a href="/" tabindex="3">Home</a><div>Piers</div>',
      'also resize div "Piers" from',
    ],
    [
      'removes a filler, so that a grid’s items fall into other columns',
      'paragraph-not-empty',
      '<div style="display: grid; grid-template-columns: 900px 100px"><p>&nbsp;</p><button>Go</button></div>',
      'also resize button "Go" from 100×',
    ],
    [
      'keeps a script from finding its element',
      'element-not-obsolete',
      `<strike>Old</strike><div id="fare"></div>
       <script>if (document.querySelector('strike')) fare.innerHTML = '<b>Sale</b>'; fare.append(new Image(), new Image())</script>`,
      'take b "Sale" off the page.',
    ],
  ])('%s', async ([, rule, markup, reason]) => {
    const { page, reasons, left } = await fixed([rule], markup + PALE);
    expect(reasons).toContain(reason);
    expect(page).toBe(pageOf(markup + PALE.replace('#888', '#767676')));
    expect([...new Set(left)]).toEqual([rule]);
  });
});

describe('an edit is kept if it', () => {
  test.for([
    [
      'changes a variable, and all that is inherited or mixed from it',
      [],
      `<style>:root { --ink: #888 } p { color: var(--ink) } b { border: 1px solid; box-shadow: 0 0 2px }
       hr { height: 4px; background: color-mix(in srgb, var(--ink), red) }</style><p>At <b>noon</b></p><hr>`,
    ],
    [
      'adds a label that pushes its neighbours along',
      ['placeholder-not-label'],
      `<div style="display: flex; width: 500px"><div><input placeholder="Pier"></div><span style="flex: 1">or town</span></div>
       <div style="margin: 2% auto; width: 50%">Fares</div>`,
    ],
    [
      'makes targets grow',
      ['target-size'],
      `<style>a { display: block; line-height: 16px }</style><a href="/a">Arrivals</a><a href="/d">Departures</a><p>Fares</p>`,
    ],
  ])('%s', async ([, rules, markup]) => {
    const { page, reasons, left } = await fixed(rules, markup);
    expect({ reasons, left }).toEqual({ reasons: '', left: [] });
    expect(page).not.toBe(pageOf(markup));
  });
});

test.for([
  ['a few items more or less', [7, 9, 6, 8]],
  ['less than half as many items', [12, 4, 5, 4]],
])('an edit is kept on a page whose later loads have %s', async ([, counts]) => {
  let loads = 0;
  const { origin, close } = await startServer({
    '/': pageOf(`${PALE}<div id="feed"></div><script src="/feed.js"></script>`),
    '/feed.js'(_, response) {
      const count = counts[loads === 0 ? 0 : 1 + (loads % 3)];
      const item = `<div style="margin: ${++loads}px">News of day ${loads}</div>`;
      response.writeHead(200, { 'content-type': 'text/javascript', 'cache-control': 'no-store' });
      response.end(`feed.innerHTML = '${item.repeat(count)}'`);
    },
  });
  onTestFinished(close);
  const { pages, patch } = await fix(`${origin}/`, { ...settings, rules: ['text-contrast'], suggestions: true });
  expect(pages[0].findings.flatMap(({ noFix }) => noFix ?? [])).toEqual([]);
  expect(patch).toContain('#767676');
});

test('a rule for a colour does not recolour text that had another', async () => {
  const head = '<style>.news { color: #999 } .dark { background: #222 }</style>';
  const body =
    '<div class="news"><div><p>Ferries</p></div><div style="color: #b00"><p>Storm</p></div></div><div class="news dark">Night</div>';
  const { page, reasons } = await fixed([], body, { head });
  expect(reasons).toContain('also change the color of p "Storm" from rgba(187,0,0,1)');
  expect(page).toBe(pageOf(body, head));
});

test('check --verify drops a harmful fix too', async () => {
  const folder = folderWith({ 'page.html': pageOf('<style>strike { color: #b00 }</style><strike>Old</strike>') });
  const { pages } = await check(folder, { ...settings, verify: true, rules: ['element-not-obsolete'] });
  expect(pages[0].findings).toMatchObject([{ noFix: expect.stringContaining('also change the color of strike') }]);
  expect(pages[0].findings[0].fix).toBeUndefined();
});

describe('an override in a page with cascade layers', () => {
  const css =
    '@layer base, utilities; @layer base { * { padding: 0 } } @layer utilities { .note { color: #999; padding: 9px } }';
  const [files, note] = [{ 'app.min.css': css }, '<p class="note">Ferries</p>'];
  const link = '<link rel="stylesheet" href="app.min.css">';

  test('stays in its layer if the sheet comes before it', async () => {
    const { overrides, left } = await fixed([], note, { head: link, files });
    expect(overrides).toContain('@layer utilities {\n  .note {\n    color: #767676;');
    expect(left).toEqual([]);
  });

  test.for([
    [
      'a script adds',
      `<script>document.head.append(Object.assign(document.createElement('style'), { textContent: '${css}' }))</script>`,
    ],
    ['the body links', link],
  ])('names no layer of a sheet that %s', async ([, markup]) => {
    const { overrides, left } = await fixed([], markup + note, { files });
    expect(overrides).toContain('.note {\n  color: #767676;');
    expect(overrides).not.toContain('@layer');
    expect(left).toEqual([]);
  });
});

describe('a generated class name', () => {
  test.for([
    ['._note_6swiz_1', '_note_6swiz_1'],
    ['.css-1tp9fu5', 'css-1tp9fu5'],
    ['.note.svelte-urtbem', 'note svelte-urtbem'],
    ['.iyTuzo', 'sc-bdVaJa iyTuzo'],
  ])('such as %s is in no override', async ([selector, classes]) => {
    const { overrides, reasons } = await fixed([], `<p class="${classes}">Ferries</p>`, {
      head: '<link rel="stylesheet" href="app.min.css">',
      files: { 'app.min.css': `${selector}{color:#999}` },
    });
    expect(overrides).toBe('');
    expect(reasons).toContain(`would have to name ${classes.split(' ').at(-1)}, which a build makes up`);
  });

  test('is in no new rule, and in no finding’s selector', async () => {
    const body = `<p>Piers</p><p class="Home_intro__nLjiQ">${PROSE} <a class="css-vurnku" href="/t">the timetable</a>.</p>`;
    const head = '<style>a { color: #00b; text-decoration: none }</style>';
    const { page } = await fixed(['link-distinguishable'], body, { head });
    expect(page).toContain('main p > a {');
    const folder = folderWith({ 'a.html': pageOf('<p>Piers</p><p class="css-1tp9fu5" style="color: #aaa">Fares</p>') });
    const { pages } = await check(folder, { ...settings, rules: ['text-contrast'] });
    expect(pages[0].findings[0].selector).toBe('main > p:nth-child(2)');
  });
});

test('a finding is not fixed because its element failed to load again', async () => {
  let loads = 0;
  const { origin, close } = await startServer({
    '/': pageOf('<style>b { color: #999 }</style><p>Fares</p><p id="fare"></p><script src="/fare.js"></script>'),
    '/fare.js'(_, response) {
      response.writeHead(200, { 'content-type': 'text/javascript', 'cache-control': 'no-store' });
      response.end(`fare.innerHTML = '<i></i><i></i>${++loads === 1 ? '<b>Free</b>' : ''}'`);
    },
  });
  onTestFinished(close);
  const { pages, patch, remaining } = await fix(`${origin}/`, { ...settings, rules: ['text-contrast'] });
  expect(pages[0].findings).toMatchObject([{ noFix: expect.stringContaining('could not be tested again') }]);
  expect(patch).toBe('');
  expect(remaining[0].findings).toHaveLength(1);
});
