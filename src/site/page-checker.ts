import { OptionError } from '../audit/selection.js';
import { BrowserError } from '../browser/launch.js';
import { causeOf } from '../browser/page-error.js';
import { driverFor } from '../browser/scripts.js';
import type { VisitResult } from '../browser/visit.js';
import { examine } from '../probes/examine.js';
import { Stage } from '../probes/stage.js';
import { LocalProviders } from '../providers/local.js';
import { SourceFiles } from '../source/source-files.js';
import { notesOnTrace, type TraceOptions, tracePage } from '../source/trace.js';
import type { PageTrace } from '../source/traced.js';
import { withoutCredentials } from './addresses.js';
import type { Settings } from './check-options.js';
import { closing, type Errand, type Loading, notesOn, PageLoader } from './page-loader.js';
import type { PageReport } from './report.js';
import type { Target } from './targets.js';

export type CheckedPage = PageReport & Pick<VisitResult, 'subjects'> & { trace?: PageTrace };
type Outcome = Omit<CheckedPage, 'url' | 'file'>;
type CheckerSettings = Settings & { isForConformance?: boolean };

/** How far to follow a page's findings into its source. */
export interface Tracing extends Loading, Pick<TraceOptions, 'depth' | 'isThorough' | 'counted'> {
  /** Runs these in place of the rules of the settings. */
  rules?: string[];
}

/** A page is loaded again for the descriptions of images that came after it was closed. */
const MOST_LOADS = 3;

/** Turns targets into their reports, with one browser and one file server. */
export class PageChecker {
  private readonly settings: CheckerSettings;
  private readonly loader: PageLoader;
  private readonly providers: LocalProviders;

  constructor(settings: CheckerSettings) {
    this.settings = settings;
    const readsNoPages = settings.isForConformance && settings.probes !== 'all';
    this.providers = new LocalProviders({ ...settings, ...(readsNoPages && { probes: 'none' }) });
    this.loader = new PageLoader(settings);
  }

  /** A fault of the page goes into its report. Only what would stop every page is thrown. */
  async check(
    target: Target,
    tracing: Tracing = { files: new SourceFiles([process.cwd()]), depth: 'causes' },
  ): Promise<CheckedPage> {
    const names = { url: withoutCredentials(target.url), ...(target.file !== undefined && { file: target.file }) };
    try {
      return { ...names, ...(await this.loader.reach(target, tracing, (errand) => this.visit(errand, tracing))) };
    } catch (error) {
      this.settings.signal?.throwIfAborted();
      if (error instanceof BrowserError || error instanceof OptionError) throw error;
      return { ...names, error: causeOf(error), findings: [], untested: [] };
    }
  }

  async close(): Promise<void> {
    await Promise.all([this.loader.close(), this.providers.close()]);
  }

  private async visit(errand: Errand, tracing: Tracing, load = 1): Promise<Outcome> {
    const { url, publicUrlOf, sitingOf } = errand;
    const { preset, rules, skipRules, probes, timeout, isForConformance } = this.settings;
    const selection = tracing.rules ? { rules: tracing.rules } : { preset, rules, skipRules };
    const { of: providersOf, catchUp } = this.providers.consult(load < MOST_LOADS ? timeout / 10 : undefined);
    let trace: PageTrace | undefined;
    const result = await this.loader.visit(errand, {
      driver: driverFor(selection),
      examine: ({ page, session, toUndo }, world, deadline) =>
        examine(new Stage(page, session), world, {
          selection,
          probes,
          providersOf,
          isForConformance,
          isForFixing: tracing.isForFixing,
          trace: async (top) => {
            trace = await tracePage(top, page, deadline, { ...tracing, ...sitingOf(page), providersOf });
          },
          timeout,
          deadline,
          keepGuard: (lower) => toUndo.push(lower),
        }),
    });
    if (await catchUp()) return this.visit(errand, tracing, load + 1);
    const [asked, reached] = [url, result.finalUrl].map((each) => publicUrlOf(new URL(each).href).replace(/#.*/, ''));
    const notes = notesOn(result, publicUrlOf).concat(notesOnTrace(trace));
    return {
      ...(reached !== asked && { redirectedTo: reached }),
      findings: result.findings,
      untested: result.untested,
      trace,
      ...(result.subjects && { subjects: result.subjects }),
      ...(notes.length > 0 && { notes }),
    };
  }
}

export const withChecker = <Result>(
  settings: CheckerSettings,
  work: (checker: PageChecker) => Promise<Result>,
): Promise<Result> => closing(new PageChecker(settings), settings.signal, work);
