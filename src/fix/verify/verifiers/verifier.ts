import type { Tab } from '../../../browser/tab.js';
import type { SourceFiles } from '../../../source/source-files.js';

/** What it takes to load a page with edits in place. With neither field, the page is loaded as usual. */
export interface Preview {
  /** For a local page: Curbcut's own server sends the edited ones of these in place of the files on the disk. */
  served?: SourceFiles;
  /** For a page from the user's server: sets up its tab before it loads. */
  prepare?(tab: Tab): Promise<void>;
}

/** Shows an app with edits in place. Whether they work is for a trial to judge. */
export interface Verifier {
  /**
   * The preview holds while `work` runs, and the user's files are as they were once that has ended or failed. Calls
   * with different versions of the files may overlap.
   */
  show<Result>(files: SourceFiles, work: (preview: Preview) => Promise<Result>): Promise<Result>;
}
