import { textHoldersOf } from '../../page/colour/text-holders.js';
import { AA } from '../../page/colour/thresholds.js';
import { defineRule } from '../rule.js';
import { checkContrast } from './contrast-check.js';
import { textContrastMending } from './contrast-fixes.js';

export const textContrast = defineRule({
  id: 'text-contrast',
  summary: 'Text has a contrast of 4.5:1, or 3:1 if it is large',
  why: 'Faint text can’t be read with low vision, with ageing eyes, or on a phone in the sun.',
  criteria: ['1.4.3'],
  techniques: ['G18', 'G145'],
  act: ['afw4f7'],
  needs: ['layout'],
  uses: ['pixels'],
  examples: {
    passed: '<p style="color: #767676">Prices include tax.</p>',
    failed: '<p style="color: #999">Prices include tax.</p>',
  },

  targets: textHoldersOf,
  check: (element) => checkContrast(element, AA),
  ...textContrastMending(),
});
