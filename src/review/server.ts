import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { messageOfError } from '../messages/fields.js';
import type { Translator } from '../messages/translator.js';
import { isAllowed, newToken } from './access.js';
import { LocalPages } from './local-pages.js';
import type { Review } from './review.js';
import { type Response, respond, type Site, textResponse } from './routes.js';

export interface ServerOptions {
  t: Translator;
  /** The command that makes the report from the answers. */
  reportCommand: string;
  /** The folders among the targets. */
  folders: readonly string[];
}

/** The policy holds even if a checked page's text were ever written as markup. */
const HEADERS = {
  'content-security-policy':
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src data:; connect-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'",
  // The address has the token, and links lead to the checked pages.
  'referrer-policy': 'same-origin',
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-resource-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
  'cache-control': 'no-store',
};

/** Serves a review on the loopback address. */
export class ReviewServer {
  private readonly token = newToken();
  private readonly site: Site;
  private readonly server = createServer((request, response) => void this.answer(request, response));

  constructor(review: Review, { t, reportCommand, folders }: ServerOptions) {
    this.site = { review, t, reportCommand, localPages: new LocalPages(folders) };
  }

  /** Gives the address to open. Port 0 is any that is free. */
  async listen(port: number): Promise<string> {
    await once(this.server.listen(port, '127.0.0.1'), 'listening');
    return `http://127.0.0.1:${(this.server.address() as AddressInfo).port}/${this.token}/`;
  }

  async close(): Promise<void> {
    this.server.close();
    await this.site.review.settled();
    this.server.closeAllConnections();
    this.site.localPages.close();
  }

  private async responseTo(request: IncomingMessage): Promise<Response> {
    const { t } = this.site;
    if (!isAllowed(request, this.token))
      return textResponse(403, t('Open the address that “curbcut review” has printed. Each run has a new one.'));
    const { pathname, searchParams } = new URL(request.url ?? '', 'http://localhost');
    // The page's links are relative, so they need the slash.
    if (pathname === `/${this.token}`) return { status: 302, headers: { location: `${pathname}/` } };
    return respond(this.site, request, pathname.slice(this.token.length + 2), searchParams);
  }

  private async answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { status, headers, body } = await this.responseTo(request).catch((error) =>
      textResponse(500, this.site.t.text(messageOfError(error))),
    );
    response.writeHead(status, { ...HEADERS, ...headers }).end(body);
  }
}
