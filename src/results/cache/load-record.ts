import type { Page } from 'playwright-core';
import type { Emulation } from '../../browser/tab.js';
import { TIMED_OUT, within } from '../../browser/time-limit.js';
import type { LoadedPage, LoadObserver, ObservedLoad } from '../../checker/loaded-page.js';
import type { Target } from '../../config/target.js';
import { variantNameOf } from '../../config/variant-names.js';
import { decodePath, withoutFragment } from '../../page/addresses.js';
import type { State } from '../../probes/state.js';
import type { Http } from '../../targets/http.js';
import { digestOf } from './digest.js';
import type { Exchange } from './entry.js';
import { renderingOf } from './rendering.js';
import {
  askAgain,
  headOf,
  isBoundless,
  isRedirect,
  NO_REPLY,
  negotiatingAmong,
  type RepeatableRequest,
  type Reply,
  replyOf,
} from './replies.js';
import { Traffic, type Transfer } from './traffic.js';

/** In milliseconds, for each piece of work that the record adds to a load. */
const LONGEST_WAIT = 15_000;
const REQUESTS_AT_ONCE = 6;
/** No script reads these, so they are the same whoever asks for them. */
const PASSIVE = /^(image|font|media|texttrack|manifest|other)$/;
/** The page or the guard has called the request off. */
const CALLED_OFF = /ERR_ABORTED|ERR_BLOCKED_BY_CLIENT/;
const MAP_COMMENT = /[#@] sourceMappingURL=(?!data:)([^\s*]+)[\s*/]*$/;

const idOf = (method: string, url: string, body?: string | null): string =>
  digestOf(method, withoutFragment(url), body ?? '');

/** What one check of a page has loaded and shown, over all its loads. */
export class LoadRecord implements LoadObserver {
  /** Something was not seen, or has changed between two loads, so the record proves nothing. */
  isInDoubt = false;
  readonly renderings: Record<string, string> = {};
  readonly exchanges = new Map<string, Exchange>();
  /** For a local page: the paths of the URLs that it asked for, and whether each had a file, if that is known. */
  readonly served = new Map<string, boolean | undefined>();
  /** The paths and ids of the fonts. A tab that has kept a sheet reports those that its earlier pages used, too. */
  readonly fonts = new Set<string>();
  /** Those of the sheets and scripts that it was sent. The browser's reading of a map shows in no traffic. */
  readonly sourceMaps = new Set<string>();
  /** These are requested at the end of a load, unless the page has done so itself. */
  toRepeat: RepeatableRequest[] = [];
  private readonly target: Target;
  private readonly http: Http;
  private localOrigin: string | undefined;

  constructor(target: Target, http: Http) {
    this.target = target;
    this.http = http;
  }

  observe(tab: Page, url: string, emulation: Emulation): ObservedLoad {
    if (this.target.kind !== 'remote') this.localOrigin = new URL(url).origin;
    const traffic = new Traffic(tab, (address) => this.pathnameOf(address) === undefined);
    const variant = variantNameOf(emulation);
    let rendered: State | undefined;
    return {
      noteSettled: async (page) => {
        // The first load in each variant is the page as it comes. Later ones are in other states.
        if (variant in this.renderings) return;
        rendered = page.state;
        await this.attempt(async () => {
          this.renderings[variant] = await renderingOf(page);
        });
      },
      end: async (page: LoadedPage, hasFailed: boolean) => {
        traffic.stop();
        const hasMovedOn = rendered !== undefined && rendered !== page.state;
        if (hasFailed || hasMovedOn || traffic.hasSocket) this.isInDoubt = true;
        await this.attempt(() => this.takeIn(tab, [...traffic.transfers.values()]));
      },
    };
  }

  /** For a linked page that the run has read before, and does not request again. */
  noteLinkedPage(url: string): void {
    const pathname = this.pathnameOf(url);
    if (pathname === undefined) this.toRepeat.push({ url, headers: {} });
    else if (!this.served.has(pathname)) this.served.set(pathname, undefined);
  }

  private pathnameOf(url: string): string | undefined {
    const { origin, pathname } = new URL(url);
    return origin === this.localOrigin ? decodePath(pathname) : undefined;
  }

  private async attempt(work: () => Promise<void>): Promise<void> {
    const outcome = await within(LONGEST_WAIT, work()).catch(() => TIMED_OUT);
    if (outcome === TIMED_OUT) this.isInDoubt = true;
  }

  private async takeIn(tab: Page, transfers: readonly Transfer[]): Promise<void> {
    for (const transfer of transfers) {
      const { request, response, failure } = transfer;
      // The page never hears the end of a shared worker's script, nor what that worker asks for.
      if (request.resourceType() === 'script' && !response && failure === undefined) this.isInDoubt = true;
      const pathname = this.pathnameOf(request.url());
      if (request.resourceType() === 'font') this.fonts.add(pathname ?? idOf('GET', request.url()));
      if (pathname !== undefined)
        this.served.set(pathname, response ? response.status() !== 404 : this.served.get(pathname));
      else if (!this.isInDoubt && (response || !CALLED_OFF.test(failure ?? ''))) await this.addTransfer(tab, transfer);
    }
    const waiting = this.toRepeat.splice(0).filter(({ url }) => !this.exchanges.has(idOf('GET', url)));
    while (waiting.length > 0 && !this.isInDoubt) {
      const asking = waiting.splice(0, REQUESTS_AT_ONCE).map(async (request) => {
        this.add(idOf('GET', request.url), request, await this.ask(tab, request));
      });
      await Promise.all(asking);
    }
  }

  private async addTransfer(tab: Page, transfer: Transfer): Promise<void> {
    const { request } = transfer;
    const [method, url] = [request.method(), withoutFragment(request.url())];
    const repeatable = method === 'GET' ? { url, headers: negotiatingAmong(request.headers()) } : undefined;
    const id = idOf(method, url, request.postDataBuffer()?.toString('base64'));
    this.add(id, repeatable, await this.replyTo(tab, transfer, repeatable));
  }

  /** Nothing if it is not known what the page got. */
  private async replyTo(
    tab: Page,
    transfer: Transfer,
    again: RepeatableRequest | undefined,
  ): Promise<Reply | undefined> {
    const { request, response, failure } = transfer;
    const type = request.resourceType();
    if (!response && failure !== undefined) return NO_REPLY;
    if (!response) return again && PASSIVE.test(type) ? this.ask(tab, again) : undefined;
    const [status, headers] = [response.status(), response.headers()];
    if (isRedirect(status) || status === 204 || request.method() === 'HEAD')
      return replyOf(status, headers, new Uint8Array());
    const body = status === 206 ? undefined : await transfer.body;
    if (body && /^(stylesheet|script)$/.test(type)) this.noteSourceMap(request.url(), body);
    // The browser gives an empty body for some that it has not kept.
    if (body && (body.length > 0 || !PASSIVE.test(type))) return replyOf(status, headers, body);
    if (!again || isBoundless(type, headers)) return undefined;
    const reply = await this.ask(tab, again);
    return reply?.head === headOf(status, headers) ? reply : undefined;
  }

  private noteSourceMap(url: string, body: Buffer): void {
    const reference = MAP_COMMENT.exec(String(body.subarray(-1000)))?.[1];
    const map = reference && URL.canParse(reference, url) ? new URL(reference, url) : undefined;
    if (map && map.origin === this.target.home) this.sourceMaps.add(map.href);
  }

  private ask(tab: Page, request: RepeatableRequest): Promise<Reply | undefined> {
    return askAgain(tab.context().request, this.http, this.target.home, request);
  }

  private add(id: string, request: RepeatableRequest | undefined, reply: Reply | undefined): void {
    const earlier = this.exchanges.get(id);
    if (!reply || (earlier && earlier.answer !== reply.whole)) {
      this.isInDoubt = true;
      return;
    }
    const holdsSecret = JSON.stringify(this.http.credentials.redact(request)) !== JSON.stringify(request);
    const hasPassword = request !== undefined && /^https?:\/\/[^/]*@/.test(request.url);
    this.exchanges.set(id, { id, answer: reply.whole, ...(request && !holdsSecret && !hasPassword && { request }) });
  }
}
