// Runs in a frame's own world when the probes start, which may be long after the page's scripts.

import { holdSharedWorkers } from '../../browser/in-page/guard/shared-workers.js';
import { holdSockets } from '../../browser/in-page/guard/sockets.js';
import { holdWindows } from '../../browser/in-page/guard/windows.js';
import { answer } from '../../browser/in-page/main-world/natives.js';
import { answerHandlers } from '../listeners/in-page/library-handlers.js';

const releaseWindows = holdWindows();
const sockets = holdSockets();
const releaseWorkers = holdSharedWorkers(() => sockets.count++);
const answering = new AbortController();

function release(): true {
  answering.abort();
  releaseWindows();
  sockets.release();
  releaseWorkers();
  return true;
}

answer('heldMessages', () => sockets.count, { signal: answering.signal });
answer('release', release, { once: true });
answerHandlers();
