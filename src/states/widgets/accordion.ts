import { type ControlPattern, enterAndSpace } from './pattern.js';

/** Authoring Practices, "Accordion": a button in a heading that shows a panel. */
export const accordion: ControlPattern = {
  kind: 'control',
  recognises: ({ role, isInHeading }) => role === 'button' && isInHeading,
  keys: enterAndSpace('open'),
  state: 'expanded',
};
