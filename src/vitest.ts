import { expect } from 'vitest';
import { type CurbcutMatchers, domMatchers } from './matchers/dom-matchers.js';

export {
  type AccessibleOptions,
  type CurbcutMatchers,
  configure,
  type MatcherDefaults,
} from './matchers/dom-matchers.js';

declare module 'vitest' {
  // biome-ignore lint/suspicious/noExplicitAny: declarations merge only if their parameters are the same.
  interface Matchers<T = any> extends CurbcutMatchers {}
}

// Vitest's browser mode has no files.
const store = globalThis.process?.versions?.node
  ? (await import('./matchers/template-store.js')).templateStore
  : undefined;
expect.extend(domMatchers(store));
