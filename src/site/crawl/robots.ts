import robotsParser from 'robots-parser';
import { isLoopback } from '../../browser/load-errors.js';
import { PageError } from '../../browser/page-error.js';
import type { Http } from '../http.js';

const AGENT = 'Curbcut';

/** The reason to leave an address alone, if there is one. */
type Ruling = (url: string) => string | undefined;

/** RFC 9309 */
export class Robots {
  private readonly rulings = new Map<string, Promise<Ruling>>();
  private readonly http: Http;
  private readonly isObeyed: boolean | undefined;

  /** By default a server on this computer is not asked, as a staging build often shuts every robot out. */
  constructor(http: Http, isObeyed: boolean | undefined) {
    this.http = http;
    this.isObeyed = isObeyed;
  }

  async reasonAgainst(address: string, home: string | undefined): Promise<string | undefined> {
    const url = new URL(address);
    if (!(this.isObeyed ?? !isLoopback(url))) return undefined;
    if (!this.rulings.has(url.origin)) this.rulings.set(url.origin, this.read(url.origin, home));
    return (await this.rulings.get(url.origin))?.(address);
  }

  private async read(origin: string, home: string | undefined): Promise<Ruling> {
    const address = `${origin}/robots.txt`;
    try {
      const { bytes } = await this.http.pace.keep(address, () => this.http.get(address, home));
      // The package's types describe its CommonJS export as a default one.
      const robots = (robotsParser as unknown as typeof robotsParser.default)(address, bytes.toString());
      this.http.pace.keepGap(origin, (robots.getCrawlDelay(AGENT) ?? 0) * 1000);
      return (url) =>
        robots.isDisallowed(url, AGENT) ? 'robots.txt disallows it. --no-robots overrides that.' : undefined;
    } catch (error) {
      // §2.3.1.4: a server's error shuts robots out. A server that can't be reached fails each page with its own cause.
      const isShut = error instanceof PageError && (error.facts.status ?? 0) >= 500;
      return () => (isShut ? 'robots.txt could not be read. --no-robots overrides that.' : undefined);
    }
  }
}
