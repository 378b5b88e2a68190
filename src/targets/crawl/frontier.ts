import { OptionError } from '../../audit/selection.js';
import type { Settings } from '../../config/check-options.js';
import type { UrlPattern } from '../../config/define.js';
import type { Story, Target } from '../../config/target.js';
import { matcherOf, namesPart } from '../../config/url-patterns.js';
import { coded } from '../../messages/coded.js';
import { worded } from '../../messages/fields.js';
import { type Message, type MessageData, msg, sentences } from '../../messages/message.js';
import { routeOf } from '../../page/addresses.js';
import type { Action } from '../../probes/acting-links.js';
import { withoutCredentials } from '../addresses.js';
import type { Lead } from './links.js';
import { shapeOf, type Trail, Traps } from './traps.js';

export interface Skipped {
  url: string;
  story?: Story;
  reason: string;
  reasonData?: MessageData;
  linkedFrom?: string;
}

const MOST_PAGES = 10_000;
const TRACKING = /^(utm_\w+|fbclid|gclid|msclkid|phpsessid|jsessionid)$/i;

const TO_FOLLOW = coded('follow-link', 'To follow it, name it in the option "include".');
const LOG_OUT = sentences('It looks like a link that logs out.', TO_FOLLOW);
const CHANGE = sentences('It looks like a link that changes something.', TO_FOLLOW);

export const noPageLeft = (): OptionError =>
  new OptionError(coded('no-page-left', 'The patterns of "include" and "exclude" leave no page to check.'));

/** The same for the addresses of one page. */
function keyOf(target: Pick<Target, 'url' | 'file' | 'story'>): string {
  if (target.story) return target.url;
  const route = routeOf(target.url);
  if (target.file !== undefined) return target.file + route;
  if (!URL.canParse(target.url)) return target.url;
  const { origin, pathname, searchParams } = new URL(target.url);
  const query = [...searchParams].filter(([name]) => !TRACKING.test(name)).sort();
  return `${origin}${pathname.replace(/;jsessionid=.*/i, '').replace(/\/index\.html?$/, '/')}?${new URLSearchParams(query)}${route}`;
}

/** The pages of a run, in an order that does not depend on which of them loads first. */
export class Frontier {
  readonly targets: Target[] = [];
  private readonly trails = new Map<Target, Trail>();
  private readonly passedOver = new Map<string, Skipped>();
  private readonly seen = new Set<string>();
  private readonly reached = new Set<string>();
  private readonly traps: Traps;
  private readonly include: readonly UrlPattern[];
  readonly isWanted: (target: Target) => boolean;
  private readonly maxPages: number;
  private dropped = 0;

  constructor(given: readonly Target[], { include = [], exclude = [], crawl, maxPages, shard }: Settings) {
    const [isIncluded, isExcluded] = [matcherOf(include), matcherOf(exclude)];
    this.isWanted = (target) => (include.length === 0 || isIncluded(target)) && !isExcluded(target);
    this.maxPages = maxPages ?? (crawl ? MOST_PAGES : Number.POSITIVE_INFINITY);
    this.traps = new Traps(maxPages !== undefined);
    this.include = include;
    this.add(given);
    if (shard)
      this.targets = this.targets.slice(0, this.maxPages).filter((_, index) => index % shard.count === shard.index - 1);
  }

  /** The number of targets that are to be visited, as far as is known. One that turns out to be no page does not count. */
  get end(): number {
    return Math.min(this.targets.length, this.maxPages + this.dropped);
  }

  get isCutShort(): boolean {
    return this.end < this.targets.length;
  }

  get skipped(): Skipped[] {
    const reason = sentences(
      msg`The limit of ${this.maxPages} pages was reached.`,
      coded('page-limit', 'The option "maxPages" sets it.'),
    );
    return [...this.passedOver.values(), ...this.targets.slice(this.end).map((target) => skippedOf(target, reason))];
  }

  /** For the targets that the user has named, and for those that a sitemap or a Storybook lists. */
  add(given: readonly Target[]): void {
    for (const target of given) {
      const isRepeat = target.linkedFrom !== undefined && this.seen.has(keyOf(target));
      if (isRepeat || (target.isListed && !this.isWanted(target))) continue;
      this.seen.add(keyOf(target));
      this.targets.push(target);
    }
  }

  /** A pattern such as `/posts` takes in `/posts/7/delete` by accident. Only one that names the action lets it through. */
  reasonAgainst(target: Target, action: Action | undefined): Message | undefined {
    if (!action || namesPart(this.include, target, action.part)) return undefined;
    return action.kind === 'log-out' ? LOG_OUT : CHANGE;
  }

  /** False for a lead that `follow` will pass by, whatever is visited until then. */
  isNew({ target }: Lead): boolean {
    return !this.seen.has(keyOf(target)) && this.isWanted(target);
  }

  /** Whether another target has led to the page that this one turned out to be. */
  isRepeat(target: Target, redirectedTo: string | undefined): boolean {
    // A route outlasts a server's redirect.
    const key = keyOf(
      redirectedTo === undefined
        ? target
        : { url: redirectedTo + (redirectedTo.includes('#') ? '' : routeOf(target.url)) },
    );
    const isRepeat = this.reached.has(key) && target.linkedFrom !== undefined;
    this.reached.add(key);
    this.seen.add(key);
    return isRepeat;
  }

  /** For a target that was visited, and gets no place in the report. */
  drop(target: Target, reason?: Message): void {
    this.dropped++;
    if (reason) this.passedOver.set(keyOf(target), skippedOf(target, reason));
  }

  follow(from: Target, leads: readonly Lead[]): void {
    const linkedFrom = from.file ?? withoutCredentials(from.url);
    const trailSoFar = this.trails.get(from) ?? (from.kind === 'remote' ? { shape: shapeOf(from.url) } : undefined);
    // One link that shows an address to be harmful speaks for all. Rails gives "Show" and "Destroy" one address, and
    // tells them apart by the method, so such a link speaks for itself alone.
    const isBinding = ({ reason, action }: Lead): boolean =>
      Boolean(reason || (action && action.kind !== 'other-method'));
    for (const lead of leads.toSorted((one, other) => Number(isBinding(other)) - Number(isBinding(one)))) {
      const target = { ...lead.target, linkedFrom };
      const key = keyOf(target);
      if (!this.isNew(lead)) continue;
      const mayBeEndless = target.kind === 'remote' || routeOf(target.url) !== '';
      const trail = mayBeEndless ? { shape: shapeOf(target.url), from: trailSoFar } : undefined;
      const reason =
        this.reasonAgainst(target, lead.action) ??
        lead.reason ??
        (trail && this.traps.reasonAgainst(target.url, trail));
      // Another page may still lead to what a trap does.
      if (!reason || isBinding(lead)) this.seen.add(key);
      if (reason) {
        if (!this.passedOver.has(key)) this.passedOver.set(key, skippedOf(target, reason));
        continue;
      }
      this.passedOver.delete(key);
      this.targets.push(target);
      if (trail) this.trails.set(target, trail);
    }
  }
}

const skippedOf = ({ url, story, linkedFrom }: Target, reason: Message): Skipped => ({
  url: withoutCredentials(url),
  ...(story && { story }),
  ...worded('reason', reason),
  ...(linkedFrom && { linkedFrom }),
});
