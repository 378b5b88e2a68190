import type { Rgba } from './rgba.js';

/** Reds and pinks, but not oranges, browns or purples. */
export const isRed = ([red, green, blue, alpha]: Rgba): boolean =>
  alpha > 0 &&
  red > 120 &&
  red - Math.max(green, blue) > 15 &&
  Math.abs(green - blue) < (red - Math.min(green, blue)) * 0.4;
