import { ARROWS, type CompositePattern, enterAndSpace } from './pattern.js';

/** Authoring Practices, "Menu and Menubar". The menus that it opens are tried from their items. */
export const menuBar: CompositePattern = {
  kind: 'composite',
  roles: ['menubar'],
  itemRoles: ['menuitem', 'menuitemcheckbox', 'menuitemradio'],
  runs: 'across',
  keys: [...ARROWS, ...enterAndSpace('activate')],
};
