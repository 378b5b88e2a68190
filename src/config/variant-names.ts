import type { PageRequest } from './driver.js';

export const variantNameOf = ({ viewport, colorScheme }: Pick<PageRequest, 'viewport' | 'colorScheme'>): string =>
  `${viewport.width}x${viewport.height} ${colorScheme}`;

/** What a report or a baseline means where it names none. */
export const USUAL_VARIANT = '1280x720 light';

export const isUsual = (names: readonly string[]): boolean => names.length === 1 && names[0] === USUAL_VARIANT;
