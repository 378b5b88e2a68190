import type { Framework } from '../components/framework.js';
import { parsingWith } from '../components/parsing.js';
import { svelteCluesOf } from './clues.js';
import { svelteHeadOf } from './head.js';
import { parseSvelte } from './parse.js';

const parse = parsingWith('svelte/compiler', [], parseSvelte);

export const svelte: Framework = {
  // SvelteKit puts each page into app.html.
  pattern: '**/{*.svelte,src/app.html}',
  componentsIn: async (file) => [(await parse(file)) ?? []].flat(),
  cluesOf: svelteCluesOf,
  headTagsOf: svelteHeadOf,
};
