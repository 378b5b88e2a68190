import { withGaps } from '../audit/gaps.js';
import { selectRules } from '../audit/selection.js';
import { CEILING } from '../browser/page-clock.js';
import type { PageResult } from '../browser/page-document.js';
import { PageError } from '../browser/page-error.js';
import type { PageOutcome, PageRequest } from '../config/driver.js';
import type { Target } from '../config/target.js';
import { withNotes } from '../messages/notes.js';
import { pictureOf } from '../probes/illustration.js';
import { type OperatingLimits, operatingPolicy } from '../probes/request-policy.js';
import { BEHIND_DIALOG } from '../probes/whole-page.js';
import type { Consultation } from '../providers/local.js';
import { notesOnTrace } from '../source/trace.js';
import type { PageTrace } from '../source/traced.js';
import { type FirstState, firstStateOf, limitsOf, withStates } from './check-states.js';
import type { CheckRequest } from './check-target.js';
import type { Checker, ExamineOptions } from './checker.js';
import type { LoadedPage } from './loaded-page.js';
import { Reloader } from './reloader.js';
import { withPageBehind } from './variants.js';
import { withPage } from './with-page.js';

/** Fixes, pictures and conformance take more than a driver gives. */
export type BrowserOutcome = PageOutcome &
  Pick<PageResult, 'subjects' | 'unexamined'> & { trace?: PageTrace; screenshot?: string; isStorybook?: boolean };

type LoadOutcome = BrowserOutcome & Pick<PageResult, 'dialog' | 'hidden'> & { firstState?: FirstState };

/** A page is loaded again for the descriptions of images that came after it was closed. */
const MOST_LOADS = 3;
/** The share of the timeout for which a load waits for those descriptions, unless it is the last. */
const SHARE_FOR_DESCRIPTIONS = 0.1;

function outcomeOf(page: LoadedPage, result: PageResult, trace?: PageTrace, screenshot?: string): LoadOutcome {
  const { incomplete = [], ...found } = result;
  const { redirectedTo } = page;
  const notes = page.notes.concat(notesOnTrace(trace));
  return {
    ...(redirectedTo && { redirectedTo }),
    ...found,
    ...withGaps([...page.gaps, ...incomplete]),
    trace,
    ...withNotes(notes),
    ...(screenshot && { screenshot }),
  };
}

/** The stages that follow `open`. */
async function checkOpenPage(
  checker: Checker,
  page: LoadedPage,
  options: ExamineOptions,
  request: CheckRequest,
  limits: OperatingLimits,
): Promise<{ outcome: LoadOutcome; providers?: Consultation }> {
  if (page.isData) return { outcome: outcomeOf(page, { findings: [], untested: [] }) };
  const { stage, world, story } = page.state;
  if (request.stopsAtStorybook && !story && (await page.inTime(() => world.call('showsStorybook'))))
    return { outcome: { ...outcomeOf(page, { findings: [], untested: [] }), isStorybook: true } };
  const wantsScreenshot = request.wantsScreenshot && !options.isBehindDialog;
  const screenshot = wantsScreenshot ? await page.inTime(() => pictureOf(stage.page, world.clock)) : undefined;
  if (options.probes === 'all') page.state.guard.mayLeave = operatingPolicy(limits);
  await request.sheetOutlines?.giveTo(world);
  const examined = await checker.examine(page, options);
  const trace = await checker.locate(examined, request.locate);
  await request.sheetOutlines?.takeFrom(world);
  if (options.choosePictures) await checker.illustrate(examined, options.choosePictures);
  const firstState = options.wantsPlaces ? await firstStateOf(examined) : undefined;
  return {
    outcome: { ...outcomeOf(page, examined.result, trace, screenshot), firstState },
    providers: examined.providers,
  };
}

/** Checks a target in one viewport and colour scheme. A page that loads with a dialog open is checked without it too. */
export async function checkInBrowser(
  checker: Checker,
  target: Target,
  { selection, probes, viewport, colorScheme, setUp, wantsLinks }: PageRequest,
  request: CheckRequest,
): Promise<BrowserOutcome> {
  const opening = { ...request.open, selection, viewport, colorScheme, setUp };
  const pageOptions = checker.settings.pageOptions(target);
  const limits = limitsOf(pageOptions);
  const deadline = performance.now() + (checker.settings.pageTimeout ?? CEILING);
  const wantsPlaces = probes === 'all' || pageOptions.states.length > 0;

  async function load(isBehindDialog: boolean): Promise<LoadOutcome> {
    for (let count = 1; ; count++) {
      const patience = count < MOST_LOADS ? checker.settings.timeout * SHARE_FOR_DESCRIPTIONS : undefined;
      const examining = { ...request.examine, selection, probes, wantsLinks, isBehindDialog, patience, wantsPlaces };
      const { outcome, providers } = await withPage(checker, target, opening, (page) =>
        checkOpenPage(checker, page, examining, request, limits),
      );
      const hasLateDescriptions = await providers?.catchUp();
      if (!hasLateDescriptions) return outcome;
    }
  }

  const { dialog, hidden, firstState, ...asLoaded } = await load(false);
  let outcome: BrowserOutcome = asLoaded;
  // A dialog that a story or a set-up function has opened is the state that the user means to check.
  const isInTheWay = dialog !== undefined && !target.story && (!setUp || dialog.asksForConsent);
  if (isInTheWay) {
    try {
      const behind = await load(true);
      outcome = withPageBehind(asLoaded, dialog.findingsBehind, behind, selectRules(selection));
      firstState?.faults.push(...(behind.firstState?.faults ?? []));
    } catch (error) {
      if (!(error instanceof PageError)) throw error;
      outcome = { ...asLoaded, ...withGaps([...(asLoaded.incomplete ?? []), BEHIND_DIALOG]) };
    }
  }
  if (!firstState) return outcome;

  const pages = new Reloader(checker, target, opening, { limits, isBehindDialog: isInTheWay && dialog.asksForConsent });
  try {
    const settings = { ...pageOptions, selection, probes, viewport, limits, deadline, examinesRoutes: !wantsLinks };
    return await withStates(checker, pages, { ...outcome, hidden, firstState }, settings, request);
  } finally {
    await pages.close();
  }
}
