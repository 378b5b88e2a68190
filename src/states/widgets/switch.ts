import type { ControlPattern } from './pattern.js';

/** Authoring Practices, "Switch". */
export const switchControl: ControlPattern = {
  kind: 'control',
  recognises: ({ role }) => role === 'switch',
  keys: [
    { key: 'Space', expects: 'choose' },
    { key: 'Enter', expects: 'choose', isAlternative: true },
  ],
  state: 'checked',
};
