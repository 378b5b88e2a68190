import { saying, testRule } from '../../../test/harness/rule-table.js';
import { textContrastEnhanced } from './text-contrast-enhanced.js';

testRule(textContrastEnhanced, {
  passed: {
    'large text at 4.5:1': '<h1 style="color: #767676">Prices</h1>',
  },
  failed: {
    'large text under 4.5:1': saying('<h1 style="color: #888">Prices</h1>', 'needs 4.5:1'),
  },
});
