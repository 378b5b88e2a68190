// The entry that Storybook adds to its preview. It exports no annotations, so importing it is enough.
import { CHANNEL, type Channel } from '../channel.js';
import { CONFIGURATION } from './events.js';
import { PreviewSession } from './preview-session.js';

const STARTED = Symbol.for('curbcut.storybook');

function start(): void {
  const channel: Channel | undefined = Reflect.get(globalThis, CHANNEL);
  // Stories that a test runner imports have no manager around them, and a hot update may run this again.
  if (!channel || globalThis.parent === globalThis.self || Reflect.has(globalThis, STARTED)) return;
  Reflect.set(globalThis, STARTED, new PreviewSession(channel, Reflect.get(globalThis, CONFIGURATION) ?? {}));
}

// The webpack builder may run this before it makes the channel.
queueMicrotask(start);
