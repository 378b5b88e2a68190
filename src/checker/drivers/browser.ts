import type { Finding } from '../../audit/finding.js';
import { withGaps } from '../../audit/gaps.js';
import { selectRules } from '../../audit/selection.js';
import { gapsOfLoad, notesOnLoad } from '../../browser/load-gaps.js';
import { PageError } from '../../browser/page-error.js';
import { driverFor } from '../../browser/scripts.js';
import type { VisitResult } from '../../browser/visit.js';
import type { Settings } from '../../config/check-options.js';
import type { DriverSession, PageOutcome, PageRequest } from '../../config/driver.js';
import { routeOf } from '../../page/addresses.js';
import { type ExamineOptions, examine } from '../../probes/examine.js';
import { illustrate, pictureOf } from '../../probes/illustration.js';
import { Stage } from '../../probes/stage.js';
import { BEHIND_DIALOG } from '../../probes/whole-page.js';
import { LocalProviders } from '../../providers/local.js';
import { noteAppearances } from '../../source/appearance.js';
import { notesOnTrace, type TraceOptions, tracePage } from '../../source/trace.js';
import type { PageTrace } from '../../source/traced.js';
import type { Credentials } from '../../targets/credentials.js';
import type { Target } from '../../targets/targets.js';
import { type Errand, type Loading, PageLoader } from '../page-loader.js';
import { withPageBehind } from '../variants.js';

export type BrowserSettings = Settings & { isForConformance?: boolean };

/** How far to follow a page's findings into its source. */
export interface Tracing extends Loading, Pick<TraceOptions, 'depth' | 'isThorough' | 'counted'> {
  /** Runs these in place of the rules of the settings. */
  rules?: string[];
  /** Chooses the findings that get a picture. */
  toIllustrate?(findings: readonly Finding[]): Iterable<Finding>;
  wantsScreenshot?: boolean;
}

/** Fixes, pictures and conformance take more than other drivers are asked for. */
export type BrowserRequest = PageRequest & { target: Target; tracing: Tracing };
export type BrowserOutcome = PageOutcome &
  Pick<VisitResult, 'subjects' | 'unexamined'> & { trace?: PageTrace; screenshot?: string };

/** A page is loaded again for the descriptions of images that came after it was closed. */
const MOST_LOADS = 3;

/** Checks pages in Chromium, with one browser and one file server. */
export class BrowserDriver implements DriverSession {
  private readonly settings: BrowserSettings;
  private readonly loader: PageLoader;
  private readonly providers: LocalProviders;

  constructor(settings: BrowserSettings, credentials: Credentials) {
    this.settings = settings;
    const readsNoPages = settings.isForConformance && settings.probes !== 'all';
    this.providers = new LocalProviders({ ...settings, ...(readsNoPages && { probes: 'none' }) });
    this.loader = new PageLoader(settings, credentials);
  }

  check(request: BrowserRequest): Promise<BrowserOutcome> {
    return this.loader.reach(request.target, request.tracing, async (errand) => {
      const { dialog, ...asLoaded } = await this.visit(errand, request, false);
      // A dialog that a set-up function has opened is the state that the user means to check.
      if (!dialog || (request.setUp && !dialog.asksForConsent)) return asLoaded;
      const behind = await this.visit(errand, request, true).catch((error) => {
        if (error instanceof PageError) return undefined;
        throw error;
      });
      if (behind) return withPageBehind(asLoaded, dialog.findingsBehind, behind, selectRules(request.selection));
      return { ...asLoaded, ...withGaps([...(asLoaded.incomplete ?? []), BEHIND_DIALOG]) };
    });
  }

  async close(): Promise<void> {
    await Promise.all([this.loader.close(), this.providers.close()]);
  }

  private async visit(
    errand: Errand,
    request: BrowserRequest,
    isBehindDialog: boolean,
    loads = 1,
  ): Promise<BrowserOutcome & Pick<VisitResult, 'dialog'>> {
    const { url, publicUrlOf, sitingOf } = errand;
    const { timeout, isForConformance } = this.settings;
    const { selection, probes, viewport, colorScheme, setUp, wantsLinks, tracing } = request;
    const { toIllustrate, isForFixing } = tracing;
    const { of: providersOf, catchUp } = this.providers.consult(loads < MOST_LOADS ? timeout / 10 : undefined);
    let trace: PageTrace | undefined;
    let screenshot: string | undefined;
    const result = await this.loader.visit(errand, {
      driver: await driverFor(selection),
      emulation: { viewport, colorScheme },
      setUp,
      async examine({ page, toUndo }, world, load) {
        const { deadline } = world.clock;
        if (tracing.wantsScreenshot && !isBehindDialog) screenshot = await pictureOf(page, world.clock);
        const stage = new Stage(page, world.session);
        const illustrateCauses: ExamineOptions['illustrate'] = async (top, findings, hasSources) => {
          // A finding's source tells which cause it belongs to.
          const { files } = tracing;
          if (!hasSources)
            await tracePage(top, page, deadline, { files, depth: 'causes', ...sitingOf(page), providersOf });
          await illustrate(top, stage, toIllustrate?.(findings) ?? []);
        };
        return examine(stage, world, {
          selection,
          probes,
          providersOf,
          isForConformance,
          isForFixing,
          wantsLinks,
          beforeProbes: isForFixing ? noteAppearances : undefined,
          trace: async (top) => {
            trace = await tracePage(top, page, deadline, { ...tracing, ...sitingOf(page), providersOf });
          },
          illustrate: toIllustrate && illustrateCauses,
          load,
          isBehindDialog,
          keepGuard: (lower) => toUndo.push(lower),
        });
      },
    });
    if (await catchUp()) return this.visit(errand, request, isBehindDialog, loads + 1);
    const { finalUrl, load, isData, incomplete = [], ...audited } = result;
    const [asked, reached] = [url, finalUrl].map((each) => publicUrlOf(new URL(each).href).replace(/#.*/, ''));
    const otherRoute = routeOf(url) && routeOf(url) !== routeOf(finalUrl) ? routeOf(finalUrl) || '#/' : '';
    const notes = notesOnLoad(result, publicUrlOf).concat(notesOnTrace(trace));
    return {
      ...((reached !== asked || otherRoute) && { redirectedTo: reached + otherRoute }),
      ...audited,
      ...withGaps([...gapsOfLoad(result, publicUrlOf), ...incomplete]),
      trace,
      ...(notes.length > 0 && { notes }),
      ...(screenshot && { screenshot }),
    };
  }
}
