import { useRef, useState } from 'react';

/** In milliseconds. A person may stop the next page from loading. */
const LONGEST_LEAVING = 10_000;

/** Goes to another page. This one takes clicks until that has loaded, so the action that leaves is not over till then. */
export function leaveFor(path: string): Promise<void> {
  location.assign(path);
  return new Promise((resolve) => {
    // The Back button may bring this page back as it was left.
    addEventListener('pageshow', () => resolve(), { once: true });
    setTimeout(resolve, LONGEST_LEAVING);
  });
}

/** Runs what a button does, once at a time, and keeps the reason if it is refused. */
export function useAction(): { problem: string; run(action: () => Promise<unknown>): void } {
  const [problem, setProblem] = useState('');
  const isBusy = useRef(false);
  function run(action: () => Promise<unknown>): void {
    if (isBusy.current) return;
    isBusy.current = true;
    setProblem('');
    action()
      .catch((error: Error) => setProblem(error.message))
      .finally(() => {
        isBusy.current = false;
      });
  }
  return { problem, run };
}
