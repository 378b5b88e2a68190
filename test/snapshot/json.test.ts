import { describe, expect, test } from 'vitest';
import { accessibilitySnapshot, ariaSnapshot } from '../../src/index.js';
import { simulatedDoms } from '../harness/simulated.js';

const NODES = [
  ['<h2>Fares</h2>', { role: 'heading', name: 'Fares', level: 2 }],
  [
    '<input aria-label="Town" value="Oban" readonly required>',
    { role: 'textbox', name: 'Town', value: 'Oban', readonly: true, required: true },
  ],
  ['<input type="password" aria-label="Key" value="secret">', { role: 'textbox', name: 'Key' }],
  [
    '<textarea aria-label="Note" aria-invalid="spelling">Hi</textarea>',
    { role: 'textbox', name: 'Note', value: 'Hi', multiline: true, invalid: 'spelling' },
  ],
  [
    '<input type="checkbox" aria-label="Gift" disabled>',
    { role: 'checkbox', name: 'Gift', checked: false, disabled: true },
  ],
  ['<div role="checkbox" aria-checked="mixed">All</div>', { role: 'checkbox', name: 'All', checked: 'mixed' }],
  ['<div role="tab" aria-selected="false"><b>Tue</b></div>', { role: 'tab', name: 'Tue', selected: false }],
  [
    '<button aria-pressed="false" aria-expanded="true" aria-haspopup="true" aria-keyshortcuts="Alt+M" title="Opens it">Menu</button>',
    {
      role: 'button',
      name: 'Menu',
      pressed: false,
      expanded: true,
      haspopup: 'menu',
      keyshortcuts: 'Alt+M',
      description: 'Opens it',
    },
  ],
  [
    '<div role="slider" aria-label="Deck" aria-valuenow="2" aria-valuemax="5" aria-valuetext="Upper" aria-orientation="vertical" aria-roledescription="lift"></div>',
    {
      role: 'slider',
      name: 'Deck',
      value: 2,
      valuemin: 0,
      valuemax: 5,
      valuetext: 'Upper',
      orientation: 'vertical',
      roledescription: 'lift',
    },
  ],
  [
    '<input role="combobox" aria-label="Port" aria-autocomplete="list" aria-expanded="false">',
    { role: 'combobox', name: 'Port', autocomplete: 'list', expanded: false, haspopup: 'listbox' },
  ],
  [
    '<div role="dialog" aria-modal="true" aria-label="Offer"><div><p>Half price</p></div></div>',
    { role: 'dialog', name: 'Offer', modal: true, children: [{ role: 'text', name: 'Half price' }] },
  ],
  [
    '<select multiple aria-label="Meals"><option selected>Pie</option></select>',
    {
      role: 'listbox',
      name: 'Meals',
      multiselectable: true,
      orientation: 'vertical',
      children: [{ role: 'option', name: 'Pie', selected: true }],
    },
  ],
];

describe.each(Object.entries(simulatedDoms))('in %s', (_, documentOf) => {
  test('each node has what applies to it, under the page', () =>
    expect(accessibilitySnapshot(documentOf(NODES.map(([markup]) => markup).join('')))).toStrictEqual({
      role: 'WebArea',
      name: 'Example page',
      children: NODES.map(([, node]) => node),
    }));

  test('a root is the top node, or null if it is hidden', () => {
    const document = documentOf('<form><div><button>Go</button></div></form><div hidden><p>Gone</p></div>');
    document.querySelector('button').focus();
    const button = { role: 'button', name: 'Go', focused: true };
    const form = document.querySelector('form');
    expect(accessibilitySnapshot(form)).toEqual({ role: 'form', name: '', children: [button] });
    expect(accessibilitySnapshot(form, { interestingOnly: false }).children).toEqual([
      { role: 'generic', name: '', children: [{ ...button, children: [{ role: 'text', name: 'Go' }] }] },
    ]);
    expect(accessibilitySnapshot(document.querySelector('p'))).toBeNull();
  });

  test('a password is in no snapshot, also by way of a label', () => {
    const document = documentOf(
      '<input id="key" type="password" role="spinbutton" value="4711"><button aria-labelledby="key"></button><input type="password" value="4711">',
    );
    const snapshots = [ariaSnapshot(document), accessibilitySnapshot(document, { interestingOnly: false })];
    expect(JSON.stringify(snapshots)).not.toContain('4711');
  });
});

describe.each(Object.entries(simulatedDoms))('style sheets in %s', (_, documentOf) => {
  test.each([
    ['.a { display: none }', ''],
    ['.a { display: none } p.a { display: block }', '- paragraph: Fares'],
    ['#it { display: none } .a { display: block }', ''],
    ['@media print { .a { display: none } }', '- paragraph: Fares'],
    ['main { visibility: hidden }', ''],
    ['main { visibility: hidden } .a { visibility: visible }', '- paragraph: Fares'],
  ])('%s', (sheet, snapshot) => {
    const document = documentOf('<p id="it" class="a">Fares</p>', `<style>${sheet}</style>`);
    expect(ariaSnapshot(document.querySelector('p'))).toBe(snapshot);
  });
});
