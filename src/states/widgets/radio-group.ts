import { ARROWS, type CompositePattern } from './pattern.js';

/** Authoring Practices, "Radio Group". */
export const radioGroup: CompositePattern = {
  kind: 'composite',
  roles: ['radiogroup'],
  itemRoles: ['radio'],
  runs: 'either',
  choice: 'checked',
  keys: [...ARROWS, { key: 'Space', expects: 'choose' }, { key: 'Enter', expects: 'choose', isAlternative: true }],
};
