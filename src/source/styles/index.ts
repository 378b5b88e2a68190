import { compiledAdapter } from './compiled/adapter.js';
import { cssAdapter } from './css/adapter.js';
import type { AuthoredStyle, HomeSearch, StyleAdapter, StyleHome, StyleSearch } from './style-adapter.js';

/** The first that knows a declaration has it. CSS knows them all, so it comes last. */
export const styleAdapters: readonly StyleAdapter[] = [compiledAdapter, cssAdapter];

export async function findAuthoredStyle(search: StyleSearch): Promise<AuthoredStyle | undefined> {
  for (const adapter of styleAdapters) {
    const authored = await adapter.find(search);
    if (authored) return authored;
  }
  return undefined;
}

export async function findStyleHome(search: HomeSearch): Promise<StyleHome | undefined> {
  for (const adapter of styleAdapters) {
    const home = await adapter.findHome?.(search);
    if (home) return home;
  }
  return undefined;
}
