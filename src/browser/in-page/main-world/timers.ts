import { SHORT_WAIT, type SlowTimer } from '../bridge.js';
import { answer, bare, intercept, native } from './natives.js';

/** A shorter wait is not worth skipping. A callback that sets itself again within this time has looked at the clock. */
const MOMENT = 30;
/** A timer that a step sets within these limits may take away what the step has shown. */
const [SHORTEST_HELD, LONGEST_HELD] = [950, 30_000];

interface PendingTimer {
  due: number;
  source: string;
  /** What it was set with, if it may be brought forward. */
  values: unknown[] | undefined;
  /** Its own id, or that of the timer that has taken its place. */
  id: number;
  /** The id of our timer, which follows it. */
  follower: number;
}

/** Counts the short timers that have yet to fire, as a page often renders from one, and notes those that repeat. */
export function watchTimers(): void {
  const { setTimeout, setInterval, clearTimeout, requestAnimationFrame, performance } = window;
  const { apply } = Reflect;
  const schedule = (values: unknown[]): number => +apply(setTimeout, window, values);
  const cancel = (id: number | undefined): void => apply(clearTimeout, window, [id]);
  const sourceOf = native<string>(Function.prototype, 'toString');
  const timeOf = native<number>(Performance.prototype, 'now');
  const pending: Record<number, PendingTimer> = bare({});
  const slow: Record<number, SlowTimer> = bare({});
  /** For each of the page's intervals, one of ours that notes its ticks. */
  const echoes: Record<number, number> = bare({});
  const firstUses: Record<string, number> = bare({});
  const hurriedTo: Record<string, number> = bare({});

  /** The key of each timer that has yet to fire. */
  const running: Record<number, string> = bare({});
  /** What each timer that may be held was set with. Not set before the first step. */
  let holdable: Record<number, unknown[]> | undefined;
  let held: Record<number, unknown[]> = bare({});

  let hasStoppedSlowRepeats = false;
  const repeatsSlowly = ({ repeats, delay }: SlowTimer): boolean => repeats && delay > SHORT_WAIT;

  /** Timers with one delay fire in order, so this one follows the page's, whose callback stays untouched. */
  function follow(id: number, delay: number, isInterval = false): number {
    const forget = (): void => {
      delete pending[id];
      if (isInterval) return;
      delete slow[id];
      delete running[id];
      delete holdable?.[id];
    };
    return schedule([forget, delay]);
  }

  for (const name of ['setTimeout', 'setInterval']) {
    intercept<number>(window, name, (_, values, proceed) => {
      const id = proceed();
      const given = values[1];
      const delay = (typeof given === 'number' || typeof given === 'string' ? +given : 0) || 0;
      const start = timeOf(performance);
      const source = typeof values[0] === 'function' ? sourceOf(values[0]) : '';
      const key = `${delay} ${source}`;
      firstUses[key] ??= start;
      const age = start - firstUses[key];
      const isInterval = name === 'setInterval';
      const repeats = isInterval || (age > 0 && age >= delay);
      const timer: SlowTimer = bare({
        delay,
        repeats,
        firstSet: firstUses[key],
        lastTick: repeats && !isInterval ? start : 0,
      });
      if (hasStoppedSlowRepeats && repeatsSlowly(timer)) {
        cancel(id);
        return id;
      }
      running[id] = key;
      if (holdable && !repeats && source && delay >= SHORTEST_HELD && delay <= LONGEST_HELD) holdable[id] = values;
      if (repeats || delay > SHORT_WAIT) slow[id] = timer;
      const noteTick = (): void => {
        timer.lastTick = timeOf(performance);
      };
      if (isInterval) echoes[id] = +apply(setInterval, window, [noteTick, delay]);
      const follower = follow(id, delay, isInterval);
      // A callback that is scheduled over and over is polling, and there is no end of that to wait for.
      if (delay > SHORT_WAIT || age + delay > SHORT_WAIT + 50) return id;
      const mayHurry = !isInterval && source !== '' && start > (hurriedTo[source] ?? -Infinity) + MOMENT;
      pending[id] = bare({ due: start + delay, source, values: mayHurry ? values : undefined, id, follower });
      return id;
    });
  }
  for (const name of ['clearTimeout', 'clearInterval']) {
    intercept(window, name, (_, values, proceed) => {
      if (typeof values[0] === 'number') {
        cancel(pending[values[0]]?.id);
        cancel(echoes[values[0]]);
        delete echoes[values[0]];
        delete pending[values[0]];
        delete slow[values[0]];
        delete running[values[0]];
        delete holdable?.[values[0]];
        delete held[values[0]];
      }
      return proceed();
    });
  }
  // A script that draws frame by frame is a timer too.
  let drawing: SlowTimer | undefined;
  intercept(window, 'requestAnimationFrame', (_, __, proceed) => {
    const request: SlowTimer = bare({ delay: 0, repeats: true, firstSet: 0, lastTick: timeOf(performance) });
    const forget = (): void => {
      if (drawing === request) drawing = undefined;
    };
    const id = proceed();
    drawing = request;
    apply(requestAnimationFrame, window, [forget]);
    return id;
  });

  // A timer may be the time limit for work that the driver can't see.
  let hasUnseenWork = false;
  const noteWork = (_: unknown, __: unknown[], proceed: () => unknown): unknown => {
    hasUnseenWork = true;
    return proceed();
  };
  intercept(Worker.prototype, 'postMessage', noteWork);
  intercept(WebSocket.prototype, 'send', noteWork);
  if ('ServiceWorker' in window) intercept(ServiceWorker.prototype, 'postMessage', noteWork);
  intercept(IDBFactory.prototype, 'open', noteWork);

  function timeToNext(): number | null {
    let due = Infinity;
    for (const id in pending) if ((pending[id] as PendingTimer).due < due) due = (pending[id] as PendingTimer).due;
    return due === Infinity ? null : due - timeOf(performance);
  }

  /** Brings every pending timer forward by the same time, so that the first is due now and their order is kept. */
  function hurry(): number {
    const now = timeOf(performance);
    const skipped = timeToNext() ?? 0;
    if (skipped < MOMENT || hasUnseenWork) return 0;
    for (const id in pending) if (!pending[id]?.values) return 0;
    for (const id in pending) {
      const timer = pending[id] as PendingTimer;
      const values = timer.values as unknown[];
      timer.due -= skipped;
      values[1] = timer.due - now;
      hurriedTo[timer.source] = timer.due;
      cancel(timer.id);
      cancel(timer.follower);
      timer.id = schedule(values);
      timer.follower = follow(+id, timer.due - now);
    }
    return skipped;
  }

  /** What polls always has a timer running. Any other callback that comes again is an answer to the step. */
  function beginStep(): true {
    const isRunning: Record<string, true> = bare({});
    for (const id in running) isRunning[running[id] as string] = true;
    for (const key in firstUses) if (!isRunning[key]) delete firstUses[key];
    hasStoppedSlowRepeats = false;
    holdable = bare({});
    return true;
  }

  function holdTimers(): true {
    for (const id in holdable) {
      held[+id] = holdable[+id] as unknown[];
      cancel(pending[+id]?.id ?? +id);
      delete pending[+id];
      delete slow[+id];
      delete running[+id];
      delete holdable[+id];
    }
    return true;
  }

  function releaseTimers(): number {
    let count = 0;
    for (const id in held) {
      const values = held[id] as unknown[];
      values[1] = 0;
      schedule(values);
      count++;
    }
    held = bare({});
    return count;
  }

  answer('beginStep', beginStep);
  answer('holdTimers', holdTimers);
  answer('releaseTimers', releaseTimers);
  answer('hurry', hurry);
  answer('stopSlowRepeats', () => {
    hasStoppedSlowRepeats = true;
    for (const id in slow) {
      if (!repeatsSlowly(slow[id] as SlowTimer)) continue;
      cancel(+id);
      cancel(echoes[id]);
      delete slow[id];
      delete running[id];
    }
    return true;
  });
  answer('hasUnseenWork', () => hasUnseenWork);
  answer('slowTimers', () => {
    const timers: SlowTimer[] = bare([]);
    if (drawing) timers[0] = drawing;
    for (const id in slow) timers[timers.length] = slow[id] as SlowTimer;
    return timers;
  });
  answer('nextTimer', timeToNext);
}
