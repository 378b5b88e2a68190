import { setTimeout as pause } from 'node:timers/promises';
import type { Requests } from './requests.js';
import type { World } from './world.js';

// All times are in milliseconds.

const SHORTEST_ROUND = 15;
/** A round that takes longer was held up by the page's own work or by a busy machine, and counts as only this long. */
const LONGEST_ROUND = 50;
const WAIT_FOR_DATA = 10_000;
/** A page whose requests never let up is checked after this long. */
const WAIT_IN_ALL = 30_000;

/** How long a page may go without any news from the network. */
function patienceWith({ clock }: World, requests: Requests | undefined, usual: number): number {
  if (requests?.essentialPending.length) return clock.idleWaitOf(clock.total);
  if (requests?.isIdle === false) return Math.max(WAIT_FOR_DATA, clock.isFixed ? clock.total / 4 : 0);
  return usual;
}

/**
 * Waits for one round in which neither the network nor the document is active. False if the document went on for longer
 * than `patience`, or a request stayed open. Half of the page's time is kept for the audit.
 */
export async function settle(world: World, requests: Requests | undefined, patience: number): Promise<boolean> {
  const { clock } = world;
  const latest = performance.now() + clock.timeLeft / 2;
  let [waited, waitedInAll] = [0, 0];
  let seen = requests?.changes;
  let isSettled = false;
  for (;;) {
    const start = performance.now();
    const hasLoadedMore = seen !== requests?.changes;
    const wasIdle = requests?.isIdle !== false;
    seen = requests?.changes;
    if (hasLoadedMore && waitedInAll < WAIT_IN_ALL) waited = 0;
    const isBusy = await world.call('isBusy', Math.min(patience - waited, latest - start), hasLoadedMore, wasIdle);
    isSettled = !isBusy && wasIdle && seen === requests?.changes;
    if (isSettled || waited >= patienceWith(world, requests, patience) || performance.now() >= latest) break;
    // A document that runs no scripts answers at once, and must not be asked in a tight loop.
    await pause(Math.max(start + SHORTEST_ROUND - performance.now(), 0));
    const round = Math.min(performance.now() - start, LONGEST_ROUND);
    waited += round;
    waitedInAll += round;
  }
  await world.call('endSettling');
  return isSettled;
}
