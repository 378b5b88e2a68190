import { ARROWS, type CompositePattern, enterAndSpace } from './pattern.js';

/** Authoring Practices, "Menu and Menubar". */
export const menu: CompositePattern = {
  kind: 'composite',
  roles: ['menu'],
  itemRoles: ['menuitem', 'menuitemcheckbox', 'menuitemradio'],
  runs: 'down',
  keys: [...ARROWS, ...enterAndSpace('activate')],
};
