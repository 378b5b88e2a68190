import ipaddr from 'ipaddr.js';

/** One entry of `ALLOW_HOSTS`. */
export type HostPattern = (host: string, port: number) => boolean;

/** Azure's platform answers at an address from a public range. */
const PLATFORM = '168.63.129.16';
/** RFC 4291 §2.4: all else is local, or embeds an IPv4 address. */
const GLOBAL_UNICAST = ipaddr.parseCIDR('2000::/3');

export const withoutBrackets = (host: string): string => host.replace(/^\[(.*)\]$/, '$1');

export const portOf = ({ port, protocol }: URL): number => Number(port || (protocol === 'https:' ? 443 : 80));

/** Whether an IP address lies on the public internet. Anything that is no address does not. */
export function isPublicAddress(text: string): boolean {
  if (!ipaddr.isValid(text)) return false;
  const address = ipaddr.process(text);
  return (
    address.range() === 'unicast' &&
    (address.kind() === 'ipv4' ? address.toString() !== PLATFORM : address.match(GLOBAL_UNICAST))
  );
}

export function isLoopbackHost(host: string): boolean {
  const bare = withoutBrackets(host);
  return bare === 'localhost' || (ipaddr.isValid(bare) && ipaddr.process(bare).range() === 'loopback');
}

function patternOf(entry: string): HostPattern {
  if (ipaddr.isValidCIDR(entry)) {
    const range = ipaddr.parseCIDR(entry);
    return (host) =>
      ipaddr.isValid(host) && ipaddr.process(host).kind() === range[0].kind() && ipaddr.process(host).match(range);
  }
  const [, wildcard, name, port] = /^(\*\.)?(\[[\da-f:.]+\]|[^\s:/*@?#]+)(?::(\d{1,5}))?$/i.exec(entry) ?? [];
  if (!name || !URL.canParse(`http://${name}`))
    throw new Error(`"${entry}" is not a host, a host:port, a *.domain or a range such as 10.0.0.0/8.`);
  const own = withoutBrackets(new URL(`http://${name}`).hostname);
  return (host, given) => (wildcard ? host.endsWith(`.${own}`) : host === own) && (!port || Number(port) === given);
}

export const parseAllowList = (text: string): HostPattern[] =>
  text
    .split(/[\s,]+/)
    .filter(Boolean)
    .map(patternOf);

/** Whether a connection may be made to an address that a host has resolved to. */
export const mayConnect = (host: string, address: string, port: number, allowed: readonly HostPattern[]): boolean =>
  isPublicAddress(address) || allowed.some((allows) => allows(host, port) || allows(address, port));
