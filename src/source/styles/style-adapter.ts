import type { NoFix } from '../../audit/no-fix.js';
import type { Rgba } from '../../page/colour/colour.js';
import type { SourceTag } from '../adapters/source-tag.js';
import type { CodeLocation } from '../code-frame.js';
import type { TraceContext } from '../context.js';
import type { TextEdit } from '../source-file.js';
import type { SourceFiles } from '../source-files.js';
import type { Declaration, Token } from './cascade/styles.js';

/** What is to become of a declaration, in terms of the CSS that the browser gets. */
export type DeclarationChange =
  | { kind: 'colour'; token: Token; text: string }
  | { kind: 'value'; value: string }
  | { kind: 'property'; property: string }
  | { kind: 'notImportant' };

/** A value that a colour could take. */
export interface Shade {
  text: string;
  colour: Rgba;
}

export type Direction = 'darker' | 'lighter';

/** What an author wrote to get a declaration: the declaration itself, a variable, a utility class. It outlasts its page. */
export interface AuthoredStyle {
  /** Why it can't be edited, as a sentence without its full stop. A later rule then overrides the declaration. */
  readonly obstacle: NoFix | undefined;
  /** Only called while the page is open. */
  locate(context: TraceContext): Promise<CodeLocation | undefined>;
  /** The same for all the uses of a colour that one edit changes, on any page. */
  keyOf(token: Token): string;
  /** The values that the author could give a colour, from the nearest on. */
  shadesOf(token: Token, direction: Direction): Iterable<Shade>;
  /** `tags` are those of the elements whose findings ask for the change, for an edit that is to markup. */
  edit(change: DeclarationChange, tags: readonly SourceTag[]): TextEdit[];
}

export interface StyleSearch {
  context: TraceContext;
  /** The one that wins. For a colour, it is the one that holds the value, which may be a custom property's. */
  declaration: Declaration;
  /** The number of one of the elements that it styles, by which the page's side knows that. */
  element: number;
  /** That element's tag, if it was found. */
  tag: SourceTag | undefined;
}

/** Leads from a winning declaration to what the author wrote. docs/adding-an-adapter.md shows how to write one. */
export interface StyleAdapter {
  /** Nothing for a declaration that is not of its kind. */
  find(search: StyleSearch): Promise<AuthoredStyle | undefined>;
  /** Makes a script from a development server carry the styles of the edited files. */
  editScript?(code: string, files: SourceFiles): Promise<string>;
}
