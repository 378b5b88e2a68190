import type { Framework } from '../components/framework.js';
import { parsingWith } from '../components/parsing.js';
import { astroCluesOf } from './clues.js';
import { parseAstro } from './parse.js';

const parse = parsingWith('@astrojs/compiler', ['astro'], parseAstro);

export const astro: Framework = {
  pattern: '**/*.astro',
  componentsIn: async (file) => [(await parse(file)) ?? []].flat(),
  cluesOf: astroCluesOf,
};
