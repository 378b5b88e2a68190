import { createHash } from 'node:crypto';

/** Each run serves local pages from a random host. */
const FILE_SERVER = /[\da-f]{24}\.localhost(:|%3A)\d+/g;

export const digestOfBytes = (bytes: string | Uint8Array): string =>
  createHash('sha256').update(bytes).digest('hex').slice(0, 32);

/** For plain data. It is the same whichever host has served a local page. */
export const digestOf = (...values: unknown[]): string =>
  digestOfBytes(JSON.stringify(values).replace(FILE_SERVER, 'localhost'));
