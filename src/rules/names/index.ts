import type { Rule } from '../rule.js';
import { buttonName } from './button-name.js';
import { dialogName } from './dialog-name.js';
import { frameName } from './frame-name.js';
import { labelInName } from './label-in-name.js';
import { linkDistinguishable } from './link-distinguishable.js';
import { linkName } from './link-name.js';
import { menuitemName } from './menuitem-name.js';
import { nestedControl } from './nested-control.js';
import { summaryName } from './summary-name.js';
import { targetSize } from './target-size.js';
import { widgetName } from './widget-name.js';

export const nameRules: readonly Rule[] = [
  buttonName,
  dialogName,
  frameName,
  labelInName,
  linkDistinguishable,
  linkName,
  menuitemName,
  nestedControl,
  summaryName,
  targetSize,
  widgetName,
];
