import { type ControlPattern, enterAndSpace } from './pattern.js';

/** Authoring Practices, "Disclosure". */
export const disclosure: ControlPattern = {
  kind: 'control',
  recognises: ({ role, told }) => role === 'button' && told.expanded !== undefined,
  keys: enterAndSpace('open'),
  state: 'expanded',
};
