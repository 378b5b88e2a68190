import type { RangePattern } from './pattern.js';

/** Authoring Practices, "Slider". */
export const slider: RangePattern = {
  kind: 'range',
  roles: ['slider'],
  keys: [
    { key: 'ArrowRight', expects: 'increase' },
    { key: 'ArrowLeft', expects: 'decrease' },
    { key: 'ArrowUp', expects: 'increase', isAlternative: true },
    { key: 'ArrowDown', expects: 'decrease', isAlternative: true },
    { key: 'End', expects: 'most' },
    { key: 'Home', expects: 'least' },
  ],
};
