import type { Page } from 'playwright-core';
import { PageDocument } from '../browser/page-document.js';
import type { Target } from '../config/target.js';
import { type OperatingLimits, operatingPolicy } from '../probes/request-policy.js';
import { loadLazyContent, setDialogsAside } from '../probes/whole-page.js';
import type { Origin } from '../states/app-state.js';
import { replaySteps } from '../states/replay.js';
import type { Checker, OpenOptions } from './checker.js';
import type { LoadedPage } from './loaded-page.js';

interface Preparation {
  limits: OperatingLimits;
  /** The page loads with a request for consent, which is set aside and never answered. */
  isBehindDialog: boolean;
}

/** Loads one target again and again for the explorer, each time with nothing stored. */
export class Reloader {
  readonly canReload = true;
  private readonly checker: Checker;
  private readonly target: Target;
  private readonly opening: OpenOptions;
  private readonly preparation: Preparation;
  private page: LoadedPage | undefined;

  constructor(checker: Checker, target: Target, opening: OpenOptions, preparation: Preparation) {
    this.checker = checker;
    this.target = target;
    this.opening = opening;
    this.preparation = preparation;
  }

  async open(origin: Origin): Promise<LoadedPage> {
    const { opening, preparation } = this;
    async function setUp(tab: Page): Promise<void> {
      await opening.setUp?.(tab);
      await origin.setUp?.(tab);
      await replaySteps(tab, origin.steps ?? []);
    }
    await this.close();
    const options = { ...opening, viewport: origin.viewport ?? opening.viewport, ...(origin.name && { setUp }) };
    const page = await this.checker.open(this.target, options);
    this.page = page;
    const { world, guard, load } = page.state;
    guard.mayLeave = operatingPolicy(preparation.limits);
    const top = new PageDocument(world);
    await page.inTime(async () => {
      // What a configuration has opened must stay as it is.
      if (!load || origin.name) return;
      if (preparation.isBehindDialog) await setDialogsAside(top, guard, load);
      if (!(await world.call('findBlockingDialog'))) await loadLazyContent(top, guard, load, true);
    });
    return page;
  }

  async close(): Promise<void> {
    const { page } = this;
    this.page = undefined;
    await page?.close();
  }
}
