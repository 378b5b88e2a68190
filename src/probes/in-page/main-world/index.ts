// Runs in a frame's own world when the probes start, which may be long after the page's scripts.
import { answer } from '../../../browser/in-page/main-world/natives.js';
import { holdSockets } from '../sockets.js';
import { answerHandlers } from './library-handlers.js';
import { holdSharedWorkers } from './shared-workers.js';
import { holdWindows } from './windows.js';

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
