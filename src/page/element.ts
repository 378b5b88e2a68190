import { unshadowed } from './dom.js';
import type { Column } from './facts.js';
import { flatChildElementsOf, flatChildrenOf } from './flat-tree.js';
import { isDisabled, isFocusable, isTabStop } from './focus.js';
import { descriptionOf, hasName, nameOf } from './name.js';
import type { Page } from './page.js';
import { type Paint, readPaint } from './paint.js';
import type { PrivateSemantics } from './private-semantics.js';
import { explicitRoleOf, roleOf } from './role.js';
import { isExposed, readDisplay, readIsRendered } from './visibility.js';

export interface PageText {
  readonly tag: '#text';
  readonly node: Text;
  readonly text: string;
}

export type PageNode = PageElement | PageText;

export const isText = (node: PageNode): node is PageText => node.tag === '#text';

const noNames: readonly string[] = [];
const HTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';
const tagPrefixes: Record<string, string> = {
  'http://www.w3.org/2000/svg': 'svg:',
  'http://www.w3.org/1998/Math/MathML': 'math:',
};

/** An element of the flat tree. Everything about it is computed on first use, and once. */
export class PageElement {
  readonly page: Page;
  /** The parent in the flat tree: for a slotted element, its slot. */
  readonly parent: PageElement | null;
  /** The element itself, for identity and for passing to the DOM. Read its properties through `dom`. */
  readonly node: Element;
  readonly dom: Element;
  /** The document or shadow root that holds it. */
  readonly tree: ParentNode;
  /** The local name, with a prefix outside HTML: `a`, `svg:a`, `math:mi`. */
  readonly tag: string;
  readonly isHtml: boolean;
  readonly attributeNames: readonly string[];
  readonly privateSemantics: PrivateSemantics | undefined;
  readonly shadowRoot: ShadowRoot | null;
  /** Its number in the page's table of facts. */
  readonly id: number;
  readonly facts: (Column | undefined)[];
  /** Its place in the walk, and the place after its last descendant. -1 outside the flat tree. */
  order = -1;
  end = -1;
  private knownChildren: readonly PageNode[] | undefined = undefined;
  private knownChildElements: readonly PageElement[] | undefined = undefined;
  // What is asked of every element, many times over, is kept here and not in the table of facts.
  private knownRendered: boolean | undefined = undefined;
  private knownRole: string | null | undefined = undefined;
  private knownDisplay: string | undefined = undefined;
  private knownPaint: Paint | undefined = undefined;
  private knownStyle: CSSStyleDeclaration | undefined = undefined;

  constructor(page: Page, node: Element, parent: PageElement | null, tree: ParentNode) {
    let name: unknown = node.localName;
    let dom = node;
    if (name === 'form' || typeof name !== 'string') {
      dom = unshadowed(node);
      name = dom.localName;
    }
    const namespace = dom.namespaceURI;
    this.page = page;
    this.id = page.size++;
    this.facts = page.elementFacts;
    this.parent = parent;
    this.node = node;
    this.dom = dom;
    this.tree = tree;
    this.isHtml = namespace === HTML_NAMESPACE;
    this.tag = this.isHtml ? (name as string) : (tagPrefixes[namespace ?? ''] ?? 'xml:') + name;
    this.attributeNames = dom.hasAttributes() ? dom.getAttributeNames() : noNames;
    this.privateSemantics = page.privateSemantics?.get(node);
    this.shadowRoot = dom.shadowRoot ?? this.privateSemantics?.shadowRoot ?? null;
  }

  /** With the texts, which are costly to read. */
  get children(): readonly PageNode[] {
    this.knownChildren ??= flatChildrenOf(this);
    return this.knownChildren;
  }

  get childElements(): readonly PageElement[] {
    this.knownChildElements ??= flatChildElementsOf(this);
    return this.knownChildElements;
  }

  /** In the order of the flat tree. */
  get descendants(): PageElement[] {
    const { all } = this.page;
    return this.order < 0 ? [] : all.slice(this.order + 1, this.end);
  }

  get style(): CSSStyleDeclaration {
    this.knownStyle ??= this.page.computedStyle(this);
    return this.knownStyle;
  }

  get display(): string {
    this.knownDisplay ??= readDisplay(this);
    return this.knownDisplay;
  }

  get paint(): Paint {
    this.knownPaint ??= readPaint(this);
    return this.knownPaint;
  }

  get role(): string | null {
    if (this.knownRole === undefined) this.knownRole = roleOf(this);
    return this.knownRole;
  }

  /** The first valid token of the `role` attribute. */
  get explicitRole(): string | null {
    return explicitRoleOf(this);
  }

  get name(): string {
    return nameOf(this);
  }

  /** Whether the name gives a screen reader anything to say. Quicker than reading `name`. */
  get hasName(): boolean {
    return hasName(this);
  }

  get description(): string {
    return descriptionOf(this);
  }

  /** Neither it nor an ancestor is left out of rendering. It may still be invisible. */
  get isRendered(): boolean {
    if (this.knownRendered !== undefined) return this.knownRendered;
    if (this.parent && this.parent.knownRendered === undefined) {
      // A loop, so that a tree may be of any depth.
      const unknown: PageElement[] = [];
      for (let next: PageElement | null = this.parent; next && next.knownRendered === undefined; next = next.parent)
        unknown.push(next);
      for (let next = unknown.pop(); next; next = unknown.pop()) next.knownRendered = readIsRendered(next);
    }
    this.knownRendered = readIsRendered(this);
    return this.knownRendered;
  }

  /** Assistive technology can reach it. */
  get isExposed(): boolean {
    return isExposed(this);
  }

  get isFocusable(): boolean {
    return isFocusable(this);
  }

  get isTabStop(): boolean {
    return isTabStop(this);
  }

  get isDisabled(): boolean {
    return isDisabled(this);
  }

  /** The state of an `input` element's `type` attribute; empty for other elements. */
  get inputType(): string {
    return this.tag === 'input' ? (this.dom as HTMLInputElement).type : '';
  }

  has(attribute: string): boolean {
    return this.attributeNames.includes(attribute);
  }

  attribute(name: string): string | null {
    return this.attributeNames.includes(name) ? this.dom.getAttribute(name) : null;
  }

  /** An attribute as a keyword: trimmed, in lower case, and empty if absent. */
  keyword(name: string): string {
    return this.attribute(name)?.trim().toLowerCase() ?? '';
  }

  /** An ARIA attribute, or else the default that ElementInternals gives it. Trimmed, and empty if absent. */
  aria(name: string): string {
    return (this.attribute(name) ?? this.privateSemantics?.values[name])?.trim() ?? '';
  }

  isAriaTrue(name: string): boolean {
    return (this.privateSemantics !== undefined || this.has(name)) && this.aria(name).toLowerCase() === 'true';
  }

  /** Whether the other is this element or lies inside it. For elements of a page that has been walked. */
  contains(other: PageElement): boolean {
    return this.order <= other.order && other.order < this.end;
  }
}
