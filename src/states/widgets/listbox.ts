import { ARROWS, type CompositePattern, enterAndSpace } from './pattern.js';

/** Authoring Practices, "Listbox". An option may be chosen as it gets focus, or by a key. */
export const listbox: CompositePattern = {
  kind: 'composite',
  roles: ['listbox'],
  itemRoles: ['option'],
  runs: 'down',
  choice: 'selected',
  keys: [...ARROWS, ...enterAndSpace('choose')],
};
