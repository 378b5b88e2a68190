import { ARROWS, type CompositePattern, enterAndSpace } from './pattern.js';

/** Authoring Practices, "Tabs". A tab may be chosen as it gets focus, or by a key. */
export const tabs: CompositePattern = {
  kind: 'composite',
  roles: ['tablist'],
  itemRoles: ['tab'],
  runs: 'across',
  choice: 'selected',
  keys: [...ARROWS, ...enterAndSpace('choose')],
};
