import type { Page, Request, Response, WebSocket } from 'playwright-core';
import { mayBringContent } from '../../browser/reporting-requests.js';

/** What has become of a request so far. */
export interface Transfer {
  request: Request;
  response?: Response;
  /** It is read as soon as it is whole, as the browser forgets it when the page moves on. */
  body?: Promise<Buffer | undefined>;
  /** The browser's code, if it has failed. */
  failure?: string;
}

/** Where development servers tell a page to reload. */
const RELOAD_CHANNEL = /\/(_next\/(webpack-)?hmr|__webpack_hmr|ng-cli-ws|livereload|browser-sync)\b/;
/** The first message of Vite's channel, and of webpack's, whose addresses are plain. */
const RELOAD_GREETING = /^\{"type":"(connected|hot|liveReload)"\}$/;

function isOfNoConsequence(request: Request): boolean {
  const [type, method, url] = [request.resourceType(), request.method(), request.url()];
  if (!/^https?:/.test(url) || type === 'ping') return true;
  if (type === 'eventsource') return RELOAD_CHANNEL.test(url);
  return method === 'POST' && /^(fetch|xhr)$/.test(type) && !mayBringContent(type, method, url);
}

/** Listens to all that one load of a page asks for, in its frames and its workers too. */
export class Traffic {
  readonly transfers = new Map<Request, Transfer>();
  private readonly page: Page;
  private readonly wantsBodyOf: (url: string) => boolean;
  private readonly sockets = new Set<WebSocket>();

  constructor(page: Page, wantsBodyOf: (url: string) => boolean) {
    this.page = page.on('websocket', this.noteSocket);
    this.wantsBodyOf = wantsBodyOf;
    page.context().on('request', this.start).on('response', this.respond);
    page.context().on('requestfinished', this.finish).on('requestfailed', this.fail);
  }

  /** What a socket will say can't be known without doing all that the check did. */
  get hasSocket(): boolean {
    return this.sockets.size > 0;
  }

  stop(): void {
    this.page.off('websocket', this.noteSocket);
    this.page.context().off('request', this.start).off('response', this.respond);
    this.page.context().off('requestfinished', this.finish).off('requestfailed', this.fail);
  }

  private readonly start = (request: Request): void => {
    if (!isOfNoConsequence(request)) this.transfers.set(request, { request });
  };

  private readonly respond = (response: Response): void => {
    const transfer = this.transfers.get(response.request());
    if (transfer) transfer.response = response;
  };

  private readonly finish = (request: Request): void => {
    const transfer = this.transfers.get(request);
    if (transfer?.response && this.wantsBodyOf(request.url()))
      transfer.body = transfer.response.body().catch(() => undefined);
  };

  private readonly fail = (request: Request): void => {
    const transfer = this.transfers.get(request);
    if (transfer) transfer.failure = request.failure()?.errorText ?? '';
  };

  private readonly noteSocket = (socket: WebSocket): void => {
    if (RELOAD_CHANNEL.test(socket.url())) return;
    this.sockets.add(socket);
    socket.once('framereceived', ({ payload }) => {
      if (RELOAD_GREETING.test(String(payload))) this.sockets.delete(socket);
    });
  };
}
