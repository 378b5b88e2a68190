import { type AuditOptions, audit, auditAtOnce, isRoot } from '../audit/audit.js';
import type { AuditResult } from '../audit/finding.js';
import { refuseUnknownOptions } from '../audit/option-names.js';
import type { Root } from '../page/page.js';
import type { MatchOptions } from '../snapshot/comparison.js';
import { ariaTreesOf } from '../snapshot/queries.js';
import { mount } from './mounting.js';
import {
  type RunnerState,
  snapshotVerdict,
  type TemplateSource,
  type TemplateStore,
  type UpdateOptions,
} from './snapshot-verdict.js';
import { accessibilityVerdict, type GateOptions, type MatcherResult } from './verdict.js';

export interface AccessibleOptions extends AuditOptions, GateOptions {}

export interface MatcherDefaults extends AccessibleOptions, MatchOptions, UpdateOptions {}

export interface CurbcutMatchers<Result = void> {
  /** With `providers` it must be awaited. */
  toBeAccessible(options: AccessibleOptions & Required<Pick<AccessibleOptions, 'providers'>>): Promise<void>;
  /** Takes an element, a document or an HTML string, and fails if it breaks a WCAG criterion. */
  toBeAccessible(options?: AccessibleOptions): Result;
  /** Takes a template, the path of an `.aria.yml` file from the test's folder, or nothing, to have one filled in. */
  toMatchAriaSnapshot(template?: TemplateSource, options?: MatchOptions): Result;
}

const OPTIONS = 'preset rules skipRules ruleSettings plugins ignores providers answers failOn children update'.split(
  ' ',
);

let defaults: MatcherDefaults = {};

/** Sets options for every use of the matchers, as in a set-up file. */
export function configure(options: MatcherDefaults): void {
  refuseUnknownOptions('configure', options, OPTIONS);
  defaults = { ...defaults, ...options };
}

function withRoot<Result>(
  received: unknown,
  matcher: string,
  store: TemplateStore | undefined,
  work: (root: Root) => Result,
): Result {
  if (isRoot(received)) return work(received);
  if (typeof received !== 'string') {
    throw new TypeError(
      `${matcher}() takes an element or an HTML string, but was given ${received === null ? 'null' : typeof received}.`,
    );
  }
  const { root, remove } = mount(received, globalThis.document ?? store?.spareDocument(), matcher);
  let result: Result | undefined;
  try {
    result = work(root);
    return result instanceof Promise ? (result.finally(remove) as Result) : result;
  } finally {
    if (!(result instanceof Promise)) remove();
  }
}

type DomMatchers = {
  toBeAccessible(received: unknown, options?: AccessibleOptions): MatcherResult | Promise<MatcherResult>;
  toMatchAriaSnapshot(
    this: RunnerState,
    received: unknown,
    template?: TemplateSource,
    options?: MatchOptions,
  ): MatcherResult;
};

/** For `expect.extend`. In a browser there is no store, as there are no files. */
export function domMatchers(store: TemplateStore | undefined): DomMatchers {
  return {
    // It is not asynchronous unless it must be, as a test that forgets to await it would always pass.
    toBeAccessible(received, given?: AccessibleOptions) {
      refuseUnknownOptions('toBeAccessible', given ?? {}, OPTIONS);
      const options = { ...defaults, ...given };
      const verdictOn = (result: AuditResult): MatcherResult => accessibilityVerdict({ url: '', ...result }, options);
      return withRoot(received, 'toBeAccessible', store, (root) =>
        options.providers ? audit(root, options).then(verdictOn) : verdictOn(auditAtOnce(root, options)),
      );
    },
    toMatchAriaSnapshot(received, template?: TemplateSource, given?: MatchOptions) {
      const trees = withRoot(received, 'toMatchAriaSnapshot', store, (root) =>
        ariaTreesOf(root as Element, 'toMatchAriaSnapshot'),
      );
      return snapshotVerdict(trees, template ?? '', { ...defaults, ...given }, this, store);
    },
  };
}
