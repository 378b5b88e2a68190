import { expect } from '@jest/globals';
import type { CurbcutMatchers } from './matchers/dom-matchers.js';
import { nodeMatchers } from './matchers/node-matchers.js';

export {
  type AccessibleOptions,
  type CurbcutMatchers,
  configure,
  type MatcherDefaults,
} from './matchers/dom-matchers.js';

declare module 'expect' {
  interface Matchers<R extends void | Promise<void>, T = unknown> extends CurbcutMatchers<R> {}
}

declare global {
  namespace jest {
    // biome-ignore lint/complexity/noBannedTypes: declarations merge only if their parameters are the same.
    interface Matchers<R, T = {}> extends CurbcutMatchers<R> {}
  }
}

expect.extend(nodeMatchers);
