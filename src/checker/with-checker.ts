import type { Settings } from '../config/check-options.js';
import { Credentials } from '../targets/credentials.js';
import { Checker } from './checker.js';
import { startDriver } from './drivers/choice.js';

/** Gives work a checker, and closes that once the work is done, has failed, or is stopped by the signal. */
export async function withChecker<Result>(
  settings: Settings,
  work: (checker: Checker) => Promise<Result>,
): Promise<Result> {
  const { signal } = settings;
  const checker = new Checker(settings, await Credentials.of(settings), startDriver(settings));
  let interrupt = (): void => {};
  const interrupted = new Promise<never>((_, reject) => {
    interrupt = () => reject(signal?.reason);
  });
  signal?.addEventListener('abort', interrupt);
  try {
    signal?.throwIfAborted();
    return await Promise.race([interrupted, work(checker)]);
  } finally {
    signal?.removeEventListener('abort', interrupt);
    await checker.close();
  }
}
