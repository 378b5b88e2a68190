import type { CheckedPage } from '../../checker/check-target.js';
import type { Target } from '../../config/target.js';
import type { PagePictures } from './pictures.js';
import type { SharedStyles } from './shared-styles.js';

export const FORMAT_VERSION = 1;

/** A request to a server, and what came of it. */
export interface Exchange {
  /** A digest of its method, its address and its body. */
  id: string;
  /** A digest of the response. */
  answer: string;
  /** How to make it again. Only a GET has this, and only if its address holds no secret. */
  request?: { url: string; headers: Record<string, string> };
}

/** All that a page's findings rest on, besides the options and the programs. Each value is a digest. */
export interface Inputs {
  /** By the name of a viewport with its colour scheme. */
  renderings: Record<string, string>;
  exchanges: Exchange[];
  /** What a local page was served, by the paths of the URLs. */
  served: Record<string, string>;
  /** The source maps of a server's sheets and scripts, by their addresses. A page with no findings has none. */
  maps: Record<string, string>;
  /** The files that its findings and its fixes point into, by their paths. */
  sources: Record<string, string>;
  /** The files in which sources are looked for. A page with no findings has none. */
  project?: string;
}

/** What a target says of its page is left out, as an address may hold a token, and a crawl may find it another way. */
export type StoredPage = Omit<CheckedPage, keyof Pick<Target, 'url' | 'file' | 'story' | 'linkedFrom'> | 'trace'>;

/** One page in the cache. */
export interface Entry {
  formatVersion: typeof FORMAT_VERSION;
  /** A digest of the page's address, the options and the programs. */
  key: string;
  inputs: Inputs;
  styles: SharedStyles;
  /** A digest of what the check found. */
  outcome: string;
  /** A digest of what all the pages asked of those styles, when its fixes were planned. */
  plannedWith: string;
  pictures: PagePictures;
  page: StoredPage;
}
