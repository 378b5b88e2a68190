import { defineRule } from '../rule.js';
import { lockedSpacing } from './locked-spacing.js';

export const letterSpacingAdjustable = defineRule({
  id: 'letter-spacing-adjustable',
  summary: 'Letter spacing is not locked by !important',
  why: 'People with dyslexia or low vision space letters out with their own styles, which an inline !important overrules.',
  criteria: ['1.4.12'],
  act: ['24afc2'],
  needs: ['layout'],
  examples: {
    passed: '<p style="letter-spacing: 0.02em">Mind the gap.</p>',
    failed: '<p style="letter-spacing: 0.02em !important">Mind the gap.</p>',
  },

  ...lockedSpacing('letter-spacing', 0.12),
});
