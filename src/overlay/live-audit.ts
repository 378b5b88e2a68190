import type { Untested } from '../audit/finding.js';
import { numberCopies } from '../audit/fingerprint.js';
import { PageTree } from '../audit/page-tree.js';
import { finish, type Inclusion, type Steps } from '../audit/run-rules.js';
import { IS_BEING_CHECKED } from '../page/checking-mark.js';
import { documentIn } from '../page/frames.js';
import { Page } from '../page/page.js';
import type { Rule } from '../rules/rule.js';
import { OVERLAY_TAG } from './host.js';
import { PageWatcher } from './page-watcher.js';
import { type Sighting, SightingSet, sightingOf } from './sighting.js';

/** What one audit is to look at. */
export interface Plan {
  rules: readonly Rule[];
  includes: Inclusion;
  isStory?: boolean;
}

export interface LiveResult {
  sightings: Sighting[];
  untested: Untested[];
}

// In milliseconds.
const QUIET = 100;
const LONGEST_WAIT = 1000;
const SLICE = 8;

export const hasLayout = (): boolean => new Page(document).hasLayout;

/** Colours and boxes are not yet what they will be while something fades or slides in. */
function isInTransition(): boolean {
  return (document.getAnimations?.() ?? []).some(
    ({ playState, effect }) =>
      playState === 'running' && Number(effect?.getComputedTiming().endTime) <= LONGEST_WAIT * 2,
  );
}

/** Audits the document whenever it has changed and come to rest, in slices that leave it responsive. */
export class LiveAudit {
  readonly watcher = new PageWatcher(
    () => this.request(),
    () => this.disturb(),
  );
  private readonly plan: () => Plan;
  private readonly onResult: (result: LiveResult) => void;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private dueSince: number | undefined;
  private isRunning = false;
  private isDisturbed = false;
  private isStopped = IS_BEING_CHECKED in window;
  private seenBefore = new SightingSet();

  constructor(plan: () => Plan, onResult: (result: LiveResult) => void) {
    this.plan = plan;
    this.onResult = onResult;
    this.request();
  }

  request(): void {
    this.isDisturbed = true;
    if (this.isRunning || this.isStopped) return;
    this.dueSince ??= performance.now();
    // A page that never rests is still audited.
    if (performance.now() - this.dueSince > LONGEST_WAIT) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.start(), QUIET);
  }

  /** An audit in one go, which reports to its caller alone. */
  now(plan: Plan): LiveResult {
    return this.isStopped ? { sightings: [], untested: [] } : finish(this.steps(plan));
  }

  stop(): void {
    this.isStopped = true;
    clearTimeout(this.timer);
    this.watcher.stop();
  }

  /** Scrolling changes no finding, but it spoils the boxes that an audit under way has read. */
  private disturb(): void {
    if (this.isRunning) this.isDisturbed = true;
  }

  private start(): void {
    if (performance.now() - (this.dueSince ?? 0) < LONGEST_WAIT * 2 && isInTransition()) {
      this.timer = setTimeout(() => this.start(), QUIET);
      return;
    }
    this.dueSince = undefined;
    this.isRunning = true;
    this.isDisturbed = false;
    // A simulated DOM has no user to keep waiting.
    this.work(this.steps(this.plan()), hasLayout() ? SLICE : Number.POSITIVE_INFINITY);
  }

  private work(steps: Steps<LiveResult>, slice: number): void {
    const end = performance.now() + slice;
    let step: IteratorResult<undefined, LiveResult>;
    try {
      do step = steps.next();
      while (!step.done && performance.now() < end);
    } catch (error) {
      const reason = `The page was not checked: ${(error as Error).message}`;
      step = { done: true, value: { sightings: [], untested: [{ rule: '*', reason }] } };
    }
    const { done, value } = step;
    if (done && slice === Number.POSITIVE_INFINITY) this.conclude(value);
    else this.timer = setTimeout(() => (done ? this.conclude(value) : this.work(steps, slice)));
  }

  /** An audit of a page that changed meanwhile may be wrong, so it counts only where the one before agrees. */
  private conclude({ sightings, untested }: LiveResult): void {
    const { seenBefore, isDisturbed } = this;
    this.seenBefore = new SightingSet(sightings);
    this.isRunning = false;
    if (isDisturbed) this.request();
    const trusted = isDisturbed
      ? sightings.filter((each) => seenBefore.has(each) && each.element.isConnected)
      : sightings;
    this.onResult({ sightings: trusted, untested });
  }

  private *steps({ rules, includes, isStory }: Plan): Steps<LiveResult> {
    const tree = new PageTree(document, { foreignTag: OVERLAY_TAG, isStory });
    const { placed: all, untested } = yield* tree.steps(rules, includes);
    const placed = all.filter(({ finding }) => !finding.ignoredFor);
    numberCopies(placed.map(({ finding }) => finding));
    for (const element of tree.page.all) {
      const inner = element.shadowRoot ?? (element.tag === 'iframe' && documentIn(element));
      if (inner) this.watcher.watch(inner);
    }
    const sightings: Sighting[] = [];
    for (const each of placed) {
      yield;
      sightings.push(sightingOf(each, rules));
    }
    return { sightings, untested };
  }
}
