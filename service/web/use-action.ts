import { useState } from 'react';

/** Runs what a button does, once at a time, and keeps the reason if it is refused. */
export function useAction(): { problem: string; run(action: () => Promise<unknown>): void } {
  const [state, setState] = useState({ problem: '', isBusy: false });
  function run(action: () => Promise<unknown>): void {
    if (state.isBusy) return;
    setState({ problem: '', isBusy: true });
    action().then(
      () => setState({ problem: '', isBusy: false }),
      (error: Error) => setState({ problem: error.message, isBusy: false }),
    );
  }
  return { problem: state.problem, run };
}
