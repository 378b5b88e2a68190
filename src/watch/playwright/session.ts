import type { TestInfo } from '@playwright/test';
import { testIdOf } from '../../audit/steps.js';
import { withoutTokens } from '../../targets/credentials.js';
import { interceptCalls } from './calls.js';
import { CheckedStates, FOLDER_VARIABLE } from './checked-states.js';
import { ATTACHMENT, type WatchedTest, type WatchOptions } from './options.js';
import type { Worker } from './page-watcher.js';
import { StateChecker } from './state-checker.js';
import { TestWatcher } from './test-watcher.js';

const NO_REPORTER =
  'Curbcut watches these tests, but nothing reports what it finds. Add "curbcut/playwright/reporter" to the reporters.';

/** The watching of one worker's tests. */
export class WorkerSession {
  private readonly playwright: object;
  private readonly worker: Worker;
  private hasWarned = false;

  private constructor(playwright: object, worker: Worker) {
    this.playwright = playwright;
    this.worker = worker;
  }

  static async start(playwright: object, options: WatchOptions): Promise<WorkerSession> {
    const { address = (url) => url } = options;
    const checker = await StateChecker.create(options);
    return new WorkerSession(playwright, { checker, checked: new CheckedStates(), address });
  }

  async watch(info: TestInfo, runTest: () => Promise<void>): Promise<void> {
    this.warnIfUnreported(info);
    const watcher = new TestWatcher(info, this.worker);
    const stop = interceptCalls(this.playwright, (call) => watcher.handle(call));
    await runTest();
    stop?.();
    const watched: WatchedTest = {
      formatVersion: 1,
      test: testIdOf(watcher.place),
      pages: (await watcher.end()).map(withoutTokens),
      ...(!stop && { isUnseen: true }),
    };
    await info.attach(ATTACHMENT, { body: JSON.stringify(watched), contentType: 'application/json' });
    this.worker.checked.share();
  }

  close(): Promise<void> {
    return this.worker.checker.close();
  }

  /** The reporter may also read a blob report later. */
  private warnIfUnreported({ config, workerIndex }: TestInfo): void {
    const isReported = process.env[FOLDER_VARIABLE] || config.reporter.some(([name]) => name === 'blob');
    if (!isReported && !this.hasWarned && workerIndex === 0) console.error(NO_REPORTER);
    this.hasWarned = true;
  }
}
