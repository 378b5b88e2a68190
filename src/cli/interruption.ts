import { constants as system } from 'node:os';

/** The first signal closes the browser in good order. A second ends the process at once, and with it the browser. */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(name, () => {
      const status = 128 + system.signals[name];
      if (controller.signal.aborted) process.exit(status);
      controller.abort(status);
    });
  }
  return controller.signal;
}
