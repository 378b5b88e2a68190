import { OptionError } from '../audit/selection.js';
import { printableLines } from '../report/printable.js';
import { type MatchOptions, Template } from '../snapshot/comparison.js';
import type { AriaTrees } from '../snapshot/nodes.js';
import type { MatcherResult } from './verdict.js';

/** `{ name }` is a file in the folder where Playwright Test keeps a test file's snapshots. */
export type TemplateSource = string | { name: string };

export const updateMethods = ['in-place', 'patch'] as const;
export type UpdateMethod = (typeof updateMethods)[number];

export interface UpdateOptions {
  /** With `patch`, new templates go to `curbcut-snapshots.patch`. By default it is `CURBCUT_UPDATE`, or `in-place`. */
  update?: UpdateMethod;
}

/** What Vitest and Jest both tell a matcher. */
export interface RunnerState {
  isNot?: boolean;
  testPath?: string;
  snapshotState?: unknown;
}

/** A template's place in a file. */
export interface StoredTemplate {
  text: string;
  /** What to call it, if it has a file of its own. */
  name?: string;
  /** Throws, with the reason, if it can't be written. */
  renew(text: string, method: UpdateMethod): void;
}

/** What only Node.js can do. */
export interface TemplateStore {
  inFile(path: string, testPath: string | undefined): StoredTemplate;
  inline(text: string, runner: RunnerState): StoredTemplate;
  /** For a test that has no DOM of its own. */
  spareDocument(): Document | undefined;
}

const isPath = (source: string): boolean => /^(?!\s*-\s)[^\n]*\.ya?ml$/.test(source);

function storedOf(source: TemplateSource, runner: RunnerState, store: TemplateStore | undefined): StoredTemplate {
  const { testPath } = runner;
  if (typeof source === 'string' && !isPath(source)) {
    const renew = (): never => {
      throw new Error('A test in a browser can’t write files.');
    };
    return store?.inline(source, runner) ?? { text: source, renew };
  }
  if (typeof source !== 'string' && typeof source?.name !== 'string')
    throw new TypeError('toMatchAriaSnapshot() takes a template, the path of an .aria.yml file, or { name }.');
  if (!store) throw new OptionError('A test in a browser can’t read files. Import the template’s text instead.');
  return store.inFile(typeof source === 'string' ? source : `${testPath}-snapshots/${source.name}`, testPath);
}

export function snapshotVerdict(
  trees: AriaTrees,
  source: TemplateSource,
  options: MatchOptions & UpdateOptions,
  runner: RunnerState,
  store: TemplateStore | undefined,
): MatcherResult {
  const { CI, CURBCUT_UPDATE } = globalThis.process?.env ?? {};
  const method = (options.update ?? (CURBCUT_UPDATE || 'in-place')) as UpdateMethod;
  if (!updateMethods.includes(method))
    throw new OptionError(`"${method}" is not a way to update. Use ${updateMethods.join(', ')}.`);
  const stored = storedOf(source, runner, store);
  const template = new Template(stored.text, options, stored.name);
  const name = stored.name ?? 'the template';
  const verdict = (passes: boolean, ...parts: string[]): MatcherResult => ({
    pass: passes,
    message: () => printableLines(parts.join('\n\n')),
  });
  const { pass, diff } = template.compare(trees);
  if (!template.isEmpty && pass) return verdict(true, `Expected the accessibility tree not to match ${name}.`);
  if (runner.isNot) {
    if (template.isEmpty) throw new OptionError('.not.toMatchAriaSnapshot() needs a template that is not empty.');
    return verdict(false);
  }

  const { snapshotUpdateState, _updateSnapshot } = (runner.snapshotState ?? {}) as Record<string, string | undefined>;
  const isInCi = Boolean(CI) && !/^(0|false)$/i.test(CI ?? '');
  const updates = isInCi ? 'none' : (snapshotUpdateState ?? _updateSnapshot ?? 'new');
  let advice =
    updates === 'none'
      ? 'Nothing is written in CI. Run the test with -u on your own computer.'
      : 'If the change is meant, run the test with -u.';
  if (updates === 'all' || (updates === 'new' && template.isEmpty)) {
    try {
      stored.renew(template.renewedFor(trees.written), method);
      return verdict(true);
    } catch (error) {
      advice = `It was not updated. ${(error as Error).message}`;
    }
  }
  if (template.isEmpty)
    return verdict(
      false,
      `There is nothing in ${name} yet. The accessibility tree is:`,
      template.renewedFor(trees.written),
      advice,
    );
  return verdict(false, `The accessibility tree does not match ${name} (- template, + page).`, diff, advice);
}
