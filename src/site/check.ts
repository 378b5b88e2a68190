import { OptionError } from '../audit/selection.js';
import { type CheckOptions, settingsOf } from './check-options.js';
import { PageChecker } from './page-checker.js';
import type { PageReport, Report } from './report.js';
import { expandTargets, type Target } from './targets.js';

/**
 * Checks URLs, files, folders and globs in a browser. A page that can't be checked gets an `error` in the report.
 * The promise is rejected only for a wrong call, or when there is no browser to be had.
 */
export async function check(
  targets: string | URL | readonly (string | URL)[],
  options: CheckOptions = {},
): Promise<Report> {
  const given = [targets].flat();
  if (given.length === 0 || given.some((target) => typeof target !== 'string' && !(target instanceof URL))) {
    throw new OptionError('check() takes one or more URLs, files, folders or globs, as strings.');
  }
  const settings = settingsOf(options);
  const { signal, onProgress, concurrency } = settings;
  const expanded = await expandTargets(given.map(String));
  const total = expanded.length;
  signal?.throwIfAborted();

  const checker = new PageChecker(settings);
  const pages: PageReport[] = [];
  let next = 0;
  let done = 0;
  async function work(): Promise<void> {
    while (next < total) {
      const index = next++;
      const page = await checker.check(expanded[index] as Target);
      pages[index] = page;
      onProgress?.({ done: ++done, total, page });
    }
  }

  let interrupt = (): void => {};
  const interrupted = new Promise<never>((_, reject) => {
    interrupt = () => reject(signal?.reason);
  });
  signal?.addEventListener('abort', interrupt);
  try {
    onProgress?.({ done, total });
    await Promise.race([interrupted, Promise.all(Array.from({ length: Math.min(concurrency, total) }, work))]);
    return { formatVersion: 1, pages };
  } finally {
    next = total;
    signal?.removeEventListener('abort', interrupt);
    await checker.close();
  }
}
