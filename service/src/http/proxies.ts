import ipaddr from 'ipaddr.js';

/** Whether the peer at an address, so many hops from this server, is a proxy whose `X-Forwarded-For` is believed. */
export type ProxyTrust = (address: string, hop: number) => boolean;

const MOST_PROXIES = 10;

/** Some proxies, such as Azure's, forward an address with its port, which differs with each connection. */
export const withoutPort = (address: string): string =>
  /^\[(.+)\](?::\d+)?$/.exec(address)?.[1] ?? /^([^:]+):\d+$/.exec(address)?.[1] ?? address;

function rangeOf(entry: string): [ipaddr.IPv4 | ipaddr.IPv6, number] {
  const [address = ''] = entry.split('/');
  // ipaddr.js also reads "2" as an address.
  const isAddress = ipaddr.IPv4.isValidFourPartDecimal(address) || ipaddr.IPv6.isValid(address);
  if (isAddress && ipaddr.isValidCIDR(entry)) return ipaddr.parseCIDR(entry);
  if (!isAddress || address !== entry)
    throw new Error(`"${entry}" is not an address, a range such as 10.0.0.0/8, or a count from 0 to ${MOST_PROXIES}.`);
  const parsed = ipaddr.process(entry);
  return [parsed, parsed.kind() === 'ipv4' ? 32 : 128];
}

/** For `TRUSTED_PROXIES`: a count, or a list of addresses and ranges. */
export function parseProxies(text: string): ProxyTrust {
  const count = Number(text);
  if (Number.isInteger(count) && count >= 0 && count <= MOST_PROXIES) return (_, hop) => hop < count;
  const ranges = text
    .split(/[\s,]+/)
    .filter(Boolean)
    .map(rangeOf);
  return (given) => {
    const bare = withoutPort(given ?? '');
    const address = ipaddr.isValid(bare) ? ipaddr.process(bare) : undefined;
    return ranges.some((range) => address?.kind() === range[0].kind() && address.match(range));
  };
}
