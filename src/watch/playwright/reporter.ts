import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { FullConfig, FullResult, Reporter, Suite, TestCase, TestResult } from '@playwright/test/reporter';
import { OptionError } from '../../audit/option-error.js';
import type { PageReport, Report } from '../../results/report.js';
import type { RunReport, RunReportOptions } from '../run-report.js';
import { FOLDER_VARIABLE } from './checked-states.js';
import { ATTACHMENT, type WatchedTest } from './options.js';

export type ReporterOptions = RunReportOptions;

/** Playwright adds these to every reporter's options. */
const isPlaywrights = (name: string): boolean => name === 'configDir' || name.startsWith('_');

const NONE_WATCHED =
  'Curbcut has checked no page, as none of these tests comes from watch(test) of "curbcut/playwright".';
const UNSEEN = 'Curbcut can’t follow the steps of this release of Playwright, and has checked no page.';

function complain(error: Error): undefined {
  console.error(`Curbcut: ${error instanceof OptionError ? error.message : error.stack}`);
}

function watchedIn({ attachments }: TestResult): WatchedTest[] {
  const ours = attachments.filter(({ name }) => name === ATTACHMENT);
  const watched = ours.map(({ body, path = '' }) => JSON.parse(String(body ?? readFileSync(path))) as WatchedTest);
  if (watched.some(({ formatVersion }) => formatVersion !== 1))
    throw new OptionError('These tests were watched by a newer Curbcut.');
  return watched;
}

/** Each try counts, as one that fails may be the only one to meet a state. Only one that passes has met all of its own. */
function pagesMetBy({ results }: TestCase): PageReport[] {
  return results.flatMap((result) =>
    watchedIn(result).flatMap(({ test, pages }) =>
      pages.map((page) => ({ ...page, tests: result.status === 'passed' ? [test] : [] })),
    ),
  );
}

/** Joins what `watch(test)` has found into one report, and fails the run on new errors. */
export default class CurbcutReporter implements Reporter {
  private readonly options: ReporterOptions;
  private folder: string | undefined;
  /** Nothing if the options are wrong, which is said before the tests have run. */
  private report: Promise<RunReport | undefined> | undefined;
  private suite: Suite | undefined;
  private shard: Report['shard'];

  constructor(options: ReporterOptions = {}) {
    this.options = Object.fromEntries(Object.entries(options).filter(([name]) => !isPlaywrights(name)));
  }

  /** Playwright then adds a reporter of its own for the tests' progress, if there is no other. */
  printsToStdio(): boolean {
    return false;
  }

  onBegin({ shard }: FullConfig, suite: Suite): void {
    this.suite = suite;
    this.shard = shard ? { index: shard.current, count: shard.total } : undefined;
    // The workers start after this, and inherit the variable.
    this.folder = mkdtempSync(join(tmpdir(), 'curbcut-watch-'));
    process.env[FOLDER_VARIABLE] = this.folder;
    this.report = import('../run-report.js')
      .then(({ RunReport }) => RunReport.prepare('curbcut/playwright/reporter', this.options))
      .catch(complain);
  }

  async onEnd({ status }: FullResult): Promise<{ status: FullResult['status'] } | undefined> {
    if (this.folder) rmSync(this.folder, { recursive: true, force: true });
    delete process.env[FOLDER_VARIABLE];
    const isClean = await this.deliver(status).catch(complain);
    return isClean || status !== 'passed' ? undefined : { status: 'failed' };
  }

  private async deliver(status: FullResult['status']): Promise<boolean> {
    const tests = this.suite?.allTests() ?? [];
    const results = tests.flatMap((test) => test.results).filter((result) => result.status !== 'skipped');
    const watched = results.flatMap(watchedIn);
    // With --list no test runs. A shard may be left without any, and must still have its report.
    if (results.length === 0 && (!this.shard || tests.length > 0)) return true;
    if (watched.some(({ isUnseen }) => isUnseen)) throw new OptionError(UNSEEN);
    if (results.length > 0 && watched.length === 0) console.error(NONE_WATCHED);
    const report = await this.report;
    if (!report) return false;
    const { shard } = this;
    const isPartial = status === 'interrupted' || status === 'timedout';
    return report.deliver(tests.flatMap(pagesMetBy), { ...(shard && { shard }), ...(isPartial && { partial: true }) });
  }
}
