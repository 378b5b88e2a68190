import type { TraceContext } from '../context.js';
import type { SourceFile } from '../source-file.js';
import type { SourceFiles } from '../source-files.js';
import type { ServedDocument } from './html/served-document.js';
import type { SourceTag } from './source-tag.js';

export interface TagSearch {
  context: TraceContext;
  /** The markup that the browser received, for an adapter that finds a tag by its likeness to that. */
  served: ServedDocument;
  /** The numbers that the page's side has given the elements to find. There is at least one. */
  elements: number[];
}

/** Leads from an element to its tag in one kind of source. docs/adding-an-adapter.md shows how to write one. */
export interface SourceAdapter {
  /** By the numbers of the elements. It leaves out each whose tag it is not sure of. */
  findTags(search: TagSearch): Promise<Map<number, SourceTag>>;
  /** Asked about the elements whose tag no adapter has found. It gives the file of each for which that alone is sure. */
  findFiles?(search: TagSearch): Promise<Map<number, SourceFile>>;
  /** Whether any page may show what a file renders, though no page loads that file itself. */
  mayRenderOnAnyPage?(file: SourceFile): boolean;
  /** Whether `editScript` can show the edits of a file. If not, they are tried through the user's server or build. */
  canEditScripts?(file: SourceFile, files: SourceFiles): Promise<boolean>;
  /** Makes a script from a development server render as it would with the edited files. */
  editScript?(code: string, files: SourceFiles): Promise<string>;
}
