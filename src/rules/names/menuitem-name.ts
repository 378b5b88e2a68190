import { requireName } from '../naming.js';
import { suggestControlName } from '../offers/controls.js';
import { defineRule } from '../rule.js';

export const menuitemName = defineRule({
  id: 'menuitem-name',
  summary: 'Menu items have a name',
  why: 'A screen reader says only "menu item", so the choice is a blind one.',
  criteria: ['4.1.2'],
  act: ['m6b1q3'],
  examples: {
    passed: '<div role="menu"><button role="menuitem">Rename</button></div>',
    failed: '<div role="menu"><button role="menuitem"></button></div>',
  },

  targets: (page) => page.withRole('menuitem'),
  check: (item) =>
    requireName(item, 'This menu item has no name.', 'Say what it does in its text or in an aria-label.'),
  fix: suggestControlName,
});
