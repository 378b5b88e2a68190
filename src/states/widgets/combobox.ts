import type { ControlPattern } from './pattern.js';

/** Authoring Practices, "Combobox". Its list is tried as a listbox, from the field. */
export const combobox: ControlPattern = {
  kind: 'control',
  recognises: ({ role, takesTyping }) => role === 'combobox' || takesTyping,
  keys: [
    { key: 'ArrowDown', expects: 'open' },
    { key: 'Alt+ArrowDown', expects: 'open', isAlternative: true },
    { key: 'Enter', expects: 'open', isAlternative: true },
    { key: 'Space', expects: 'open', isAlternative: true },
  ],
  state: 'expanded',
};
