import type { NoFix } from '../../../audit/no-fix.js';
import type { Tab } from '../../../browser/tab.js';
import type { Message } from '../../../messages/message.js';
import type { TextEdit } from '../../../source/source-file.js';
import type { SourceFiles } from '../../../source/source-files.js';

/** What it takes to load a page with edits in place. With no field, the page is loaded as usual. */
export interface Preview {
  /** For a local page: Curbcut's own server sends the edited ones of these in place of the files on the disk. */
  served?: SourceFiles;
  /** For a page from the user's server: sets up its tab before it loads. */
  prepare?(tab: Tab): Promise<void>;
  /** The version of the files to trace the page with, if that is not the one that the verifier was given. */
  files?: SourceFiles;
  /** By the ids of the files whose edits it can't show: why not, as a clause without its full stop. */
  unshown?: ReadonlyMap<string, NoFix>;
  /** Why there is no page to load with these edits, as when they break the build. */
  failure?: Message;
}

/** The index of a page on which an edit shows. */
export type WitnessOf = (edit: TextEdit) => number;

/** Shows an app with edits in place. Whether they work is for a trial to judge. */
export interface Verifier {
  /** The preview holds while `work` runs. Calls with different versions of the files may overlap. */
  show<Result>(files: SourceFiles, work: (preview: Preview) => Promise<Result>, witnessOf: WitnessOf): Promise<Result>;
}
