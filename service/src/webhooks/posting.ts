import { once } from 'node:events';
import { Agent, request } from 'undici';
import { type HostPattern, portOf } from '../guard/addresses.js';
import { pinnedTo } from '../guard/guard.js';
import { permittedAddresses, type Resolver } from '../guard/resolution.js';
import { Refusal } from '../refusal.js';
import type { Attempt } from '../sites/tables.js';
import { sentence } from '../wording.js';

export const LONGEST_POST_SECONDS = 10;
const MOST_REDIRECTS = 5;
/** RFC 9110 §15.4: after any other redirect, a client may send a GET without the body. */
const KEEPS_BODY = [307, 308];

export interface Post {
  headers: Record<string, string>;
  body: string;
  allowed: readonly HostPattern[];
  signal: AbortSignal;
  resolve?: Resolver;
}

export type Outcome = Omit<Attempt, 'at'> & { refusal?: Refusal };

/** One request, to the very addresses that the guard has passed. The answer's body is never read. */
async function send(url: URL, post: Post): Promise<{ status: number; location?: string }> {
  const { headers, body, allowed, signal, resolve } = post;
  const addresses = await permittedAddresses(url.hostname, portOf(url), allowed, resolve);
  const dispatcher = new Agent({ connect: { lookup: pinnedTo(addresses) } });
  try {
    const answer = await request(url, { method: 'POST', headers, body, signal, dispatcher });
    answer.body.on('error', () => {}).destroy();
    return { status: answer.statusCode, location: answer.headers.location?.toString() };
  } finally {
    await dispatcher.destroy();
  }
}

/** Nothing if a redirect leads to no web address, or from HTTPS to plain HTTP. */
function targetOf(location: string | undefined, from: URL): URL | undefined {
  const url = location && URL.canParse(location, from.href) ? new URL(location, from) : undefined;
  return url?.protocol === 'https:' || url?.protocol === from.protocol ? url : undefined;
}

async function sendAndFollow(url: URL, post: Post, redirects = 0): Promise<Outcome> {
  const { status, location } = await send(url, post);
  if (status >= 200 && status < 300) return { httpStatus: status };
  if (status >= 400) return { httpStatus: status, error: sentence('The receiver answered with HTTP {0}.', status) };
  const target = KEEPS_BODY.includes(status) && redirects < MOST_REDIRECTS && targetOf(location, url);
  if (target) return sendAndFollow(target, post, redirects + 1);
  return {
    httpStatus: status,
    error: sentence('The receiver’s redirect (HTTP {0}) was not followed. Use the address that it leads to.', status),
  };
}

/** Tells how it went. It throws only if `signal` is aborted. */
export async function postWebhook(address: string, post: Post): Promise<Outcome> {
  const ending = new AbortController();
  const end = (): void => ending.abort();
  const timer = setTimeout(end, LONGEST_POST_SECONDS * 1000);
  post.signal.addEventListener('abort', end);
  try {
    // Looking a name up can't be aborted, so it is raced.
    const ended = once(ending.signal, 'abort').then(() => Promise.reject(ending.signal.reason));
    return await Promise.race([ended, sendAndFollow(new URL(address), { ...post, signal: ending.signal })]);
  } catch (error) {
    post.signal.throwIfAborted();
    if (error instanceof Refusal) return { error: error.sentence, refusal: error };
    if (ending.signal.aborted)
      return { error: sentence('The receiver did not answer within {0} seconds.', LONGEST_POST_SECONDS) };
    const { code, name } = error as NodeJS.ErrnoException;
    return { error: sentence('The receiver could not be reached ({0}).', code ?? name) };
  } finally {
    clearTimeout(timer);
    post.signal.removeEventListener('abort', end);
  }
}
