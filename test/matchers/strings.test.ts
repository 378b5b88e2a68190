import { afterEach, describe, expect, test, vi } from 'vitest';
import { ariaSnapshot } from '../../src/index.js';
import { domMatchers } from '../../src/matchers/dom-matchers.js';
import { mount } from '../../src/matchers/mounting.js';
import { simulatedDoms } from '../harness/simulated.js';

const PAGE = '<html lang="en"><head><title>Fares</title></head><body><main><h1>Fares</h1></main></body></html>';

afterEach(() => vi.unstubAllGlobals());

describe.each(Object.entries(simulatedDoms))('an HTML string in %s', (_, documentWith) => {
  function snapshotOf(markup, document = documentWith('')) {
    const before = document.body.innerHTML;
    const { root, remove } = mount(markup, document, 'test');
    const snapshot = ariaSnapshot(root);
    remove();
    expect(document.body.innerHTML).toBe(before);
    return snapshot;
  }

  function failuresOf(markup, document = documentWith('')) {
    vi.stubGlobal('document', document);
    const { message } = domMatchers(undefined).toBeAccessible(markup);
    return [...message().matchAll(/^error {2}(\S+)/gm)].map(([, rule]) => rule);
  }

  test.each([
    [`<!doctype html>${PAGE}`, []],
    [`\ufeff<!doctype html>${PAGE}`, []],
    ['<!doctype html><html lang="en"><title>Fares</title><h1>Fares</h1>', []],
    [PAGE.replace(' lang="en"', ''), ['page-language']],
    [`<?xml version="1.0"?>\n${PAGE.replace(' lang="en"', '')}`, ['page-language']],
    [PAGE.replace('<title>Fares</title>', ''), ['page-title']],
    [PAGE.replace('</h1>', '</h1><button></button>'), ['button-name']],
  ])('may be a whole page: %j', (markup, rules) => expect(failuresOf(markup)).toEqual(rules));

  test('keeps a page’s styles, and runs none of its scripts', () => {
    const head = '<style>.gone { display: none }</style>';
    const body = '<p class="gone">Old</p><p>New</p><script>document.body.remove()</script>';
    expect(snapshotOf(`<html><head>${head}</head><body>${body}</body></html>`)).toBe('- paragraph: New');
  });

  test.each([
    ['<li>Rope</li><li>Net</li>', '- list:\n  - listitem: Rope\n  - listitem: Net'],
    ['<dt>Rope</dt><dd>Hemp</dd>', '- term: Rope\n- definition: Hemp'],
    ['<tr><td>Rope</td></tr>', '- table:\n  - rowgroup:\n    - row "Rope":\n      - cell "Rope"'],
    ['<td>Rope</td>', '- table:\n  - rowgroup:\n    - row "Rope":\n      - cell "Rope"'],
  ])('is given the parent that it needs: %s', (markup, snapshot) => {
    expect(snapshotOf(markup)).toBe(snapshot);
    expect(failuresOf(markup)).toEqual([]);
  });

  test('is not mixed up with what the document holds, and still gets its styles', () => {
    const document = documentWith(
      '<label for="to">Old</label><input id="to">',
      '<style>.gone { display: none }</style>',
    );
    const markup = '<label for="to">New</label><input id="to"><p class="gone">Hint</p>';
    expect(snapshotOf(markup, document)).toBe('- text: New\n- textbox "New"');
    expect(failuresOf(markup, document)).toEqual([]);
    expect(failuresOf('<input id="to">', document)).toEqual(['field-name']);
    expect(snapshotOf('<button aria-labelledby="to">Go</button>', documentWith('<p id="to">Old</p>'))).toBe(
      '- button "Go"',
    );
  });

  test('has its declarative shadow roots, without their scripts', () => {
    const host = (inside) => `<div><template shadowrootmode="open">${inside}</template></div>`;
    const markup = host(`<p>Deck</p>${host('<button></button>')}<script>throw 1</script>`);
    expect(snapshotOf(markup)).toBe('- paragraph: Deck\n- button');
    expect(failuresOf(markup)).toEqual(['button-name']);
    expect(failuresOf(PAGE.replace('</h1>', `</h1>${markup}`))).toEqual(['button-name']);
    const { root } = mount(markup, documentWith(''), 'test');
    expect(root.querySelector('div').shadowRoot.querySelector('script')).toBeNull();
  });

  test('leaves the document’s radio buttons as they are', () => {
    const radio = '<input type="radio" name="deck" aria-label="Upper" checked>';
    const document = documentWith(radio);
    expect(snapshotOf(radio, document)).toBe('- radio "Upper" [checked]');
    expect(document.querySelector('input').checked).toBe(true);
  });
});
