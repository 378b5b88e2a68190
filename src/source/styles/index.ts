import { cssAdapter } from './css/adapter.js';
import type { AuthoredStyle, StyleAdapter, StyleSearch } from './style-adapter.js';

/** The first that knows a declaration has it. CSS knows them all, so it comes last. */
export const styleAdapters: readonly StyleAdapter[] = [cssAdapter];

export async function findAuthoredStyle(search: StyleSearch): Promise<AuthoredStyle | undefined> {
  for (const adapter of styleAdapters) {
    const authored = await adapter.find(search);
    if (authored) return authored;
  }
  return undefined;
}
