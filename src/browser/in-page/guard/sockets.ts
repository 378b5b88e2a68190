// Runs in a page's own world, and in its workers. The browser can't hold back a message on an open connection, so the
// methods that send one are wrapped.

export interface SocketHold {
  /** The number of messages that were held back, apart from those that only keep a connection alive. */
  count: number;
  release(): void;
}

const KEEP_ALIVE = /^\d?$|^.{0,60}\b(ping|pong|heartbeat|keep-?alive)\b.{0,60}$/is;
/** What a page tells a development server on these is about its code, and brings no data. */
const isForHotUpdates = ({ url, protocol }: Partial<WebSocket>): boolean =>
  protocol === 'vite-hmr' || /\/(_next\/(webpack-)?hmr|storybook-server-channel)\b/.test(url ?? '');

export function holdSockets(): SocketHold {
  const prototypes = [globalThis.WebSocket?.prototype, globalThis.RTCDataChannel?.prototype];
  const originals = [prototypes[0]?.send, prototypes[1]?.send];
  const hold: SocketHold = {
    count: 0,
    release() {
      for (let at = 0; at < prototypes.length; at++) {
        const prototype = prototypes[at];
        if (prototype) Reflect.set(prototype, 'send', originals[at]);
      }
    },
  };
  function send(this: Partial<WebSocket>, data: unknown): void {
    if (isForHotUpdates(this)) return;
    if (typeof data !== 'string' || !KEEP_ALIVE.test(data)) hold.count++;
  }
  for (let at = 0; at < prototypes.length; at++) {
    const prototype = prototypes[at];
    if (prototype) Reflect.set(prototype, 'send', send);
  }
  return hold;
}
