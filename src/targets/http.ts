import { blockedOffline, isLoopback, networkError, statusError } from '../browser/load-errors.js';
import { explanationOf, PageError } from '../browser/page-error.js';
import { fetchThroughProxy, proxyFor } from '../browser/proxy-fetch.js';
import { MAX_BYTES, tooManyBytes } from '../browser/size-limits.js';
import type { Settings } from '../config/check-options.js';
import { MORE_TIME } from '../messages/coded.js';
import { msg } from '../messages/message.js';
import type { Credentials } from './credentials.js';
import { Pace } from './pace.js';

export interface Fetched {
  url: string;
  headers: Record<string, string>;
  bytes: Buffer;
}

export interface Conditions {
  /** May turn a response down before its body is read. */
  refuse?(status: number, headers: Fetched['headers']): Error | undefined;
  /** Is asked before a redirect is followed. */
  mayGoOnTo?(url: URL): boolean;
}

const MOST_REDIRECTS = 20;
const chromiumCodes: Record<string, string> = {
  ECONNREFUSED: 'CONNECTION_REFUSED',
  ENOTFOUND: 'NAME_NOT_RESOLVED',
  ECONNRESET: 'CONNECTION_RESET',
};

const rootCauseOf = (error: unknown): unknown =>
  error instanceof Error && error.cause ? rootCauseOf(error.cause) : error;

async function bytesOf({ body }: Response): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > MAX_BYTES) throw tooManyBytes();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** The requests that no browser makes: for sitemaps, robots.txt, and the pages of a driver without one. */
export class Http {
  readonly credentials: Credentials;
  readonly pace: Pace;
  private readonly settings: Settings;

  constructor(settings: Settings, credentials: Credentials) {
    this.settings = settings;
    this.credentials = credentials;
    this.pace = new Pace(settings.signal);
  }

  isOutOfReach(url: URL): boolean {
    return this.settings.offline && !isLoopback(url);
  }

  /** `home` is the origin that gets the credentials. */
  async get(address: string, home: string | undefined, { refuse, mayGoOnTo }: Conditions = {}): Promise<Fetched> {
    // A caller's own `fetch` decides alone where requests go, as the team server's guard does.
    const { timeout, fetch = fetchThroughProxy, signal: stop } = this.settings;
    const signal = AbortSignal.timeout(timeout);
    let url = new URL(address);
    try {
      for (let hop = 0; hop <= MOST_REDIRECTS; hop++) {
        if (!/^https?:$/.test(url.protocol)) throw new PageError(msg`${url.protocol} URLs can’t be requested.`);
        stop?.throwIfAborted();
        if (this.isOutOfReach(url)) throw blockedOffline(url);
        Object.assign(url, { username: '', password: '' });
        const response = await fetch(url, { redirect: 'manual', signal, headers: this.headersFor(url, home) });
        const headers = Object.fromEntries(response.headers);
        const next = response.status >= 300 && response.status < 400 && headers.location;
        const refusal = next
          ? undefined
          : (statusError(response.status, headers) ?? refuse?.(response.status, headers));
        if (!next && !refusal) return { url: url.href, headers, bytes: await bytesOf(response) };
        await response.body?.cancel();
        if (!next) throw refusal;
        url = new URL(next, url);
        if (mayGoOnTo?.(url) === false) throw networkError('net::ERR_BLOCKED_BY_CLIENT');
      }
    } catch (error) {
      if (error instanceof PageError) throw error;
      if (signal.aborted) {
        const limit = msg`Timed out after ${timeout} ms`;
        throw new PageError(msg`${limit}: the server did not answer. ${MORE_TIME}`);
      }
      const cause = rootCauseOf(error) as NodeJS.ErrnoException;
      const code = chromiumCodes[cause.code ?? ''];
      if (code && !this.settings.fetch && proxyFor(url)) throw networkError('net::ERR_PROXY_CONNECTION_FAILED');
      throw code
        ? networkError(`net::ERR_${code}`)
        : new PageError(msg`The page could not be loaded. (${explanationOf(cause)})`, { code: 'not-loaded' });
    }
    throw networkError('net::ERR_TOO_MANY_REDIRECTS');
  }

  private headersFor(url: URL, home: string | undefined): Record<string, string> {
    const own = { 'user-agent': 'Curbcut', accept: 'text/html, */*;q=0.8' };
    if (url.origin !== home) return own;
    const cookie = this.credentials.cookieFor(url);
    return { ...own, ...(cookie && { cookie }), ...this.credentials.headersFor(home) };
  }
}
