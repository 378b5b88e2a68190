// Node.js can't load a module a second time, so a changed configuration or plugin takes a new process.

import { fork } from 'node:child_process';
import { once } from 'node:events';
import { constants as system } from 'node:os';
import type { CheckFlags } from '../check.js';
import { interruption } from '../interruption.js';

/** Tells the process that does the work whether it is the first. */
const TURN = 'CURBCUT_WATCH_TURN';
/** Its exit status when it is to be started again. */
const START_AGAIN = 75;

async function supervise(): Promise<number> {
  const signal = interruption();
  for (let turn = 'first'; !signal.aborted; turn = 'later') {
    const worker = fork(process.argv[1] as string, process.argv.slice(2), { env: { ...process.env, [TURN]: turn } });
    // Ctrl-C has reached the worker too, and a second signal would end it before it has closed the browser.
    const stop = (): void => void (worker.connected && worker.disconnect());
    signal.addEventListener('abort', stop);
    const [status, killedBy] = (await once(worker, 'exit')) as [number | null, NodeJS.Signals];
    signal.removeEventListener('abort', stop);
    if (status !== START_AGAIN && !signal.aborted) return status ?? 128 + system.signals[killedBy];
  }
  return signal.reason;
}

async function work(targets: string[], flags: CheckFlags, isFirst: boolean): Promise<number> {
  const stopping = new AbortController();
  const stop = (): void => stopping.abort(128 + system.signals.SIGINT);
  interruption().addEventListener('abort', stop);
  // This also ends it if the supervisor is killed.
  process.once('disconnect', stop).channel?.unref();
  if (!process.connected) stop();
  const { watchUntilReconfigured } = await import('./session.js');
  await watchUntilReconfigured(targets, flags, isFirst, stopping.signal);
  return stopping.signal.aborted ? stopping.signal.reason : START_AGAIN;
}

export function runWatch(targets: string[], flags: CheckFlags): Promise<number> {
  const turn = process.env[TURN];
  return turn && process.send ? work(targets, flags, turn === 'first') : supervise();
}
