import { setTimeout as sleep } from 'node:timers/promises';
import { OptionError } from '../audit/selection.js';
import { fetchThroughProxy } from '../browser/proxy-fetch.js';
import { WordedError } from '../messages/fields.js';
import { type Message, msg } from '../messages/message.js';
import { shorten } from '../page/strings.js';

/** No later request would fare better: the key is refused, the quota is spent, or nobody answers. */
export class ServiceDown extends WordedError {}

export interface ServiceOptions {
  /** The environment variable that holds the key; `CURBCUT_VISION_KEY` by default. */
  keyVariable?: string;
  /** Milliseconds for one request; 180,000 by default. */
  timeout?: number;
}

export interface ServiceReply {
  status: number;
  headers: Headers;
  /** Null unless it is JSON. */
  body: unknown;
}

/** What a reply comes to. `retry` is worth another attempt, `image` concerns this image alone, and `down` all. */
export type Outcome<Value> =
  { value: Value } | { fault: 'retry' | 'image' | 'down'; message?: unknown; delay?: number };

const MOST_ATTEMPTS = 5;
/** In milliseconds. A longer wait means a quota by the hour or the day. */
const [FIRST_DELAY, LONGEST_DELAY] = [500, 65_000];
const MOST_BYTES = 4 * 1024 * 1024;

export function faultOf(status: number): 'retry' | 'image' | 'down' {
  if ([408, 409, 429].includes(status) || (status >= 500 && status !== 501)) return 'retry';
  return [400, 413, 415, 422].includes(status) ? 'image' : 'down';
}

/** RFC 9110 §10.2.3 gives seconds or a date. OpenAI also has a header in milliseconds. */
function delayAskedBy(headers: Headers): number | undefined {
  const after = headers.get('retry-after') ?? '';
  const delays = [
    Number.parseFloat(headers.get('retry-after-ms') ?? ''),
    /^[\d.]+$/.test(after) ? Number(after) * 1000 : Date.parse(after) - Date.now(),
  ];
  return delays.find((delay) => delay >= 0);
}

async function jsonOf({ body }: Response): Promise<unknown> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > MOST_BYTES) return null;
    chunks.push(chunk);
  }
  try {
    return JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    return null;
  }
}

/** One JSON endpoint, with its key, its retries and its rate limit. */
export class Service {
  readonly keyVariable: string;
  private readonly url: URL;
  /** Private at run time too, so that no log of the object shows it. */
  readonly #key: string;
  private readonly timeout: number;
  /** A rate limit holds back every request, and not just the one that met it. */
  private notBefore = 0;

  constructor(
    baseUrl: string,
    path: string,
    { keyVariable = 'CURBCUT_VISION_KEY', timeout = 180_000 }: ServiceOptions,
  ) {
    const url = URL.canParse(baseUrl) ? new URL(baseUrl) : undefined;
    if (!url || !/^https?:$/.test(url.protocol))
      throw new OptionError('The address of the vision service must start with http:// or https://.');
    if (url.username || url.password || [...url.searchParams.keys()].some((name) => /key|token/i.test(name)))
      throw new OptionError(msg`Leave the key out of the address of the vision service, and put it in ${keyVariable}.`);
    url.pathname = url.pathname.replace(/\/$/, '').replace(new RegExp(`${path}$`), '') + path;
    this.url = url;
    this.keyVariable = keyVariable;
    this.timeout = timeout;
    this.#key = process.env[keyVariable]?.trim() ?? '';
    if (/[^!-~]/.test(this.#key)) throw new OptionError(msg`${keyVariable} holds a character that no key has.`);
  }

  get hasKey(): boolean {
    return this.#key !== '';
  }

  /** Local servers are given dummy keys such as "none", which are words like any other. */
  holdsKey(text: string): boolean {
    return this.#key.length >= 8 && text.includes(this.#key);
  }

  async post<Value>(request: {
    headersFor(key: string): Record<string, string>;
    body(): unknown;
    judge(reply: ServiceReply): Outcome<Value>;
    signal?: AbortSignal;
  }): Promise<Value> {
    const { signal } = request;
    for (let attempt = 1; ; attempt++) {
      while (this.notBefore > Date.now()) await sleep(this.notBefore - Date.now(), undefined, { signal });
      const reply = await this.send(this.hasKey ? request.headersFor(this.#key) : {}, request.body(), signal);
      const outcome: Outcome<Value> = 'failure' in reply ? { fault: 'retry' } : request.judge(reply);
      if ('value' in outcome) return outcome.value;

      const problem = 'failure' in reply ? reply.failure : this.problemOf(reply.status, outcome.message);
      if (outcome.fault === 'image') throw new WordedError(problem);
      const asked = outcome.delay ?? ('failure' in reply ? undefined : delayAskedBy(reply.headers));
      const isLimited = 'status' in reply && reply.status === 429;
      if (outcome.fault === 'down' || (asked ?? 0) > LONGEST_DELAY) throw new ServiceDown(problem);
      // A server may fail on one image and serve the next.
      const isAboutImage = 'status' in reply && (reply.status === 500 || reply.status === 200);
      if (attempt === MOST_ATTEMPTS) throw isAboutImage ? new WordedError(problem) : new ServiceDown(problem);
      // Quotas are by the minute, so the waits for one add up to more than that.
      const backoff = isLimited ? FIRST_DELAY * 4 * 3 ** (attempt - 1) : FIRST_DELAY * 2 ** (attempt - 1);
      this.notBefore = Math.max(this.notBefore, Date.now() + (asked ?? backoff * (1 + Math.random() / 4)));
    }
  }

  /** A `failure` says why there is no reply. */
  private async send(
    headers: Record<string, string>,
    body: unknown,
    signal: AbortSignal | undefined,
  ): Promise<ServiceReply | { failure: Message }> {
    signal?.throwIfAborted();
    const stop = new AbortController();
    const abort = (): void => stop.abort();
    const timer = setTimeout(abort, this.timeout);
    signal?.addEventListener('abort', abort);
    try {
      const response = await fetchThroughProxy(this.url, {
        method: 'POST',
        headers: { 'content-type': 'application/json', ...headers },
        body: JSON.stringify(body),
        // A redirect would take the key and the image to where the user did not send them.
        redirect: 'manual',
        signal: stop.signal,
      });
      return { status: response.status, headers: response.headers, body: await jsonOf(response) };
    } catch (error) {
      signal?.throwIfAborted();
      const { origin } = this.url;
      if (stop.signal.aborted) throw new ServiceDown(msg`${origin} gave no answer in ${this.timeout / 1000} seconds.`);
      const code = (error as { cause?: { code?: string } }).cause?.code;
      const problem = code ? msg`${origin} could not be reached (${code}).` : msg`${origin} could not be reached.`;
      if (/^(ECONNREFUSED|ENOTFOUND)$|CERT/.test(code ?? '')) throw new ServiceDown(problem);
      return { failure: problem };
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abort);
    }
  }

  private problemOf(status: number, message: unknown): Message {
    const { origin } = this.url;
    const answer = status === 200 ? 'with an error' : status;
    // The text of this error quotes a part of the key.
    if (status === 401) return msg`${origin} answered ${answer}. Check the key in ${this.keyVariable}.`;
    if (typeof message !== 'string' || !message) return msg`${origin} answered ${answer}.`;
    const text = this.hasKey ? message.replaceAll(this.#key, '[key]') : message;
    return msg`${origin} answered ${answer}: ${shorten(text.replace(/[\s\p{C}]+/gu, ' ').trim(), 300)}`;
  }
}
