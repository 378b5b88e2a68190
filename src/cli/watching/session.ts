import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { OptionError } from '../../audit/selection.js';
import { causeOf } from '../../browser/page-error.js';
import { messageOfError } from '../../messages/fields.js';
import { msg } from '../../messages/message.js';
import type { Report } from '../../results/report.js';
import { isInside } from '../../source/paths.js';
import { type CheckFlags, type CheckPlan, planCheck } from '../check.js';
import { say, spoken, t } from '../terminal.js';
import { configurationFilesOf } from './configuration-files.js';
import { FileChanges } from './file-changes.js';
import { type PlacesToWatch, placesToWatch } from './places-to-watch.js';
import { Rounds } from './rounds.js';

/** In milliseconds: the pauses before a server is asked again, as it may have yet to take up a save, or be restarting. */
const PAUSES_AFTER_SAVE = [1000, 4000];
const [FIRST_PAUSE_WHILE_DOWN, LONGEST_PAUSE_WHILE_DOWN] = [500, 10_000];

/** A new file with such a name may be a page, or a list of pages or of stories. */
const MAY_ADD_PAGES = /\.(x?html?|xht|xml|svg)$|[\\/](index|stories)\.json$/i;

/** A server that is down is waited for without end. One that answers with an error may do so for good. */
const [DOWN, FAILING] = [/^connection-failed$/, /^(not-loaded|http-5\d\d)$/];

const hasError = ({ pages }: Report, code: RegExp): boolean => pages.some(({ errorCode = '' }) => code.test(errorCode));

const sayError = (error: unknown): void => say(t('error: {0}', spoken(messageOfError(error))));

const pathsAmong = (...values: unknown[]): string[] =>
  values.flatMap((value) => (typeof value === 'string' ? resolve(value) : []));

function refuseWriting({ updateBaseline, updateAnswers, verify }: CheckFlags): void {
  if (updateBaseline || updateAnswers || verify)
    throw new OptionError('--watch does not go with --update-baseline, --update-answers or --verify. Run those once.');
}

/** Checks, waits for a save, and checks again, for as long as one configuration holds. */
class Session {
  private readonly changes: FileChanges;
  private readonly configuration: readonly string[];
  private readonly places: PlacesToWatch;
  private readonly rounds: Rounds;
  private readonly signal: AbortSignal;
  /** With a change to one of these, findings leave the report without being mended. */
  private readonly verdictFiles: string[];
  private readonly optionFiles: string[];
  private readonly isCrawl: boolean;
  /** Whether it is known which files the pages rest on. */
  private knowsUsedFiles = false;
  private pauses: number[] = [];
  private pauseWhileDown = FIRST_PAUSE_WHILE_DOWN;

  constructor(
    plan: CheckPlan,
    flags: CheckFlags,
    { changes, configuration, places }: { changes: FileChanges; configuration: string[]; places: PlacesToWatch },
    signal: AbortSignal,
  ) {
    const { answers, baseline, storageState, crawl = false } = { ...plan.shared, ...flags };
    this.changes = changes;
    this.configuration = configuration;
    this.places = places;
    this.signal = signal;
    this.rounds = new Rounds(plan, flags, signal);
    this.verdictFiles = pathsAmong(answers, baseline);
    this.optionFiles = [...this.verdictFiles, ...pathsAmong(storageState)];
    this.isCrawl = crawl;
    changes.ignore(plan.outputs);
    changes.matters = (path) => this.matters(path);
  }

  /** With `mustStart`, an error in the first check is thrown, as that of a wrong call. */
  async run(mustStart: boolean): Promise<void> {
    const { changes, places, rounds, signal } = this;
    const folders = [...places.folders, ...(this.isCrawl ? places.foldersOfFiles : [])];
    try {
      await changes.add({ folders, files: [...places.files, ...this.optionFiles] });
      let unreported = await this.round([], false).catch((error) => this.survive(error, mustStart));
      while (!signal.aborted) {
        const saved = await changes.next(signal, this.pauses.shift());
        if (signal.aborted || saved.some((path) => this.configuration.includes(path))) return;
        if (saved.some((path) => this.verdictFiles.includes(path))) rounds.forget();
        const all = [...new Set([...unreported, ...saved])];
        unreported = await this.round(all, unreported.length === 0).catch((error) => this.survive(error, false));
      }
    } finally {
      await rounds.close();
    }
  }

  /**
   * A check during which a file was saved may have seen half of an edit, so with `mayWait` it gives way to the next. It
   * then gives back the files that it was for.
   */
  private async round(saved: string[], mayWait: boolean): Promise<string[]> {
    const { rounds, changes, places } = this;
    const [start, isFirst] = [Date.now(), !rounds.hasReported];
    const report = await rounds.check(isFirst || saved.length > 0);
    if (!report) return [];
    this.knowsUsedFiles = report.cached !== undefined;
    // A source map may name any path.
    const files = [...rounds.usedFiles].filter((file) => isInside(process.cwd(), file) || existsSync(dirname(file)));
    await changes.add({ folders: this.knowsUsedFiles ? [] : places.foldersOfFiles, files }, start);
    if (mayWait && changes.hasAny) return saved;

    const hasChanged = await rounds.show(report, saved);
    if (isFirst) say('Watching for changes. Press Ctrl-C to stop.');
    this.planNextLook(report, saved.length > 0, hasChanged);
    return [];
  }

  private planNextLook(report: Report, isAfterSave: boolean, hasChanged: boolean): void {
    if (isAfterSave) this.pauseWhileDown = FIRST_PAUSE_WHILE_DOWN;
    const isPatient = this.pauseWhileDown < LONGEST_PAUSE_WHILE_DOWN;
    if (hasError(report, DOWN) || (hasError(report, FAILING) && isPatient)) {
      this.pauses = [this.pauseWhileDown];
      this.pauseWhileDown = Math.min(this.pauseWhileDown * 2, LONGEST_PAUSE_WHILE_DOWN);
      return;
    }
    this.pauseWhileDown = FIRST_PAUSE_WHILE_DOWN;
    if (isAfterSave && this.places.hasServer)
      this.pauses = hasChanged ? PAUSES_AFTER_SAVE.slice(0, 1) : [...PAUSES_AFTER_SAVE];
  }

  private survive(error: unknown, isFatal: boolean): string[] {
    if (isFatal) throw error;
    sayError(error);
    return [];
  }

  private matters(path: string): boolean {
    if (this.places.hasServer || !this.knowsUsedFiles || MAY_ADD_PAGES.test(path)) return true;
    return this.rounds.usedFiles.has(path) || this.optionFiles.includes(path) || this.configuration.includes(path);
  }
}

/** It returns when the configuration has changed, or the signal has come. Only the first may fail on a wrong one. */
export async function watchUntilReconfigured(
  given: string[],
  flags: CheckFlags,
  isFirst: boolean,
  signal: AbortSignal,
): Promise<void> {
  refuseWriting(flags);
  let hasWatcherFailed = false;
  const changes = new FileChanges((error) => {
    if (!hasWatcherFailed) say(msg`Some files can’t be watched: ${causeOf(error)}.`);
    hasWatcherFailed = true;
  });
  try {
    const configuration = await configurationFilesOf(flags);
    await changes.add({ files: configuration });
    try {
      const plan = await planCheck(given, flags);
      const places = await placesToWatch(plan.targets, flags.root ?? plan.shared.root);
      await new Session(plan, flags, { changes, configuration, places }, signal).run(isFirst);
    } catch (error) {
      if (isFirst) throw error;
      sayError(error);
      say('Waiting for the configuration to change.');
      await changes.next(signal);
    }
    if (!signal.aborted) say('The configuration has changed, so all pages are checked again.');
  } finally {
    await changes.close();
  }
}
