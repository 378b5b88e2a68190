import type { lookup } from 'node:dns';
import { Agent } from 'node:http';
import { isIP, type LookupFunction } from 'node:net';
import { RequestError, Server } from 'proxy-chain';
import { fetch, ProxyAgent } from 'undici';
import { Refusal } from '../refusal.js';
import { type HostPattern, portOf } from './addresses.js';
import { permittedAddresses, type Resolver } from './resolution.js';

const MOST_REDIRECTS = 20;
/** In milliseconds. */
const LONGEST_TRACE = 5000;

/** Answers with the addresses that were checked, so that a name can't resolve to another by the time of the connection. */
export const pinnedTo =
  (addresses: string[]): LookupFunction =>
  (_, { all }, answer) => {
    const entries = addresses.map((address) => ({ address, family: isIP(address) }));
    // A socket expects its answer in a later turn.
    setImmediate(() => answer(null, all ? entries : (addresses[0] as string), entries[0]?.family));
  };

/** A proxy on loopback, and the only way out for a browser and for the server's own requests. */
export class Guard {
  /** The first connection that it refused since this was last cleared. */
  refusal: Refusal | undefined;
  private readonly server: Server;
  private readonly agent = new Agent({ keepAlive: true });
  private readonly addressesOf: (host: string, port: number) => Promise<string[]>;
  private dispatcher: ProxyAgent | undefined;

  constructor(allowed: readonly HostPattern[], onRefusal: (refusal: Refusal) => void, resolve?: Resolver) {
    this.addressesOf = (host, port) => permittedAddresses(host, port, allowed, resolve);
    this.server = new Server({
      host: '127.0.0.1',
      port: 0,
      prepareRequestFunction: async ({ hostname, port }) => {
        try {
          const addresses = await this.addressesOf(hostname, Number(port));
          return { dnsLookup: pinnedTo(addresses) as typeof lookup, httpAgent: this.agent };
        } catch (error) {
          if (!(error instanceof Refusal)) throw error;
          this.refusal ??= error;
          onRefusal(error);
          throw new RequestError(error.message, 403);
        }
      },
    });
  }

  get url(): string {
    return `http://127.0.0.1:${this.server.port}`;
  }

  readonly fetch = ((url: URL, options: object) =>
    fetch(url, { ...options, dispatcher: this.dispatcher })) as unknown as typeof globalThis.fetch;

  /** For a page that did not load: the refusal of it, or of where it leads. A site's own 403 looks the same to a browser. */
  async refusalOnWayTo(address: string): Promise<Refusal | undefined> {
    if (!this.refusal) return undefined;
    const signal = AbortSignal.timeout(LONGEST_TRACE);
    try {
      let url = new URL(address);
      for (let hop = 0; hop <= MOST_REDIRECTS; hop++) {
        await this.addressesOf(url.hostname, portOf(url));
        const { ok, headers, body } = await this.fetch(url, { redirect: 'manual', signal });
        await body?.cancel();
        const next = headers.get('location');
        // A page that the site does serve has led on by a script or a refresh.
        if (!next) return ok ? this.refusal : undefined;
        url = new URL(next, url);
      }
    } catch (error) {
      if (error instanceof Refusal) return error;
    }
    return undefined;
  }

  async start(): Promise<this> {
    await this.server.listen();
    this.dispatcher = new ProxyAgent(this.url);
    return this;
  }

  async close(): Promise<void> {
    this.agent.destroy();
    await this.dispatcher?.destroy();
    await this.server.close(true);
  }
}
