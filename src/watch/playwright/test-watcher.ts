import { relative } from 'node:path';
import type { TestInfo } from '@playwright/test';
import type { Page } from 'playwright-core';
import type { TestPlace } from '../../audit/steps.js';
import type { Size } from '../../probes/stage.js';
import type { PageReport } from '../../results/report.js';
import { withSlashes } from '../../source/paths.js';
import { type Call, unrecorded } from './calls.js';
import { PageWatcher, type Worker } from './page-watcher.js';
import { awaitedBy, looksAtState, mayEndState, stepOf } from './steps.js';
import { TestClock } from './test-clock.js';

/** In milliseconds: what is left of a step's time for the step itself, so that it fails with its own words. */
const LAST_MOMENTS = 1000;

function placeOf({ titlePath, file, line, project }: TestInfo): TestPlace {
  return {
    title: titlePath.slice(1).join(' › '),
    file: withSlashes(relative(process.cwd(), file)),
    line,
    ...(project.name && { project: project.name }),
  };
}

/** Follows the steps of one test, and has each state checked before the step that may end it. */
export class TestWatcher {
  readonly place: TestPlace;
  private readonly info: TestInfo;
  private readonly worker: Worker;
  private readonly pages = new Map<Page, PageWatcher>();
  private readonly clock: TestClock;

  constructor(info: TestInfo, worker: Worker) {
    this.info = info;
    this.worker = worker;
    this.clock = new TestClock(info);
    this.place = placeOf(info);
  }

  async handle(call: Call): Promise<unknown> {
    const watchers = call.pages.map((page) => this.watcherOf(page));
    const [own] = call.frame ? watchers : [];
    if (own && looksAtState(call)) return this.look(call, own);
    if (watchers.length === 0 || !mayEndState(call)) return call.send();
    const used = await this.waitForElement(call);
    if (own) own.frame = call.frame;
    await this.check(watchers);
    const step = stepOf(call);
    if (step) own?.trail.add(step, call.callers.find(({ file }) => file === this.info.file)?.line);
    if (call.method === 'setViewportSize') own?.trail.resize(call.params.viewportSize as Size);
    return call.send(used);
  }

  /** Checks the pages that are still open, and gives all that the test has met. */
  async end(): Promise<PageReport[]> {
    const watchers = [...this.pages.values()];
    await this.check(watchers);
    return watchers.flatMap(({ meetings }) => meetings);
  }

  private watcherOf(page: Page): PageWatcher {
    const watcher = this.pages.get(page) ?? new PageWatcher(page, this.place, this.worker);
    this.pages.set(page, watcher);
    return watcher;
  }

  /** An assertion is never held up, as what it looks for may last only a moment. */
  private async look(call: Call, watcher: PageWatcher): Promise<unknown> {
    if (call.method === 'waitForTimeout') watcher.checkMeanwhile();
    const result = await call.send();
    watcher.frame = call.frame;
    watcher.checkMeanwhile();
    return result;
  }

  /** Gives the time that the wait has taken, which the step would have spent on it. */
  private async waitForElement(call: Call): Promise<number> {
    const { frame, params } = call;
    const awaited = awaitedBy(call);
    const start = performance.now();
    const limit = Math.min(call.timeout || Number.POSITIVE_INFINITY, this.clock.timeLeft) - LAST_MOMENTS;
    if (!frame || !awaited || limit < 1) return 0;
    const all = frame.locator(awaited.selector);
    const options = { state: awaited.state, timeout: Number.isFinite(limit) ? limit : 0 };
    // The step itself tells what is wrong.
    await unrecorded(frame.page(), () => (params.strict ? all : all.first()).waitFor(options)).catch(() => {});
    return performance.now() - start;
  }

  private check(watchers: readonly PageWatcher[]): Promise<void> {
    return this.clock.whileStopped(() => Promise.all(watchers.map((watcher) => watcher.checkNow())));
  }
}
