import { annotate } from '../fix/annotate.js';
import { type Mended, mend } from '../fix/verify/mending.js';
import type { SourceFiles } from '../source/source-files.js';
import type { SiteFolders } from '../targets/site-folders.js';
import type { Target } from '../targets/targets.js';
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

  /** With `rules`, the load only tells what those find. */
  function checkAgain(index: number, edited: SourceFiles, rules?: string[]): Promise<CheckedPage> {
    const { target } = checked[index] as FixRequest['checked'][number];
    const locate = rules ? ({ depth: 'elements', isThorough: false } as const) : {};
    return checker.check(target, { ...requestForFixing(edited, siteFolders.of(target), locate), rules });
  }

  function forEach(indexes: readonly number[], job: (index: number) => Promise<void>): Promise<void> {
    progress.total += indexes.length;
    return concurrently(indexes, settings, async (index) => {
      await job(index);
      progress.done++;
      settings.onProgress?.({ ...progress });
    });
  }

  const bench = {
    survey: checkAgain,
    forEach,
    nameOf: (index: number) => pages[index]?.file ?? pages[index]?.url ?? '',
    witnesses: new Set<number>(),
    unsteady: new Set<string>(),
  };
  const mended = await mend(bench, { files, results: pages }, takesSuggestions);
  const traces = pages.map(({ trace }) => trace);
  annotate(files, traces, mended);
  return mended;
}
