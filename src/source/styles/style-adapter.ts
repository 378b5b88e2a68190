import type { NoFix } from '../../audit/no-fix.js';
import type { Rgba } from '../../page/colour/colour.js';
import type { Styled } from '../../rules/fixes.js';
import type { SourceTag } from '../adapters/source-tag.js';
import type { CodeLocation } from '../code-frame.js';
import type { TraceContext } from '../context.js';
import type { SourceFile, TextEdit } from '../source-file.js';
import type { SourceFiles } from '../source-files.js';
import type { Declaration, Token } from './cascade/styles.js';

/** What is to become of a declaration, in terms of the CSS that the browser gets. */
export type DeclarationChange =
  | { kind: 'colour'; token: Token; text: string; name?: string }
  | { kind: 'value'; value: string }
  | { kind: 'property'; property: string }
  | { kind: 'notImportant' };

/** A value that a colour could take. */
export interface Shade {
  text: string;
  colour: Rgba;
  /** What the author writes to get it, if that is not its text. Such as `text-gray-600`. */
  name?: string;
}

export interface FilePlace {
  file: SourceFile;
  start: number;
}

export type Direction = 'darker' | 'lighter';

/** What an author wrote to get a declaration: the declaration itself, a variable, a utility class. It outlasts its page. */
export interface AuthoredStyle {
  /** Why it can't be edited, as a sentence without its full stop. A later rule then overrides the declaration. */
  readonly obstacle: NoFix | undefined;
  /** For a colour that is not written as the browser gets it: how it is, and what holds it, such as `$muted`. */
  readonly spelling?: { text: string; holder?: string };
  /** It is a variable or a theme's value, from which other colours may be derived. */
  readonly isVariable?: boolean;
  /** An edit takes the place of an expression, so it is only a suggestion. */
  readonly needsReview?: boolean;
  /** Where the colour's text is, by which a trial knows the edit that wrote it. */
  readonly place?: FilePlace;
  /** Only called while the page is open. */
  locate(context: TraceContext): Promise<CodeLocation | undefined>;
  /** The same for all the uses of a colour that one edit changes, on any page. */
  keyOf(token: Token): string;
  /** The values that the author could give a colour, from the nearest on. */
  shadesOf(token: Token, direction: Direction): Iterable<Shade>;
  /** `tags` are those of the elements whose findings ask for the change, for an edit that is to markup. */
  edit(change: DeclarationChange, tags: readonly SourceTag[]): TextEdit[];
}

/** An element that a style may be written on. */
export interface Bearer {
  /** The number by which the page's side knows it. */
  element: number;
  classes: readonly string[];
  tag: SourceTag | undefined;
}

export interface StyleSearch {
  context: TraceContext;
  /** The one that wins. For a colour, it is the one that holds the value, which may be a custom property's. */
  declaration: Declaration;
  /** The one that wins for the property itself. */
  winner: Declaration;
  token?: Token;
  /** The element and its ancestors, so that a declaration's depth is its index. Empty if no style can be in markup. */
  lineage: readonly Bearer[];
}

/** The place where an author would write a further style for one element: its classes, its `sx`, its own rule. */
export interface StyleHome {
  /** The same for all the elements that one edit styles. */
  readonly key: string;
  /** The values that a colour may take there, if it is not any shade of its hue. */
  shadesOf?(property: string, colour: Rgba, direction: Direction): Iterable<Shade>;
  /** Gives the properties these values, in place of any that they have there. `name` is that of a chosen shade. */
  set(declarations: Record<string, string>, name?: string): TextEdit[];
}

export interface HomeSearch extends Pick<StyleSearch, 'context' | 'lineage'>, Pick<Styled, 'state' | 'pseudo'> {
  /** By property, the element's own declarations that the new ones must replace or beat. */
  rivals: ReadonlyMap<string, Declaration>;
  /** A declaration of each rule that matches the element or an ancestor, the nearest and strongest first. */
  samples: readonly Declaration[];
  /** What a rule would call the element's like. */
  kindSelector: string;
  /** For a colour that is to change: what it is now. */
  colour?: Rgba;
  /** The styles keep an element's look under a new tag, so they give way to all that it has. */
  keepsLook?: boolean;
}

/** Leads from a winning declaration to what the author wrote. docs/adding-an-adapter.md shows how to write one. */
export interface StyleAdapter {
  /** Nothing for a declaration that is not of its kind. */
  find(search: StyleSearch): Promise<AuthoredStyle | undefined>;
  /** Nothing unless the element is styled in this adapter's way. */
  findHome?(search: HomeSearch): Promise<StyleHome | undefined>;
  /** Makes a script from a development server carry the styles of the edited files. */
  editScript?(code: string, files: SourceFiles): Promise<string>;
}
