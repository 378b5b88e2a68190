import { defineRule } from '../rule.js';
import { reporting } from './source-faults.js';

export const tagsMatched = defineRule({
  id: 'tags-matched',
  summary: 'Start and end tags match, and nest properly',
  why: 'A browser guesses where such an element ends, so content may land in the wrong link, list or landmark.',
  techniques: ['H74', 'H75', 'H88'],
  asks: ['source'],
  examples: { passed: '<p><b>Low <i>tide</i></b></p>', failed: '<p><b>Low <i>tide</b></i></p>' },
  ...reporting('tags'),
});
