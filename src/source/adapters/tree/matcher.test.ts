import { expect, test } from 'vitest';
import * as compiler from 'vue/compiler-sfc';
import { fileWith, placesIn } from '../../../../test/harness/templates.js';
import { parseVue } from '../vue/parse.js';

/** Each component is a list of lines. */
function placesOfImages(components: Record<string, string[]>, html: string): string[] {
  const templates = Object.entries(components).map(([name, lines]) => {
    const text = `<template>${lines.join('\n')}</template><script setup>defineProps(['photo'])</script>`;
    return parseVue(fileWith(name, text), compiler).template;
  });
  const componentOf = ({ name }) => templates.find(({ file }) => file.facts.name === name);
  return placesIn(html, 'img', { templates, componentOf });
}

const page = (...lines: string[]): string[] => ['<main class="timetable-page">', ...lines, '</main>'];
const served = (html: string): string => `<main class="timetable-page">${html}</main>`;

test.each([
  [
    'twins are told apart by their order',
    { A: page('<img :src="a">', '<img :src="b">') },
    served('<img src="1.png"><img src="2.png">'),
    ['A:2', 'A:3'],
  ],
  [
    'a loop makes all the elements between its neighbours',
    { A: page('<img :src="a">', '<img v-for="b in all" :src="b">', '<img :src="c">') },
    served('<img src="1.png"><img src="2.png"><img src="3.png"><img src="4.png">'),
    ['A:2', 'A:3', 'A:3', 'A:4'],
  ],
  [
    'branches that are alike are not told apart',
    { A: page('<img v-if="x" :src="a">', '<img v-else :src="b">') },
    served('<img src="1.png">'),
    ['?'],
  ],
  [
    'branches are told apart by what else they hold',
    { A: page('<p v-if="x"><b>Open</b><img :src="a"></p>', '<p v-else><b>Shut</b><img :src="a"></p>') },
    served('<p><b>Shut</b><img src="1.png"></p>'),
    ['A:3'],
  ],
  [
    'an attribute that only one branch can give decides',
    { A: page('<img v-if="x" :src="a">', '<img v-else :src="a" :width="w">') },
    served('<img src="1.png" width="9">'),
    ['A:3'],
  ],
  [
    'each use of a component is found',
    { A: page('<Face :photo="a" />', '<Face :photo="b" />'), Face: ['<span>', '<img :src="photo">', '</span>'] },
    served('<span><img src="1.png"></span><span><img src="2.png"></span>'),
    ['Face:2 < A:2', 'Face:2 < A:3'],
  ],
  [
    'a literal prop tells uses apart',
    { A: page('<Face v-if="x" photo="1.png" />', '<Face v-else photo="2.png" />'), Face: ['<img :src="photo">'] },
    served('<img src="2.png">'),
    ['Face:1 < A:3'],
  ],
  [
    'content is followed into slots, in the order of the component',
    {
      A: page('<Card>', '<img :src="a">', '<template #top><img :src="b"></template>', '</Card>'),
      Card: ['<div><slot name="top" /><slot /></div>'],
    },
    served('<div><img src="1.png"><img src="2.png"></div>'),
    ['A:4', 'A:3'],
  ],
  [
    'what a library may have made gets no tag',
    { A: page('<Gallery />', '<img v-if="x" :src="a">') },
    served('<img src="1.png">'),
    ['?'],
  ],
  [
    'what a script has added gets no tag, and a telling neighbour keeps its own',
    { A: page('<img src="/north-pier.png">') },
    served('<img src="/advert.png"><img src="/north-pier.png">'),
    ['?', 'A:2'],
  ],
  [
    'a page is found behind a router',
    {
      A: page('<RouterView />'),
      B: ['<h1>Winter fares</h1>', '<p>Winter boats<img :src="a"></p>'],
      C: ['<p><img :src="a"></p>'],
    },
    served('<h1>Winter fares</h1><p>Winter boats<img src="1.png"></p>'),
    ['B:2'],
  ],
  [
    'markup from a string gets no tag, however like one it is',
    { A: page('<div v-html="a" />'), B: ['<img src="/north-pier.png">'] },
    served('<div><img src="/north-pier.png"></div>'),
    ['?'],
  ],
  [
    'copies in two files are not told apart',
    { A: page('<img src="/north-pier.png">'), B: page('<img src="/north-pier.png">') },
    served('<img src="/north-pier.png">'),
    ['?'],
  ],
  [
    'an image keeps its tag when a build renames its file',
    { A: page('<img v-if="x" src="@/pier.png">', '<img v-else src="@/boat.png">') },
    served('<img src="/assets/boat-C4x9k_2a.png">'),
    ['A:3'],
  ],
  [
    'a component that uses itself is read to an end',
    { A: page('<Tree />'), Tree: ['<Tree v-if="x" />', '<img src="/north-pier.png">'] },
    served('<img src="/north-pier.png">'),
    ['Tree:2 < A:2'],
  ],
])('%s', (_, components, html, expected) => {
  expect(placesOfImages(components, html)).toEqual(expected);
});
