import { ARROWS, type CompositePattern } from './pattern.js';

/** Authoring Practices, "Toolbar". Each of its controls has its own pattern too. */
export const toolbar: CompositePattern = {
  kind: 'composite',
  roles: ['toolbar'],
  itemRoles: ['button', 'checkbox', 'combobox', 'link', 'radio', 'slider', 'spinbutton', 'switch', 'textbox'],
  runs: 'across',
  keys: ARROWS,
};
