import { OptionError } from '../audit/selection.js';
import { BrowserError } from '../browser/launch.js';
import { causeOf, PageError } from '../browser/page-error.js';
import type { Driver, DriverSession } from '../config/driver.js';
import type { PageReport } from '../results/report.js';
import { suggestion } from '../rules/spelling.js';
import { SourceFiles } from '../source/source-files.js';
import { withoutCredentials } from '../targets/addresses.js';
import { Credentials } from '../targets/credentials.js';
import { Http } from '../targets/http.js';
import { Resources } from '../targets/resources.js';
import type { Target } from '../targets/targets.js';
import {
  BrowserDriver,
  type BrowserOutcome,
  type BrowserRequest,
  type BrowserSettings,
  type Tracing,
} from './drivers/browser.js';
import { jsdomDriver } from './drivers/jsdom.js';
import { closing } from './page-loader.js';
import { merged, variantsOf } from './variants.js';

export type CheckedPage = PageReport & BrowserOutcome & { isNoPage?: boolean };

function openDriver(settings: BrowserSettings, credentials: Credentials): DriverSession {
  const { driver: name = 'browser', plugins = [] } = settings;
  const builtIn: Record<string, Driver> = {
    browser: () => new BrowserDriver(settings, credentials),
    jsdom: jsdomDriver,
  };
  const drivers = new Map(
    [builtIn, ...plugins.map(({ drivers = {} }) => drivers)].flatMap((each) => Object.entries(each)),
  );
  const driver = drivers.get(name);
  if (driver) return driver(settings);
  throw new OptionError(
    `There is no driver "${name}".${suggestion(name, drivers.keys())} Use ${[...drivers.keys()].join(', ')}.`,
  );
}

/** Turns targets into their reports, each with the options that hold for it. */
export class PageChecker {
  readonly http: Http;
  private readonly settings: BrowserSettings;
  private readonly resources: Resources;
  private readonly driver: DriverSession;

  constructor(settings: BrowserSettings, credentials: Credentials) {
    this.settings = settings;
    this.http = new Http(settings, credentials);
    this.resources = new Resources(this.http);
    this.driver = openDriver(settings, credentials);
  }

  /** A fault of the page goes into its report. Only what would stop every page is thrown. */
  async check(
    target: Target,
    tracing: Tracing = { files: new SourceFiles([process.cwd()]), depth: 'causes' },
  ): Promise<CheckedPage> {
    const { file, linkedFrom } = target;
    const names = {
      url: withoutCredentials(target.url),
      ...(file !== undefined && { file }),
      ...(linkedFrom && { linkedFrom }),
    };
    try {
      if (target.kind === 'invalid') throw new PageError(target.error, target);
      return { ...names, ...(await this.checkVariants(target, tracing)) };
    } catch (error) {
      this.settings.signal?.throwIfAborted();
      if (error instanceof BrowserError || error instanceof OptionError) throw error;
      const { isMissing, isNoPage } = error instanceof PageError ? error.facts : ({} as PageError['facts']);
      return {
        ...names,
        error: causeOf(error),
        findings: [],
        untested: [],
        ...(isMissing && { isMissing }),
        ...(isNoPage && { isNoPage }),
      };
    }
  }

  async close(): Promise<void> {
    await this.driver.close?.();
  }

  private async checkVariants(target: Target, tracing: Tracing): Promise<BrowserOutcome> {
    const options = this.settings.pageOptions(target);
    const { probes, setUp, selection } = options;
    // Fixes are tried in the first alone.
    const variants = variantsOf(options).slice(0, tracing.isForFixing ? 1 : undefined);
    const outcomes: BrowserOutcome[] = [];
    for (const variant of variants) {
      const request: BrowserRequest = {
        ...variant,
        url: withoutCredentials(target.url),
        selection: tracing.rules ? { ...selection, rules: tracing.rules } : selection,
        probes,
        setUp,
        wantsLinks: Boolean(this.settings.crawl),
        read: (address) =>
          address === undefined ? this.resources.page(target) : this.resources.asset(target, address),
        target,
        tracing,
      };
      const check = (): Promise<BrowserOutcome> => this.driver.check(request);
      outcomes.push(await (target.kind === 'remote' ? this.http.pace.keep(target.url, check) : check()));
    }
    return merged(variants, outcomes);
  }
}

export const withChecker = async <Result>(
  settings: BrowserSettings,
  work: (checker: PageChecker) => Promise<Result>,
): Promise<Result> => closing(new PageChecker(settings, await Credentials.of(settings)), settings.signal, work);
