import type { Examination } from '../probes/examine.js';
import type { State } from '../probes/state.js';
import type { SourceFiles } from '../source/source-files.js';
import type { UrlMapping } from '../targets/addresses.js';

/** The files that a page's findings are located in, and what the page's URLs stand for among them. */
export interface PageSources extends UrlMapping {
  files: SourceFiles;
}

/** A page that the checker's stages can work on: one that it has loaded, or one that its caller has open. */
export interface OpenPage {
  /** The page as it stands. */
  readonly state: State;
  readonly sources: PageSources;
  /** Does work in the page, and fails with a `PageError` if the page hangs, crashes or runs out of time. */
  inTime<Result>(work: () => Promise<Result>): Promise<Result>;
  /** Ends the examination before. This one stays in place after its findings are made, for sources and pictures. */
  adopt(examination: Examination | undefined): Promise<void>;
  close(): Promise<void>;
}
