import { STATUS_CODES } from 'node:http';
import type { Response } from 'playwright-core';
import { coded } from '../messages/coded.js';
import { type Message, msg, sentences } from '../messages/message.js';
import { type ErrorFacts, PageError } from './page-error.js';
import { MAX_BYTES, tooManyBytes } from './size-limits.js';

function describeStatus(status: number): Message {
  const name = STATUS_CODES[status];
  return msg`The server answered HTTP ${name ? `${status} (${name})` : status}.`;
}

const networkCauses: [code: RegExp, cause: Message][] = [
  [/CONNECTION_REFUSED/, 'The connection was refused. Is the server running?'],
  [/NAME_NOT_RESOLVED|NAME_RESOLUTION/, 'The host name could not be found.'],
  [/CERT_DATE_INVALID/, 'The server’s certificate has expired, or is not valid yet.'],
  [/CERT_COMMON_NAME_INVALID/, 'The server’s certificate is for another host.'],
  [/CERT_/, 'The server’s certificate is not trusted.'],
  [/SSL_/, 'A secure connection could not be made. If the server speaks plain HTTP, start the URL with http://.'],
  [/TOO_MANY_REDIRECTS/, 'The page redirects in a loop.'],
  [/UNSAFE_PORT/, 'Browsers refuse to connect to this port. Serve the page on another.'],
  [/EMPTY_RESPONSE|CONNECTION_(RESET|CLOSED)/, 'The server closed the connection without an answer.'],
  [/TIMED_OUT/, 'The connection timed out.'],
  [/INTERNET_DISCONNECTED|ADDRESS_UNREACHABLE/, 'The host can’t be reached from this network.'],
  [/INVALID_AUTH_CREDENTIALS/, describeStatus(401)],
];

export function isLoopback(url: URL): boolean {
  return /^((.+\.)?localhost|127(\.\d+){3}|\[::1\]|0\.0\.0\.0)$/.test(url.hostname);
}

export function blockedOffline(url: URL): PageError {
  return new PageError(
    coded(
      'offline',
      msg`${url.host} is not on this computer, and the option "offline" allows only loopback addresses and files.`,
    ),
  );
}

function kindOf(code: string, isExplained: boolean): ErrorFacts['code'] {
  if (code.includes('TOO_MANY_REDIRECTS')) return 'redirect-loop';
  if (code.includes('TUNNEL_CONNECTION_FAILED')) return 'tunnel-failed';
  if (code.includes('INVALID_AUTH_CREDENTIALS')) return 'http-401';
  return isExplained ? 'connection-failed' : 'not-loaded';
}

/** For one of Chromium's codes, such as `net::ERR_CONNECTION_REFUSED`. */
export function networkError(code: string): PageError {
  const cause = networkCauses.find(([pattern]) => pattern.test(code))?.[1];
  const kind = kindOf(code, cause !== undefined);
  return new PageError(msg`${cause ?? 'The page could not be loaded.'} (${code})`, {
    code: kind,
    isMissing: kind === 'redirect-loop',
  });
}

export function ledToLogIn(address: string): PageError {
  const { origin, pathname, hash } = new URL(address);
  const route = /^#!?\//.test(hash) ? hash.replace(/\?.*/s, '') : '';
  return new PageError(
    sentences(
      msg`It leads to the log-in page ${origin + pathname + route}, so the page itself was not seen.`,
      coded('sign-in', 'Sign in with the option "storageState" or a signIn function.'),
      'To check the log-in page, name that as a target.',
    ),
  );
}

export function notAPage(type: string): PageError {
  const kind = type === 'application/pdf' ? 'a PDF' : msg`of the type ${type}`;
  return new PageError(msg`This is ${kind}, not a web page. Curbcut checks HTML, XHTML, SVG and XML.`, {
    isNoPage: true,
  });
}

/** Why a response is not a page to check, if it is not. */
export const responseError = (response: Response): PageError | undefined =>
  statusError(response.status(), response.headers()) ?? contentError(response.status(), response.headers());

export function statusError(status: number, headers: Record<string, string>): PageError | undefined {
  if (status < 400 && status !== 204 && status !== 205) return undefined;
  // RFC 9110 §10.2.3 and RFC 6585 §4
  const retryAfter =
    status === 429 ? (headers['retry-after'] ?? '') : status === 503 ? headers['retry-after'] : undefined;
  const facts: ErrorFacts = {
    code: `http-${status}`,
    status,
    isMissing: status === 404 || status === 410,
    isNoPage: status < 400,
    retryAfter,
  };
  return new PageError(describeStatus(status), facts);
}

export function contentError(status: number, headers: Record<string, string>): PageError | undefined {
  if (status >= 300) return undefined;
  const type = headers['content-type']?.split(';')[0]?.trim().toLowerCase();
  // A browser shows a feed as plain text.
  if (type && (!/[/+](html|xml)$/.test(type) || /\/(rss|atom|rdf)\+xml$/.test(type))) return notAPage(type);
  if (/^\s*attachment/i.test(headers['content-disposition'] ?? '')) {
    return new PageError('The server sends this as a download, not as a page.', { isNoPage: true });
  }
  return Number(headers['content-length']) > MAX_BYTES ? tooManyBytes() : undefined;
}
