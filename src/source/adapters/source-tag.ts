import type { MarkupEdit } from '../../rules/fixes.js';
import type { Change, SourceFile, Span } from '../source-file.js';

export interface TagAttribute {
  /** As it is written, such as `htmlFor`. */
  name: string;
  /** The text of its value, without the quotes. Not set if it has none, or if that is an expression. */
  valueSpan?: Span;
  /** Its value is code, which an edit must not replace. */
  isExpression: boolean;
  /** Its value may differ from one rendering to the next. That of an imported image, for one, does not. */
  varies: boolean;
  /** A spread comes after it, and may replace it. */
  isBeforeSpread: boolean;
}

/** What is between a tag and its end tag. */
export interface TagContent {
  isEmpty: boolean;
  /** It holds an expression or a component, at any depth. */
  hasCode: boolean;
  /** It holds an expression whose value may differ from one rendering to the next. */
  varies: boolean;
  /** The attribute that gives the element its content instead, such as `dangerouslySetInnerHTML`. */
  givenBy?: string;
}

/** How many elements one tag stands for. */
export interface Repetition {
  /** The number that it has made on this page. */
  count: number;
  /** It is in a loop, which may have one item today. */
  isInLoop: boolean;
}

/** Stands for the content of a component's use among its props: React's children, and the default slot of others. */
export const CONTENT = 'children';

/** Where the component that holds a tag is used, and what the tag takes from there. */
export interface ComponentUse {
  /** Such as `<Avatar src="ann.png" />`. It may have a use of its own. */
  readonly tag: SourceTag;
  /** The prop that gives each attribute its value, by the attribute's `name`. `alt={label}` maps `alt` to `label`. */
  readonly props: ReadonlyMap<string, string>;
  /** The props that the tag shows in its content, at any depth. `CONTENT` may be one. */
  readonly contentProps: readonly string[];
  /** For a field: the props that the component shows in its `<label>`. */
  readonly labelProps?: readonly string[];
  /** Set if the use's other attributes land on the tag. The component keeps the excepted ones for itself. */
  readonly rest?: { readonly except: readonly string[] };
}

/** The tag that an element comes from, told in the same terms for every kind of source. */
export interface SourceTag {
  /** What messages call its kind of source, such as "JSX". */
  readonly syntax: string;
  readonly file: SourceFile;
  /** As it is written, such as `img` or `Button`. */
  readonly name: string;
  /** The offset of its start tag. Not set for an element that the parser implied. */
  readonly start: number | undefined;
  /** Names its element in a way that holds from one load to the next, whatever has been fixed. */
  readonly stableId: string;
  /** Its name stands for a component or a variable, and not for an element of HTML. */
  readonly isComponent: boolean;
  /** It is not the element's own, but the use of a component whose code can't be shown. */
  readonly isIndirect: boolean;
  /** For such a use: the component is likely to give this element the attributes of ARIA that it is given. */
  readonly passesOnAria?: boolean;
  /** Set for the tag of a template or a component, which may render any number of elements, on any page. */
  readonly repetition: Repetition | undefined;
  /** In the order of the source. */
  readonly attributes: readonly TagAttribute[];
  /** It takes further attributes from an object. */
  readonly hasSpread: boolean;
  readonly content: TagContent;
  /** Set for a tag in a component, where the use that has rendered this element is sure. */
  readonly use?: ComponentUse;
  /** How this kind of source spells an attribute of HTML. */
  spellingOf(attribute: string): string;
  /** Writes an edit in its own syntax, and refuses only what that syntax can't say. `editTag` checks all else. */
  write(edit: TagEdit): Change[];
}

/** An edit of markup, whatever stands for its element. */
export type TagEdit = MarkupEdit<unknown>;

/** Where an element of the page comes from: a tag, a script that has none, or a source that was not found. */
export type Place = SourceTag | 'script' | 'unknown';

export const tagAt = (place: Place | undefined): SourceTag | undefined =>
  typeof place === 'object' ? place : undefined;

/** By its name in HTML or in the source. Of two, the last counts. */
export function attributeNamed(tag: SourceTag, name: string): TagAttribute | undefined {
  const keyOf = (spelling: string): string => tag.spellingOf(spelling).toLowerCase();
  return tag.attributes.findLast((attribute) => keyOf(attribute.name) === keyOf(name));
}
