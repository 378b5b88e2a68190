import { expect, test } from 'vitest';
import { checkedPages, outline } from '../harness/checked.js';
import { pageOf } from '../harness/markup.js';

const times = (count, markupOf) => Array.from({ length: count }, (_, index) => markupOf(index)).join('');
const LINKS = '<a id="one" href="#a" style="margin: 30px">One</a><a id="two" href="#b" style="margin: 30px">Two</a>';
const ring = (colour) => `<style>a:focus { outline: 0; box-shadow: 0 0 4px 2px ${colour} }</style>`;
const cover = (style) => `<div style="inset: 0 auto 0 0; width: 90px; ${style}"></div>`;
const field = (id) =>
  `<input id="${id}" aria-label="Port" style="width: 60px; margin-right: 60px; border: 1px solid #ccc">`;

const cases = {
  'a strong ring under a fixed shade': [ring('#000') + LINKS + cover('position: fixed; background: #aaae'), []],
  'a strong ring under a shade': [ring('#000') + LINKS + cover('position: absolute; background: #aaae'), []],
  'a faint ring under a shade and beside it': [
    ring('#ddd') + LINKS + cover('position: absolute; background: #aaae'),
    ['focus-indicator-contrast #one', 'focus-indicator-contrast #two'],
  ],
  'a strong ring under an opaque box and beside it': [
    ring('#000') + LINKS + cover('position: absolute; background: #aaa'),
    ['focus-visible #one'],
  ],
  'a faint field under a shade and beside it': [
    field('one') + field('two') + cover('position: absolute; background: #aaae'),
    ['field-edge-contrast #two'],
  ],
  'no ring after 80 different ones': [
    `<style>${times(80, (index) => `.k${index}:focus { outline: 0; box-shadow: 0 0 4px 3px rgb(${index} 0 0) }`)}</style>
    ${times(80, (index) => `<a class="k${index}" href="#${index}">Pier ${index}</a> `)}<a id="last" href="#z" style="outline: none">Help</a>`,
    ['focus-visible #last'],
  ],
  'faint hovered text after 220 other kinds': [
    `<style>${times(220, (index) => `.k${index}:hover { color: rgb(0 0 ${index}) }`)} #last:hover { color: #999 }</style>
    ${times(220, (index) => `<b class="k${index}">Pier ${index}</b> `)}<b id="last">Help</b>`,
    ['hovered-text-contrast #last'],
  ],
};
const names = Object.keys(cases);

const reports = checkedPages(() => Object.fromEntries(names.map((name, index) => [index, pageOf(cases[name][0])])), {
  probes: 'safe',
  rules: ['focus-visible', 'focus-indicator-contrast', 'field-edge-contrast', 'hovered-text-contrast'],
});

test.for(names)('%s', (name) => {
  expect(outline(reports[names.indexOf(name)])).toEqual(cases[name][1]);
});
