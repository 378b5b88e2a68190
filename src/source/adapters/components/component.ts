import { escapeUnicodeMarkup } from '../../escaping.js';
import type { SourceFile, Span } from '../../source-file.js';
import type { Template } from '../tree/template.js';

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
  /** For Vue and Svelte: the content of the script that runs for each instance. */
  script?: Span;
  /** For Angular: the name of its class, and the elements that it renders in. */
  className?: string;
  selector?: string;
}

/** The frameworks read their files as UTF-8, and to most of them a brace starts code. */
export const escapeInComponent = (text: string, _: SourceFile, quote?: string): string =>
  escapeUnicodeMarkup(text, quote).replace(/[{}]/g, (brace) => `&#${brace.charCodeAt(0)};`);

/** Vue takes `my-button` and `MyButton` for the same name. */
export const plainNameOf = (name: string): string => name.replace(/[^a-z\d]/gi, '').toLowerCase();
