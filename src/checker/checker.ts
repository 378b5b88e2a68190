import type { Page } from 'playwright-core';
import type { Finding } from '../audit/finding.js';
import type { RuleSelection } from '../audit/selection.js';
import type { PageDocument, PageResult } from '../browser/page-document.js';
import { TabPool } from '../browser/pool.js';
import { driverFor } from '../browser/scripts.js';
import type { Emulation } from '../browser/tab.js';
import { Visit } from '../browser/visit.js';
import type { Settings } from '../config/check-options.js';
import type { DriverSession } from '../config/driver.js';
import type { Target } from '../config/target.js';
import { Journal } from '../fix/journal/journal.js';
import { Build } from '../fix/verify/verifiers/build.js';
import { published } from '../messages/fields.js';
import { Examination, type ExamineRequest } from '../probes/examine.js';
import { illustrate } from '../probes/illustration.js';
import { type Consultation, LocalProviders } from '../providers/local.js';
import { noteAppearances } from '../source/appearance.js';
import { type TraceOptions, tracePage } from '../source/trace.js';
import type { PageTrace } from '../source/traced.js';
import type { Credentials } from '../targets/credentials.js';
import { Http } from '../targets/http.js';
import { Resources } from '../targets/resources.js';
import { AttachedPage, type AttachOptions } from './attached-page.js';
import { type CheckedPage, type CheckRequest, checkTarget } from './check-target.js';
import { type FixRequest, type FixResult, fixPages } from './fix-pages.js';
import { LoadedPage, type LoadObserver } from './loaded-page.js';
import type { OpenPage } from './open-page.js';
import { type SiteVersion, TargetAccess } from './target-access.js';

export interface OpenOptions extends SiteVersion, Partial<Emulation> {
  /** The rules that will be run, which decide the scripts that the page is given. */
  selection?: RuleSelection;
  /** Brings the page into a state, once it has settled. */
  setUp?(page: Page): unknown;
  /** For a caller that is about to sign in. */
  mayLeadToLogIn?: boolean;
  observer?: LoadObserver;
}

/** Chooses the findings that get a picture. */
export type ChoosePictures = (findings: readonly Finding[]) => Iterable<Finding>;

export interface ExamineOptions extends Omit<ExamineRequest, 'providersOf'> {
  /** Notes how each element looks before the probes disturb it, for `locate` to fetch. */
  notesAppearance?: boolean;
  /** These are pictured before any probe changes the layout. `illustrate` pictures the rest. */
  choosePictures?: ChoosePictures;
  /** In milliseconds: how long to wait for descriptions of images. Without it, each is waited for. */
  patience?: number;
  /** Is told of each linked page whose title the run has read before, and so does not request again. */
  onKnownDestination?(address: string): void;
}

export type LocateOptions = Pick<TraceOptions, 'depth' | 'isThorough' | 'withAppearance' | 'counted'>;

/** A state that has been examined. Its findings can be located and pictured until its page is closed or examined again. */
export interface Examined {
  page: OpenPage;
  top: PageDocument;
  providers: Consultation;
  result: PageResult;
}

/**
 * Owns the browser, the file server and the providers with their caches, for as many pages as it is given. Each starts on
 * first use. Its stages return values, and none runs unless it is called.
 */
export class Checker {
  readonly settings: Settings;
  readonly credentials: Credentials;
  readonly http: Http;
  readonly resources: Resources;
  /** If it is set, `check` hands pages to it in place of the browser. */
  readonly driver: DriverSession | undefined;
  /** For fixes that must be tried in the user's files. Closing the checker puts those back. */
  readonly journal: Journal;
  readonly build: Build | undefined;
  private readonly tabs: TabPool;
  private readonly access: TargetAccess;
  private readonly providers: LocalProviders;

  constructor(settings: Settings, credentials: Credentials, driver?: DriverSession) {
    const { browserPath, offline, signal, onMessage } = settings;
    this.settings = settings;
    this.credentials = credentials;
    this.driver = driver;
    this.http = new Http(settings, credentials);
    this.resources = new Resources(this.http);
    this.tabs = settings.tabs ?? new TabPool({ browserPath, offline, signal, say: onMessage }, settings.browser);
    this.access = new TargetAccess(settings, credentials, this.tabs);
    this.journal = new Journal((message) => onMessage(published(message)));
    this.build = settings.build === undefined ? undefined : new Build(settings.build, settings.root, this.journal);
    this.providers = new LocalProviders(settings);
  }

  /** How often the whole browser has gone down. */
  get crashCount(): number {
    return this.tabs.crashCount;
  }

  /** It starts the browser. */
  browserVersion(): Promise<string> {
    return this.tabs.browserVersion();
  }

  /** Loads a target in a tab, and waits until it has settled. The caller closes the page. */
  async open(target: Target, options: OpenOptions): Promise<LoadedPage> {
    const { pageTimeout: timeout, offline } = this.settings;
    const {
      viewport = this.settings.viewport,
      colorScheme = this.settings.colorScheme,
      setUp,
      mayLeadToLogIn,
    } = options;
    const emulation = { viewport, colorScheme };
    const driver = await driverFor(options.selection ?? {});
    const address = await this.access.addressOf(target, options);
    const tab = await this.tabs.lend(emulation, this.credentials.state).catch((error) => {
      address.release?.();
      throw error;
    });
    const { url, prepare } = address;
    const isStory = target.story !== undefined;
    const visit = new Visit(tab, url, { driver, prepare, mayLeadToLogIn, setUp, isStory, emulation, timeout, offline });
    const observed = options.observer?.observe(tab.page, url, emulation);
    const page = new LoadedPage(visit, address, options.files, this.tabs, observed);
    try {
      await page.start();
      return page;
    } catch (error) {
      await page.close();
      throw error;
    }
  }

  /** Takes up a page that the caller has open. Closing the result hands the page back as it was. */
  attach(page: Page, options: AttachOptions): Promise<AttachedPage> {
    return AttachedPage.to(page, options, this.settings.pageTimeout);
  }

  /** Runs the rules and the probes on the page as it stands, with its frames. */
  examine(page: OpenPage, options: ExamineOptions): Promise<Examined> {
    const { notesAppearance, choosePictures, patience, onKnownDestination, ...request } = options;
    return page.inTime(async () => {
      const providers = this.providers.consult(patience, onKnownDestination);
      const examination = new Examination(page.state, { ...request, providersOf: providers.of });
      const { top } = examination;
      await page.adopt(examination);
      await examination.audit();
      if (notesAppearance) await noteAppearances(top);
      await examination.probeKeepingLayout();
      if (choosePictures && examination.willChangeLayout) {
        // A finding's source tells which cause it belongs to, and each cause gets one picture.
        await trace({ page, top, providers }, { depth: 'causes' });
        await illustrate(top, page.state.stage, choosePictures(examination.settledFindings));
        await examination.restore();
      }
      await examination.probeChangingLayout();
      return { page, top, providers, result: await examination.conclude() };
    });
  }

  /** Gives each finding its place in the source, and gathers what fixes are planned from. */
  locate(examined: Examined, options: LocateOptions): Promise<PageTrace> {
    return examined.page.inTime(() => trace(examined, options));
  }

  /** Gives the chosen findings a picture of their element. */
  illustrate({ page, top, result }: Examined, choose: ChoosePictures): Promise<void> {
    return page.inTime(() => illustrate(top, page.state.stage, choose(result.findings)));
  }

  /** Opens, examines and locates a target, in each of its viewports and colour schemes. */
  check(target: Target, request?: CheckRequest): Promise<CheckedPage> {
    return checkTarget(this, target, request);
  }

  /** Plans the fixes for checked pages, and keeps those that work when the pages are loaded with them. No file is written. */
  fix(request: FixRequest): Promise<FixResult> {
    return fixPages(this, request);
  }

  async close(): Promise<void> {
    this.access.close();
    this.build?.stop();
    try {
      const closingTabs = this.settings.tabs ? undefined : this.tabs.close();
      await Promise.all([closingTabs, this.providers.close(), this.driver?.close?.()]);
    } finally {
      this.journal.close();
      await this.build?.close();
    }
  }
}

function trace({ page, top, providers }: Omit<Examined, 'result'>, options: LocateOptions): Promise<PageTrace> {
  const { stage, world } = page.state;
  return tracePage(top, stage.page, world.clock.deadline, { ...options, ...page.sources, providersOf: providers.of });
}
