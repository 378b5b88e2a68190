import { parseAddress, withoutFragment } from '../../../page/addresses.js';
import { Page } from '../../../page/page.js';
import { refreshOf } from '../../../page/refresh.js';

const MOST_BYTES = 2 * 1024 * 1024;
const MOST_REFRESHES = 2;

export interface LinkedPage {
  page: Page;
  /** After any instant redirects. */
  address: URL;
}

/** `absent` where there is no page at the address, and `unread` where there may be one. */
export type Reading = LinkedPage | 'absent' | 'unread';

async function bytesOf({ body }: Response): Promise<ArrayBuffer> {
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, stream) {
      size += chunk.length;
      if (size > MOST_BYTES) stream.error();
      else stream.enqueue(chunk);
    },
  });
  return new Response(body?.pipeThrough(limit)).arrayBuffer();
}

function decode(bytes: ArrayBuffer, type: string): string {
  const declarations = `${type} ${new TextDecoder().decode(bytes.slice(0, 1024))}`;
  return new TextDecoder(/charset=["']?([\w-]+)/i.exec(declarations)?.[1] ?? document.characterSet).decode(bytes);
}

async function request(address: string, signal: AbortSignal): Promise<Reading> {
  // In this mode, the browser does not follow a redirect to another origin.
  const response = await fetch(address, { mode: 'same-origin', credentials: 'omit', cache: 'no-store', signal });
  const { ok, status, headers, url } = response;
  const type = headers.get('content-type') ?? '';
  if (!ok || !/html/i.test(type) || /^attachment/i.test(headers.get('content-disposition') ?? '')) {
    await response.body?.cancel();
    return ok || status === 404 || status === 410 ? 'absent' : 'unread';
  }
  // A document with no window runs no script and loads nothing. Unlike DOMParser, this attaches shadow roots.
  const page = new Page(Document.parseHTMLUnsafe(decode(await bytesOf(response), type)));
  const isLogIn = response.redirected && page.withTag('input').some(({ inputType }) => inputType === 'password');
  return isLogIn ? 'unread' : { page, address: new URL(url) };
}

/** Requests pages, each once, and only those that `mayRead` allows. */
export class PageReader {
  private readonly readings = new Map<string, Promise<Reading>>();
  private readonly mayRead: (address: URL) => boolean;
  private readonly signal: AbortSignal;

  constructor(mayRead: (address: URL) => boolean, signal: AbortSignal) {
    this.mayRead = mayRead;
    this.signal = signal;
  }

  /** Follows a `meta` refresh that has no delay, as a redirect. */
  async read(start: URL): Promise<Reading> {
    let address: URL | null = start;
    for (let count = 0; count <= MOST_REFRESHES && address && this.mayRead(address); count++) {
      const key = withoutFragment(address.href);
      if (!this.readings.has(key))
        this.readings.set(
          key,
          request(key, this.signal).catch(() => 'unread'),
        );
      const reading = await (this.readings.get(key) as Promise<Reading>);
      if (typeof reading === 'string') return reading;
      const refresh = refreshOf(reading.page);
      if (refresh?.seconds !== 0) return reading;
      const next = /^[\s\d.;,]*(?:url\s*=\s*)?["']?([^"']*)/i.exec(refresh.meta.attribute('content') ?? '')?.[1];
      address = parseAddress(next ?? '', reading.address.href);
    }
    return 'unread';
  }
}
