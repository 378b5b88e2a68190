// What the writer of the report and the script in it agree on.

/** The number of entries that are shown at once. */
export const PAGE_SIZE = 20;

/** The number of entries in a block. */
export const BLOCK_SIZE = 40;

export const INDEX_BLOCK = 'index';

/** The block with the markup of the entry at this rank. */
export const entriesBlock = (rank: number): string => `entries-${Math.floor(rank / BLOCK_SIZE)}`;

/** `tags` are the values of the filters that choose it, and `texts` are places in the index's own. */
export type IndexRow = [anchor: string, count: number, tags: number[], texts: number[], onPages: CountsByPage];

/** By the page's place in the report. */
export type CountsByPage = Record<number, number>;

export interface CauseIndex {
  /** Each text that can be searched, once, as `folded` gives it. */
  texts: string[];
  /** By rank. */
  rows: IndexRow[];
}

/** A search ignores case, and the width of characters that a Japanese keyboard can type in two ways. */
export const folded = (text: string): string => text.normalize('NFKC').toLowerCase();
