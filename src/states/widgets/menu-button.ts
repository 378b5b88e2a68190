import { type ControlPattern, enterAndSpace } from './pattern.js';

/** Authoring Practices, "Menu Button", and the item of a menu that opens a submenu or a dialog. */
export const menuButton: ControlPattern = {
  kind: 'control',
  recognises: ({ role }, opens) =>
    role.startsWith('menuitem') || (role === 'button' && (opens === 'menu' || opens === 'listbox')),
  keys: [
    ...enterAndSpace('open'),
    { key: 'ArrowDown', expects: 'open', isAlternative: true },
    { key: 'ArrowRight', expects: 'open', isAlternative: true },
  ],
  state: 'expanded',
};
