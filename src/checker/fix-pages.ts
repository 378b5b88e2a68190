import type { Target } from '../config/target.js';
import { annotate } from '../fix/annotate.js';
import { type Mended, mend } from '../fix/verify/mending.js';
import type { LoadRequest, TrialPages } from '../fix/verify/trial.js';
import { verifierFor } from '../fix/verify/verifiers/index.js';
import type { SourceFiles } from '../source/source-files.js';
import type { SiteFolders } from '../targets/site-folders.js';
import type { CheckedPage, CheckRequest } from './check-target.js';
import type { Checker, LocateOptions } from './checker.js';
import { concurrently } from './concurrently.js';

export interface FixRequest {
  /** Each has been checked with `requestForFixing`. */
  checked: readonly { target: Target; page: CheckedPage }[];
  files: SourceFiles;
  siteFolders: SiteFolders;
  /** Also tries the fixes that a person should review. */
  takesSuggestions: boolean;
}

export type FixResult = Mended<CheckedPage>;

/** Asks each stage for all that fixes are planned from and verified by. Fixes are tried in the first variant alone. */
export function requestForFixing(
  files: SourceFiles,
  siteFolder: string | undefined,
  locate: Partial<LocateOptions> = {},
): CheckRequest {
  return {
    open: { files, siteFolder, pinsText: true },
    examine: { findsEveryBarrier: true, notesAppearance: true },
    locate: { depth: 'fixes', isThorough: true, withAppearance: true, ...locate },
    isFirstVariantOnly: true,
  };
}

/** Tries the fixes, and gives each finding its own. */
export async function fixPages(checker: Checker, request: FixRequest): Promise<FixResult> {
  const { checked, files, siteFolders, takesSuggestions } = request;
  const { settings } = checker;
  const pages = checked.map(({ page }) => page);
  const progress = { done: pages.length, total: pages.length };

  const targetOf = (index: number): Target => (checked[index] as FixRequest['checked'][number]).target;

  function load(index: number, { files: edited, preview, rules }: LoadRequest): Promise<CheckedPage> {
    const target = targetOf(index);
    const locate = rules ? ({ depth: 'elements', isThorough: false } as const) : {};
    const stages = requestForFixing(edited, siteFolders.of(target), locate);
    return checker.check(target, {
      ...stages,
      open: { ...stages.open, preview },
      rules,
      itinerary: pages[index]?.trace?.itinerary,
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

  const trialPages: TrialPages<CheckedPage> = {
    verifierOf: (index) => verifierFor({ isRemote: targetOf(index).kind === 'remote' }),
    load,
    forEach,
    nameOf: (index) => pages[index]?.file ?? pages[index]?.url ?? '',
  };
  const mended = await mend(trialPages, { files, results: pages }, takesSuggestions);
  const traces = pages.map(({ trace }) => trace);
  annotate(files, traces, mended);
  return mended;
}
