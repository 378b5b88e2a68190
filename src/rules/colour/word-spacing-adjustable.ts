import { defineRule } from '../rule.js';
import { lockedSpacing } from './locked-spacing.js';

export const wordSpacingAdjustable = defineRule({
  id: 'word-spacing-adjustable',
  summary: 'Word spacing is not locked by !important',
  why: 'People with dyslexia or low vision space words out with their own styles, which an inline !important overrules.',
  criteria: ['1.4.12'],
  act: ['9e45ec'],
  needs: ['layout'],
  examples: {
    passed: '<p style="word-spacing: 0.05em">Mind the gap.</p>',
    failed: '<p style="word-spacing: 0.05em !important">Mind the gap.</p>',
  },

  ...lockedSpacing('word-spacing', 0.16),
});
