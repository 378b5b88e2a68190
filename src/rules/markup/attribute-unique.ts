import { defineRule } from '../rule.js';
import { reporting } from './source-faults.js';

export const attributeUnique = defineRule({
  id: 'attribute-unique',
  summary: 'No tag has an attribute twice',
  why: 'A browser keeps the first value and drops the other, which may be the label or the state that was meant.',
  techniques: ['H94', 'H75'],
  asks: ['source'],
  examples: { passed: '<p class="note wide">Low tide</p>', failed: '<p class="note" class="wide">Low tide</p>' },
  ...reporting('attribute'),
});
