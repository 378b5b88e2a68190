import type { PageElement } from './element.js';
import { pageFact } from './facts.js';

export interface Refresh {
  meta: PageElement;
  seconds: number;
  /** It leads to another page, rather than reloading this one. */
  hasDestination: boolean;
}

/** HTML §4.2.5.3, the shared declarative refresh steps. Only the first valid `meta` counts. */
export const refreshOf = pageFact((page): Refresh | null => {
  for (const meta of page.withTag('meta')) {
    if (meta.keyword('http-equiv') !== 'refresh') continue;
    const match = /^[\t\n\f\r ]*(?:(\d+)|(?=\.))[\d.]*(?:$|[\t\n\f\r ;,]+(.*))/s.exec(meta.attribute('content') ?? '');
    if (match) return { meta, seconds: Number(match[1] ?? 0), hasDestination: Boolean(match[2]) };
  }
  return null;
});
