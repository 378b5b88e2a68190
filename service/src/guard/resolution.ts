import { lookup } from 'node:dns/promises';
import { isIP } from 'node:net';
import { Refusal } from '../refusal.js';
import { type HostPattern, mayConnect, withoutBrackets } from './addresses.js';

export type Resolver = (host: string) => Promise<string[]>;

/** RFC 6761 §6.3: `localhost` is loopback whatever a name server says. */
export const systemResolver: Resolver = async (host) =>
  /(^|\.)localhost\.?$/.test(host)
    ? ['127.0.0.1', '::1']
    : (await lookup(host, { all: true })).map(({ address }) => address);

/** The addresses of a host that may be connected to. It throws if there are none. */
export async function permittedAddresses(
  given: string,
  port: number,
  allowed: readonly HostPattern[],
  resolve: Resolver = systemResolver,
): Promise<string[]> {
  const host = withoutBrackets(given);
  const addresses = isIP(host) ? [host] : await resolve(host).catch(() => []);
  if (addresses.length === 0) throw new Refusal('HOST_NOT_FOUND', 'The host {0} could not be found.', host);
  const permitted = addresses.filter((address) => mayConnect(host, address, port, allowed));
  if (permitted.length > 0) return permitted;
  throw new Refusal(
    'ADDRESS_NOT_ALLOWED',
    '{0} is not a public address. Whoever runs this server can allow it with ALLOW_HOSTS.',
    `${given}:${port}`,
  );
}
