import { OptionError } from '../../audit/selection.js';
import type { CheckedPage } from '../../checker/check-target.js';
import type { Checker } from '../../checker/checker.js';
import { type Visitor, Walk } from '../../checker/walk.js';
import { untilAborted } from '../../checker/with-checker.js';
import { reportOn } from '../check.js';
import { conclude } from '../conclusion.js';
import { PictureChoice, picturedBy } from '../pictures.js';
import type { Report } from '../report.js';
import type { Run } from '../run.js';
import { outcomeIn, type PageVisit } from './page-visit.js';
import { type SplitOptions, startSplitRun } from './split-run.js';
import { TraceUnpacker } from './unpack-trace.js';

export interface JoinOptions extends SplitOptions {
  /** Gives a text that was taken out of its visit's `texts`, to be stored once. */
  textOf?(digest: string): string | undefined;
}

type Visits = Iterable<PageVisit> | AsyncIterable<PageVisit>;

/** Two processes may have pictured one cause at the same time. */
function dropSparePictures(page: CheckedPage, pictures: PictureChoice): void {
  for (const finding of page.findings)
    if (finding.picture && !pictures.take(picturedBy(page, finding))) delete finding.picture;
}

/** Walks the site again, with each visit in place of a check. False if a visit is missing. */
async function replay(
  run: Run,
  checker: Checker,
  visits: Visits,
  storedTextOf: JoinOptions['textOf'],
): Promise<boolean> {
  const { frontier, guides } = run;
  const pictures = new PictureChoice(() => false);
  const unpacker = new TraceUnpacker();
  const visitor: Visitor = {
    check: (target) => checker.check(target),
    onDone() {},
    keep(visited) {
      dropSparePictures(visited.page, pictures);
      run.adopt(visited);
    },
  };
  const walk = new Walk(frontier, checker.settings, guides, visitor);
  for await (const { summary, page: given, trace, texts } of visits) {
    function textOf(digest: string): string {
      const text = texts[digest] ?? storedTextOf?.(digest);
      if (text === undefined) throw new OptionError('A page’s visit lacks one of its texts.');
      return text;
    }
    const page: CheckedPage | undefined = structuredClone(given);
    if (page && trace) page.trace = await unpacker.unpack(trace, page.findings, textOf);
    walk.record(summary.index, outcomeIn(summary, frontier.targets[summary.index], page));
    checker.credentials.learnTokensFrom(summary.redirectedTo ?? '');
    for (const file of summary.robotsFiles) guides.robots.adopt(file);
    guides.robots.hasFailed ||= summary.hasRobotsFailed;
  }
  const isWhole = walk.taken === frontier.end;
  if (isWhole) walk.finish();
  walk.takeRest();
  return isWhole;
}

/**
 * Makes the report that `check()` would, from the visits of a `SplitCheck` in the order of their indexes. It is partial if
 * one is missing, or if the signal stops the requests that a patch takes.
 */
export async function joinVisits(
  url: string,
  visits: Visits,
  { textOf, ...options }: JoinOptions = {},
): Promise<Report> {
  const { run, checker } = await startSplitRun(url, options);
  const { settings } = checker;
  try {
    let isWhole = await replay(run, checker, visits, textOf);
    run.planFixes();
    if (isWhole && settings.patch)
      await untilAborted(settings.signal, () => run.fitPatch()).catch((error) => {
        if (!settings.signal?.aborted) throw error;
        isWhole = false;
      });
    return await conclude({ ...reportOn(run, settings), ...(!isWhole && { partial: true }) }, undefined, settings);
  } finally {
    await checker.close();
  }
}
