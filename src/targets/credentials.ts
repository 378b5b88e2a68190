import { validateHeaderName, validateHeaderValue } from 'node:http';
import { OptionError } from '../audit/selection.js';
import { MASK, maskUrlSecrets, secretsInUrls } from '../audit/url-secrets.js';
import type { StorageState } from '../browser/access.js';
import { isLoopback } from '../browser/load-errors.js';
import type { RunOptions } from '../config/check-options.js';
import { readJson } from '../config/json-file.js';
import { maskedMessage } from '../messages/masking.js';
import { isFilledTemplate, msg } from '../messages/message.js';
import { decodePath } from '../page/addresses.js';
import { secretsOf } from './stored-secrets.js';

const PLAIN_HEADER = /^(accept.*|user-agent|referer|origin|cache-control|dnt)$/;
const NEVER_SECRET = /^(rule|code|errorCode|noFixCode|outcome|severity|madeBy|fingerprint|picture|screenshot)$/;

/** A shorter text would be taken out of words that merely hold it. Much of what a site stores is no secret. */
const [SHORTEST_SECRET, SHORTEST_STORED] = [6, 12];

async function stateIn(given: NonNullable<RunOptions['storageState']>): Promise<StorageState> {
  const state = (typeof given === 'string' ? await readJson(given, true) : given) as Partial<StorageState> | undefined;
  if (state === undefined) throw new OptionError(msg`There is no storage state in ${String(given)}.`);
  const { cookies = [], origins = [] } = state ?? {};
  if (!Array.isArray(cookies) || !Array.isArray(origins) || !(state?.cookies || state?.origins))
    throw new OptionError('The storage state must be as Playwright writes it: { "cookies": [], "origins": [] }.');
  return { cookies, origins };
}

/** A copy of plain data. The texts that do not change stay shared, which keeps a long run's memory flat. */
function withTexts(value: unknown, change: (text: string) => string): unknown {
  if (typeof value === 'string') return change(value);
  if (Array.isArray(value)) return value.map((each) => withTexts(each, change));
  if (typeof value !== 'object' || value === null) return value;
  if (isFilledTemplate(value)) return maskedMessage(value, change);
  return Object.fromEntries(
    Object.entries(value).map(([key, each]) => [key, NEVER_SECRET.test(key) ? each : withTexts(each, change)]),
  );
}

/** What lets a run in. It goes to a target's origin alone, and into no report. */
export class Credentials {
  state: StorageState | undefined;
  private readonly shared: Record<string, string> = {};
  /** From addresses such as `https://name:password@host`. */
  private readonly byOrigin = new Map<string, string>();
  private readonly secrets = new Set<string>();
  private pattern: RegExp | undefined;

  constructor({ headers = {}, basicAuth }: RunOptions) {
    for (const [given, value] of Object.entries(headers)) {
      const name = given.toLowerCase();
      try {
        validateHeaderName(name);
        validateHeaderValue(name, value);
      } catch {
        throw new OptionError(
          msg`The header "${given}" has a character that HTTP does not allow in its name or its value.`,
        );
      }
      this.shared[name] = value;
      if (PLAIN_HEADER.test(name)) continue;
      this.keepSecret([value, value.replace(/^\w+ /, '')], SHORTEST_SECRET);
      this.keepSecret(value.split(/[\s;=]+/), SHORTEST_STORED);
    }
    if (basicAuth) this.shared.authorization = this.basic(basicAuth.username, basicAuth.password);
  }

  static async of(options: RunOptions): Promise<Credentials> {
    const credentials = new Credentials(options);
    if (options.storageState) credentials.adopt(await stateIn(options.storageState));
    return credentials;
  }

  adopt(state: StorageState): void {
    this.state = state;
    this.keepSecret(secretsOf(state), SHORTEST_STORED);
  }

  /** Takes a name and a password from an address, for the other pages of its origin. */
  learnFrom(address: string): void {
    const { origin, username, password } = new URL(address);
    if (username || password) this.byOrigin.set(origin, this.basic(decodePath(username), decodePath(password)));
    this.learnTokensFrom(address);
  }

  /** A page may repeat the token of its address outside any address, as in a hidden field. */
  learnTokensFrom(address: string): void {
    const tokens = secretsInUrls(address).flatMap((token) => [token, decodePath(token)]);
    this.keepSecret(tokens, SHORTEST_STORED);
    // A short word or number, as in `?token=preview`, would be taken out of the page's text.
    const mixed = tokens.filter((token) => /\d/.test(token) && /\D/.test(token));
    this.keepSecret(mixed, SHORTEST_SECRET);
  }

  /** For a target's origin. Nothing if there are none. */
  headersFor(home: string | undefined): Record<string, string> | undefined {
    const authorization = home && this.byOrigin.get(home);
    const headers = { ...this.shared, ...(authorization && { authorization }) };
    return home && Object.keys(headers).length > 0 ? headers : undefined;
  }

  /** For a request that no browser makes. RFC 6265 §5.4 */
  cookieFor(url: URL): string {
    const { hostname, pathname, protocol } = url;
    const fits = ({ domain = '', path = '/', secure, expires = -1 }: StorageState['cookies'][number]): boolean =>
      (domain.startsWith('.') ? `.${hostname}`.endsWith(domain) : hostname === domain) &&
      `${pathname}/`.startsWith(path.replace(/\/?$/, '/')) &&
      (!secure || protocol === 'https:' || isLoopback(url)) &&
      (expires < 0 || expires * 1000 > Date.now());
    return (this.state?.cookies ?? [])
      .filter(fits)
      .map(({ name, value }) => `${name}=${value}`)
      .join('; ');
  }

  /** Masks the run's own secrets, as a page may repeat what it was sent, and the tokens in any address. */
  redact<Value>(value: Value): Value {
    return withTexts(value, (text) => this.withoutOwn(maskUrlSecrets(text))) as Value;
  }

  /** A patch of local files must still apply, so a token that its author wrote there stays. */
  redactPatch(patch: string, isServed: boolean): string {
    return this.withoutOwn(isServed ? maskUrlSecrets(patch) : patch);
  }

  /** An excerpt may cut a secret short, so its start or its end is enough. */
  private withoutOwn(text: string): string {
    if (this.secrets.size === 0) return text;
    const quoted = (part: string): string => part.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
    const sourceOf = (secret: string): string => {
      if (secret.length <= SHORTEST_STORED || /\s/.test(secret)) return quoted(secret);
      const [start, end] = [secret.slice(0, SHORTEST_STORED), secret.slice(-SHORTEST_STORED)].map(quoted);
      return `${quoted(secret)}|${start}[^\\s"'<>…]*(?=…)|(?<=…)[^\\s"'<>…]*${end}`;
    };
    this.pattern ??= new RegExp(
      [...this.secrets]
        .sort((one, other) => other.length - one.length)
        .map(sourceOf)
        .join('|'),
      'g',
    );
    return text.replace(this.pattern, MASK);
  }

  /** RFC 7617 */
  private basic(username: string, password: string): string {
    const token = Buffer.from(`${username}:${password}`).toString('base64');
    this.keepSecret([password, token], SHORTEST_SECRET);
    return `Basic ${token}`;
  }

  private keepSecret(texts: readonly string[], shortest: number): void {
    for (const text of texts) {
      if (!(text?.length >= shortest) || this.secrets.has(text)) continue;
      this.secrets.add(text).add(encodeURIComponent(text));
      this.pattern = undefined;
    }
  }
}

/** For the report of a page that was opened by someone else, with credentials that are not known. */
export function withoutTokens<Page extends { url: string }>(page: Page): Page {
  const credentials = new Credentials({});
  credentials.learnTokensFrom(page.url);
  return credentials.redact(page);
}
