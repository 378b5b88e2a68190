import type { Framework } from '../components/framework.js';
import { parsingWith } from '../components/parsing.js';
import { vueCluesOf } from './clues.js';
import { nuxtHeadOf } from './nuxt-head.js';
import { parseVue } from './parse.js';

const parse = parsingWith('vue/compiler-sfc', ['nuxt'], parseVue);

export const vue: Framework = {
  pattern: '**/*.vue',
  componentsIn: async (file) => [(await parse(file)) ?? []].flat(),
  cluesOf: vueCluesOf,
  headTagsOf: nuxtHeadOf,
};
