import type { Target } from '../config/target.js';
import { annotate } from '../fix/annotate.js';
import { type Mended, mend } from '../fix/verify/mending.js';
import type { LoadRequest, TrialPages } from '../fix/verify/trial.js';
import { DevelopmentServerVerifier } from '../fix/verify/verifiers/development-server.js';
import { editedFilesVerifier } from '../fix/verify/verifiers/edited-files.js';
import { BuildNeeds } from '../fix/verify/verifiers/needs-build.js';
import type { Preview } from '../fix/verify/verifiers/verifier.js';
import { worded } from '../messages/fields.js';
import type { SourceFiles } from '../source/source-files.js';
import { narrowedTo } from '../states/itinerary.js';
import { nameOfStory } from '../storybook/wording.js';
import type { SiteFolders } from '../targets/site-folders.js';
import type { CheckedPage, CheckRequest } from './check-target.js';
import type { Checker, LocateOptions } from './checker.js';
import { concurrently } from './concurrently.js';
import { PageSampler } from './page-sampler.js';

export interface FixRequest {
  /** Each has been checked with `requestForFixing`. */
  checked: readonly { target: Target; page: CheckedPage }[];
  files: SourceFiles;
  siteFolders: SiteFolders;
  /** Also tries the fixes that a person should review. */
  takesSuggestions: boolean;
  /** The caller is about to write the edits that are kept. */
  willWrite?: boolean;
}

export type FixResult = Mended<CheckedPage>;

/** Asks each stage for all that fixes are planned from and verified by. Fixes are tried in the first variant alone. */
export function requestForFixing(
  files: SourceFiles,
  siteFolder: string | undefined,
  locate: Partial<LocateOptions> = {},
  preview?: Preview,
): CheckRequest {
  return {
    open: { files: preview?.files ?? files, preview, siteFolder, pinsText: true },
    examine: { findsEveryBarrier: true, notesAppearance: true },
    locate: { depth: 'fixes', isThorough: true, withAppearance: true, ...locate },
    isFirstVariantOnly: true,
  };
}

const nameOf = ({ story, file, url }: CheckedPage): string => (story ? nameOfStory(story) : (file ?? url));

/** Tries the fixes, and gives each finding its own. */
export async function fixPages(checker: Checker, request: FixRequest): Promise<FixResult> {
  const { checked, files, siteFolders, takesSuggestions, willWrite } = request;
  const { settings, journal, build } = checker;
  const pages = checked.map(({ page }) => page);
  const progress = { done: pages.length, total: pages.length };

  const targetOf = (index: number): Target => (checked[index] as FixRequest['checked'][number]).target;

  async function load(index: number, { files: edited, preview, rules, states }: LoadRequest): Promise<CheckedPage> {
    const target = targetOf(index);
    if (preview.failure !== undefined)
      return { url: target.url, ...worded('error', preview.failure), findings: [], untested: [] };
    const locate = rules ? ({ depth: 'elements', isThorough: false } as const) : {};
    const itinerary = pages[index]?.trace?.itinerary;
    return checker.check(target, {
      ...requestForFixing(edited, siteFolders.of(target), locate, preview),
      rules,
      itinerary: itinerary && states ? narrowedTo(itinerary, states) : itinerary,
    });
  }

  function forEach(indexes: readonly number[], job: (index: number) => Promise<void>): Promise<void> {
    progress.total += indexes.length;
    return concurrently(indexes, settings, async (index) => {
      await job(index);
      progress.done++;
      settings.onProgress?.({ ...progress });
    });
  }

  const traces = pages.map(({ trace }) => trace);
  const needs = new BuildNeeds(traces);
  const sampler = new PageSampler(checker, checked, files);
  const ofServer = new DevelopmentServerVerifier(needs, journal, sampler, build);
  const ofFiles = build ?? editedFilesVerifier(needs);
  const trialPages: TrialPages<CheckedPage> = {
    verifierOf: (index) => (targetOf(index).kind === 'remote' ? ofServer : ofFiles),
    load,
    forEach,
    nameOf: (index) => nameOf(pages[index] as CheckedPage),
    // Whoever looks at the app next sees it as its files are.
    async finish(kept, witnessOf) {
      if (ofServer.isWriting) await ofServer.show(willWrite ? kept : files, async () => {}, witnessOf);
    },
  };
  const mended = await mend(trialPages, { files, results: pages }, takesSuggestions);
  annotate(files, traces, mended);
  return mended;
}
