import { saying, testRule } from '../../../test/harness/rule-table.js';
import { letterSpacingAdjustable } from './letter-spacing-adjustable.js';

testRule(letterSpacingAdjustable, {
  passed: {
    'spacing that is wide enough': '<p style="letter-spacing: 0.12em !important">Mind the gap.</p>',
    'a value that only inherits': '<p style="letter-spacing: inherit !important">Mind the gap.</p>',
    'text that takes another value':
      '<div style="letter-spacing: 0 !important"><p style="letter-spacing: 1px">Mind the gap.</p></div>',
    'text that is not shown': '<p style="letter-spacing: 0 !important" hidden>Mind the gap.</p>',
  },
  failed: {
    'text that inherits the lock': saying(
      '<div style="letter-spacing: normal !important"><p>Mind the gap.</p></div>',
      'at 0 times',
    ),
    'pixels that are too few for the font': saying(
      '<p style="font-size: 40px; letter-spacing: 2px !important">Mind</p>',
      'at 0.05 times',
    ),
  },
});
