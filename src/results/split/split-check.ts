import { OptionError } from '../../audit/selection.js';
import type { CheckedPage } from '../../checker/check-target.js';
import type { Checker, ChoosePictures } from '../../checker/checker.js';
import { type Outcome, Walk } from '../../checker/walk.js';
import { untilAborted } from '../../checker/with-checker.js';
import type { Target } from '../../config/target.js';
import { msg } from '../../messages/message.js';
import { notesIn, withNotes } from '../../messages/notes.js';
import { SheetOutlines } from '../../probes/shared/sheet-outlines.js';
import { SourceFiles } from '../../source/source-files.js';
import { withoutCredentials } from '../../targets/addresses.js';
import { PictureChoice, picturedBy } from '../pictures.js';
import type { Run } from '../run.js';
import { packTrace } from './pack-trace.js';
import { outcomeIn, type PageVisit, type VisitSummary } from './page-visit.js';
import { type SplitOptions, startSplitRun } from './split-run.js';

/** The texts of files are kept for so many pages, which keeps memory flat. */
const PAGES_THAT_SHARE_FILES = 50;

const NO_FIXES = 'Its findings lack their fixes, as its sources could not be handed to another process.';

function packed({ trace, ...page }: CheckedPage): Omit<PageVisit, 'summary'> {
  try {
    return { page, texts: {}, ...(trace && packTrace(trace, page.findings)) };
  } catch {
    return { page: { ...page, ...withNotes([...notesIn(page), NO_FIXES]) }, texts: {} };
  }
}

/**
 * One process's part in a check whose pages are spread over several. The pages are numbered from 0. Each process takes
 * the summaries of all visits in that order, and so each has the same list of pages as `check()` would.
 */
export class SplitCheck {
  private readonly run: Run;
  private readonly checker: Checker;
  private readonly walk: Walk;
  private readonly pictures: PictureChoice | undefined;
  /** By index, for the visits that are under way. A page that is skipped may have been led to a token too. */
  private readonly redirects = new Map<number, string | undefined>();
  private readonly sheetOutlines = new SheetOutlines();
  private files: SourceFiles;
  private checkCount = 0;
  private firstPageIndex = 0;

  private constructor(run: Run, checker: Checker) {
    const { settings } = checker;
    this.run = run;
    this.checker = checker;
    this.files = run.files;
    this.pictures = settings.pictures ? new PictureChoice(() => false) : undefined;
    const check = (target: Target, index: number): Promise<CheckedPage> => this.check(target, index);
    this.walk = new Walk(run.frontier, settings, run.guides, { check, onDone() {}, keep() {} });
  }

  /** Every process gives the same address and options. `onPause` is told when the site wants its next request to wait. */
  static async open(
    url: string,
    { onPause, ...options }: SplitOptions & { onPause?(milliseconds: number): void } = {},
  ): Promise<SplitCheck> {
    const { run, checker } = await startSplitRun(url, options);
    checker.http.pace.onPause = onPause;
    return new SplitCheck(run, checker);
  }

  /** The number of summaries that have been taken, and so the index of the next. */
  get taken(): number {
    return this.walk.taken;
  }

  /** The number of pages to visit, as far as is known. The check is done when `taken` has reached it. */
  get total(): number {
    return this.run.frontier.end;
  }

  /** Whether robots.txt asks for a pause after each page, so that only one should be visited at a time. */
  get hasCrawlDelay(): boolean {
    return this.run.guides.robots.hasDelay;
  }

  /** Learns what a visit has led to. One that has been taken before is passed over. */
  take(summary: VisitSummary): void {
    const { index, outcome } = summary;
    if (index < this.taken) return;
    if (index > this.taken) throw new OptionError(msg`The visit of page ${this.taken} must be taken first.`);
    this.walk.record(index, outcomeIn(summary, this.run.frontier.targets[index]));
    for (const file of summary.robotsFiles) this.run.guides.robots.adopt(file);
    for (const pictured of summary.pictured) this.pictures?.take(pictured);
    if (index === 0 && 'listed' in outcome) this.firstPageIndex = 1;
  }

  /** Checks one of the `total` pages. Several may be under way at once, and a page may be visited again. */
  async visit(index: number): Promise<PageVisit> {
    const target = this.targetAt(index);
    const outcome = await untilAborted(this.checker.settings.signal, () => this.outcomeOf(target, index));
    return this.visitOf(index, outcome);
  }

  /** Stands in for the visit of a page that the caller has given up. */
  failedVisit(index: number, error: string): PageVisit {
    const { url, story, linkedFrom } = this.targetAt(index);
    const page = { url: withoutCredentials(url), story, linkedFrom, error, findings: [], untested: [] };
    return this.visitOf(index, { page, leads: [] });
  }

  close(): Promise<void> {
    return this.checker.close();
  }

  private targetAt(index: number): Target {
    const target = index < this.total ? this.run.frontier.targets[index] : undefined;
    if (!target) throw new OptionError(msg`No visit that has been taken leads to a page ${index}.`);
    return target;
  }

  private async outcomeOf(target: Target, index: number): Promise<Outcome> {
    const { frontier, guides } = this.run;
    const listed = index === 0 ? await guides.storybooks.expand(await guides.sitemaps.expand(target)) : [target];
    const outcome = listed[0] === target ? await this.walk.outcomeOf(target, index) : { listed };
    if ('reason' in outcome) return outcome;
    if ('listed' in outcome) {
      await this.readRobotsFor(outcome.listed.find(({ kind, linkedFrom }) => kind === 'remote' && linkedFrom));
      return outcome;
    }
    // Most of a page's links are known already, and would make its summary large.
    const leads = outcome.leads.filter((lead) => frontier.isNew(lead));
    if (this.checker.settings.maxPages !== 1) await this.readRobotsFor(leads.find(({ reason }) => !reason)?.target);
    return { ...outcome, leads };
  }

  /** Before the next pages are handed out, so that it is read once and its delay holds from the start. */
  private async readRobotsFor(next: Target | undefined): Promise<void> {
    if (next) await this.run.guides.robots.rulingFor(next.url, next.home);
  }

  private async check(target: Target, index: number): Promise<CheckedPage> {
    const { pictures } = this;
    if (++this.checkCount % PAGES_THAT_SHARE_FILES === 0) this.files = new SourceFiles(this.files.roots);
    const named = { url: withoutCredentials(target.url) };
    const choosePictures: ChoosePictures | undefined = pictures && ((findings) => pictures.among(named, findings));
    const page = await this.checker.check(target, {
      open: { files: this.files },
      examine: { choosePictures },
      locate: { depth: 'fixes' },
      sheetOutlines: this.sheetOutlines,
      stopsAtStorybook: true,
      wantsScreenshot: pictures !== undefined && index === this.firstPageIndex,
    });
    this.redirects.set(index, page.redirectedTo);
    return page;
  }

  private visitOf(index: number, outcome: Outcome): PageVisit {
    const page = 'page' in outcome ? outcome.page : undefined;
    const summary: VisitSummary = {
      formatVersion: 1,
      index,
      url: this.targetAt(index).url,
      redirectedTo: this.redirects.get(index),
      outcome: 'page' in outcome ? { leads: outcome.leads } : outcome,
      robotsFiles: this.run.guides.robots.fetched.splice(0),
      hasRobotsFailed: this.run.guides.robots.hasFailed,
      pictured: page?.findings.filter(({ picture }) => picture).map((finding) => picturedBy(page, finding)) ?? [],
    };
    this.redirects.delete(index);
    return { summary, ...(page ? packed(page) : { texts: {} }) };
  }
}
