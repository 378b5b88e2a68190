import { domMatchers } from './dom-matchers.js';
import { projectOnDisk } from './project/on-disk.js';
import { templateStore } from './template-store.js';

/** The matchers of a test that runs in Node.js, and so has files. */
export const nodeMatchers = domMatchers(templateStore, projectOnDisk);
