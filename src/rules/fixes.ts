import { worded } from '../messages/fields.js';
import type { Message, MessageData } from '../messages/message.js';
import type { Rgba } from '../page/colour/rgba.js';
import type { PageElement } from '../page/element.js';

// A rule says what should change in the page. Where that is in the source, and how it is written there, is not its concern.

export interface NewElement {
  tag: string;
  attributes?: Record<string, string>;
  text?: string;
}

export type MarkupEdit<Element = PageElement> = {
  element: Element;
} & ( // On the use of a component, `prop` is what that calls the attribute. With `isAdded`, the value joins the one that is there.
  | { kind: 'attribute'; name: string; value: string | null; prop?: string; isAdded?: boolean }
  | { kind: 'attributeName'; name: string; to: string }
  | { kind: 'tag'; name: string }
  | { kind: 'text'; text: string }
  | { kind: 'insert'; place: 'before' | 'start' | 'end' | 'after'; added: NewElement }
  | { kind: 'wrap'; added: NewElement }
  | { kind: 'remove' }
  | { kind: 'doctype' }
);

/** What style rules apply to. */
export interface Styled<Element = PageElement> {
  element: Element;
  state?: 'hover' | 'focus';
  pseudo?: '::before' | '::after' | '::placeholder';
}

/** Two colours as they are on screen, and the ratio that they must reach. */
export interface Contrast {
  foreground: Rgba;
  background: Rgba;
  needed: number;
  /** That of the boxes around the foreground. */
  opacity?: number;
}

/** A declaration that may be behind a finding. With a contrast, it is the one that holds the colour. */
export type StyleCause<Element = PageElement> = Styled<Element> & { property: string; contrast?: Contrast };

/** What a new rule for a colour applies to: a selector, or what matches it on the background that the element is on. */
export interface ColourScope {
  selector: string;
  isOnBackdrop?: boolean;
}

export type StyleEdit<Element = PageElement> = Styled<Element> &
  // `among` is the colour of the words around a link. The fix's other edits are made only if the link gets too close to it.
  (
    | { kind: 'colour'; property: string; contrast: Contrast; scope?: ColourScope; among?: Rgba }
    | { kind: 'reset'; property: string; values: string[] }
    | { kind: 'declaration'; property: string; to: { property?: string; value?: string; important?: false } }
    | { kind: 'rule'; selector: string; declarations: Record<string, string>; keepsLook?: boolean; isShared?: boolean }
  );

export type Edit<Element = PageElement> = MarkupEdit<Element> | StyleEdit<Element>;

export interface Fix<Change = Edit> {
  /** What it does, as an order: 'Add lang="en".' A change of colour gets its own, with the values. */
  description: string;
  descriptionData?: MessageData;
  /** It needs no judgement, so `curbcut fix` writes it without being asked for suggestions. */
  isSafe: boolean;
  edits: Change[];
}

export const isStyleEdit = <Element>(edit: Edit<Element>): edit is StyleEdit<Element> =>
  /^(colour|reset|declaration|rule)$/.test(edit.kind);

export function safeIf(isSafe: boolean, description: Message, ...edits: Edit[]): Fix {
  return { ...worded('description', description), isSafe, edits };
}

export const safeFix = (description: Message, ...edits: Edit[]): Fix => safeIf(true, description, ...edits);

/** A fix that a person should review. */
export const suggest = (description: Message, ...edits: Edit[]): Fix => safeIf(false, description, ...edits);

export const setAttribute = (element: PageElement, name: string, value: string): Edit => ({
  kind: 'attribute',
  element,
  name,
  value,
});

export const addClasses = (element: PageElement, names: readonly string[]): Edit => ({
  kind: 'attribute',
  element,
  name: 'class',
  value: names.join(' '),
  isAdded: true,
});

export const removeAttribute = (element: PageElement, name: string): Edit => ({
  kind: 'attribute',
  element,
  name,
  value: null,
});

export const renameAttribute = (element: PageElement, name: string, to: string): Edit => ({
  kind: 'attributeName',
  element,
  name,
  to,
});

export const renameElement = (element: PageElement, name: string): Edit => ({ kind: 'tag', element, name });

/** Replaces all that is inside an element. */
export const setText = (element: PageElement, text: string): Edit => ({ kind: 'text', element, text });

export const insert = (element: PageElement, place: 'before' | 'start' | 'end' | 'after', added: NewElement): Edit => ({
  kind: 'insert',
  element,
  place,
  added,
});

export const wrap = (element: PageElement, added: NewElement): Edit => ({ kind: 'wrap', element, added });

export const removeElement = (element: PageElement): Edit => ({ kind: 'remove', element });

export const addDoctype = (html: PageElement): Edit => ({ kind: 'doctype', element: html });

/**
 * Gives a colour the nearest value that reaches the contrast. It is changed where it is declared, for all that share it.
 * With a scope, a new rule changes it for those alone.
 */
export const recolour = (styled: Styled, property: string, contrast: Contrast, scope?: ColourScope): Edit => ({
  kind: 'colour',
  ...styled,
  property,
  contrast,
  scope,
});

/** Gives a property back to the browser, if the declaration that wins has one of these values. */
export const resetProperty = (styled: Styled, property: string, values: string[]): Edit => ({
  kind: 'reset',
  ...styled,
  property,
  values,
});

/** Rewrites the element's own declaration that wins for a property. */
export const changeDeclaration = (
  styled: Styled,
  property: string,
  to: { property?: string; value?: string; important?: false },
): Edit => ({ kind: 'declaration', ...styled, property, to });

/** Adds a style rule, and makes it strong enough to win on this element. */
export const addRule = (styled: Styled, selector: string, declarations: Record<string, string>): Edit => ({
  kind: 'rule',
  ...styled,
  selector,
  declarations,
});

/** Adds a rule for a class that the fix gives the element. Its selector stays, whatever the project styles with. */
export const addSharedRule = (element: PageElement, selector: string, declarations: Record<string, string>): Edit => ({
  kind: 'rule',
  element,
  selector,
  declarations,
  isShared: true,
});

/** Adds to an element's own styles, such as its utility classes or its rule in a CSS module. It needs to have such. */
export const keepLook = (element: PageElement, declarations: Record<string, string>): Edit => ({
  kind: 'rule',
  element,
  selector: 'button',
  declarations,
  keepsLook: true,
});
