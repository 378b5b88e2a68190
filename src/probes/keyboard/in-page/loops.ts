import { pageAtRest } from '../../../browser/in-page/session.js';
import { compositeAround } from '../../../page/composites.js';
import type { PageElement } from '../../../page/element.js';
import { closestFact } from '../../../page/facts.js';
import { hasHandlerNear, reachesHandler } from '../../../page/handlers.js';
import { renderedTextOf } from '../../../page/text.js';
import { quote } from '../../../rules/phrases.js';
import { clinging, focused, moveFocus, settleAfterFocus } from '../../shared/in-page/focusing.js';
import { waitForScripts } from '../../shared/in-page/waiting.js';
import { MOST_INNER_STOPS, TabStep } from './tab-step.js';
import { isFrame } from './tab-stops.js';
import { walk } from './walk.js';

// Focus has come round to a stop that it has been at. These steps find out whether it can get away.

export interface Loop {
  size: number;
  /** It is a dialog that has a button or a link, which is how one is meant to leave. */
  isDialog: boolean;
  /** The key combinations that the page's text names. */
  advertisedKeys: string[];
}

/** This many stops outside the loop show that Shift+Tab has got away. */
const CLEAR_OF_LOOP = 3;
const LEAVING = /\b(close|done|cancel|ok|exit|dismiss|accept|finish|skip|leave)\b/i;

let members: PageElement[] = [];
let path: PageElement[] = [];
let step: TabStep | undefined;
let innerStops = 0;

const dialogAround = closestFact(({ role }) => role === 'dialog' || role === 'alertdialog');
const indexOf = (stop: PageElement | undefined): number => (stop && walk().indexes.get(stop)) ?? -1;
const isButton = ({ role }: PageElement): boolean => role === 'button' || role === 'link';

export function enterLoop(): void {
  members = [];
}

export function beginRound(): void {
  step?.stop();
  step = new TabStep();
  path = step.from ? [step.from] : [];
}

/** To be called after each press of a round. */
export async function readRound(isBackward: boolean): Promise<'on' | 'free' | 'caught'> {
  const last = step as TabStep;
  await settleAfterFocus(last.from, last.arrived);
  await waitForScripts(50);
  last.stop();
  const to = focused();
  const hasWrapped =
    last.arrived === to &&
    !last.isScripted &&
    indexOf(last.from) >= 0 &&
    indexOf(to) >= 0 &&
    indexOf(to) < indexOf(last.from) !== isBackward;
  // Before the first stop come the browser's own controls, and a script can't be sure to take focus back from those.
  const hasReachedBrowser = isBackward && indexOf(last.from) === 0 && last.hasLeftWindow && window === top;
  if (!to || isFrame(to) || hasWrapped || hasReachedBrowser) return 'free';
  if (
    !isBackward &&
    indexOf(to) > Math.max(walk().position, ...members.map(indexOf)) &&
    !last.isScripted &&
    !hasHandlerNear(to, 'focus', 'key')
  ) {
    if (path.filter((stop) => !members.includes(stop)).length >= (members.length > 0 ? 1 : 20)) return 'free';
  }
  if (isBackward && path.filter((stop) => !members.includes(stop)).length >= CLEAR_OF_LOOP) return 'free';
  const isWithinControl = last.isWithinControl && ++innerStops < MOST_INNER_STOPS;
  if (path.includes(to) && !isWithinControl) {
    innerStops = 0;
    if (members.length === 0) members = path.slice(path.indexOf(to));
    // Focus that is held somewhere else has got out of this loop, unless that is the next item of the same widget.
    const widgetOf = (stop: PageElement): PageElement => compositeAround(stop) ?? stop;
    const isSameLoop = path.slice(path.indexOf(to)).some((stop) => members.map(widgetOf).includes(widgetOf(stop)));
    return isBackward || isSameLoop ? 'caught' : 'free';
  }
  path.push(to);
  step = new TabStep();
  return 'on';
}

export function describeLoop(): Loop {
  for (const member of members) clinging.add(member);
  const dialog = members[0] && dialogAround(members[0]);
  const text = renderedTextOf(document.body);
  const advertised =
    text.match(/\b(?:(?:ctrl|control|alt|shift|meta|cmd)\s*\+\s*)+\w+\b|(?<=\bpress(?:ing)?\s+(?:the\s+)?)F\d+\b/gi) ??
    [];
  return {
    size: members.length,
    isDialog: Boolean(dialog && members.every((member) => dialog.contains(member)) && members.some(isButton)),
    advertisedKeys: [...new Set(advertised)].filter((keys) => !/^shift\s*\+\s*tab$/i.test(keys)).slice(0, 3),
  };
}

/** Puts focus on a member of the loop. False if keys other than Tab would change its value. */
export function standOnMember(index: number): boolean {
  const member = members[index];
  moveFocus(member);
  return member !== undefined && member.tag !== 'select' && !/^(radio|range|number|date|time)$/.test(member.inputType);
}

export function leaveLoop(verdict: 'free' | 'one-way' | 'trap', hasTriedAll: boolean): void {
  step?.stop();
  const stops = members.toSorted((first, second) => first.order - second.order);
  const [first] = stops;
  walk().resumeAfter(Math.max(...stops.map(indexOf)));
  if (!first || verdict === 'free') return;
  const [keys] = describeLoop().advertisedKeys;
  const exit = stops.find(
    (stop) =>
      isButton(stop) && (hasHandlerNear(stop, 'click') || (LEAVING.test(stop.name) && reachesHandler(stop, 'click'))),
  );
  const untried = hasTriedAll ? undefined : (keys ?? (exit && `Enter on ${quote(exit.name)}`));
  const traps = pageAtRest().evidence.of('trap');
  if (!traps.has(first)) traps.set(first, { stops, isOneWay: verdict === 'one-way', untried });
}
