// An address may hold what lets its holder in, and reports and baselines are shared and committed.

export const MASK = '***';

/** A parameter of a query or a fragment, also in markup and in an address that is itself a parameter's value. */
const PARAMETER = /([?&#;](?:amp;)?|%3F|%26|%23)((?:[\w.[\]-]|%5[BD]){1,60})(=|%3D)/gi;
const VALUE = /^[^\s?&#;"'`<>()\\…]+/;
const SECRET_NAME =
  /(token|secret|passw(or)?d|pwd|jwt|signature|credential|(api|access|auth|private|secret|license)key|sess(ion)?(id|key)|authorization|protectionbypass)$|^(sig|otp|bearer|vercelshare)$/;
/** These also name plain things, as in `?code=GB`, so the value must look random too. */
const MAYBE_SECRET_NAME = /(key|auth|code|session|sid|ticket|nonce|hmac|csrf|pass)$/;
/** They tell the pages of a list apart, and let no one in. */
const CURSOR_NAME = /(page|next|continuation|skip|pagination)token$/;
const JSON_WEB_TOKEN = /^eyJ[\w-]{10,}\./;
const SHORTEST_RANDOM = 16;

function isSecret(name: string, value: string): boolean {
  const plainName = name.replace(/%5[BD]|[^a-z]/gi, '').toLowerCase();
  if (JSON_WEB_TOKEN.test(value)) return true;
  if (SECRET_NAME.test(plainName)) return !CURSOR_NAME.test(plainName);
  return MAYBE_SECRET_NAME.test(plainName) && value.length >= SHORTEST_RANDOM && /\d|[a-z][A-Z]/.test(value);
}

/** Where each secret value lies in a text. */
function* secretSpansIn(text: string): Generator<{ start: number; value: string }> {
  let end = 0;
  for (const { index, 0: found, 2: name = '', 3: equals } of text.matchAll(PARAMETER)) {
    if (index < end) continue;
    const start = index + found.length;
    const written = VALUE.exec(text.slice(start, start + 10_000))?.[0] ?? '';
    // The punctuation of a sentence may follow an address.
    const value = (equals === '=' ? written : written.replace(/%2[36].*/, '')).replace(/[.,:]+$/, '');
    // A template's placeholder is no value.
    if (/^(\**$|\$?\{)/.test(value) || !isSecret(name, value)) continue;
    end = start + value.length;
    yield { start, value };
  }
}

export const secretsInUrls = (text: string): string[] => [...secretSpansIn(text)].map(({ value }) => value);

/** The text with a mask in place of each token in its addresses. It is the same whatever their values were. */
export function maskUrlSecrets(text: string, maskOf: (value: string) => string = () => MASK): string {
  if (!/=|%3D/i.test(text)) return text;
  let masked = '';
  let end = 0;
  for (const { start, value } of secretSpansIn(text)) {
    masked += text.slice(end, start) + maskOf(value);
    end = start + value.length;
  }
  return masked + text.slice(end);
}

/**
 * What is left of an excerpt that holds a token, whose fingerprint changes with that token. Nothing for any other.
 * An excerpt cuts a long address short, so what follows the token there depends on its length.
 */
export function excerptWithoutSecrets(html: string): string | undefined {
  const masked = maskUrlSecrets(html);
  return masked.includes(`=${MASK}`) ? masked.replace(/=\*\*\*[^"]*…/g, `=${MASK}`) : undefined;
}
