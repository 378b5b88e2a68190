import type { Page } from 'playwright-core';
import { OptionError } from '../audit/option-error.js';
import type { Step } from '../audit/steps.js';
import { inPageScript } from '../browser/scripts.js';
import { limitsOf } from '../checker/check-states.js';
import { Checker } from '../checker/checker.js';
import type { LoadedPage } from '../checker/loaded-page.js';
import type { Settings } from '../config/check-options.js';
import { namesAction } from '../probes/acting-links.js';
import { operatingPolicy } from '../probes/request-policy.js';
import { SourceFiles } from '../source/source-files.js';
import { App } from '../states/app.js';
import { replaySteps } from '../states/replay.js';
import { Traffic } from '../states/traffic.js';
import { urlMappingOfServed } from '../targets/addresses.js';
import { Credentials } from '../targets/credentials.js';
import { pagesOf } from './subject.js';

/** A page that stays open between calls. */
export class LivePage {
  readonly page: Page;
  private readonly checker: Checker;
  /** Not set for a tab of the user's. */
  private readonly loaded: LoadedPage | undefined;

  private constructor(page: Page, checker: Checker, loaded?: LoadedPage) {
    this.page = page;
    this.checker = checker;
    this.loaded = loaded;
  }

  static async open(target: string, settings: Settings): Promise<LivePage> {
    const [first, ...others] = await pagesOf(target);
    if (!first || others.length > 0) throw new OptionError(`This target holds ${others.length + 1} pages. Name one.`);
    const checker = new Checker(settings, await Credentials.of(settings));
    try {
      const loaded = await checker.open(first, {
        files: new SourceFiles([]),
        setUp: settings.setUp,
        mayLeadToLogIn: true,
      });
      return new LivePage(loaded.state.stage.page, checker, loaded);
    } catch (error) {
      await checker.close();
      throw error;
    }
  }

  /** A local page is served under a name that lasts for one run, so nothing that it stores is of use later. */
  get isServed(): boolean {
    return this.url === this.page.url();
  }

  get url(): string {
    return this.loaded?.publicUrl ?? this.page.url();
  }

  static ofTab(page: Page, settings: Settings): LivePage {
    return new LivePage(page, new Checker(settings, new Credentials({})));
  }

  /** Takes a step with no guard, and waits for the answers to what it has requested. */
  async take(step: Step, number = 1): Promise<void> {
    const traffic = new Traffic(this.page);
    try {
      await replaySteps(this.page, [step], number);
      do await this.read('"true"');
      while (await traffic.waitForAnswers());
    } finally {
      traffic.stop();
    }
  }

  /** Takes the steps by which exploring has reached a state. What that held back is held back again. */
  async takeUnderGuard(steps: readonly Step[]): Promise<void> {
    const { loaded } = this;
    if (!loaded || steps.length === 0) return;
    const limits = limitsOf(this.checker.settings.pageOptions());
    loaded.state.guard.mayLeave = operatingPolicy(limits);
    const app = new App(loaded, []);
    await loaded.inTime(() => app.start());
    for (const step of steps) {
      if (namesAction(step.name ?? '')) limits.seal = 'action';
      await loaded.inTime(() => app.perform({ step, keepsPointer: true }));
    }
  }

  /** Waits until the page is at rest, and gives the value of an expression that gives JSON. It may use `curbcutSnapshot`. */
  async read<Result>(expression: string): Promise<Result> {
    const { checker, page } = this;
    const files = new SourceFiles([]);
    const sources = { files, ...urlMappingOfServed(() => page.url(), undefined, files) };
    const attach = (): ReturnType<Checker['attach']> => checker.attach(page, { selection: {}, sources });
    // A step may have sent the browser on to another page.
    const attached = await attach().catch(attach);
    try {
      return await attached.inTime(() =>
        attached.state.world.read<Result>(`${inPageScript('snapshot')};${expression}`),
      );
    } finally {
      await attached.close();
    }
  }

  async close(): Promise<void> {
    await this.loaded?.close();
    await this.checker.close();
  }
}
