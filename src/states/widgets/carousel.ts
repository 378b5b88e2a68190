import { type ControlPattern, enterAndSpace } from './pattern.js';

/** Authoring Practices, "Carousel": its buttons turn it. Tabs that choose a slide are tried as tabs. */
export const carousel: ControlPattern = {
  kind: 'control',
  recognises: ({ role, isInCarousel }) => role === 'button' && isInCarousel,
  keys: enterAndSpace('activate'),
};
