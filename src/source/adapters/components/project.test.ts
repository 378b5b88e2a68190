import { expect, test } from 'vitest';
import * as compiler from 'vue/compiler-sfc';
import { fileWith } from '../../../../test/harness/templates.js';
import { addUseHead } from '../vue/nuxt-head.js';
import { parseVue } from '../vue/parse.js';
import { Project } from './project.js';

const PATHS = ['components/Card.vue', 'components/base/BaseButton.vue', 'components/crew/Photo.vue', 'old/Photo.vue'];
const others = PATHS.map((path) => parseVue(fileWith(`app/${path}`, '<template><p /></template>'), compiler));

test.each([
  ["import Tile from './components/Card.vue'", 'Tile', 'components/Card.vue'],
  ["import MyTile from '@/components/Card.vue'", 'my-tile', 'components/Card.vue'],
  ["import { Card } from '@/components'", 'Card', 'components/Card.vue'],
  ["import { Card } from 'library'", 'Card', undefined],
  ["import Card from 'library/card'", 'Card', undefined],
  ['', 'BaseButton', 'components/base/BaseButton.vue'],
  ['', 'LazyCrewPhoto', 'components/crew/Photo.vue'],
  ['', 'Photo', undefined],
])('after %j, <%s> is %s', (script, tag, path) => {
  const text = `<script setup>${script}</script><template><${tag} /></template>`;
  const holder = parseVue(fileWith('app/App.vue', text), compiler);
  const used = new Project([holder, ...others]).templateUsedBy(holder.template.elements[0]);
  expect(used?.file.facts.name).toBe(path && `app/${path}`);
});

test.each([
  ['<template />', `<script setup lang="ts">\nuseHead('It\\'s \\u003c/script>')\n</script>\n\n<template />`],
  [
    '<script setup>\r\n  const a = "b";\r\n</script>',
    '<script setup>\r\n  const a = "b";\r\n\r\n  useHead("It\'s \\u003c/script>");\r\n</script>',
  ],
  ['<script>export default {}</script>', undefined],
])('a call of useHead() is added to %j', (before, after) => {
  const file = fileWith('app.vue', before);
  const changes = addUseHead(parseVue(file, compiler), (quoted) => quoted("It's </script>"));
  expect(changes && file.with(changes).text).toBe(after);
});
