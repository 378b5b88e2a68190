import { defineProbe } from '../definition.js';

/** It watches the page before the audit, so all of its work is in its page half. */
export const motionProbe = defineProbe({
  name: 'motion',
  observes: ['motion', 'changing', 'changesByItself'],
  budget: 0.4,
  isPassive: true,
});
