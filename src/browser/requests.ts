import type { CDPSession, Page, Request, Response } from 'playwright-core';
import { causeOf } from './page-error.js';
import { mayBringContent } from './reporting-requests.js';

const ESSENTIAL = /^(document|stylesheet|script)$/;
const ENDLESS = /^(eventsource|websocket|media|ping|texttrack|manifest)$/;
const POLLS_BEFORE_IGNORING = 4;

interface SentRequest {
  requestId: string;
  loaderId: string;
  type?: string;
  request: { url: string };
}

export interface Failure {
  url: string;
  type: 'stylesheet' | 'script' | 'data';
  /** The page looks the same without it. */
  isDispensable?: boolean;
}

/** The network traffic of one visit to a page, and what went wrong with its files. */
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
  /** The style sheets and scripts that were answered with HTML. */
  readonly answeredWithPage: Failure[] = [];
  /** The first error that a script of the document did not catch. */
  scriptError: string | undefined;
  /** Called whenever `changes` rises. */
  onChange: (() => void) | undefined;
  private readonly page: Page;
  private readonly session: CDPSession;
  private readonly pending = new Set<Request>();
  private readonly repeats = new Map<string, number>();

  constructor(page: Page, session: CDPSession) {
    this.page = page;
    this.session = session.on('Network.requestWillBeSent', this.passOverSharedWorker);
    page.on('request', this.start).on('response', this.respond);
    page.on('requestfinished', this.end).on('requestfailed', this.fail).on('pageerror', this.noteError);
  }

  get isIdle(): boolean {
    return this.pending.size === 0;
  }

  /** What the page can't be drawn without, and has not yet got. */
  get essentialPending(): Request[] {
    return [...this.pending].filter((request) => ESSENTIAL.test(request.resourceType()) && this.isForTopFrame(request));
  }

  get unansweredFiles(): Failure[] {
    const files = this.essentialPending.filter((request) => !request.isNavigationRequest());
    return files.map((request) => ({ url: request.url(), type: request.resourceType() as Failure['type'] }));
  }

  get oldestPending(): string | undefined {
    return [...this.pending][0]?.url();
  }

  /** For when the page is checked as it stands: later waits are not for what is open now. */
  forgetPending(): void {
    this.pending.clear();
  }

  stop(): void {
    this.session.off('Network.requestWillBeSent', this.passOverSharedWorker);
    this.page.off('request', this.start).off('response', this.respond);
    this.page.off('requestfinished', this.end).off('requestfailed', this.fail).off('pageerror', this.noteError);
  }

  private readonly start = (request: Request): void => {
    const type = request.resourceType();
    if (ENDLESS.test(type) || (/^(fetch|xhr|image)$/.test(type) && this.isPolling(request))) return;
    this.pending.add(request);
    this.noteChange();
  };

  /** The page never hears the end of a shared worker's script. That request has no loader, and the id of its worker. */
  private readonly passOverSharedWorker = async (sent: SentRequest): Promise<void> => {
    if (sent.type !== 'Script' || sent.loaderId !== '') return;
    const target = await this.session.send('Target.getTargetInfo', { targetId: sent.requestId }).catch(() => undefined);
    if (target && target.targetInfo.type !== 'shared_worker') return;
    for (const request of this.pending) if (request.url() === sent.request.url) this.end(request);
  };

  private readonly respond = (response: Response): void => {
    const request = response.request();
    if (request.isNavigationRequest() && this.isForTopFrame(request)) {
      this.document = response;
      this.documentFailure = undefined;
      if (response.status() < 300 || response.status() === 304) this.beginDocument();
    }
    const type = request.resourceType();
    // An app asks who the user is, and shows the page for a visitor if it is refused.
    const isRefusal = /^(fetch|xhr)$/.test(type) && [401, 403].includes(response.status());
    if (response.status() >= 400 && !isRefusal) this.noteFailure(request);
    const isPage = response.ok() && response.headers()['content-type']?.startsWith('text/html');
    if (isPage && (type === 'stylesheet' || type === 'script'))
      this.answeredWithPage.push({ type, url: request.url() });
    // The body of a stream never ends, and that of a failed fetch is often never read.
    if (response.status() >= 400 || response.headers()['content-type']?.includes('event-stream')) this.end(request);
  };

  private readonly end = (request: Request): void => {
    if (this.pending.delete(request)) this.noteChange();
  };

  /** What an earlier document lacked says nothing of this one. */
  private beginDocument(): void {
    this.documentCount++;
    this.failures.length = 0;
    this.answeredWithPage.length = 0;
    this.scriptError = undefined;
  }

  private readonly noteError = (error: Error): void => {
    this.scriptError ??= causeOf(error);
  };

  private noteChange(): void {
    this.changes++;
    this.onChange?.();
  }

  private readonly fail = (request: Request): void => {
    const code = request.failure()?.errorText ?? '';
    if (request.isNavigationRequest() && this.isForTopFrame(request))
      this.documentFailure = { url: request.url(), code };
    else if (!code.includes('ERR_ABORTED')) this.noteFailure(request);
    this.end(request);
  };

  private noteFailure(request: Request): void {
    const [kind, url] = [request.resourceType(), request.url()];
    const isAhead = Object.entries(request.headers()).some((header) => /prefetch/i.test(header.join()));
    const isData = mayBringContent(kind, request.method(), url) && !isAhead && this.isForTopFrame(request);
    const type = isData ? 'data' : kind;
    if (type !== 'stylesheet' && type !== 'script' && type !== 'data') return;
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
