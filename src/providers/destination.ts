import type { PageDocument } from '../browser/page-document.js';
import type { Provider } from '../page/inquiries.js';
import type { Destination } from '../page/topics/destination.js';
import { worldOf } from '../probes/probed-document.js';

/** For one load of a document. A catalogue with a nameless link to each product must not become a crawl. */
const [MOST_REQUESTS, MOST_MILLISECONDS] = [30, 5000];

/** Reads the titles of linked pages for a run. The page makes the request, so its origin and `--offline` hold. */
export class DestinationReader {
  private readonly known = new Map<string, Destination>();
  private readonly spent = new WeakMap<PageDocument, { requests: number; milliseconds: number }>();

  providerOf(document: PageDocument, onKnown?: (address: string) => void): Provider<'destination'> {
    return async ({ address }) => {
      if (this.known.has(address)) onKnown?.(address);
      return this.known.get(address) ?? this.read(document, address);
    };
  }

  private async read(document: PageDocument, address: string): Promise<Destination | null> {
    const { requests, milliseconds } = this.spent.get(document) ?? { requests: 0, milliseconds: 0 };
    if (requests >= MOST_REQUESTS || milliseconds >= MOST_MILLISECONDS) return null;
    const start = performance.now();
    const destination = await worldOf(document).call('readDestination', address);
    this.spent.set(document, { requests: requests + 1, milliseconds: milliseconds + performance.now() - start });
    if (destination) this.known.set(address, destination);
    return destination;
  }
}
