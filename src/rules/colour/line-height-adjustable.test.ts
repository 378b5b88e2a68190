import { testRule } from '../../../test/harness/rule-table.js';
import { lineHeightAdjustable } from './line-height-adjustable.js';

testRule(lineHeightAdjustable, {
  passed: {
    'a single line': '<p style="line-height: 1 !important">Mind the gap.</p>',
    'lines that are broken by hand': '<p style="line-height: 1 !important">Mind<br>the gap.</p>',
    'lines that are far enough apart': '<p style="width: 3em; line-height: 150% !important">Mind the gap, please.</p>',
  },
  failed: {
    'the font’s own height': '<p style="width: 3em; line-height: normal !important">Mind the gap, please.</p>',
  },
});
