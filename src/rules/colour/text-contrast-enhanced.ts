import { textHoldersOf } from '../../page/colour/text-holders.js';
import { AAA } from '../../page/colour/thresholds.js';
import { defineRule } from '../rule.js';
import { checkContrast } from './contrast-check.js';
import { textContrastMending } from './contrast-fixes.js';

export const textContrastEnhanced = defineRule({
  id: 'text-contrast-enhanced',
  summary: 'Text has a contrast of 7:1, or 4.5:1 if it is large',
  why: 'This level lets people with moderately low vision read without a magnifier or their own colours.',
  criteria: ['1.4.6'],
  techniques: ['G17', 'G18'],
  act: ['09o5cg'],
  needs: ['layout'],
  uses: ['pixels'],
  examples: {
    passed: '<p style="color: #595959">Prices include tax.</p>',
    failed: '<p style="color: #767676">Prices include tax.</p>',
  },

  targets: textHoldersOf,
  check: (element) => checkContrast(element, AAA),
  ...textContrastMending(),
});
