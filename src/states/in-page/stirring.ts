import { nextIdleMoment } from '../../browser/in-page/activity.js';
import { animationsIn } from '../../browser/in-page/animations.js';
import { askMainWorld } from '../../browser/in-page/bridge.js';
import { attempts } from '../../browser/in-page/guard/page-guard.js';
import { parentOf } from '../../browser/in-page/scroll-positions.js';
import { audit } from '../../browser/in-page/session.js';
import type { Attempt } from '../../page/evidence.js';
import { hasLettersOrDigits } from '../../page/strings.js';
import { trees } from '../../probes/shared/in-page/model.js';
import { pause, runsScripts } from '../../probes/shared/in-page/waiting.js';

// All times are in milliseconds.

/** An animation that lasts longer is no transition. It may be the bar that counts down a toast's time. */
const LONGEST_TRANSITION = 1500;
/** Where the page's timers can't be seen, it must have been still for this long. */
const BLIND_WAIT = 250;
const TIMER_TICK = 4;
/** A script that asks for frames may let a few pass before it acts, or may draw for ever. */
const STILL_FRAMES = 3;
const ACTIVATION_EVENTS = ['click', 'change', 'hashchange', 'play', 'pause', 'beforetoggle'];
const LIVE_ROLES = /^(alert|status|log)$/;

export function liveRegionAround(start: Element): Element | undefined {
  for (let node: Element | null = start; node; node = parentOf(node)) {
    const politeness = node.getAttribute('aria-live');
    if (politeness) return politeness === 'off' ? undefined : node;
    if (LIVE_ROLES.test(node.getAttribute('role') ?? '') || node.localName === 'output') return node;
  }
  return undefined;
}

const countNotifications = (): number => askMainWorld(document, 'notifications')?.value ?? 0;

const awaitsFrame = (): boolean =>
  askMainWorld(document, 'slowTimers')?.value.some(({ delay, repeats }) => repeats && delay === 0) ?? true;

/** Lets the timers fire that are due, and the page work off what they have queued. */
async function afterDueTimers(): Promise<void> {
  await pause(TIMER_TICK);
  await new Promise((resolve) => requestIdleCallback(resolve, { timeout: 50 }));
}

/** Takes each transition to its end, and holds any longer animation. True if it has ended any. */
function endTransitions(): boolean {
  const running = animationsIn(trees()).filter(
    ({ playState, playbackRate }) => playState === 'running' && playbackRate,
  );
  const brief = running.filter(({ effect }) => Number(effect?.getComputedTiming().endTime) <= LONGEST_TRANSITION);
  for (const animation of brief) animation.finish();
  audit().animations.hold(running);
  return brief.length > 0;
}

/** All that stirs in a document from the moment that a step begins. */
export class Stirring {
  readonly since = performance.now();
  hasMutated = false;
  hasActivated = false;
  /** The browser has shown its own message about a field. */
  hasComplained = false;
  private hasLiveText = false;
  private touched: Node[] = [];
  private readonly restless: Set<Node>;
  private readonly attemptsBefore = attempts.length;
  private readonly notificationsBefore = countNotifications();
  private readonly listening = new AbortController();
  private readonly observer = new MutationObserver((records) => this.notice(records));

  /** What never comes to rest is added to `restless`, and is not waited for again. */
  constructor(restless: Set<Node>) {
    this.restless = restless;
    askMainWorld(document, 'beginStep');
    const options = { capture: true, signal: this.listening.signal };
    for (const type of ACTIVATION_EVENTS) addEventListener(type, () => this.noteActivation(), options);
    addEventListener('invalid', (event) => setTimeout(() => this.noteComplaint(event)), options);
    for (const tree of trees())
      this.observer.observe(tree, { subtree: true, childList: true, attributes: true, characterData: true });
  }

  /** It is aborted when the step ends. */
  get signal(): AbortSignal {
    return this.listening.signal;
  }

  get attempts(): Attempt[] {
    return attempts.slice(this.attemptsBefore).map(({ kind }) => kind);
  }

  /** Whether a screen reader has been given anything to say, other than by a move of focus. */
  get hasSpoken(): boolean {
    return this.hasLiveText || countNotifications() > this.notificationsBefore || this.attempts.includes('alert');
  }

  /** Waits until the page has answered. Its timers are run at once, as far as they are due within `horizon`. */
  async settle(horizon: number): Promise<void> {
    const limit = performance.now() + horizon + LONGEST_TRANSITION;
    let end = performance.now() + horizon;
    let stillSince = performance.now();
    let hasHurried = false;
    // A page hears of a change in its layout, and of a transition's end, in the next frame.
    let isDrawn = false;
    for (let stillFrames = 0; runsScripts(); ) {
      this.touched = [];
      // A timer that has been brought forward needs no frame to fire.
      const skipsFrame = !endTransitions() && hasHurried && !awaitsFrame();
      await (skipsFrame ? afterDueTimers() : nextIdleMoment());
      this.notice(this.observer.takeRecords());
      const next = askMainWorld(document, 'nextTimer')?.value;
      const awaitsTimer = typeof next === 'number' && performance.now() + next <= end;
      const skipped =
        awaitsTimer && (!awaitsFrame() || this.touched.length === 0)
          ? (askMainWorld(document, 'hurry')?.value ?? 0)
          : 0;
      end -= skipped;
      const hasEndedTransition = endTransitions();
      hasHurried = skipped > 0;
      isDrawn = (isDrawn || !skipsFrame) && !hasEndedTransition && this.touched.length === 0;
      const isStill = isDrawn && !awaitsTimer;
      stillFrames = isStill ? stillFrames + 1 : 0;
      if (!isStill) stillSince = performance.now();
      const hasWaited = next !== undefined || performance.now() > stillSince + BLIND_WAIT;
      if (stillFrames >= (awaitsFrame() ? STILL_FRAMES : 1) && hasWaited) break;
      if (performance.now() > limit) {
        for (const node of this.touched) if (!node.contains(document.body)) this.restless.add(node);
        break;
      }
    }
    endTransitions();
  }

  stop(): void {
    this.notice(this.observer.takeRecords());
    this.observer.disconnect();
    this.listening.abort();
  }

  private noteActivation(): void {
    this.hasActivated = true;
  }

  private noteComplaint({ defaultPrevented, target }: Event): void {
    this.hasComplained ||= !defaultPrevented && (target as HTMLInputElement).form?.noValidate === false;
  }

  private isRestless(element: Element): boolean {
    for (let node: Element | null = element; node; node = parentOf(node)) if (this.restless.has(node)) return true;
    return false;
  }

  private notice(records: MutationRecord[]): void {
    for (const { target, type, addedNodes, attributeName } of records) {
      const element = target instanceof Element ? target : (target.parentElement ?? (target as ShadowRoot).host);
      if (!element || this.isRestless(element)) continue;
      this.touched.push(element);
      // Pages note on their root which device is in use.
      this.hasMutated ||=
        type !== 'attributes' || !(element.contains(document.body) || /hover/.test(attributeName ?? ''));
      const written = type === 'characterData' ? [target] : [...addedNodes];
      this.hasLiveText ||= written.some((node) => speaks(node, element));
    }
  }
}

function speaks(node: Node, parent: Element): boolean {
  if (!hasLettersOrDigits(node.textContent ?? '')) return false;
  if (!(node instanceof Element)) return liveRegionAround(parent) !== undefined;
  const regions = [node, ...node.querySelectorAll('[aria-live], [role], output')].map(liveRegionAround);
  return (
    liveRegionAround(parent) !== undefined || regions.some((region) => hasLettersOrDigits(region?.textContent ?? ''))
  );
}
