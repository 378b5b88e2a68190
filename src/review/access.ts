import { randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

export const newToken = (): string => randomBytes(16).toString('hex');

function isToken(given: string, token: string): boolean {
  const [one, other] = [Buffer.from(given), Buffer.from(token)];
  return one.length === other.length && timingSafeEqual(one, other);
}

/**
 * Any site that the user visits can send requests to a loopback port, and can point a name of its own at it. So a request
 * must name this computer as its host, come from no other origin, and have the token as the first step of its path.
 */
export function isAllowed({ headers, socket, url = '' }: IncomingMessage, token: string): boolean {
  // A browser leaves out the usual port.
  const port = socket.localPort === 80 ? '' : `:${socket.localPort}`;
  const isOwnHost = headers.host === `127.0.0.1${port}` || headers.host === `localhost${port}`;
  const isOwnOrigin = headers.origin === undefined || headers.origin === `http://${headers.host}`;
  return isOwnHost && isOwnOrigin && isToken(url.split(/[/?]/)[1] ?? '', token);
}
