import type { Batches } from '../../checker/batches.js';
import type { CheckedPage, CheckRequest } from '../../checker/check-target.js';
import type { Checker } from '../../checker/checker.js';
import { concurrently } from '../../checker/concurrently.js';
import type { Visited } from '../../checker/walk.js';
import type { Settings } from '../../config/check-options.js';
import type { Target } from '../../config/target.js';
import { published } from '../../messages/fields.js';
import type { PictureChoice } from '../pictures.js';
import { obstacleToCache } from './keepable.js';
import { LocalFiles } from './local-files.js';
import { PageCache, type PageResult } from './page-cache.js';
import { Demands } from './shared-styles.js';

interface Waiting {
  visited: Visited;
  /** Not set for a page that stands for one that was skipped. */
  result?: PageResult;
}

const wasSkipped = ({ entry, confirmedBy }: PageResult): boolean => entry !== undefined && !confirmedBy;

/**
 * Stands between a walk and its batches. The pages of a batch share their fixes and their pictures, so before a batch is
 * planned, it checks those pages from the cache that a change to another page has affected, or that the plan needs.
 */
export class CachedBatches {
  /** The number of pages in the report that have come from the cache. */
  reusedCount = 0;
  private readonly cache: PageCache;
  private readonly batches: Batches;
  private readonly settings: Settings;
  private readonly pictures: PictureChoice | undefined;
  private readonly results = new Map<number, PageResult>();
  /** The batches that have yet to be planned, in order. */
  private readonly queue: Waiting[][] = [];
  private closing: Promise<void> = Promise.resolve();

  private constructor(cache: PageCache, batches: Batches, settings: Settings, pictures: PictureChoice | undefined) {
    this.cache = cache;
    this.batches = batches;
    this.settings = settings;
    this.pictures = pictures;
  }

  /** Nothing for a run that uses no cache. */
  static async open(checker: Checker, batches: Batches, pictures?: PictureChoice): Promise<CachedBatches | undefined> {
    const { settings } = checker;
    if (!settings.cache && !settings.watching) return undefined;
    const obstacle = obstacleToCache(settings);
    if (obstacle && settings.cache) settings.onMessage(published(obstacle));
    if (obstacle) return undefined;
    const cache = new PageCache(checker, await LocalFiles.fromNow(settings), pictures);
    return new CachedBatches(cache, batches, settings, pictures);
  }

  async check(target: Target, request: CheckRequest, index: number): Promise<CheckedPage> {
    // The checks that a batch still needs take the place of new ones.
    await this.closing;
    const { cache } = this;
    const result = (await cache.reuse(target, request)) ?? (await cache.confirm(await cache.check(target, request)));
    this.results.set(index, result);
    return result.page;
  }

  /** To be called in the order of the indexes. */
  add(visited: Visited): void {
    const { queue, batches, results } = this;
    const known = results.get(visited.index);
    for (const index of results.keys()) if (index <= visited.index) results.delete(index);
    const waiting = { visited, result: known?.page.findings === visited.page.findings ? known : undefined };
    const open = queue.at(-1);
    if (open?.[0] && batches.numberOf(open[0].visited.index) === batches.numberOf(visited.index)) {
      open.push(waiting);
      return;
    }
    if (open) this.closeLater(open);
    queue.push([waiting]);
  }

  /** To be called once each page has been added. */
  async finish(): Promise<void> {
    const last = this.queue.at(-1);
    if (last) this.closeLater(last);
    await this.closing;
    await this.cache.close();
  }

  /** For a run that was stopped: hands over the pages that are waiting, as they are. */
  flush(): void {
    for (const batch of this.queue.splice(0)) this.handOver(batch);
  }

  private closeLater(batch: Waiting[]): void {
    this.closing = this.closing.then(() => this.close(batch));
    // Its failure is thrown by the next check, or at the end.
    this.closing.catch(() => {});
  }

  private async close(batch: Waiting[]): Promise<void> {
    const { cache, settings } = this;
    for (let needed = this.toCheckIn(batch); needed.length > 0; needed = this.toCheckIn(batch))
      await concurrently(needed, settings, (waiting) => this.checkAfterAll(waiting));
    settings.signal?.throwIfAborted();
    this.queue.shift();
    this.handOver(batch);
    const demands = new Demands(batch.flatMap(({ result }) => result ?? []));
    for (const { visited, result } of batch)
      if (result && !wasSkipped(result)) await cache.keep(result, visited.page, demands.digestFor(result.styles.fixed));
  }

  private handOver(batch: readonly Waiting[]): void {
    for (const { visited } of batch) this.batches.add(visited);
    this.batches.close();
    this.reusedCount += batch.filter(({ result }) => result && wasSkipped(result)).length;
  }

  private toCheckIn(batch: readonly Waiting[]): Waiting[] {
    const results = batch.flatMap(({ result }) => result ?? []);
    const checked = results.filter(({ entry }) => !entry);
    const [ofAll, ofChecked] = [new Demands(results), new Demands(checked)];
    const needed = new Set(results.filter(({ entry, styles }) => entry?.plannedWith !== ofAll.digestFor(styles.fixed)));
    for (const style of new Set(checked.flatMap(({ styles }) => styles.fixed))) {
      if (ofAll.digestFor([style]) === ofChecked.digestFor([style])) continue;
      for (const result of ofAll.pagesDeciding(style)) needed.add(result);
    }
    // One page is enough for each cause that has lost its picture.
    const promised = new Set<string>();
    for (const result of results.filter(({ entry }) => entry)) {
      const lacking = result.pictures.left.filter((each) => !promised.has(each.key) && this.pictures?.wants(each));
      if (lacking.length > 0) needed.add(result);
      for (const { key } of lacking) promised.add(key);
    }
    return batch.filter(({ result }) => result?.entry && needed.has(result));
  }

  private async checkAfterAll(waiting: Waiting): Promise<void> {
    const earlier = waiting.result as PageResult;
    waiting.result = earlier.confirmedBy ?? (await this.cache.check(earlier.target, earlier.request, earlier));
    const { links, isNoPage, isSkipped, isStorybook, ...page } = waiting.result.page;
    waiting.visited.page = page;
  }
}
