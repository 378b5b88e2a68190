import type { Rule } from '../rule.js';
import { fieldEdgeContrast } from './field-edge-contrast.js';
import { focusIndicatorContrast } from './focus-indicator-contrast.js';
import { focusedTextContrast } from './focused-text-contrast.js';
import { generatedTextContrast } from './generated-text-contrast.js';
import { hoveredTextContrast } from './hovered-text-contrast.js';
import { iconContrast } from './icon-contrast.js';
import { letterSpacingAdjustable } from './letter-spacing-adjustable.js';
import { lineHeightAdjustable } from './line-height-adjustable.js';
import { placeholderContrast } from './placeholder-contrast.js';
import { reflow } from './reflow.js';
import { textContrast } from './text-contrast.js';
import { textContrastEnhanced } from './text-contrast-enhanced.js';
import { textResize } from './text-resize.js';
import { textSpacing } from './text-spacing.js';
import { wordSpacingAdjustable } from './word-spacing-adjustable.js';

export const colourRules: readonly Rule[] = [
  fieldEdgeContrast,
  focusIndicatorContrast,
  focusedTextContrast,
  generatedTextContrast,
  hoveredTextContrast,
  iconContrast,
  letterSpacingAdjustable,
  lineHeightAdjustable,
  placeholderContrast,
  reflow,
  textContrastEnhanced,
  textContrast,
  textResize,
  textSpacing,
  wordSpacingAdjustable,
];
