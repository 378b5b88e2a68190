import { gap, withGaps } from '../audit/gaps.js';
import { OptionError, selectRules } from '../audit/selection.js';
import { BrowserError } from '../browser/launch.js';
import { explanationOf, PageError } from '../browser/page-error.js';
import type { PageRequest } from '../config/driver.js';
import type { Target } from '../config/target.js';
import { isUsual, variantNameOf } from '../config/variant-names.js';
import { worded } from '../messages/fields.js';
import type { SheetOutlines } from '../probes/shared/sheet-outlines.js';
import { SourceFiles } from '../source/source-files.js';
import type { Itinerary } from '../states/itinerary.js';
import { withoutCredentials } from '../targets/addresses.js';
import { type BrowserOutcome, checkInBrowser } from './check-in-browser.js';
import type { Checker, ExamineOptions, LocateOptions, OpenOptions } from './checker.js';
import type { PageReport } from './page-report.js';
import type { SiteVersion } from './target-access.js';
import { merged, type Variant, variantsOf } from './variants.js';

/** What a caller asks of each stage, besides what the settings say of the target. */
export interface CheckRequest {
  open: SiteVersion & Pick<OpenOptions, 'observer'>;
  examine?: Pick<
    ExamineOptions,
    'findsEveryBarrier' | 'describesContent' | 'notesAppearance' | 'choosePictures' | 'onKnownDestination' | 'onWait'
  >;
  locate: LocateOptions;
  /** For pages that see the same version of each file. */
  sheetOutlines?: SheetOutlines;
  /** Runs these in place of the rules of the settings. */
  rules?: string[];
  /** Leaves out all viewports and colour schemes but the first. */
  isFirstVariantOnly?: boolean;
  wantsScreenshot?: boolean;
  /** A page that turns out to be Storybook's own is not examined, as the caller will check its stories. */
  stopsAtStorybook?: boolean;
  /** Reaches the states of an earlier check again, in place of exploring. */
  itinerary?: Itinerary;
  /** Called after each state besides the first. */
  onState?(): void;
}

export type CheckedPage = PageReport & BrowserOutcome & { isNoPage?: boolean; isSkipped?: boolean };

/** For a caller that wants no fixes. */
export const plainRequest = (): CheckRequest => ({
  open: { files: new SourceFiles([process.cwd()]) },
  locate: { depth: 'causes' },
});

const STATES_NEED_BROWSER = gap(
  'state-not-reached',
  'The states that the configuration names were not checked, as they need the browser.',
);

function checkVariant(
  checker: Checker,
  target: Target,
  variant: Variant,
  request: CheckRequest,
): Promise<BrowserOutcome> {
  const { settings, resources, driver, http } = checker;
  const { probes, setUp, selection, states } = settings.pageOptions(target);
  const load: PageRequest = {
    ...variant,
    url: withoutCredentials(target.url),
    selection: request.rules ? { ...selection, rules: request.rules } : selection,
    probes,
    setUp,
    wantsLinks: Boolean(settings.crawl) && !target.story,
    read: (address) => (address === undefined ? resources.page(target) : resources.asset(target, address)),
  };
  async function check(): Promise<BrowserOutcome> {
    if (!driver) return checkInBrowser(checker, target, load, request);
    if (target.story) throw new PageError('A story is made by scripts, so it can be checked only in a browser.');
    const outcome = await driver.check(load);
    return states.length > 0
      ? { ...outcome, ...withGaps([...(outcome.incomplete ?? []), STATES_NEED_BROWSER]) }
      : outcome;
  }
  return target.kind === 'remote' ? http.pace.keep(target.url, check) : check();
}

function outcomeOfFailure(error: unknown): Omit<CheckedPage, 'url'> {
  const facts = error instanceof PageError ? error.facts : undefined;
  return {
    ...worded('error', explanationOf(error)),
    ...(facts?.code && { errorCode: facts.code }),
    findings: [],
    untested: [],
    ...(facts?.isMissing && { isMissing: true }),
    ...(facts?.isNoPage && { isNoPage: true }),
    ...(facts?.isSkipped && { isSkipped: true }),
  };
}

/** A fault of the page goes into its report. Only what would stop every page is thrown. */
export async function checkTarget(
  checker: Checker,
  target: Target,
  request: CheckRequest = plainRequest(),
): Promise<CheckedPage> {
  const { settings, credentials } = checker;
  const { file, story, linkedFrom } = target;
  const options = settings.pageOptions(target);
  const variants = variantsOf(options).slice(0, request.isFirstVariantOnly ? 1 : undefined);
  const variantNames = variants.map(variantNameOf);
  let outcome: Omit<CheckedPage, 'url'>;
  try {
    if (target.kind === 'invalid') throw new PageError(target.error, target);
    const outcomes: BrowserOutcome[] = [];
    for (const variant of variants) outcomes.push(await checkVariant(checker, target, variant, request));
    outcome = merged(variants, outcomes);
  } catch (error) {
    settings.signal?.throwIfAborted();
    if (error instanceof BrowserError || error instanceof OptionError) throw error;
    outcome = outcomeOfFailure(error);
  }
  credentials.learnTokensFrom(outcome.redirectedTo ?? '');
  const hasOwnOptions = options !== settings.pageOptions();
  return {
    url: withoutCredentials(target.url),
    ...(file !== undefined && { file }),
    ...(story && { story }),
    ...(linkedFrom && { linkedFrom }),
    ...outcome,
    ...(hasOwnOptions && { rules: selectRules(options.selection).map(({ id }) => id) }),
    ...(!isUsual(variantNames) && { variants: variantNames }),
  };
}
