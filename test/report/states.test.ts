import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import type { Step } from '../../src/audit/steps.js';
import { translatorWithFlags } from '../../src/cli/flagged-reports.js';
import { english, loadTranslator } from '../../src/messages/translator.js';
import { formatReport } from '../../src/report/format-report.js';
import { merge } from '../../src/results/merge.js';
import type { PageReport } from '../../src/results/report.js';
import { type Origin, publicStateOf } from '../../src/states/app-state.js';
import { folderWith } from '../harness/files.js';
import { findingOf, parseCsv, reportOf, written } from '../harness/reports.js';

const stateOf = (origin: Origin, ...steps: Step[]) =>
  publicStateOf({ id: '0', origin, moves: steps.map((step) => ({ step })), depth: steps.length });
const click = (name: string, role = 'button'): Step => ({ action: 'click', selector: '#a', role, name });
const search: Step = { action: 'fill', selector: '#q', role: 'searchbox', name: 'Port', value: 'a' };
const signedIn: Origin = {
  name: 'Signed in',
  steps: [
    { action: 'goto', value: '/login' },
    { action: 'fill', name: 'Password', value: 'hunter2' },
    { action: 'press', value: 'Enter' },
  ],
};

const renaming = stateOf({}, click('Actions'), click('Rename', 'menuitem'));
const pageIn = (state = renaming, others = []): Partial<PageReport> => ({
  findings: [findingOf({ state })],
  states: [state, ...others],
});
const unescaped = (text: string): string => text.replace(/&quot;|&#34;|\\"|""/g, '"').replaceAll('`', '');
const WORDED = ['pretty', 'markdown', 'html', 'junit', 'sarif', 'earl', 'csv'] as const;

describe.for(WORDED)('%s', (format) => {
  test('tells the way to a finding, and lists a state that has none', () => {
    const text = unescaped(written(format, reportOf([pageIn(renaming, [stateOf({}, click('Help'))])])));
    expect(text).toContain('To see it: Click the button "Actions", then click the menu item "Rename".');
    expect(text).toContain('Click the button "Help"');
  });

  test('gives the steps of a state in the configuration, without what they fill in', () => {
    const text = unescaped(written(format, reportOf([pageIn(stateOf(signedIn, click('Help')))])));
    expect(text).toContain('In the state: Signed in, then click the button "Help".');
    expect(text).toContain('configuration: (1) Go to /login (2) Fill in the element "Password" (3) Press Enter.');
    expect(text).not.toContain('hunter2');
  });
});

test.for(['junit', 'sarif', 'earl', 'csv'] as const)('%s lists every state, however many', (format) => {
  const states = Array.from({ length: 30 }, (_, index) => stateOf({}, click(`Row ${index}`)));
  expect(written(format, reportOf([{ states }])).match(/Row 29\b/)).not.toBeNull();
});

test('a state that a function brings about has only its name', () => {
  const text = written('pretty', reportOf([pageIn(stateOf({ name: 'Full basket' }))]));
  expect(text).toContain('In the state: Full basket.\n');
  expect(text).not.toContain('Its steps');
});

test('the data of a report holds what exploring typed, and not what the configuration fills in', () => {
  const [page] = reportOf([pageIn(stateOf(signedIn, search), [stateOf(signedIn), stateOf({}, search)])]).pages;
  expect(JSON.stringify(page)).not.toContain('hunter2');
  expect(page.states.map(({ steps }) => steps.map(({ value }) => value))).toEqual([
    ['/login', '***', 'Enter', 'a'],
    ['/login', '***', 'Enter'],
    ['a'],
  ]);
});

test('csv has the state after the released columns', () => {
  const rows = parseCsv(written('csv', reportOf([pageIn()])));
  expect(Object.keys(rows[0]).slice(-3)).toEqual(['fingerprint', 'state', 'test']);
  expect(rows).toMatchObject([
    { kind: 'error', state: renaming.name },
    { kind: 'state', state: renaming.name },
  ]);
});

test('the name of a state stays text in html', () => {
  expect(written('html', reportOf([pageIn(stateOf({}, click('<img src=x>')))]))).not.toContain('<img src=x>');
});

test('only the command line names the flag that opens controls', async () => {
  const report = reportOf([{ unopened: 2 }, { unopened: 1 }]);
  expect(written('pretty', report)).toContain('Not opened: 3 controls. The option probes: "all" checks what');
  expect(written('pretty', report, { t: translatorWithFlags(english) })).toContain('3 controls. --probes all checks');
  expect(written('pretty', report, { t: translatorWithFlags(await loadTranslator('ja')) })).toContain(
    '3 個のコントロールは開いていません。--probes all を付けると',
  );
});

describe('in Japanese', () => {
  const inJapanese = (state) => formatReport(reportOf([pageIn(state)]), 'pretty', { locale: 'ja' });

  test('the way to a state has its roles and keys translated', async () => {
    const pressing: Step = { action: 'press', role: 'menuitem', name: 'Share', value: 'ArrowRight' };
    expect(await inJapanese(stateOf({ viewport: { width: 375, height: 667 } }, click('Menu'), pressing))).toContain(
      '再現手順: ウィンドウの幅を 375 ピクセルに変更 → ボタン "Menu" をクリック → メニュー項目 "Share" で右矢印キーを押す。',
    );
  });

  test('a name from the configuration stays as it is, and its steps are translated', async () => {
    const text = await inJapanese(stateOf({ ...signedIn, name: 'dialog' }));
    expect(text).toContain('状態: dialog。');
    expect(text).toContain('(1) /login に移動 (2) 要素 "Password" に入力 (3) Enter キーを押す。');
  });
});

describe('merge', () => {
  test('keeps the states of pages and findings', async () => {
    const { pages } = await merge([reportOf([pageIn()]), reportOf([{ url: 'https://shop.example/b', unopened: 2 }])]);
    expect(pages).toMatchObject([{ states: [renaming], findings: [{ state: renaming }] }, { unopened: 2 }]);
  });

  test('refuses a state with no steps', async () => {
    await expect(merge([reportOf([pageIn({ name: 'Open' } as never)])])).rejects.toThrow('is not a report');
  });
});

describe('under a baseline', () => {
  const rules = ['image-name'];
  async function comparedWith(before: Partial<PageReport>, now: Partial<PageReport>) {
    const baseline = join(folderWith({}), 'baseline.json');
    await merge([reportOf([before], { rules })], { baseline, updateBaseline: true });
    return merge([reportOf([now], { rules })], { baseline });
  }
  const named = stateOf(signedIn);

  test('a known finding is known in whichever state it shows, and the states are still listed', async () => {
    const report = await comparedWith(pageIn(), pageIn(stateOf({}, click('More'))));
    expect(report.baseline).toEqual({ known: 1, mended: [] });
    expect(written('pretty', report)).toContain('Checked in use: 1 state.\n  Click the button "More"');
  });

  test.for([
    ['a run that does not explore', renaming, {}, 0],
    ['a run with only the states of the configuration', renaming, { states: [named] }, 0],
    ['a run that stops early', renaming, { states: [renaming], incomplete: [{ code: 'cut-short', message: '' }] }, 0],
    ['a run that explores', renaming, { states: [stateOf({}, click('More'))] }, 1],
    ['a run without the named state', named, { states: [renaming] }, 0],
    ['a run with the named state', named, { states: [named] }, 1],
  ] as const)('a finding is mended only if its state was looked for: %s', async ([, state, now, count]) => {
    expect((await comparedWith(pageIn(state), now as never)).baseline.mended).toHaveLength(count);
  });
});
