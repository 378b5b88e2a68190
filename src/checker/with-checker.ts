import type { Settings } from '../config/check-options.js';
import { Credentials } from '../targets/credentials.js';
import { Checker } from './checker.js';
import { startDriver } from './drivers/choice.js';

/** Rejects with the signal's reason as soon as that is aborted, whether or not the work has noticed. */
export async function untilAborted<Result>(
  signal: AbortSignal | undefined,
  work: () => Promise<Result>,
): Promise<Result> {
  let interrupt = (): void => {};
  const interrupted = new Promise<never>((_, reject) => {
    interrupt = () => reject(signal?.reason);
  });
  signal?.addEventListener('abort', interrupt);
  try {
    signal?.throwIfAborted();
    return await Promise.race([interrupted, work()]);
  } finally {
    signal?.removeEventListener('abort', interrupt);
  }
}

/** Gives work a checker, and closes that once the work is done, has failed, or is stopped by the signal. */
export async function withChecker<Result>(
  settings: Settings,
  work: (checker: Checker) => Promise<Result>,
): Promise<Result> {
  const checker = new Checker(settings, await Credentials.of(settings), startDriver(settings));
  try {
    return await untilAborted(settings.signal, () => work(checker));
  } finally {
    await checker.close();
  }
}
