import type { Settings } from '../config/check-options.js';
import type { Target } from '../config/target.js';
import { messageIn, worded } from '../messages/fields.js';
import type { Message } from '../messages/message.js';
import { routeOf, withoutFragment } from '../page/addresses.js';
import { actionOf } from '../probes/acting-links.js';
import { type Frontier, noPageLeft } from '../targets/crawl/frontier.js';
import { DOWNLOAD, isSameSite, type Lead, LocalLinks, remoteLeadsOf } from '../targets/crawl/links.js';
import type { Robots } from '../targets/crawl/robots.js';
import type { SitemapReader } from '../targets/crawl/sitemap.js';
import type { StorybookReader } from '../targets/storybook.js';
import type { CheckedPage } from './check-target.js';

export interface Visited {
  index: number;
  target: Target;
  page: CheckedPage;
}

export interface Visitor {
  check(target: Target, index: number): Promise<CheckedPage>;
  /** Called as soon as a target is done with, and given its page unless it is skipped. */
  onDone(page?: CheckedPage): void;
  /** Called in the order of the targets, for each page that belongs in the report. */
  keep(visited: Visited): void;
}

export type Outcome = { page: CheckedPage; leads: Lead[] } | { reason: Message } | { listed: Target[] };

/** What a walk reads besides the pages. */
export interface Guides {
  robots: Robots;
  sitemaps: SitemapReader;
  storybooks: StorybookReader;
}

const REDIRECT_ACTS = 'It redirects to an address that looks as if it changes something or logs out.';
const FOUND_STORYBOOK = 'It is a Storybook. Name it as a target to check its stories.';

const isData = ({ incomplete = [] }: CheckedPage): boolean => incomplete.some(({ code }) => code === 'not-a-page');

function withoutRoute(lead: Lead): Lead {
  const { target } = lead;
  if (!routeOf(target.url)) return lead;
  const url = withoutFragment(target.url);
  return { ...lead, target: target.kind === 'file' ? { ...target, url, suffix: '' } : { ...target, url } };
}

/** Visits several targets at once, and takes their results in order. */
export class Walk {
  private readonly frontier: Frontier;
  private readonly settings: Settings;
  private readonly visitor: Visitor;
  private readonly guides: Guides;
  private readonly localLinks = new LocalLinks();
  private readonly finished = new Map<number, Outcome>();
  /** The number of outcomes that have been taken in order. */
  taken = 0;
  private hasKeptAny = false;
  /** The number of pages that are open and only wait. */
  private waiting = 0;
  private onRoom = (): void => {};

  constructor(frontier: Frontier, settings: Settings, guides: Guides, visitor: Visitor) {
    this.frontier = frontier;
    this.settings = settings;
    this.guides = guides;
    this.visitor = visitor;
  }

  async run(): Promise<void> {
    const { frontier, settings } = this;
    const running = new Set<Promise<void>>();
    for (let next = 0; next < frontier.end || running.size > 0; ) {
      settings.signal?.throwIfAborted();
      while (next < frontier.end && running.size < this.room) {
        const visit: Promise<void> = this.visit(next++).then(() => void running.delete(visit));
        running.add(visit);
      }
      const moreRoom = new Promise<void>((resolve) => {
        this.onRoom = resolve;
      });
      await Promise.race([...running, moreRoom]);
    }
    this.finish();
  }

  /** While a page only waits, another may begin in its place. */
  noteWait(wait: Promise<unknown>): void {
    const end = (): void => void this.waiting--;
    this.waiting++;
    wait.then(end, end);
    this.onRoom();
  }

  private get room(): number {
    const { concurrency, sparePages } = this.settings;
    return concurrency + Math.min(this.waiting, sparePages);
  }

  /** Holds an outcome until those before it are in. Then it is taken, and the frontier grows by its links. */
  record(index: number, outcome: Outcome): void {
    this.finished.set(index, outcome);
    while (this.finished.has(this.taken)) this.take(this.taken++);
  }

  /** To be called once every target has its outcome. */
  finish(): void {
    if (!this.hasKeptAny) this.reportNothingChecked();
  }

  /** For a run that was stopped: takes the pages that were waiting for an earlier one. */
  takeRest(): void {
    for (const index of [...this.finished.keys()].sort((one, other) => one - other)) this.take(index);
  }

  private async visit(index: number): Promise<void> {
    const outcome = await this.outcomeOf(this.frontier.targets[index] as Target, index);
    this.settings.signal?.throwIfAborted();
    this.record(index, outcome);
    this.visitor.onDone('page' in outcome ? outcome.page : undefined);
  }

  async outcomeOf(target: Target, index: number): Promise<Outcome> {
    const { robots, sitemaps, storybooks } = this.guides;
    // What the user has named is checked whatever it is.
    const isFound = target.linkedFrom !== undefined;
    const isRemote = target.kind === 'remote';
    const reason = isFound && isRemote && (await robots.reasonAgainst(target.url, target.home));
    if (reason) return { reason };
    const checked = await (isFound && isRemote ? this.checkWarily(target, index) : this.visitor.check(target, index));
    if (!checked) return { reason: REDIRECT_ACTS };
    const { links, isNoPage, isSkipped, isStorybook, ...page } = checked;
    if (isSkipped) return { reason: messageIn(page, 'error') };
    if (isStorybook && (isRemote || target.kind === 'file'))
      return isFound ? { reason: FOUND_STORYBOOK } : { listed: await storybooks.listedBy(target, page.redirectedTo) };
    if (isNoPage || isData(page)) {
      if (isFound) return { reason: DOWNLOAD };
      const listed = isRemote && (await sitemaps.listedBy(target));
      if (listed) return { listed };
    }
    const reached = page.redirectedTo ?? page.url;
    if (isFound && isRemote && !isSameSite(target.url, reached)) return { reason: 'It leads to another site.' };
    if (!links || target.kind === 'input') return { page, leads: [] };
    const leads =
      target.kind === 'file' ? await this.localLinks.leadsOf(target, links) : remoteLeadsOf(target, reached, links);
    // With no scripts, every route of an app shows the same.
    const hasRouter = this.settings.driver !== 'jsdom';
    return { page, leads: hasRouter ? leads : leads.map(withoutRoute) };
  }

  /** Nothing if the page redirects to an address that acts, which is then not requested. */
  private async checkWarily(target: Target, index: number): Promise<CheckedPage | undefined> {
    // Such a target is here because a sitemap lists it, or a pattern names it.
    if (actionOf(new URL(target.url))) return this.visitor.check(target, index);
    let isStopped = false;
    const mayGoOnTo = (url: URL): boolean => {
      const action = isSameSite(url.href, target.url) ? actionOf(url) : undefined;
      const isRefused = this.frontier.reasonAgainst({ kind: 'remote', url: url.href }, action) !== undefined;
      isStopped ||= isRefused;
      return !isRefused;
    };
    const page = await this.visitor.check({ ...target, mayGoOnTo }, index);
    return isStopped ? undefined : page;
  }

  /** A run that skipped all the pages of a sitemap must not pass. A shard's few stories may well all be skipped. */
  private reportNothingChecked(): void {
    const [[target], [skipped]] = [this.frontier.targets, this.frontier.skipped];
    const { shard } = this.settings;
    if (!skipped && !shard) throw noPageLeft();
    if (!target || !skipped || (shard && skipped.story)) return;
    const { url, story, linkedFrom } = skipped;
    const page = {
      url,
      story,
      linkedFrom,
      ...worded('error', messageIn(skipped, 'reason')),
      findings: [],
      untested: [],
    };
    this.visitor.keep({ index: 0, target, page });
  }

  private take(index: number): void {
    const { frontier } = this;
    const [target, outcome] = [frontier.targets[index] as Target, this.finished.get(index) as Outcome];
    this.finished.delete(index);
    if ('reason' in outcome) frontier.drop(target, outcome.reason);
    else if ('listed' in outcome) {
      frontier.drop(target);
      frontier.add(outcome.listed);
    } else if (frontier.isRepeat(target, outcome.page.redirectedTo)) frontier.drop(target);
    else {
      frontier.follow(target, outcome.leads);
      this.hasKeptAny = true;
      this.visitor.keep({ index, target, page: outcome.page });
    }
  }
}
