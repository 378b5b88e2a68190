import type { Attempt } from '../../../page/evidence.js';
import { ATTEMPT } from '../bridge.js';
import { intercept, tell } from '../main-world/natives.js';

/** Holds back what would open a window or stop the page, and tells the probes of it. Gives the way to end that. */
export function holdWindows(): () => void {
  const hold = (owner: object, name: string, attempt: Attempt, result?: unknown): (() => void) =>
    intercept(owner, name, () => {
      tell(ATTEMPT, attempt);
      return result;
    });
  const undos = [
    hold(window, 'open', 'window', null),
    hold(window, 'print', 'window'),
    hold(window, 'alert', 'alert'),
    hold(window, 'confirm', 'alert', false),
    hold(window, 'prompt', 'alert', null),
    hold(HTMLFormElement.prototype, 'submit', 'submission'),
    // A step through the history can't be cancelled once it has begun.
    hold(History.prototype, 'back', 'navigation'),
    hold(History.prototype, 'forward', 'navigation'),
    hold(History.prototype, 'go', 'navigation'),
  ];
  return () => {
    for (let at = 0; at < undos.length; at++) undos[at]?.();
  };
}
