import { ARROWS, type CompositePattern, HOME_AND_END } from './pattern.js';

/** Authoring Practices, "Tree View". */
export const tree: CompositePattern = {
  kind: 'composite',
  roles: ['tree'],
  itemRoles: ['treeitem'],
  runs: 'down',
  keys: [
    ...ARROWS,
    ...HOME_AND_END,
    { key: 'ArrowRight', expects: 'open' },
    { key: 'Enter', expects: 'open', isAlternative: true },
    { key: 'Space', expects: 'open', isAlternative: true },
  ],
};
