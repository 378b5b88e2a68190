import type { Page, Request, Response } from 'playwright-core';

const ESSENTIAL = /^(document|stylesheet|script)$/;
const ENDLESS = /^(eventsource|websocket|media|ping|texttrack|manifest)$/;
const POLLS_BEFORE_IGNORING = 4;

export interface Failure {
  url: string;
  type: 'stylesheet' | 'script';
}

/** The network traffic of one visit to a page. */
export class Requests {
  /** Rises whenever a request that matters starts or ends. */
  changes = 0;
  /** The latest response to a navigation of the top frame. */
  document: Response | undefined;
  /** The number of documents that the top frame has been sent. */
  documentCount = 0;
  /** Why the latest navigation of the top frame failed, if it did. */
  documentFailure: { url: string; code: string } | undefined;
  readonly failures: Failure[] = [];
  private readonly page: Page;
  private readonly pending = new Set<Request>();
  private readonly repeats = new Map<string, number>();

  constructor(page: Page) {
    this.page = page;
    page.on('request', this.start).on('response', this.respond);
    page.on('requestfinished', this.end).on('requestfailed', this.fail);
  }

  get isIdle(): boolean {
    return this.pending.size === 0;
  }

  /** What the page can't be drawn without, and has not yet got. */
  get essentialPending(): Request[] {
    return [...this.pending].filter((request) => ESSENTIAL.test(request.resourceType()) && this.isForTopFrame(request));
  }

  stop(): void {
    this.page.off('request', this.start).off('response', this.respond);
    this.page.off('requestfinished', this.end).off('requestfailed', this.fail);
  }

  private readonly start = (request: Request): void => {
    const type = request.resourceType();
    if (ENDLESS.test(type) || (/^(fetch|xhr|image)$/.test(type) && this.isPolling(request))) return;
    this.pending.add(request);
    this.changes++;
  };

  private readonly respond = (response: Response): void => {
    const request = response.request();
    if (request.isNavigationRequest() && this.isForTopFrame(request)) {
      this.document = response;
      this.documentFailure = undefined;
      if (response.status() < 300 || response.status() === 304) this.documentCount++;
    }
    if (response.status() >= 400) this.noteFailure(request);
    // The body of a stream never ends, and that of a failed fetch is often never read.
    if (response.status() >= 400 || response.headers()['content-type']?.includes('event-stream')) this.end(request);
  };

  private readonly end = (request: Request): void => {
    if (this.pending.delete(request)) this.changes++;
  };

  private readonly fail = (request: Request): void => {
    const code = request.failure()?.errorText ?? '';
    if (request.isNavigationRequest() && this.isForTopFrame(request))
      this.documentFailure = { url: request.url(), code };
    else if (!code.includes('ERR_ABORTED')) this.noteFailure(request);
    this.end(request);
  };

  private noteFailure(request: Request): void {
    const [type, url] = [request.resourceType(), request.url()];
    if (type !== 'stylesheet' && type !== 'script') return;
    if (!this.failures.some((failure) => failure.url === url)) this.failures.push({ type, url });
  }

  /** Long numbers in an address are there to get past caches. */
  private isPolling(request: Request): boolean {
    const key = `${request.url().replace(/0\.\d{6,}|\d{10,}/g, '')} ${request.postDataBuffer()?.length}`;
    const count = (this.repeats.get(key) ?? 0) + 1;
    this.repeats.set(key, count);
    return count > POLLS_BEFORE_IGNORING;
  }

  private isForTopFrame(request: Request): boolean {
    try {
      return request.frame() === this.page.mainFrame();
    } catch {
      // A worker's request has no frame.
      return false;
    }
  }
}
