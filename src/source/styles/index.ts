import { compiledAdapter } from './compiled/adapter.js';
import { cssAdapter } from './css/adapter.js';
import { stylePropAdapter } from './props/style-prop.js';
import { sxAdapter } from './props/sx.js';
import type { AuthoredStyle, HomeSearch, StyleAdapter, StyleHome, StyleSearch } from './style-adapter.js';
import { tailwindAdapter } from './tailwind/adapter.js';

/** The first that knows a declaration has it. CSS knows them all, so it comes last. */
export const styleAdapters: readonly StyleAdapter[] = [
  stylePropAdapter,
  sxAdapter,
  tailwindAdapter,
  compiledAdapter,
  cssAdapter,
];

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
