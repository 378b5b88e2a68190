// Runs in a frame's own world when the probes start, which may be long after the page's scripts.

import { holdSharedWorkers } from '../../browser/in-page/guard/shared-workers.js';
import { holdSockets } from '../../browser/in-page/guard/sockets.js';
import { holdWindows } from '../../browser/in-page/guard/windows.js';
import { answer, intercept } from '../../browser/in-page/main-world/natives.js';
import { answerHandlers } from '../listeners/in-page/library-handlers.js';

const releaseWindows = holdWindows();
const sockets = holdSockets();
const releaseWorkers = holdSharedWorkers(() => sockets.count++);
const answering = new AbortController();

// `ariaNotify` speaks through a screen reader, and leaves no trace in the DOM.
let notifications = 0;
function countNotification(_: unknown, __: unknown[], proceed: () => unknown): unknown {
  notifications++;
  return proceed();
}
const releaseElements = intercept(Element.prototype, 'ariaNotify', countNotification);
const releaseDocuments = intercept(Document.prototype, 'ariaNotify', countNotification);

function release(): true {
  answering.abort();
  releaseWindows();
  sockets.release();
  releaseWorkers();
  releaseElements();
  releaseDocuments();
  return true;
}

answer('heldMessages', () => sockets.count, { signal: answering.signal });
answer('release', release, { once: true });
answer('notifications', () => notifications, { signal: answering.signal });
answerHandlers({ signal: answering.signal });
