import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { ariaSnapshot, matchAriaSnapshot, TemplateError } from '../../src/index.js';
import { Template } from '../../src/snapshot/comparison.js';
import { ariaTreesOf } from '../../src/snapshot/queries.js';
import { simulatedDoms } from '../harness/simulated.js';

const mainOf = (body) => simulatedDoms.jsdom(body).querySelector('main');
const SHOP = mainOf(`<h1>Basket: 3 items</h1>
  <ul><li>Rope<li><a href="/nets/7">Net</a><li>Hook</ul>
  <label><input type="checkbox" checked> Gift</label>
  <input aria-label="Code" placeholder="AB-12" aria-invalid="true" value="x">
  <button aria-expanded="false" aria-pressed="mixed">More</button><button disabled>Pay</button>`);
SHOP.querySelector('button').focus();

describe('a template', () => {
  test.each([
    '- heading',
    '- heading "Basket: 3 items" [level=1]',
    `- 'heading "Basket: 3 items"'`,
    '- heading /\\d+ items$/',
    '- checkbox [checked]',
    '- checkbox "Gift" [checked=true] [disabled=false]',
    '- button [expanded=false] [pressed=mixed] [active]',
    '- textbox [invalid]:\n  - /placeholder: /^AB/\n  - text: x',
    '- listitem: Rope\n- listitem: /^Ho/',
    '- link:\n  - /url: /\\/nets\\/\\d/',
    '- list:\n  - /children: equal\n  - listitem\n  - listitem\n  - listitem',
    '\n    # The basket\n    - list: # all of it\r\n\r\n        - listitem: "Rope" # first\n  ',
    '\t- list:\n\t  - listitem: Rope\n\t- checkbox',
    '- list:\n\t- listitem:\n\t\t- link',
    '- listitem: >\n    Rope\n- listitem:\n    Hook',
  ])('matches: %j', (template) => expect(matchAriaSnapshot(SHOP, template)).toEqual({ pass: true, diff: '' }));

  test.each([
    '- heading "basket: 3 items"',
    '- heading "Basket"',
    '- heading [level=2]',
    '- checkbox [checked=false]',
    '- button "Pay" [expanded=false]',
    '- button "Pay" [active]',
    '- button "Pay"\n- button "More"',
    '- button\n- button\n- button',
    '- link:\n  - /url: /hooks',
    '- textbox:\n  - /placeholder: CD',
    '- list:\n  - /children: equal\n  - listitem\n  - listitem',
    '- list:\n  - /children: deep-equal\n  - listitem: Rope\n  - listitem\n  - listitem: Hook',
    '- table',
  ])('fails, and says why: %j', (template) =>
    expect(matchAriaSnapshot(SHOP, template)).toEqual({ pass: false, diff: expect.stringMatching(/^[-+] /m) }),
  );

  test('is made stricter by an option, unless it says otherwise', () => {
    const passes = (template, children) => matchAriaSnapshot(SHOP, template, { children }).pass;
    expect(passes('- list:\n  - listitem: Rope', 'contain')).toBe(true);
    expect(passes('- listitem: Rope', 'equal')).toBe(false);
    expect(passes('- listitem\n- listitem\n- listitem', 'equal')).toBe(true);
    expect(passes('- listitem\n- listitem\n- listitem', 'deep-equal')).toBe(false);
    expect(passes('- /children: contain\n- listitem: Rope', 'equal')).toBe(true);
    expect(() => passes('- list', 'same')).toThrow('"same" is not a value of children');
  });

  test.each([
    ['heading "Basket"', 1, 1, 'starts with a dash'],
    ['\n  - list:\n    - listitem "Rope', 3, 16, 'never closed'],
    ['- list\n  - listitem', 2, 3, 'end with a colon'],
    ['- list:\n    - listitem\n  - listitem', 3, 3, 'not indented like'],
    ['- list:\n  - listitem:\n\t- link', 3, 2, 'mix tabs and spaces'],
    ['- list:\n  - listitem:\n\t\t- link', 3, 3, 'mix tabs and spaces'],
    ['- checkbox [cheked]', 1, 12, 'Did you mean "checked"?'],
    ['- heading [level=one]', 1, 11, 'must be a number'],
    ['- heading /(/', 1, 11, 'Invalid regular expression'],
    ['- button Pay', 1, 10, 'after the role come'],
    ['- list:\n  - /children: all', 2, 16, 'must be contain'],
    ['- link:\n  - /href: /', 2, 5, 'no property "/href"'],
    ['- text: "Rope" and more', 1, 16, 'nothing may follow'],
    ['# formatVersion: 2\n- list', 1, 1, 'newer release'],
  ])('that is broken has its place: %j', (template, line, column, problem) => {
    expect(() => matchAriaSnapshot(SHOP, template)).toThrow(TemplateError);
    expect(() => matchAriaSnapshot(SHOP, template)).toThrow(
      expect.objectContaining({ line, column, message: expect.stringContaining(problem) }),
    );
  });
});

describe('the diff', () => {
  const diffOf = (template) => matchAriaSnapshot(SHOP, template).diff.split('\n');

  test('leaves out patterns that matched, and all that the template left out', () =>
    expect(
      diffOf('- heading /Basket/\n- list:\n  - listitem: /R.pe/\n  - listitem: Hooks\n- button /Pa/ [disabled=false]'),
    ).toEqual([
      '  - list:',
      '-   - listitem: Hooks',
      '+   - listitem: Hook',
      '- - button /Pa/ [disabled=false]',
      '+ - button /Pa/ [disabled]',
    ]));

  test('shows what is too much in a strict list', () =>
    expect(diffOf('- list:\n  - /children: equal\n  - listitem: Rope\n  - listitem')).toEqual([
      '  - list:',
      '+   - listitem: Hook',
    ]));

  test('shows where an item that is out of order lies', () =>
    expect(diffOf('- button "Pay"\n- heading\n- list')).toEqual(['- - button "Pay"', '+ - button "Pay" [disabled]']));

  test('finds the one change among 5,000 like items', () => {
    const item = (text) => ({
      role: 'listitem',
      name: '',
      states: [],
      unwritten: [],
      properties: {},
      children: [text],
    });
    const nodes = Array.from({ length: 5000 }, (_, index) => item(index === 2500 ? 'Sold out' : 'In stock'));
    const template = new Template('- listitem: In stock\n'.repeat(5000));
    expect(template.matches(nodes)).toBe(false);
    expect(template.differenceFrom(nodes)).toBe('- - listitem: In stock\n+ - listitem: Sold out');
  });
});

test('a renewed template keeps the patterns that still match', () => {
  const stale =
    '- heading /Basket: \\d+/ [level=2]\n- list:\n  - /children: equal\n  - listitem: /Cord/\n  - listitem:\n    - link /N.t/:\n      - /url: /nets/';
  const renewed = new Template(stale).renewedFor(ariaTreesOf(SHOP, 'test').written);
  expect(renewed.split('\n').slice(0, 9)).toEqual([
    '- main:',
    "  - 'heading /Basket: \\d+/ [level=1]'",
    '  - list:',
    '    - /children: equal',
    '    - listitem: Rope',
    '    - listitem:',
    '      - link /N.t/:',
    '        - /url: /nets/',
    '    - listitem: Hook',
  ]);
  expect(matchAriaSnapshot(SHOP, renewed).pass).toBe(true);
});

const TRICKY = [
  ...'"\'\\/:#-[]{}|>&*!%@`,? \n\t\0\x1b\x7f\x85\xa0\xad\u2028\ufeff\ud800',
  'text',
  'true',
  '1e3',
  '/(/',
  ': ',
  ' #',
];
const texts = fc.oneof(
  fc.string({ unit: fc.constantFrom(...TRICKY, 'a'), maxLength: 6 }),
  fc.string({ unit: 'binary' }),
);
const partsOf = fc.array(fc.tuple(fc.constantFrom('button', 'p', 'a', 'input', 'span', 'nav'), texts, texts), {
  maxLength: 6,
});

function pageWith(parts) {
  const root = SHOP.ownerDocument.createElement('div');
  let parent = root;
  for (const [tag, one, other] of parts) {
    const element = parent.appendChild(root.ownerDocument.createElement(tag));
    element.setAttribute({ a: 'href', input: 'placeholder' }[tag] ?? 'aria-label', one);
    element[tag === 'input' ? 'value' : 'textContent'] = other;
    if (tag === 'nav') parent = element;
  }
  return root;
}

test('every snapshot is YAML, and matches its own page exactly', () => {
  fc.assert(
    fc.property(partsOf, (parts) => {
      const page = pageWith(parts);
      const snapshot = ariaSnapshot(page);
      expect(parse(snapshot, { prettyErrors: false }) ?? []).toHaveLength(ariaTreesOf(page, 'test').written.length);
      expect(matchAriaSnapshot(page, snapshot, { children: 'deep-equal' })).toEqual({ pass: true, diff: '' });
    }),
    { seed: 7, numRuns: 500 },
  );
});

test('any template that fails has a diff, and matches once it is renewed', () => {
  fc.assert(
    fc.property(
      partsOf,
      partsOf,
      partsOf,
      fc.constantFrom('contain', 'equal', 'deep-equal'),
      (shared, old, added, children) => {
        const page = pageWith([...added, ...shared]);
        const stale = ariaSnapshot(pageWith([...shared, ...old]));
        const { pass, diff } = matchAriaSnapshot(page, stale, { children });
        expect(diff === '').toBe(pass);
        const renewed = new Template(stale, { children }).renewedFor(ariaTreesOf(page, 'test').written);
        expect(matchAriaSnapshot(page, renewed, { children }).diff).toBe('');
      },
    ),
    { seed: 7, numRuns: 200 },
  );
});

test('a renewed template keeps the comments above its first item', () => {
  const stale = '\n  # formatVersion: 1\r\n\n  # The basket\n  - button "Buy"';
  expect(new Template(stale).renewedFor(ariaTreesOf(mainOf('<button>Pay</button>'), 'test').written)).toBe(
    '# formatVersion: 1\n# The basket\n- main:\n  - button "Pay"',
  );
});

test.each(Object.entries(simulatedDoms))('a fragment and a shadow root have snapshots in %s', (_, documentWith) => {
  const markup = '<b>Your</b> trip <label for="to">To</label><input id="to">';
  const document = documentWith(`<template>${markup}</template><div></div>`);
  const { content } = document.querySelector('template');
  const shadowRoot = document.querySelector('div').attachShadow({ mode: 'open' });
  shadowRoot.innerHTML = markup;
  for (const root of [content, shadowRoot]) {
    expect(ariaSnapshot(root)).toBe('- text: Your trip To\n- textbox "To"');
    expect(root.childNodes).toHaveLength(4);
  }
});
