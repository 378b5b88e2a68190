import { type ControlPattern, enterAndSpace } from './pattern.js';

/** Authoring Practices, "Button": one that stays down. */
export const toggleButton: ControlPattern = {
  kind: 'control',
  recognises: ({ told }) => told.pressed !== undefined,
  keys: enterAndSpace('choose'),
  state: 'pressed',
};
