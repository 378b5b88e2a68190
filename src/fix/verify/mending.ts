import type { NoFix } from '../../audit/no-fix.js';
import { msg } from '../../messages/message.js';
import { firstSentenceOf } from '../../messages/sentences.js';
import type { SourceFiles } from '../../source/source-files.js';
import type { Declaration } from '../../source/styles/cascade/styles.js';
import type { PageTrace } from '../../source/traced.js';
import { attemptKeyOf, caseKeyOf, compatible, editsOf, type Plan } from '../plan/plan.js';
import { planFixes } from '../plan/planner.js';
import type { PageLoad } from './regressions.js';
import { Trial, type TrialHistory, type TrialPages, witnessesIn } from './trial.js';

export interface Mended<Result extends PageLoad> {
  /** With every verified edit in place. */
  files: SourceFiles;
  /** Each page as it is with those. */
  results: Result[];
  /** By the keys of the cases: the plan that mended one, and why the last plan for one was dropped. */
  verified: Map<string, Plan>;
  dropped: Map<string, NoFix>;
}

/** A rule has a few fixes at most, and few edits wait for another. */
const MOST_BATCHES = 12;

/** Only the first load lists the uses of all colours. What it found holds for each sheet that is still as it was then. */
function firstUsesIn(files: SourceFiles, first: readonly PageLoad[]): PageTrace {
  const isUnchanged = ({ sheet: { file } }: Declaration): boolean => !file || files.current(file) === file;
  const uses = first.flatMap(({ trace }) => trace?.uses ?? []).filter(({ token }) => isUnchanged(token.declaration));
  const orderTies = first.flatMap(({ trace }) => trace?.orderTies ?? []).filter(([loser]) => isUnchanged(loser));
  return { uses, orderTies, cases: [], hosts: [], files: new Set(), sheetCount: 0 };
}

/** Tries batch after batch, each on top of what has been verified, until no case has a fix left that might work. */
export async function mend<Result extends PageLoad>(
  pages: TrialPages<Result>,
  start: Pick<Mended<Result>, 'files' | 'results'>,
  takesSuggestions: boolean,
): Promise<Mended<Result>> {
  const mended: Mended<Result> = { ...start, verified: new Map(), dropped: new Map() };
  const tried = new Set<string>();
  const history: TrialHistory = { harmedPages: new Set(), unsteady: new Set(), witnesses: new Map() };
  function planNext(): Plan[] {
    const traces = [...mended.results.map(({ trace }) => trace), firstUsesIn(mended.files, start.results)];
    return planFixes(mended.files, traces, { takesSuggestions, isTried: (each) => tried.has(attemptKeyOf(each)) })
      .plans;
  }

  let hasChangedSinceFailure = false;
  for (let batch = 0; batch < MOST_BATCHES; batch++) {
    let plans = planNext();
    // A second run would try the failed fixes on the mended files, and must find nothing to change.
    if (plans.length === 0 && hasChangedSinceFailure) {
      tried.clear();
      hasChangedSinceFailure = false;
      plans = planNext();
    }
    if (plans.length === 0) break;

    const trial = new Trial(pages, history, mended, compatible(plans));
    const results = await trial.run();
    const { kept, dropped } = trial;
    for (const plan of [...kept, ...dropped.keys()]) {
      for (const each of plan.cases) {
        if (!dropped.has(plan) && trial.isMended(each)) mended.verified.set(caseKeyOf(each), plan);
        else {
          tried.add(attemptKeyOf(each));
          const { code, message } = dropped.get(plan) ?? trial.whyUnmended(each);
          mended.dropped.set(caseKeyOf(each), {
            code,
            message: msg`Dropped "${firstSentenceOf(plan.description)}", as ${message}`,
          });
        }
      }
    }
    hasChangedSinceFailure ||= kept.length > 0 && tried.size > 0;
    mended.results = results;
    mended.files = mended.files.with(editsOf(kept));
  }
  await pages.finish(mended.files, witnessesIn(history));
  return mended;
}
