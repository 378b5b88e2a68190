import { defineRule } from '../rule.js';
import { lockedSpacing } from './locked-spacing.js';

export const lineHeightAdjustable = defineRule({
  id: 'line-height-adjustable',
  summary: 'Line height is not locked by !important',
  why: 'People who lose their place between lines spread them with their own styles, which an inline !important overrules.',
  criteria: ['1.4.12'],
  act: ['78fd32'],
  needs: ['layout'],
  examples: {
    passed: '<p style="width: 6em; line-height: 1.1">Mind the gap between the train and the platform.</p>',
    failed: '<p style="width: 6em; line-height: 1.1 !important">Mind the gap between the train and the platform.</p>',
  },

  ...lockedSpacing('line-height', 1.5),
});
