import { pageAtRest } from '../../../browser/in-page/session.js';
import { msg } from '../../../messages/message.js';
import { compositeAround } from '../../../page/composites.js';
import type { PageElement } from '../../../page/element.js';
import { closestFact } from '../../../page/facts.js';
import { hasHandlerNear, reachesHandler } from '../../../page/handlers.js';
import { renderedTextOf } from '../../../page/text.js';
import { quote } from '../../../rules/phrases.js';
import { focused, moveFocus, settleAfterFocus } from '../../shared/in-page/focusing.js';
import { waitForScripts } from '../../shared/in-page/waiting.js';
import { MOST_INNER_STOPS, TabStep } from './tab-step.js';
import { isFrame } from './tab-stops.js';
import type { Walk } from './walk.js';

// Focus has come round to a stop that it has been at. These steps find out whether it can get away.

export interface LoopFacts {
  size: number;
  /** It is a dialog that has a button or a link, which is how one is meant to leave. */
  isDialog: boolean;
  /** The key combinations that the page's text names. */
  advertisedKeys: string[];
}

/** This many stops outside the loop show that Shift+Tab has got away. */
const CLEAR_OF_LOOP = 3;
/** The same for Tab, while the loop's members are not yet known. */
const CLEAR_OF_UNKNOWN_LOOP = 20;
const LEAVING = /\b(close|done|cancel|ok|exit|dismiss|accept|finish|skip|leave)\b/i;

const dialogAround = closestFact(({ role }) => role === 'dialog' || role === 'alertdialog');
const widgetOf = (stop: PageElement): PageElement => compositeAround(stop) ?? stop;
const isButton = ({ role }: PageElement): boolean => role === 'button' || role === 'link';

export class Loop {
  private readonly walk: Walk;
  private members: PageElement[] = [];
  /** The stops of the present round. */
  private path: PageElement[] = [];
  private step: TabStep | undefined;
  private innerStops = 0;

  constructor(walk: Walk) {
    this.walk = walk;
  }

  beginRound(): void {
    this.step?.stop();
    this.step = new TabStep();
    this.path = this.step.from ? [this.step.from] : [];
  }

  /** To be called after each press of a round. */
  async readRound(isBackward: boolean): Promise<'on' | 'free' | 'caught'> {
    const last = this.step as TabStep;
    await settleAfterFocus(last.from, last.arrived);
    await waitForScripts(50);
    last.stop();
    const to = focused();
    if (!to || isFrame(to) || this.hasLeftPage(last, to, isBackward) || this.isClearOfLoop(last, to, isBackward))
      return 'free';
    if (last.isWithinControl) this.innerStops++;
    const isWithinControl = last.isWithinControl && this.innerStops < MOST_INNER_STOPS;
    if (this.path.includes(to) && !isWithinControl) {
      this.innerStops = 0;
      const round = this.path.slice(this.path.indexOf(to));
      if (this.members.length === 0) this.members = round;
      // Focus that is held somewhere else has got out of this loop, unless that is the next item of the same widget.
      const widgets = this.members.map(widgetOf);
      const isSameLoop = round.some((stop) => widgets.includes(widgetOf(stop)));
      return isBackward || isSameLoop ? 'caught' : 'free';
    }
    this.path.push(to);
    this.step = new TabStep();
    return 'on';
  }

  describe(): LoopFacts {
    for (const member of this.members) member.page.evidence.of('clingsToFocus').set(member, true);
    const dialog = this.members[0] && dialogAround(this.members[0]);
    const text = renderedTextOf(document.body);
    const advertised =
      text.match(
        /\b(?:(?:ctrl|control|alt|shift|meta|cmd)\s*\+\s*)+\w+\b|(?<=\bpress(?:ing)?\s+(?:the\s+)?)F\d+\b/gi,
      ) ?? [];
    return {
      size: this.members.length,
      isDialog: Boolean(
        dialog && this.members.every((member) => dialog.contains(member)) && this.members.some(isButton),
      ),
      advertisedKeys: [...new Set(advertised)].filter((keys) => !/^shift\s*\+\s*tab$/i.test(keys)).slice(0, 3),
    };
  }

  /** Puts focus on a member of the loop. False if keys other than Tab would change its value. */
  standOnMember(index: number): boolean {
    const member = this.members[index];
    moveFocus(member);
    return (
      member !== undefined && member.tag !== 'select' && !/^(radio|range|number|date|time)$/.test(member.inputType)
    );
  }

  leave(verdict: 'free' | 'one-way' | 'trap', hasTriedAll: boolean): void {
    this.step?.stop();
    const stops = this.members.toSorted((first, second) => first.order - second.order);
    const [first] = stops;
    this.walk.resumeAfter(Math.max(...stops.map((stop) => this.indexOf(stop))));
    if (!first || verdict === 'free') return;
    const [keys] = this.describe().advertisedKeys;
    const exit = stops.find(
      (stop) =>
        isButton(stop) && (hasHandlerNear(stop, 'click') || (LEAVING.test(stop.name) && reachesHandler(stop, 'click'))),
    );
    const untried = hasTriedAll ? undefined : (keys ?? (exit && msg`Enter on ${quote(exit.name)}`));
    const traps = pageAtRest().evidence.of('trap');
    if (!traps.has(first)) traps.set(first, { stops, isOneWay: verdict === 'one-way', untried });
  }

  /** Focus has passed an end of the page, though it may be back already. */
  private hasLeftPage(last: TabStep, to: PageElement, isBackward: boolean): boolean {
    const start = this.indexOf(last.from);
    const end = this.indexOf(to);
    const isAgainstKey = isBackward ? end >= start : end < start;
    const hasWrapped = last.arrived === to && !last.isScripted && start >= 0 && end >= 0 && isAgainstKey;
    // Before the first stop come the browser's own controls, and a script can't be sure to take focus back from those.
    const hasReachedBrowser = isBackward && start === 0 && last.hasLeftWindow && window === top;
    return hasWrapped || hasReachedBrowser;
  }

  private isClearOfLoop(last: TabStep, to: PageElement, isBackward: boolean): boolean {
    const { members, path, walk } = this;
    const stopsOutside = path.filter((stop) => !members.includes(stop)).length;
    if (isBackward) return stopsOutside >= CLEAR_OF_LOOP;
    const furthest = Math.max(walk.position, ...members.map((member) => this.indexOf(member)));
    const isPlainlyBeyond = this.indexOf(to) > furthest && !last.isScripted && !hasHandlerNear(to, 'focus', 'key');
    return isPlainlyBeyond && stopsOutside >= (members.length > 0 ? 1 : CLEAR_OF_UNKNOWN_LOOP);
  }

  private indexOf(stop: PageElement | undefined): number {
    return (stop && this.walk.indexes.get(stop)) ?? -1;
  }
}
