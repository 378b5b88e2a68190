import { BlockList, isIP } from 'node:net';
import type { Dispatcher } from 'undici';
import { WordedError } from '../messages/fields.js';
import { msg } from '../messages/message.js';
import { isLoopback } from './load-errors.js';

// Node's fetch ignores the proxy variables, which the browser obeys. This reads them as Chromium does.

const LINK_LOCAL = /^(169\.254(\.\d+){2}|\[fe[89ab][\da-f]:.*)$/;

const dispatchers = new Map<string, Dispatcher>();

const variable = (name: string): string => (process.env[name] || process.env[name.toUpperCase()] || '').trim();

/** For an entry of `no_proxy` such as `10.0.0.0/8`. */
function isInRange(host: string, range: string): boolean {
  const [, network = '', bits = ''] = /^(.+)\/(\d+)$/.exec(range) ?? [];
  const version = isIP(host);
  if (version === 0 || isIP(network) !== version || Number(bits) > (version === 4 ? 32 : 128)) return false;
  const family = version === 4 ? 'ipv4' : 'ipv6';
  const list = new BlockList();
  list.addSubnet(network, Number(bits), family);
  return list.check(host, family);
}

/** A name in `no_proxy` also stands for its subdomains, and may have a port. */
function isExempt(url: URL, entry: string): boolean {
  if (entry === '*' || isInRange(url.hostname.replace(/[[\]]/g, ''), entry)) return true;
  const [, name, port] = /^\*?\.?(.*?)(?::(\d+))?$/.exec(entry.toLowerCase()) ?? [];
  const ownPort = url.port || (url.protocol === 'https:' ? '443' : '80');
  return `.${url.hostname}`.endsWith(`.${name}`) && (port ?? ownPort) === ownPort;
}

/** Nothing if the address is reached directly, as one on this computer always is. */
export function proxyFor(url: URL): string | undefined {
  const name = [url.protocol === 'https:' ? 'https_proxy' : 'http_proxy', 'all_proxy'].find(variable);
  if (!name || isLoopback(url) || LINK_LOCAL.test(url.hostname)) return undefined;
  const exempt = variable('no_proxy').split(/[\s,;]+/);
  if (exempt.some((entry) => entry !== '' && isExempt(url, entry))) return undefined;
  const proxy = variable(name).includes('://') ? variable(name) : `http://${variable(name)}`;
  // Its value is not quoted, as it may hold a password.
  if (!URL.canParse(proxy)) throw new WordedError(msg`${name} must be a URL such as http://proxy.example:3128.`);
  return proxy;
}

/** `fetch`, through the proxy that the environment names. It is for requests that follow their redirects themselves. */
export async function fetchThroughProxy(url: URL, options: RequestInit & { redirect: 'manual' }): Promise<Response> {
  const uri = proxyFor(url);
  if (uri === undefined) return fetch(url, options);
  const undici = await import('undici');
  // Many proxies allow a tunnel to port 443 only, so plain HTTP is sent as a browser sends it.
  const dispatcher = dispatchers.get(uri) ?? new undici.ProxyAgent({ uri, proxyTunnel: false });
  dispatchers.set(uri, dispatcher);
  return undici.fetch(url, { ...(options as object), dispatcher }) as unknown as Promise<Response>;
}
