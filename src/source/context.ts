import type { Page } from 'playwright-core';
import type { PageDocument } from '../browser/page-document.js';
import type { World } from '../browser/world.js';
import type * as inPage from './in-page/index.js';
import type { Addresses, SourceFiles } from './source-files.js';

/** What tracing one document works with. */
export interface TraceContext {
  document: PageDocument;
  world: World<typeof inPage>;
  page: Page;
  files: SourceFiles;
  addresses: Addresses;
  /** A build has made the page from the files under the root. It is known once the elements have their places. */
  isBuilt?: boolean;
  /** By `performance.now()`. */
  deadline: number;
}
