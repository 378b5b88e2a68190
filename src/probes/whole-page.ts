import { setTimeout as pause } from 'node:timers/promises';
import type { Finding } from '../audit/finding.js';
import { gap } from '../audit/gaps.js';
import type { Guard } from '../browser/guard.js';
import type { PageDocument } from '../browser/page-document.js';
import type { PageLoad } from '../browser/page-load.js';
import { TIMED_OUT } from '../browser/time-limit.js';

// What is done to a page before its audit, so that all of it is there to be checked. It is done under the guard.

const MOST_DIALOGS = 3;
/** In milliseconds. */
const [LONGEST_DELAY, PAUSE] = [8000, 100];
const MOST_TOURS = 8;
const MOST_STOPS = 300;

export const BEHIND_DIALOG = gap(
  'behind-dialog',
  'A dialog is in the way, so the page behind it was not checked. Close the dialog before the check, as in a setUp function.',
);
const ENDLESS = gap(
  'endless-scroll',
  'The page keeps loading more as it is scrolled, so only its start was checked. Check a page with fewer items to see its end.',
);
const LOST = gap(
  'shown-while-scrolled',
  'Some content is there only while it is scrolled into view, and was not checked. Scroll to it in a setUp function.',
);

export async function findingsBehindDialog({ world, placed }: PageDocument): Promise<Finding[]> {
  const numbers = await world.clock.within(world.clock.timeLeft / 10, world.call('findingsBehindDialog'));
  const behind = new Set(numbers === TIMED_OUT ? [] : numbers);
  return placed.filter(({ number }) => behind.has(number)).map(({ finding }) => finding);
}

/** True if the Tab key had to be freed from a dialog's script. */
export async function setDialogsAside(top: PageDocument, guard: Guard, load: PageLoad): Promise<boolean> {
  const { world } = top;
  await guard.raise(top);
  // It may come only a while after the page has loaded.
  const mayWait = (waited: number): boolean => waited < Math.min(LONGEST_DELAY, world.clock.total / 4);
  for (let waited = 0; mayWait(waited) && !(await world.call('findBlockingDialog')); waited += PAUSE)
    await pause(PAUSE);
  let hasFreedTab = false;
  for (let count = 0; await world.call('findBlockingDialog'); count++) {
    if (count === MOST_DIALOGS) {
      top.gaps.push(BEHIND_DIALOG);
      break;
    }
    hasFreedTab = (await world.call('setDialogAside')) || hasFreedTab;
    await load.waitForContent();
  }
  return hasFreedTab;
}

/** Scrolls to what the page's scripts watch, until that brings nothing more. */
export async function loadLazyContent(
  top: PageDocument,
  guard: Guard,
  load: PageLoad,
  followsListeners: boolean,
): Promise<void> {
  const { world } = top;
  const { clock } = world;
  for (let tours = 1; await world.call('planTour', followsListeners); tours++) {
    await guard.raise(top);
    let hasStops = true;
    for (let stops = 0; hasStops && stops < MOST_STOPS && clock.timeLeft > clock.total / 2; stops++) {
      hasStops = await world.call('advanceTour');
    }
    await load.waitForRequests();
    await world.call('scrollBackFromTour');
    await load.waitForContent();
    const { hasGrown, hasLostContent } = await world.call('endTour');
    if (hasLostContent) top.gaps.push(LOST);
    const isEndless = hasStops || (hasGrown && tours === MOST_TOURS);
    if (isEndless) top.gaps.push(ENDLESS);
    if (isEndless || !hasGrown) return;
  }
}
