import { type ControlPattern, enterAndSpace } from './pattern.js';

/** Authoring Practices, "Dialog": the button that opens one. Focus must go in, stay in a modal, and come back on Escape. */
export const dialog: ControlPattern = {
  kind: 'control',
  recognises: ({ role }, opens) => opens === 'dialog' && role === 'button',
  keys: enterAndSpace('open'),
};
