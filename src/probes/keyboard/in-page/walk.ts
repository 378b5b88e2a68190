import { groupBy } from '../../../audit/grouping.js';
import { askMainWorld } from '../../../browser/in-page/bridge.js';
import { audit, pageAtRest } from '../../../browser/in-page/session.js';
import type { PageElement } from '../../../page/element.js';
import { hasHandler, reachesHandler } from '../../../page/handlers.js';
import { focused, moveFocus, QUICK_REACTION, settleAfterFocus } from '../../shared/in-page/focusing.js';
import { waitForScripts } from '../../shared/in-page/waiting.js';
import type { FocusEffects } from './focus-effects.js';
import type { FocusIndicators } from './focus-indicators.js';
import { MOST_INNER_STOPS, TabStep } from './tab-step.js';
import { isFrame, lookOfStop, scriptedAround, tabOrderOf } from './tab-stops.js';

/** A page with no more stops than this has each of them visited. */
const FEW_STOPS = 40;
const MOST_BLIND_PRESSES = 40;

export type Plan = { presses: number; isHeard: boolean } | 'loop' | 'end';

/**
 * The stops at which the driver waits for the page. A timer holds back the keys that were sent ahead, so where timers
 * can be seen, a few stops of each kind are enough to show what scripts do in other ways.
 */
function stopsToWaitAt(stops: readonly PageElement[]): Set<PageElement> {
  const scripted = stops.filter(scriptedAround);
  if (!askMainWorld(document, 'nextTimer')) return new Set(scripted);
  const kindOf = (stop: PageElement): string =>
    `${stop.tag} ${stop.attribute('class')} ${stop.attributeNames} ${stop.parent && scriptedAround(stop.parent)?.id}`;
  // A script that holds focus in a box does so at the box's ends.
  return new Set(groupBy(scripted, kindOf).flatMap((alike) => [...alike.slice(0, 1), ...alike.slice(-1)]));
}

const isTimerNear = (): boolean => (askMainWorld(document, 'nextTimer')?.value ?? Infinity) < QUICK_REACTION;

/** Focus that has left the window comes back at a time of the browser's choosing. The page's handlers have had the key. */
function stayInDocument(event: KeyboardEvent): void {
  if (event.defaultPrevented) return;
  event.preventDefault();
  moveFocus(undefined);
}

/**
 * Follows the Tab key through one document. The driver sends several presses at once, and each key that goes down ends
 * the step before it. On a long page the walk jumps over the stops that look like one that it has seen.
 */
export class Walk {
  readonly stops: PageElement[];
  readonly indexes: Map<PageElement, number>;
  /** The index of the latest stop. */
  position = -1;
  private readonly indicators: FocusIndicators;
  private readonly effects: FocusEffects;
  private readonly chosen = new Set<PageElement>();
  private readonly visited = new Set<PageElement>();
  private readonly slow: Set<PageElement>;
  private readonly isHeard: boolean;
  private step: { tab: TabStep; target?: PageElement } | undefined;
  private state: 'walking' | 'adrift' | 'loop' | 'end' = 'adrift';
  private innerStops = 0;

  constructor(indicators: FocusIndicators, effects: FocusEffects, within?: PageElement) {
    const page = pageAtRest();
    this.indicators = indicators;
    this.effects = effects;
    this.stops = tabOrderOf(within?.descendants ?? page.all);
    this.indexes = new Map(this.stops.map((stop, index) => [stop, index]));
    this.isHeard = this.stops.some((stop) => reachesHandler(stop, 'focus', 'key'));
    this.slow = stopsToWaitAt(this.stops);
    const groups = groupBy(
      this.stops.filter((stop) => !isFrame(stop) && audit().isUnexamined(stop)),
      lookOfStop,
    );
    indicators.rememberAtRest(groups);
    for (const alike of groups) {
      // A script that holds focus in does so at the ends of a group.
      const ends = this.isHeard ? [alike[0], alike.at(-1)] : [alike[0]];
      for (const stop of this.stops.length <= FEW_STOPS ? alike : ends) this.chosen.add(stop as PageElement);
    }
    for (const [index, stop] of this.stops.entries()) page.evidence.of('tabPosition').set(stop, index);
  }

  countUnvisited(): number {
    return [...this.chosen].filter((stop) => (this.indexes.get(stop) as number) > this.position).length;
  }

  listen(isOn: boolean): void {
    if (isOn) addEventListener('keydown', this.onKeyDown, true);
    else removeEventListener('keydown', this.onKeyDown, true);
  }

  private readonly onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Tab') return;
    // A script has set a timer since the last press, and the keys that were sent ahead must not overtake it.
    const isHeld = this.step !== undefined && this.isHeard && isTimerNear();
    if (!isHeld) this.endStep();
    const next = this.state === 'walking' && !isHeld ? this.indexAfter(this.position) : undefined;
    const isJump = next !== undefined && next > this.position + 1;
    if (next === undefined || isJump) {
      event.preventDefault();
      event.stopImmediatePropagation();
    }
    if (isJump) this.jumpTo(next);
    else if (next !== undefined) {
      this.step = { tab: new TabStep() };
      this.step.tab.key = event;
    }
    if (next === this.stops.length) addEventListener('keydown', stayInDocument);
  };

  /** How many presses the driver may send before it must wait for the page. */
  async plan(): Promise<Plan> {
    for (;;) {
      await settleAfterFocus(this.step?.tab.from, this.step?.tab.arrived);
      if (this.step && this.isHeard && isTimerNear()) await waitForScripts(QUICK_REACTION);
      this.endStep();
      if (this.state === 'loop' || this.state === 'end') return this.state;
      if (this.state === 'walking') break;
      const next = this.chosenAfter(this.position);
      this.state = next === undefined ? 'end' : 'walking';
      if (next !== undefined) this.jumpTo(next);
    }
    let presses = 0;
    for (let at: number | undefined = this.position; presses < MOST_BLIND_PRESSES; ) {
      const from = this.stops[at];
      at = this.indexAfter(at);
      if (at === undefined) break;
      presses++;
      const to = this.stops[at];
      if (!to || isFrame(to) || this.slow.has(to) || (from && this.slow.has(from))) break;
    }
    return presses === 0 ? 'end' : { presses, isHeard: this.isHeard };
  }

  /** Goes on after a loop, from the next chosen stop past an index. */
  resumeAfter(index: number): void {
    this.position = Math.max(this.position, index);
    this.state = 'adrift';
  }

  private chosenAfter(index: number): number | undefined {
    for (let next = index + 1; next < this.stops.length; next++) {
      if (this.chosen.has(this.stops[next] as PageElement)) return next;
    }
    return undefined;
  }

  /** Where a script may hear the key, a chosen stop is left by the key too, and not by a jump. */
  private indexAfter(index: number): number | undefined {
    const stop = this.stops[index];
    return this.isHeard && stop && this.chosen.has(stop) ? index + 1 : this.chosenAfter(index);
  }

  private jumpTo(index: number): void {
    const target = this.stops[index];
    this.step = { tab: new TabStep(), target };
    this.position = index;
    moveFocus(target);
  }

  private endStep(): void {
    if (!this.step) return;
    const { tab, target } = this.step;
    this.step = undefined;
    tab.stop();
    removeEventListener('keydown', stayInDocument);
    const to = focused();
    if (tab.arrived)
      this.effects.note(tab, to && this.visited.has(to) && !hasHandler(tab.arrived, 'focus') ? tab.arrived : to);
    if (!target && tab.isWithinControl && ++this.innerStops < MOST_INNER_STOPS) return;
    this.innerStops = 0;

    const reached = (tab.arrived && this.indexes.get(tab.arrived)) ?? this.position;
    if (!to || isFrame(to) || (target && !tab.arrived && to !== target)) {
      this.resumeAfter(to && isFrame(to) ? (this.indexes.get(to) ?? reached) : reached);
      return;
    }
    const index = this.indexes.get(to);
    const hasGoneBack = this.visited.has(to) || (index !== undefined && index < this.position);
    if (hasGoneBack && (tab.isScripted || !tab.arrived)) this.state = 'loop';
    else if (hasGoneBack && this.visited.has(to)) this.resumeAfter(this.position);
    else {
      this.visited.add(to);
      this.position = Math.max(this.position, index ?? -1);
      this.indicators.observe(to);
    }
  }
}

/** The next Tab goes nowhere. It tells the browser and the page that a keyboard is in use. */
export function expectIdleTab(): void {
  moveFocus(undefined);
  focus();
  addEventListener('keydown', (event) => event.preventDefault(), { capture: true, once: true });
}
