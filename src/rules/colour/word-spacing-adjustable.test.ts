import { testRule } from '../../../test/harness/rule-table.js';
import { wordSpacingAdjustable } from './word-spacing-adjustable.js';

testRule(wordSpacingAdjustable, {
  passed: {
    'spacing that is wide enough': '<p style="word-spacing: 0.16em !important">Mind the gap.</p>',
    'another property’s !important': '<p style="word-spacing: 0; color: #000 !important">Mind the gap.</p>',
  },
  failed: {
    'a lock that a later declaration can’t undo':
      '<p style="word-spacing: 0 !important; word-spacing: 1em">Mind the gap.</p>',
  },
});
