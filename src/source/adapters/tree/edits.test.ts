import { expect, test } from 'vitest';
import * as compiler from 'vue/compiler-sfc';
import { editedIn, fileWith } from '../../../../test/harness/templates.js';
import { parseVue } from '../vue/parse.js';

const set = (name: string, value: string | null) => ({ kind: 'attribute', name, value });
const label = { tag: 'label', text: 'Port' };
const around = (markup: string): string => `<template><main>${markup}</main></template>`;

test.each([
  ['<img src="a.png" />', 'img', set('alt', 'Café {x}'), '<img src="a.png" alt="Café &#123;x&#125;" />'],
  [
    '<img\r\n\t:src="a"\r\n\t@load="b"\r\n>',
    'img',
    set('alt', ''),
    '<img\r\n\t:src="a"\r\n\t@load="b"\r\n\talt=""\r\n>',
  ],
  ['<img :alt="a">', 'img', set('alt', 'Pier'), 'expression'],
  ['<img v-bind="all">', 'img', set('alt', 'Pier'), 'expression'],
  ['<img v-for="a in all" :src="a">', 'img', set('alt', 'Pier'), 'repeated'],
  ['<p class="a" :class="b" />', 'p', set('class', 'c'), '<p class="c" :class="b" />'],
  ['<p v-if="a > b" role="x" id="p">A</p>', 'p', set('role', null), '<p v-if="a > b" id="p">A</p>'],
  ['<Face altText="a" />', 'Face', set('altText', 'Ann'), '<Face altText="Ann" />'],
  ['<Face />', 'Face', set('altText', 'Ann'), '<Face alt-text="Ann" />'],
  [
    '<p :aria-lable="a" />',
    'p',
    { kind: 'attributeName', name: 'aria-lable', to: 'aria-label' },
    '<p :aria-label="a" />',
  ],
  ['<div @click="a">A</div>', 'div', { kind: 'tag', name: 'button' }, '<button @click="a">A</button>'],
  ['<div />', 'div', { kind: 'tag', name: 'button' }, '<button />'],
  ['<Face />', 'Face', { kind: 'tag', name: 'button' }, 'component'],
  ['<h2 />', 'h2', { kind: 'text', text: 'A < B' }, '<h2>A &lt; B</h2>'],
  ['<h2>{{ a }}</h2>', 'h2', { kind: 'text', text: 'A' }, 'expression'],
  ['<h2 v-html="a" />', 'h2', { kind: 'text', text: 'A' }, 'expression'],
  ['<input />', 'input', { kind: 'insert', place: 'before', added: label }, '<label>Port</label><input />'],
  ['<select />', 'select', { kind: 'insert', place: 'after', added: label }, '<select /><label>Port</label>'],
  ['<input v-if="a">', 'input', { kind: 'insert', place: 'before', added: label }, 'unsupported-edit'],
  ['<i />', 'main', { kind: 'wrap', added: { tag: 'div' } }, 'unsupported-edit'],
  ['<i />', 'i', { kind: 'wrap', added: { tag: 'li' } }, '<li><i /></li>'],
  ['<i /><b></b>', 'i', { kind: 'remove' }, '<b></b>'],
])('%j: an edit of <%s>, %j, gives %j', (before, name, edit, after) => {
  const { template } = parseVue(fileWith('A.vue', around(before)), compiler);
  expect(editedIn(template, name, edit)).toBe(after.startsWith('<') ? around(after) : after);
});
