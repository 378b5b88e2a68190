import type { APIRequestContext } from 'playwright-core';
import { MAX_BYTES } from '../../browser/size-limits.js';
import type { Http } from '../../targets/http.js';
import { digestOf, digestOfBytes } from './digest.js';
import type { Exchange } from './entry.js';

export type RepeatableRequest = NonNullable<Exchange['request']>;

/** What a server has said, as digests. */
export interface Reply {
  head: string;
  whole: string;
}

export const NO_REPLY: Reply = { head: 'failed', whole: 'failed' };

/** In milliseconds. */
const LONGEST_WAIT = 10_000;
/** The headers that change what a browser makes of a response. */
const TELLING_HEADERS = [
  'content-type',
  'content-language',
  'content-disposition',
  'content-security-policy',
  'x-frame-options',
  'location',
  'refresh',
];
/** These choose between the forms of a resource, and hold no secret. */
const NEGOTIATING_HEADER = /^(accept|accept-language|x-requested-with|rsc|next-router-.*|next-url)$/;

export const negotiatingAmong = (headers: Record<string, string>): Record<string, string> =>
  Object.fromEntries(Object.entries(headers).filter(([name]) => NEGOTIATING_HEADER.test(name)));

export const isRedirect = (status: number): boolean => status >= 300 && status < 400 && status !== 304;

/** A player asks for a part, and a browser confirms what it has stored. Either stands for the whole resource. */
export function headOf(status: number, headers: Record<string, string>): string {
  const told = TELLING_HEADERS.map((name) => headers[name]);
  return digestOf(status === 206 || status === 304 ? 200 : status, told);
}

export function replyOf(status: number, headers: Record<string, string>, body: Uint8Array | undefined): Reply {
  const head = headOf(status, headers);
  return { head, whole: digestOf(head, body && !isRedirect(status) ? digestOfBytes(body) : '') };
}

/** Whether a response may never end, or is too large to be read again. */
export function isBoundless(type: string, headers: Record<string, string>): boolean {
  const size = Number(/\/(\d+)$/.exec(headers['content-range'] ?? '')?.[1] ?? headers['content-length']);
  if (size > MAX_BYTES || /event-stream|x-mixed-replace/.test(headers['content-type'] ?? '')) return true;
  return type === 'media' && Number.isNaN(size);
}

/** Makes a request again with a page's cookies. Nothing if it is not known what the server says. */
export async function askAgain(
  context: APIRequestContext,
  http: Http,
  home: string | undefined,
  { url, headers }: RepeatableRequest,
): Promise<Reply | undefined> {
  const address = new URL(url);
  if (http.isOutOfReach(address)) return NO_REPLY;
  const credentials = address.origin === home ? http.credentials.headersFor(home) : undefined;
  try {
    // Each step of a redirect is an exchange of its own.
    const options = { headers: { ...headers, ...credentials }, maxRedirects: 0, timeout: LONGEST_WAIT };
    const response = await context.get(url, options);
    const reply = replyOf(response.status(), response.headers(), await response.body());
    await response.dispose();
    return reply;
  } catch (error) {
    return /ECONNREFUSED|ENOTFOUND/.test(String(error)) ? NO_REPLY : undefined;
  }
}
