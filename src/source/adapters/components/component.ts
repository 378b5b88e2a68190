import { escapeUnicodeMarkup } from '../../escaping.js';
import type { SourceFile, Span } from '../../source-file.js';
import type { Template } from '../tree/template.js';

/** Styles in a component's file, or the name of a file that holds them. */
export type StyleBlock = (Span & { language: string }) | { specifier: string };

export interface Import {
  specifier: string;
  /** The name under which it is exported, which may be `default`. */
  name: string;
}

/** One component, as the project's compiler reads it. */
export interface Component {
  /** The file that defines it. Its template may be in another. */
  file: SourceFile;
  template: Template;
  /** By the names that the template knows them by. */
  imports: ReadonlyMap<string, Import>;
  styles: StyleBlock[];
}

/** The frameworks read their files as UTF-8, and to most of them a brace starts code. */
export const escapeInComponent = (text: string, _: SourceFile, quote?: string): string =>
  escapeUnicodeMarkup(text, quote).replace(/[{}]/g, (brace) => `&#${brace.charCodeAt(0)};`);
