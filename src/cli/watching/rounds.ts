import type { CheckOptions, SessionOptions } from '../../config/check-options.js';
import { WarmBrowser } from '../../mcp/warm-browser.js';
import { check } from '../../results/check.js';
import type { Report } from '../../results/report.js';
import type { CheckFlags, CheckPlan } from '../check.js';
import { deliver } from '../delivery.js';
import { reportWithFlags } from '../flagged-reports.js';
import { detailOf, withProgress } from '../site-run.js';
import { print, say, takesColour } from '../terminal.js';
import { differenceLines, troublesIn } from './difference-lines.js';
import { KnownFailures } from './known-failures.js';

/** The checks of one configuration, in one browser, and what each says of the last. */
export class Rounds {
  /** The files that the pages have loaded, and those that their findings point into. */
  readonly usedFiles = new Set<string>();
  private readonly plan: CheckPlan;
  private readonly flags: CheckFlags;
  private readonly signal: AbortSignal;
  private readonly browser: WarmBrowser;
  private readonly entries = new Map<string, string>();
  private readonly said = new Set<string>();
  private known: KnownFailures | undefined;
  private troubles: string[] = [];

  constructor(plan: CheckPlan, flags: CheckFlags, signal: AbortSignal) {
    const { offline = plan.shared.offline, browserPath = plan.shared.browserPath } = flags;
    this.plan = plan;
    this.flags = flags;
    this.signal = signal;
    this.browser = new WarmBrowser({ offline, browserPath, signal, say });
  }

  get hasReported(): boolean {
    return this.known !== undefined;
  }

  /** Nothing if it was stopped. One that no save has asked for shows no progress. */
  async check(isAskedFor: boolean): Promise<Report | undefined> {
    const { plan, flags, browser, entries, usedFiles, said } = this;
    const session: SessionOptions = {
      tabs: await browser.tabs(),
      outputs: plan.outputs,
      watching: { entries, usedFiles },
    };
    function checkWith({ onMessage, ...options }: CheckOptions): Promise<Report> {
      function sayOnce(message: string): void {
        if (!said.has(message)) onMessage?.(message);
        said.add(message);
      }
      return check(plan.targets, {
        ...options,
        ...session,
        config: plan.entries,
        pictures: plan.pictures,
        onMessage: sayOnce,
      });
    }
    const progress = isAskedFor ? flags : { ...flags, quiet: true, verbose: false };
    try {
      return (await withProgress(progress, checkWith, this.signal)).result;
    } catch (error) {
      await browser.dropTabs();
      throw error;
    }
  }

  /** The next report is given whole, as when findings may have left it without being mended. */
  forget(): void {
    this.known = undefined;
  }

  /** The first report is given whole, and then only what has changed. True if the findings or the troubles have. */
  async show(given: Report, saved: readonly string[]): Promise<boolean> {
    const { plan, flags } = this;
    const isFirst = !this.known;
    this.known ??= new KnownFailures();
    const report = await reportWithFlags(given);
    const difference = this.known.update(report);
    const earlierTroubles = this.troubles;
    this.troubles = troublesIn(report);
    const { added, mended, ignored, gone } = difference;
    const hasChanged =
      [added, mended, ignored, gone].some(({ length }) => length > 0) || `${earlierTroubles}` !== `${this.troubles}`;
    const hasCheckedAny = (report.cached ?? 0) < report.pages.length;
    if (!isFirst && !hasChanged && !(hasCheckedAny && saved.length > 0)) return false;

    const { cached, ...withoutCount } = given;
    const written = (flags.cache ?? plan.shared.cache) ? given : withoutCount;
    const isForPerson = ({ format, file }: CheckPlan['planned'][number]): boolean => format === 'pretty' && !file;
    if (isFirst) {
      await deliver(written, plan.planned, { ...flags, ...plan.gate });
      return true;
    }
    const others = plan.planned.filter((each) => !isForPerson(each));
    await deliver(written, others, { ...flags, ...plan.gate, isRepeat: true });

    // Standard output may hold a report for a program.
    const stream = others.some(({ file }) => !file) ? process.stderr : process.stdout;
    const troubles = this.troubles.filter((each) => !earlierTroubles.includes(each));
    const lines = differenceLines(saved, difference, report, troubles, {
      colour: takesColour(stream),
      detail: detailOf(flags),
    });
    if (stream === process.stdout) await print(`${lines.join('\n')}\n`);
    else stream.write(`${lines.join('\n')}\n`);
    return hasChanged;
  }

  close(): Promise<void> {
    return this.browser.close();
  }
}
