import { defineRule } from '../rule.js';
import { reporting } from './source-faults.js';

export const syntaxValid = defineRule({
  id: 'syntax-valid',
  summary: 'Tags, comments and character references are well formed',
  why: 'A stray quotation mark or bracket can cut a label short, or swallow the content after it.',
  techniques: ['H75', 'H88'],
  asks: ['source'],
  examples: {
    passed: '<p title="The &quot;Gull&quot;">Our ferry</p>',
    failed: '<p title="The "Gull"">Our ferry</p>',
  },
  ...reporting('syntax'),
});
