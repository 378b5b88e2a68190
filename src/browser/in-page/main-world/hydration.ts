import { answer, native } from './natives.js';

/** In milliseconds. A page whose scripts have failed is never hydrated. */
const LONGEST_WAIT = 3000;

const timeOf = native<number>(Performance.prototype, 'now');
const startsWith = native<boolean>(String.prototype, 'startsWith');
const { keys } = Object;

function isHydrated(): boolean {
  const names = keys(document.body ?? {});
  for (let at = 0; at < names.length; at++) if (startsWith(names[at], '__reactFiber$')) return true;
  return false;
}

/** In development, Next.js hydrates a page only once a WebSocket has brought its debug data, which no request shows. */
export function watchHydration(): void {
  const clock = performance;
  let end: number | undefined;
  answer('awaitsHydration', () => {
    if (!('__next_f' in window) || isHydrated()) return false;
    end ??= timeOf(clock) + LONGEST_WAIT;
    return timeOf(clock) < end;
  });
}
