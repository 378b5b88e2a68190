import robotsParser from 'robots-parser';
import { isLoopback } from '../../browser/load-errors.js';
import { explanationOf, PageError } from '../../browser/page-error.js';
import { coded } from '../../messages/coded.js';
import { type Message, sentences } from '../../messages/message.js';
import { decodeData } from '../../source/encoding.js';
import type { Http } from '../http.js';

const AGENT = 'Curbcut';

export const OVERRIDE_ROBOTS = coded('override-robots', 'The option robots: false overrides that.');

/** What a server has answered. The text of a missing file is empty. */
export type RobotsFile = { origin: string } & ({ text: string } | { failure: Message });

/** The reason to leave an address alone, if there is one. */
type Ruling = (url: URL) => Message | undefined;

const escaped = (text: string): string => Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&');

/** §2.2.2: one spelling for a rule and for an address, however each was encoded. It leaves `*` and `$` as they are. */
function normalised(pathAndQuery: string): string {
  const queryStart = pathAndQuery.includes('?') ? pathAndQuery.indexOf('?') : Number.POSITIVE_INFINITY;
  return pathAndQuery.replace(/%([\da-f]{2})|[^\w.~!$&()*+,;=:@/?-]/giu, (found, hex: string | undefined, at) => {
    if (hex === undefined) return escaped(found);
    const character = String.fromCharCode(Number.parseInt(hex, 16));
    // In a query these separate nothing, and are written either way.
    const isPlain = /[\w.~-]/.test(character) || (at > queryStart && /[:/@,]/.test(character));
    return isPlain ? character : found.toUpperCase();
  });
}

const withNormalisedRules = (text: string): string =>
  text.replace(
    /^([ \t]*(?:dis)?allow[ \t]*:)([^#\r\n]*)/gim,
    (_, field, pattern) => field + normalised(pattern.trim()).replace(/\$(?!$)/g, escaped),
  );

/** §2.2.3: a rule names a literal `*` or `$` by its escape. */
const normalisedAddress = ({ origin, pathname, search }: URL): string =>
  origin + normalised(pathname + search).replace(/[*$]/g, escaped);

/** §2.3.1.2 and §2.3.1.3: the server has answered that it has no such file, or redirects without end. */
function isUnavailable(error: unknown): boolean {
  if (!(error instanceof PageError)) return false;
  const { status, isMissing } = error.facts;
  // These come from a proxy, or ask to come back later.
  return Boolean(isMissing) || (status !== undefined && status < 500 && status !== 407 && status !== 429);
}

/** RFC 9309 */
export class Robots {
  /** Set once a page has been left alone because the file could not be read. */
  hasFailed = false;
  /** Set once a file has asked for a `Crawl-delay`. */
  hasDelay = false;
  /** The files that this has requested itself. */
  readonly fetched: RobotsFile[] = [];
  private readonly rulings = new Map<string, Promise<Ruling>>();
  private readonly http: Http;
  private readonly isObeyed: boolean | undefined;

  /** By default a server on this computer is not asked, as a staging build often shuts every robot out. */
  constructor(http: Http, isObeyed: boolean | undefined) {
    this.http = http;
    this.isObeyed = isObeyed;
  }

  async reasonAgainst(address: string, home: string | undefined): Promise<Message | undefined> {
    return (await this.rulingFor(address, home))?.(new URL(address));
  }

  /** Reads the file that rules over an address, unless it is known or is not obeyed. */
  async rulingFor(address: string, home: string | undefined): Promise<Ruling | undefined> {
    const url = new URL(address);
    // A page that may not be requested at all fails with that cause.
    if (!(this.isObeyed ?? !isLoopback(url)) || this.http.isOutOfReach(url)) return undefined;
    if (!this.rulings.has(url.origin)) this.rulings.set(url.origin, this.read(url.origin, home));
    return this.rulings.get(url.origin);
  }

  /** For a file that another process has read. */
  adopt(file: RobotsFile): void {
    if (!this.rulings.has(file.origin)) this.rulings.set(file.origin, Promise.resolve(this.rulingOf(file)));
  }

  private async read(origin: string, home: string | undefined): Promise<Ruling> {
    const address = `${origin}/robots.txt`;
    const file: RobotsFile = await this.http.pace
      .keep(address, () => this.http.get(address, home))
      .then(({ bytes }) => ({ origin, text: decodeData(bytes) }))
      .catch((error) => (isUnavailable(error) ? { origin, text: '' } : { origin, failure: explanationOf(error) }));
    this.fetched.push(file);
    return this.rulingOf(file);
  }

  private rulingOf(file: RobotsFile): Ruling {
    // §2.3.1.4: an error of the server or of the network shuts robots out.
    if ('failure' in file)
      return () => {
        this.hasFailed = true;
        return sentences('robots.txt could not be read.', OVERRIDE_ROBOTS, file.failure);
      };
    // The package's types describe its CommonJS export as a default one.
    const parse = robotsParser as unknown as typeof robotsParser.default;
    const robots = parse(`${file.origin}/robots.txt`, withNormalisedRules(file.text));
    const delay = robots.getCrawlDelay(AGENT) ?? 0;
    this.http.pace.keepGap(file.origin, delay * 1000);
    this.hasDelay ||= delay > 0;
    return (url) =>
      robots.isDisallowed(normalisedAddress(url), AGENT)
        ? sentences('robots.txt disallows it.', OVERRIDE_ROBOTS)
        : undefined;
  }
}
