import { askMainWorld, SHORT_WAIT, type SlowTimer } from '../../../browser/in-page/bridge.js';
import { current } from '../../../browser/in-page/document-audit.js';
import { CAROUSELS } from '../../shared/in-page/carousels.js';
import { hasScripts, pause } from '../../shared/in-page/waiting.js';

/** What scripts did to one element while nobody touched the page. */
export interface Update {
  count: number;
  last: number;
  kinds: Set<keyof Appearance>;
  appearance: Appearance | undefined;
}

interface Appearance {
  text: string;
  place: string;
  shown: string;
  colours: string;
}

// 2.2.2 allows five seconds. The rest keeps a timer that ticks on the second from falling on either side by chance.
const ALLOWED = 5250;
const LONGEST_PERIOD = 6000;
/** This is long enough to see a clock tick, however often its script looks at the time. */
const SHORTEST_WATCH = 1100;
/** The time from a timer's tick to the change that it brings. */
const RENDERING = 40;

function appearanceOf(element: Element): Appearance | undefined {
  if (!element.isConnected) return undefined;
  const { left, top, width, height } = element.getBoundingClientRect();
  const { opacity, visibility, color, backgroundColor } = getComputedStyle(element);
  const isShown = width > 1 && height > 1 && element.checkVisibility({ visibilityProperty: true });
  return {
    text: isShown ? `${element.textContent.slice(0, 2000)} ${element.getAttribute('src')}` : '',
    place: isShown ? [left, top, width, height, element.scrollLeft, element.scrollTop].map(Math.round).join() : '',
    shown: `${isShown} ${visibility} ${opacity === '0'}`,
    colours: isShown ? `${color} ${backgroundColor} ${opacity}` : '',
  };
}

/** Whether each timer that may bring a change has had its turn since a moment. */
function haveTicked(timers: SlowTimer[], since: number): boolean {
  const now = performance.now();
  if (timers.length > 0 && now < since + SHORTEST_WATCH) return false;
  // The tick that brought a change may be noted a little after it.
  return timers.every(
    ({ delay, lastTick }) => lastTick > since + delay / 2 && (delay < SHORTEST_WATCH || now > lastTick + RENDERING),
  );
}

/** Libraries poll this often while a dialog is open, to keep focus in it. */
const SHORTEST_NEW_PERIOD = 200;

/**
 * Watches for as long as a timer may change something, and gives the elements that went on for over five seconds. After
 * a step that began at `stepStart`, only the timers that it has started count.
 */
export async function watchUpdates(
  timeLeft: number,
  stepStart?: number,
): Promise<{ updates: Map<Element, Update>; isCutShort: boolean }> {
  const updates = new Map<Element, Update>();
  const start = performance.now();
  const mayRotate = document.querySelector(CAROUSELS) !== null;
  const mayBringChange = ({ delay, repeats, firstSet }: SlowTimer): boolean =>
    stepStart === undefined ? repeats || mayRotate : repeats && firstSet >= stepStart && delay >= SHORTEST_NEW_PERIOD;
  const timersOf = (): SlowTimer[] | undefined =>
    askMainWorld(document, 'slowTimers')?.value.filter(
      (timer) => timer.delay <= LONGEST_PERIOD && mayBringChange(timer),
    );
  if (!hasScripts()) return { updates, isCutShort: false };
  const isBlind = timersOf() === undefined;
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const loaded = isBlind ? start : (stepStart ?? (navigation?.domContentLoadedEventEnd || start));
  // A carousel is watched for the same number of turns, however late a busy machine has let it begin.
  const beginnings = (timersOf() ?? []).filter(({ delay }) => delay > SHORT_WAIT).map(({ firstSet }) => firstSet);
  const mark = Math.max(loaded, beginnings.length > 0 ? Math.min(...beginnings) : 0) + ALLOWED;
  let lastChange = current.activity?.stop() ?? start;

  const notice = (target: Node): void => {
    const element = target instanceof Element ? target : target.parentElement;
    if (!element) return;
    const update = updates.get(element) ?? { count: 0, last: 0, kinds: new Set(), appearance: undefined };
    const [before, appearance] = [update.appearance, appearanceOf(element)];
    updates.set(element, update);
    update.appearance = appearance;
    if (!appearance) return;
    const kinds = (Object.keys(appearance) as (keyof Appearance)[]).filter(
      (kind) => before && before[kind] !== appearance[kind],
    );
    if (before ? kinds.length === 0 : !appearance.place) return;
    for (const kind of kinds) update.kinds.add(kind);
    update.count++;
    update.last = performance.now();
    lastChange = update.last;
  };
  const observer = new MutationObserver((records) => new Set(records.map(({ target }) => target)).forEach(notice));
  const onScroll = ({ target }: Event): void => notice(target as Node);
  const trees: (Document | ShadowRoot)[] = [document];
  const observe = (): void => {
    for (const tree of trees) {
      observer.observe(tree, { subtree: true, childList: true, attributes: true, characterData: true });
      for (const { shadowRoot } of tree.querySelectorAll('*'))
        if (shadowRoot instanceof ShadowRoot) trees.push(shadowRoot);
    }
    addEventListener('scroll', onScroll, true);
  };

  const lasting = (): [Element, Update][] =>
    [...updates].filter(([, { last, kinds }]) => last > mark && kinds.size > 0);
  const hasSeenAll = (): boolean => {
    const timers = timersOf();
    // Once one thing has gone on too long, the others have one more tick in which to show themselves.
    const since = lasting().length > 0 ? mark : lastChange;
    return timers ? haveTicked(timers, since) : performance.now() > since + SHORTEST_WATCH;
  };
  const limit = Math.min(start + timeLeft, Math.max(mark, start) + LONGEST_PERIOD + 500);
  if (!hasSeenAll()) observe();
  while (performance.now() < limit && !hasSeenAll()) await pause(20);
  observer.disconnect();
  removeEventListener('scroll', onScroll, true);
  return { updates: new Map(lasting()), isCutShort: performance.now() >= start + timeLeft };
}
