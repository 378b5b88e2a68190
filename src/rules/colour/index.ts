import type { Rule } from '../rule.js';
import { letterSpacingAdjustable } from './letter-spacing-adjustable.js';
import { lineHeightAdjustable } from './line-height-adjustable.js';
import { textContrast } from './text-contrast.js';
import { textContrastEnhanced } from './text-contrast-enhanced.js';
import { wordSpacingAdjustable } from './word-spacing-adjustable.js';

export const colourRules: readonly Rule[] = [
  letterSpacingAdjustable,
  lineHeightAdjustable,
  textContrastEnhanced,
  textContrast,
  wordSpacingAdjustable,
];
