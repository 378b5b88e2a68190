import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { OptionError } from '../audit/option-error.js';
import type { Step } from '../audit/steps.js';
import type { StorageState } from '../browser/access.js';
import type { CheckOptions } from '../config/check-options.js';
import type { ConfigEntry } from '../config/define.js';
import type { Target } from '../config/target.js';
import { imageNameDescriptive } from '../rules/images/image-name-descriptive.js';
import { builtInRules } from '../rules/index.js';
import { isInside } from '../source/paths.js';
import { replaySteps } from '../states/replay.js';
import { expandTargets, isMarkup } from '../targets/targets.js';

export type Wishes = Pick<CheckOptions, 'probes' | 'maxStates' | 'depth' | 'allowRequests'>;

/** What is checked, with all that it takes to check it again. */
export interface Subject {
  /** Not set for the tab of the user's own browser. */
  target: string | undefined;
  /** They are taken once the page has loaded. */
  steps: Step[];
  /** The cookies and the storage that the page starts with. */
  storage: StorageState | undefined;
  wishes: Wishes;
  /** Also asks what only a reader can judge, such as whether a heading fits its section. */
  asksAll?: boolean;
}

const WHOLE_PAGE = /<(!doctype|html|head|body)[\s>]/i;

const outsideRoot = (): OptionError =>
  new OptionError(`This target lies outside the server’s root, ${process.cwd()}, and is not read.`);

/** A link may lead out of the root. */
function realPathOf(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return path;
  }
}

const isInRoot = (path: string): boolean => isInside(realPathOf(process.cwd()), realPathOf(path));

/** The pages that a target stands for. It refuses any outside the root, which is the working folder. */
export async function pagesOf(target: string): Promise<Target[]> {
  if (isMarkup(target)) return [{ kind: 'input', url: 'html', markup: target }];
  // Standard input carries the protocol.
  if (target === '-') throw new OptionError('Give the HTML itself as the target.');
  const isAddress = /^[a-z][a-z\d+.-]+:/i.test(target) && !/^file:/i.test(target);
  if (!isAddress && !isInRoot(/^file:/i.test(target) ? fileURLToPath(target) : resolve(target))) throw outsideRoot();
  const pages = await expandTargets([target]);
  if (pages.some((page) => page.kind === 'file' && !isInRoot(page.path))) throw outsideRoot();
  return pages;
}

export function refuseLeavingTheWeb(steps: readonly Step[]): void {
  for (const { action, value = '' } of steps) {
    if (action === 'goto' && !/^https?:$/.test(new URL(value, 'http://localhost').protocol))
      throw new OptionError('A step can go only to an http: or https: address, or to a path.');
  }
}

/** An agent can look at a picture, so it is always asked whether an alt fits. The configuration may turn that off. */
export function entryOfQuestions({ asksAll }: Subject): ConfigEntry {
  const asking = builtInRules.filter((rule) => rule === imageNameDescriptive || (asksAll && rule.isManual));
  return { rules: Object.fromEntries(asking.map(({ id }) => [id, 'error'])) };
}

/** The options that bring a subject's pages into its state. */
export function optionsFor({ target = '', steps, storage, wishes }: Subject, configured: CheckOptions): CheckOptions {
  const isPiece = isMarkup(target) && !WHOLE_PAGE.test(target);
  const aboutPages = builtInRules.filter(({ scope }) => scope === 'page').map(({ id }) => id);
  return {
    ...Object.fromEntries(Object.entries(wishes).filter(([, value]) => value !== undefined)),
    ...(isPiece && { skipRules: [...(configured.skipRules ?? []), ...aboutPages] }),
    ...(storage && { storageState: storage }),
    ...(steps.length > 0 && { setUp: (page) => replaySteps(page, steps) }),
  };
}
