import type { ControlPattern } from './pattern.js';

/** Authoring Practices, "Checkbox". Enter is no key of the pattern, but a checkbox that takes it can be used. */
export const checkbox: ControlPattern = {
  kind: 'control',
  recognises: ({ role }) => /^(checkbox|menuitemcheckbox|radio|menuitemradio)$/.test(role),
  keys: [
    { key: 'Space', expects: 'choose' },
    { key: 'Enter', expects: 'choose', isAlternative: true },
  ],
  state: 'checked',
};
