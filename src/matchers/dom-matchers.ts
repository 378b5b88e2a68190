import { type AuditOptions, audit, auditAtOnce, isRoot } from '../audit/audit.js';
import type { AuditResult } from '../audit/finding.js';
import { refuseUnknownOptions } from '../audit/option-names.js';
import type { Root } from '../page/page.js';
import type { MatchOptions } from '../snapshot/comparison.js';
import { ariaTreesOf } from '../snapshot/queries.js';
import { mount } from './mounting.js';
import { verdictWithBaseline } from './project/baseline-verdict.js';
import { refuseWrongProjectOptions } from './project/configured.js';
import { configuredForDom } from './project/dom-options.js';
import { PROJECT_OPTIONS, type Project, type ProjectOptions, type Use } from './project/project.js';
import {
  type RunnerState,
  snapshotVerdict,
  type TemplateSource,
  type TemplateStore,
  type UpdateOptions,
} from './snapshot-verdict.js';
import { accessibilityVerdict, type GateOptions, type MatcherResult } from './verdict.js';

export interface AccessibleOptions extends AuditOptions, GateOptions, ProjectOptions {}

export interface MatcherDefaults extends AccessibleOptions, MatchOptions, UpdateOptions {}

export interface CurbcutMatchers<Result = void> {
  /** With `providers` it must be awaited. */
  toBeAccessible(options: AccessibleOptions & Required<Pick<AccessibleOptions, 'providers'>>): Promise<void>;
  /** Takes an element, a document or an HTML string, and fails if it breaks a WCAG criterion. */
  toBeAccessible(options?: AccessibleOptions): Result;
  /** Takes a template, the path of an `.aria.yml` file from the test's folder, or nothing, to have one filled in. */
  toMatchAriaSnapshot(template?: TemplateSource, options?: MatchOptions): Result;
}

const OPTIONS = [
  ...['preset', 'rules', 'skipRules', 'ruleSettings', 'plugins', 'ignores', 'providers', 'answers', 'failOn'],
  ...PROJECT_OPTIONS,
  ...['children', 'update'],
];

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

/** It is not asynchronous unless it must be, as a test that forgets to await it would always pass. */
function verdictOn(root: Root, given: AccessibleOptions, use: Use): MatcherResult | Promise<MatcherResult> {
  refuseWrongProjectOptions(given);
  const judge = (result: AuditResult, options: AccessibleOptions): MatcherResult =>
    verdictWithBaseline({ url: '', ...result }, options, use).verdict;
  // Unless it is asked for, the configuration only takes findings away. So a test that passes need not wait for it.
  if (!given.config && !given.providers) {
    const verdict = accessibilityVerdict({ url: '', ...auditAtOnce(root, given) }, given);
    if (verdict.pass) return verdict;
  }
  const options = configuredForDom(given, use);
  if (options.providers) return audit(root, options).then((result) => judge(result, options));
  return judge(auditAtOnce(root, options), options);
}

type DomMatchers = {
  toBeAccessible(
    this: RunnerState | undefined,
    received: unknown,
    options?: AccessibleOptions,
  ): MatcherResult | Promise<MatcherResult>;
  toMatchAriaSnapshot(
    this: RunnerState,
    received: unknown,
    template?: TemplateSource,
    options?: MatchOptions,
  ): MatcherResult;
};

/** For `expect.extend`. In a browser there is no store, as there are no files. */
export function domMatchers(store?: TemplateStore, project?: Project): DomMatchers {
  return {
    toBeAccessible(received, given?: AccessibleOptions) {
      refuseUnknownOptions('toBeAccessible', given ?? {}, OPTIONS);
      const use = { project, testPath: this?.testPath, isNot: this?.isNot };
      return withRoot(received, 'toBeAccessible', store, (root) => verdictOn(root, { ...defaults, ...given }, use));
    },
    toMatchAriaSnapshot(received, template?: TemplateSource, given?: MatchOptions) {
      const trees = withRoot(received, 'toMatchAriaSnapshot', store, (root) =>
        ariaTreesOf(root as Element, 'toMatchAriaSnapshot'),
      );
      return snapshotVerdict(trees, template ?? '', { ...defaults, ...given }, this, store);
    },
  };
}
