import type { SourceFile, TextEdit } from '../source-file.js';

/** The `<head>` of a document in its source, as the place for styles that fit in no sheet. */
export interface DocumentHead {
  readonly file: SourceFile;
  readonly isXml: boolean;
  linkSheet(href: string): TextEdit;
  addStyle(css: string): TextEdit[];
}
