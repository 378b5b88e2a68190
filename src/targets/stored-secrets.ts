import type { StorageState } from '../browser/access.js';

const SECRET_NAME = /token|secret|jwt|passw|credential|auth|session|api.?key/i;
/** Ids, dates and addresses name pages and records, and are no secrets. */
const PLAIN = /^([\da-f]{8}-[\da-f-]{27}|\d{4}-\d\d-\d\d.*|\S+@\S+\.\w+)$/i;

function parsed(text: string): unknown {
  try {
    return /^\s*[[{"]/.test(text) ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

/** A store also caches an app's content, so a text in it counts only if it is named or shaped like a token. */
function tokensIn(value: unknown, name = ''): string[] {
  if (typeof value === 'string') {
    const inner = parsed(value);
    if (inner !== undefined) return tokensIn(inner, name);
    const token = value.replace(/^Bearer /, '');
    const looksRandom = /\d/.test(token) && /[a-z]/i.test(token) && !PLAIN.test(token);
    return !/\s/.test(token) && (looksRandom || SECRET_NAME.test(name)) ? [token] : [];
  }
  if (typeof value !== 'object' || value === null) return [];
  // Playwright writes a record as `{ key, value }`, and each field of an encoded one as `{ k, v }`.
  const { k, key, ...fields } = value as Record<string, unknown>;
  const ownName = [k, key].find((each) => typeof each === 'string') ?? name;
  const isWrapper = (field: string): boolean => /^(\d+|v|o|a|value|valueEncoded)$/.test(field);
  return Object.entries(fields).flatMap(([field, each]) => tokensIn(each, isWrapper(field) ? String(ownName) : field));
}

interface Databases {
  indexedDB?: { stores?: { records?: unknown[] }[] }[];
}

/** The values of a storage state that may let their holder in. */
export function secretsOf({ cookies, origins, sessionStorage = {} }: StorageState): string[] {
  const items = [
    ...cookies,
    ...origins.flatMap(({ localStorage }) => localStorage ?? []),
    ...Object.values(sessionStorage).flatMap((each) => Object.entries(each).map(([name, value]) => ({ name, value }))),
  ];
  const records = origins
    .flatMap((origin) => (origin as Databases).indexedDB ?? [])
    .flatMap(({ stores }) => stores ?? [])
    .flatMap(({ records }) => records ?? []);
  return [...items.flatMap(({ name, value }) => [value, ...tokensIn(value, name)]), ...tokensIn(records)].filter(
    (value) => !/^(https?:)?\//.test(value),
  );
}
