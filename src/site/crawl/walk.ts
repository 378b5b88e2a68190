import type { Settings } from '../check-options.js';
import type { Http } from '../http.js';
import type { CheckedPage } from '../page-checker.js';
import type { Target } from '../targets.js';
import type { Frontier } from './frontier.js';
import { DOWNLOAD, isSameSite, type Lead, LocalLinks, remoteLeadsOf } from './links.js';
import { Robots } from './robots.js';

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

type Outcome = { page: CheckedPage; leads: Lead[] } | { reason: string };

/** Visits several targets at once, and takes their results in order. */
export class Walk {
  private readonly frontier: Frontier;
  private readonly settings: Settings;
  private readonly http: Http;
  private readonly visitor: Visitor;
  private readonly robots: Robots;
  private readonly localLinks = new LocalLinks();
  private readonly finished = new Map<number, Outcome>();
  private taken = 0;

  constructor(frontier: Frontier, settings: Settings, http: Http, visitor: Visitor) {
    this.frontier = frontier;
    this.settings = settings;
    this.http = http;
    this.visitor = visitor;
    this.robots = new Robots(http, settings.robots);
  }

  async run(): Promise<void> {
    const { frontier, settings } = this;
    const running = new Set<Promise<void>>();
    for (let next = 0; next < frontier.end || running.size > 0; ) {
      settings.signal?.throwIfAborted();
      while (next < frontier.end && running.size < settings.concurrency) {
        const visit: Promise<void> = this.visit(next++).then(() => void running.delete(visit));
        running.add(visit);
      }
      await Promise.race(running);
    }
  }

  /** For a run that was stopped: takes the pages that were waiting for an earlier one. */
  takeRest(): void {
    for (const index of [...this.finished.keys()].sort((one, other) => one - other)) this.take(index);
  }

  private async visit(index: number): Promise<void> {
    const outcome = await this.outcomeOf(this.frontier.targets[index] as Target, index);
    this.settings.signal?.throwIfAborted();
    this.finished.set(index, outcome);
    while (this.finished.has(this.taken)) this.take(this.taken++);
    this.visitor.onDone('page' in outcome ? outcome.page : undefined);
  }

  private async outcomeOf(target: Target, index: number): Promise<Outcome> {
    // What the user has named is checked whatever it is.
    const isFound = target.linkedFrom !== undefined;
    const reason = isFound && target.kind === 'remote' && (await this.robots.reasonAgainst(target.url, target.home));
    if (reason) return { reason };
    const { links, isNoPage, ...page } = await this.visitor.check(target, index);
    if (isFound && isNoPage) return { reason: DOWNLOAD };
    const reached = page.redirectedTo ?? page.url;
    if (isFound && target.kind === 'remote' && !isSameSite(target.url, reached))
      return { reason: 'It leads to another site.' };
    if (!links || target.kind === 'input') return { page, leads: [] };
    if (target.kind === 'file') return { page, leads: await this.localLinks.leadsOf(target, links) };
    return { page, leads: remoteLeadsOf(target, reached, links, this.http.credentials.isSignedIn) };
  }

  private take(index: number): void {
    const { frontier } = this;
    const [target, outcome] = [frontier.targets[index] as Target, this.finished.get(index) as Outcome];
    this.finished.delete(index);
    if ('reason' in outcome) frontier.drop(target, outcome.reason);
    else if (frontier.isRepeat(target, outcome.page.redirectedTo)) frontier.drop(target);
    else {
      frontier.follow(target, outcome.leads);
      this.visitor.keep({ index, target, page: outcome.page });
    }
  }
}
