import { SHORT_WAIT } from '../bridge.js';
import { answer, bare, intercept, native } from './natives.js';

/** Counts the short timers that have yet to fire, as a page often renders from one. */
export function watchTimers(): void {
  const { setTimeout: schedule, performance } = window;
  const { apply } = Reflect;
  const sourceOf = native<string>(Function.prototype, 'toString');
  const timeOf = native<number>(Performance.prototype, 'now');
  const pending: Record<number, true> = bare({});
  const firstUses: Record<string, number> = bare({});

  // A callback that is scheduled over and over is polling, and there is no end of that to wait for.
  function isPolling(callback: unknown, delay: number): boolean {
    const key = `${delay} ${typeof callback === 'function' ? sourceOf(callback) : ''}`;
    firstUses[key] ??= timeOf(performance);
    return timeOf(performance) + delay - firstUses[key] > SHORT_WAIT + 50;
  }

  for (const name of ['setTimeout', 'setInterval']) {
    intercept<number>(window, name, (_, values, proceed) => {
      const id = proceed();
      const given = values[1];
      const delay = (typeof given === 'number' || typeof given === 'string' ? +given : 0) || 0;
      if (delay > SHORT_WAIT || isPolling(values[0], delay)) return id;
      pending[id] = true;
      // Timers with one delay fire in order, so this one follows the page's, whose callback stays untouched.
      apply(schedule, window, [() => delete pending[id], delay]);
      return id;
    });
  }
  for (const name of ['clearTimeout', 'clearInterval']) {
    intercept(window, name, (_, values, proceed) => {
      if (typeof values[0] === 'number') delete pending[values[0]];
      return proceed();
    });
  }

  answer('timers', () => {
    let count = 0;
    for (const _ in pending) count++;
    return count;
  });
}
