import { isWorldGone } from '../browser/world.js';
import type { Target } from '../config/target.js';
import type { Checker, OpenOptions } from './checker.js';
import type { LoadedPage } from './loaded-page.js';

type Work<Result> = (page: LoadedPage) => Promise<Result>;

/** A script may send the browser on to another page at any moment, and then the work starts again on that one. */
async function onLastDocument<Result>(page: LoadedPage, work: Work<Result>): Promise<Result> {
  for (;;) {
    try {
      const result = await work(page);
      if (!page.hasMovedOn) return result;
    } catch (error) {
      if (!isWorldGone(error)) throw error;
    }
    // This fails for a page that keeps moving on.
    await page.follow();
  }
}

/** Opens a target, works on the document that it ends up at, and closes it. */
export async function withPage<Result>(
  checker: Checker,
  target: Target,
  options: OpenOptions,
  work: Work<Result>,
): Promise<Result> {
  async function attempt(): Promise<Result> {
    const page = await checker.open(target, options);
    try {
      return await onLastDocument(page, work);
    } finally {
      await page.close();
    }
  }
  const { crashCount } = checker;
  try {
    return await attempt();
  } catch (error) {
    if (checker.crashCount === crashCount) throw error;
    // When the whole browser goes down, the page at fault is unknown, so each that was open gets a second try.
    return attempt();
  }
}
