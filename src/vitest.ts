// The declarations keep this import, so that Vitest's own are merged before ours. Otherwise ours are lost.
import 'vitest';
import { chai, expect } from 'vitest';
import { type CurbcutMatchers, domMatchers } from './matchers/dom-matchers.js';
import { projectInBrowser } from './matchers/project/in-browser.js';
import { keepingVitestsSnapshots } from './matchers/shared-name.js';

export {
  type AccessibleOptions,
  type CurbcutMatchers,
  configure,
  type MatcherDefaults,
} from './matchers/dom-matchers.js';

/** What an assertion's matchers give: a promise after `resolves` or `expect.element`, and else nothing. */
type ResultOf<Assertion> = Assertion extends { toBeNull(): infer Result } ? Result : never;
type ArgumentsOf<Name extends keyof CurbcutMatchers> = Parameters<CurbcutMatchers[Name]>;
type Options = NonNullable<ArgumentsOf<'toBeAccessible'>[0]>;

// Vitest 5 has other type parameters than 3 and 4. A declaration that has none merges with each.
declare module 'vitest' {
  interface Matchers extends Pick<CurbcutMatchers, 'toBeAccessible'> {}

  interface Assertion {
    /** With `providers` it must be awaited. */
    toBeAccessible(options: Options & Required<Pick<Options, 'providers'>>): Promise<void>;
    /** Takes an element, a document or an HTML string, and fails if it breaks a WCAG criterion. */
    toBeAccessible(options?: Options): ResultOf<this>;
    /** No call has this form. It makes the method a subtype of the one that browser mode declares. */
    toMatchAriaSnapshot(this: never): never;
    /**
     * Takes a template, the path of an `.aria.yml` file from the test's folder, or nothing, to have one filled in. In
     * browser mode, a call with no template is Vitest's own matcher.
     */
    toMatchAriaSnapshot(...given: ArgumentsOf<'toMatchAriaSnapshot'>): ResultOf<this>;
  }
}

const matchers = globalThis.process?.versions?.node
  ? (await import('./matchers/node-matchers.js')).nodeMatchers
  : domMatchers(undefined, await projectInBrowser());
keepingVitestsSnapshots(chai, () => expect.extend(matchers));
