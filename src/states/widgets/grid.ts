import type { CompositePattern } from './pattern.js';

/** Authoring Practices, "Grid" and "Treegrid". Focus may be on a row, a cell, or the one control in a cell. */
export const grid: CompositePattern = {
  kind: 'composite',
  roles: ['grid', 'treegrid'],
  itemRoles: ['gridcell', 'columnheader', 'rowheader'],
  runs: 'across',
  keys: [
    { key: 'ArrowRight', expects: 'next' },
    { key: 'ArrowLeft', expects: 'previous' },
    { key: 'ArrowDown', expects: 'below' },
  ],
};
