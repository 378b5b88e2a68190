import type { RangePattern } from './pattern.js';

/** Authoring Practices, "Spinbutton". Home and End may move the caret instead, so they are not asked for. */
export const spinButton: RangePattern = {
  kind: 'range',
  roles: ['spinbutton'],
  keys: [
    { key: 'ArrowUp', expects: 'increase' },
    { key: 'ArrowDown', expects: 'decrease' },
    { key: 'ArrowRight', expects: 'increase', isAlternative: true },
    { key: 'ArrowLeft', expects: 'decrease', isAlternative: true },
  ],
};
