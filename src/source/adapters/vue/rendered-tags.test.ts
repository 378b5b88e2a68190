// @vitest-environment jsdom
import { expect, test } from 'vitest';
import { createApp, h } from 'vue';
import * as compiler from 'vue/compiler-sfc';
import { fileWith } from '../../../../test/harness/templates.js';
import { Project } from '../components/project.js';
import { vueCluesOf } from './clues.js';
import { VNodeReader } from './in-page/vnodes.js';
import { parseVue } from './parse.js';

/** A library's components. */
const components = {
  LibField: { name: 'LibField', inheritAttrs: false, render: () => h('span', h('input')) },
  LibCard: (_, { slots }) => h('div', [slots.top?.(), h('div', slots.default?.())]),
};

/** Mounts a template, and gives the lines that each `<input>` may come from. */
function linesOfFields(lines: string[]): number[][] {
  const template = lines.join('\n');
  const file = fileWith('src/App.vue', `<template>${template}</template>`);
  const container = document.createElement('div');
  createApp({ __file: file.facts.id, template, components, data: () => ({ a: '', b: '', no: false }) }).mount(
    container,
  );
  const reader = new VNodeReader();
  const marks = new Map(
    [...container.querySelectorAll('input')].map((field) => [{ name: 'input' }, reader.markOf(field)]),
  );
  const clues = vueCluesOf({ project: new Project([parseVue(file, compiler)]), marks, vnodes: reader.records });
  return [...clues.values()].map(({ tags }) => [...tags].map(({ start }) => file.locationAt(start).line));
}

test.each([
  ['twin uses of a library’s component', ['<LibField v-model="a" />', '<LibField v-model="b" />'], [[1], [2]]],
  ['twin branches', ['<input v-if="no" :value="a">', '<input v-else :value="b">'], [[2]]],
  [
    'twin branches of several tags',
    ['<template v-if="no"><input :value="a"><hr></template>', '<template v-else><input :value="a"><hr></template>'],
    [[2]],
  ],
  [
    'twins in the content of twins, beside a transition',
    ['<LibCard><input :value="a"></LibCard>', '<LibCard><input :value="a"></LibCard>', '<Transition><hr></Transition>'],
    [[1], [2]],
  ],
  ['a loop before a twin', ['<LibField v-for="n in 2" />', '<LibField />'], [[1], [1], [2]]],
  [
    'twins in slots whose order the library chooses stay unsure',
    ['<LibCard><input :value="a">', '<template #top><input :value="a"></template></LibCard>'],
    [
      [1, 2],
      [1, 2],
    ],
  ],
])('%s', (_, lines, expected) => {
  expect(linesOfFields(lines).map((each) => each.toSorted())).toEqual(expected);
});
