// Runs in each worker of a page that is being probed.
import { holdSockets } from './sockets.js';

export const sockets = holdSockets();
