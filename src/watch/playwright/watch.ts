import type { Fixtures, PlaywrightWorkerArgs, TestInfo } from '@playwright/test';
import { OptionError } from '../../audit/option-error.js';
import { refuseUnknownOptions } from '../../audit/option-names.js';
import { WATCH_OPTIONS, type WatchOptions } from './options.js';
import type { WorkerSession } from './session.js';

/** Only what `watch` needs of a `test`, so that one of any release of Playwright fits. */
type Extensible = { extend: (fixtures: never) => unknown };

/** Gives a `test` whose pages are checked in each state that it reaches. `curbcut/playwright/reporter` reports on them. */
export function watch<Test extends Extensible>(test: Test, options: WatchOptions = {}): Test {
  if (typeof test?.extend !== 'function') throw new OptionError('watch() takes the "test" of Playwright Test.');
  refuseUnknownOptions('watch', options, WATCH_OPTIONS);
  if (!/^(none|safe)$/.test(options.probes ?? 'none'))
    throw new OptionError('watch() takes the probes "none" or "safe". Its tests operate the controls.');

  const fixtures: Fixtures<{ curbcutTest: undefined }, { curbcutWorker: WorkerSession }, object, PlaywrightWorkerArgs> =
    {
      curbcutWorker: [
        async ({ playwright }, use) => {
          // The runner loads each test file too, and needs none of the checker.
          const { WorkerSession } = await import('./session.js');
          const session = await WorkerSession.start(playwright, options);
          await use(session);
          await session.close();
        },
        { scope: 'worker', box: true, timeout: 0 },
      ],
      // It is set up before the test's own fixtures and torn down after them, so it sees their pages close.
      curbcutTest: [
        ({ curbcutWorker }, use, info: TestInfo) => curbcutWorker.watch(info, () => use(undefined)),
        { auto: true, box: true },
      ],
    };
  return test.extend(fixtures as never) as Test;
}
