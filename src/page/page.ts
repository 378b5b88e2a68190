import { WordedError } from '../messages/fields.js';
import type { Rgba } from './colour/rgba.js';
import { DOCUMENT_FRAGMENT_NODE, DOCUMENT_NODE, listOf, safely, unshadowed } from './dom.js';
import { PageElement } from './element.js';
import { Evidence } from './evidence.js';
import { type Column, pageFact } from './facts.js';
import { flatParentOf } from './flat-tree.js';
import { Inquiries } from './inquiries.js';
import type { PrivateSemantics, PrivateSemanticsReader } from './private-semantics.js';
import { simulatedStyleOf } from './simulated-style.js';

export type Root = Document | Element | DocumentFragment;

/** What a frame's document inherits from the page around it. Plain data, as it may cross processes. */
export interface Embedding {
  isExposed: boolean;
  isVisible: boolean;
  isInert: boolean;
  isDark: boolean;
  /** The colours that may show through a transparent document. */
  backdrop: Rgba[];
}

/** What the page around a frame needs to know of its document. */
export interface FrameContent {
  hasVisibleTabStop: boolean;
}

export interface PageOptions {
  embedding?: Embedding;
  readPrivateSemantics?: PrivateSemanticsReader;
  /** The tag of an element that is no part of the page, such as the overlay’s. */
  foreignTag?: string;
  /** The top document is Storybook's, and only the story in it is audited. */
  isStory?: boolean;
  inquiries?: Inquiries;
  /** Each failing element gets a finding of its own, with its path. */
  withPaths?: boolean;
}

export const MAX_ELEMENTS = 500_000;

export class PageTooLargeError extends WordedError {
  constructor() {
    super('The page has more than 500,000 elements, which is too many to check. Split it, or check a part of it.');
  }
}

const noStyle = new Proxy({}, { get: () => '' }) as CSSStyleDeclaration;

/** The model of one document, for one audit. */
export class Page {
  readonly root: Root;
  readonly document: Document;
  readonly window: (Window & typeof globalThis) | null;
  /** Set when the document lies in a frame of the audited page. */
  readonly embedding: Embedding | undefined;
  readonly privateSemantics: ReadonlyMap<Element, PrivateSemantics> | undefined;
  readonly foreignTag: string | undefined;
  readonly isStory: boolean;
  readonly frameContents = new Map<PageElement, FrameContent>();
  readonly evidence = new Evidence();
  readonly inquiries: Inquiries;
  readonly withPaths: boolean;
  readonly facts: unknown[] = [];
  readonly elementFacts: (Column | undefined)[] = [];
  /** The ancestors whose inherited facts are being worked out. */
  readonly pending: PageElement[] = [];
  /** The number of elements that have a model. */
  size = 0;
  /** False for an element that is not in a document, and for a document with no window. */
  readonly hasStyles: boolean;
  /** Whether elements have boxes. They have none in jsdom and happy-dom. */
  readonly hasLayout: boolean;
  private readonly known = new Map<Element, PageElement>();

  constructor(root: Root, options: PageOptions = {}) {
    const dom = safely(root);
    const document = dom.nodeType === DOCUMENT_NODE ? (root as Document) : (dom.ownerDocument as Document);
    this.root = root;
    this.document = unshadowed(document);
    this.window = (this.document.defaultView ?? document.defaultView) as Page['window'];
    this.embedding = options.embedding;
    this.foreignTag = options.foreignTag;
    this.isStory = Boolean(options.isStory) && !options.embedding;
    this.withPaths = options.withPaths ?? false;
    this.inquiries = options.inquiries ?? new Inquiries();
    this.privateSemantics = options.readPrivateSemantics?.(document);
    this.hasStyles = Boolean(this.window) && (root === document || dom.isConnected);
    this.hasLayout = laysOut(this);
  }

  /** Whether the audit covers a whole top-level document, rather than a part, a frame or a story. */
  get isWholePage(): boolean {
    const isDocument = safely(this.root).nodeType === DOCUMENT_NODE || this.root === this.document.documentElement;
    return isDocument && !this.embedding && !this.isStory;
  }

  /** Every element of the flat tree around the root, in order. */
  get all(): readonly PageElement[] {
    return walk(this);
  }

  /** The elements to audit: the root and what lies inside it. */
  get elements(): readonly PageElement[] {
    return scope(this).elements;
  }

  /** The `html` element of an HTML or XHTML document. */
  get html(): PageElement | undefined {
    const top = this.all[0];
    return top?.tag === 'html' ? top : undefined;
  }

  /** The elements to audit that have an `aria-` attribute. */
  get withAria(): readonly PageElement[] {
    return scope(this).withAria;
  }

  withTag(...tags: string[]): PageElement[] {
    return gather(scope(this).byTag, tags);
  }

  /** Any attribute but `class`, which is too common to be worth an index. */
  withAttribute(...names: string[]): PageElement[] {
    const found = gather(scope(this).byAttribute, names);
    return names.length > 1 ? found.filter((element, index) => element !== found[index - 1]) : found;
  }

  /** The rendered elements with one of these roles, which may be any but `generic`. */
  withRole(...roles: string[]): PageElement[] {
    return gather(byRole(this), roles);
  }

  /** Few elements are ever looked up, so only the families of those are indexed. */
  elementOf(node: Element): PageElement {
    const { known } = this;
    const unknown: Element[] = [];
    let next: Element | null = node;
    for (; next && !known.has(next); next = flatParentOf(next, this)) unknown.push(next);
    let element = next && (known.get(next) as PageElement);
    for (let each = unknown.pop(); each; each = unknown.pop()) {
      const parent: PageElement | null = element;
      const family = parent?.childElements ?? [];
      if (family[0] && !known.has(family[0].node)) for (const child of family) known.set(child.node, child);
      element = known.get(each) ?? new PageElement(this, each, parent, safely(each).getRootNode() as ParentNode);
      known.set(each, element);
    }
    return element as PageElement;
  }

  computedStyle(element: PageElement, pseudo?: string): CSSStyleDeclaration {
    if (this.hasLayout) return (this.window as Window).getComputedStyle(element.node, pseudo);
    // jsdom throws for elements with no `style` property, such as MathML's.
    const inline = (element.dom as HTMLElement).style;
    if (!this.window || !this.hasStyles || !inline) return inline ?? noStyle;
    const compute = (): CSSStyleDeclaration => (this.window as Window).getComputedStyle(element.node, pseudo);
    return pseudo ? compute() : simulatedStyleOf(element, compute);
  }
}

function laysOut({ document, hasStyles, window }: Page): boolean {
  if (!hasStyles || !window || !document.documentElement) return false;
  // Tests often give elements a fake size, so this asks for what only a rendering engine has.
  return 'visualViewport' in window && typeof document.getAnimations === 'function' && 'fonts' in window.document;
}

const walk = pageFact((page): PageElement[] => {
  // happy-dom gives a document no root.
  const top = (safely(page.root).getRootNode({ composed: true }) ?? page.root) as Root;
  const topDom = safely(top);
  const isContainer = topDom.nodeType === DOCUMENT_NODE || topDom.nodeType === DOCUMENT_FRAGMENT_NODE;
  const starts = isContainer ? listOf(topDom.children) : [top as Element];

  const all: PageElement[] = [];
  const pending = starts.map((node) => page.elementOf(node)).reverse();
  for (let element = pending.pop(); element; element = pending.pop()) {
    element.order = all.length;
    element.end = all.push(element);
    if (element.end > MAX_ELEMENTS) throw new PageTooLargeError();
    const { childElements } = element;
    for (let index = childElements.length - 1; index >= 0; index--) pending.push(childElements[index] as PageElement);
  }
  for (let index = all.length - 1; index > 0; index--) {
    const { parent, end } = all[index] as PageElement;
    if (parent && parent.end < end) parent.end = end;
  }
  return all;
});

type Index = Map<string, PageElement[]>;

const scope = pageFact((page) => {
  let elements = page.all;
  const dom = safely(page.root);
  if (dom.nodeType === DOCUMENT_FRAGMENT_NODE) {
    const { host } = page.root as ShadowRoot;
    if (host) elements = page.elementOf(host).descendants;
  } else if (dom.nodeType !== DOCUMENT_NODE) {
    const root = page.elementOf(page.root as Element);
    elements = root.order < 0 ? [] : elements.slice(root.order, root.end);
  }

  const byTag: Index = new Map();
  const byAttribute: Index = new Map();
  const withAria: PageElement[] = [];
  for (let index = 0; index < elements.length; index++) {
    const element = elements[index] as PageElement;
    file(byTag, element.tag, element);
    let hasAria = false;
    const names = element.attributeNames;
    for (let at = 0; at < names.length; at++) {
      const name = names[at] as string;
      if (name === 'class') continue;
      file(byAttribute, name, element);
      hasAria ||= name.startsWith('aria-');
    }
    if (hasAria) withAria.push(element);
  }
  return { elements, byTag, byAttribute, withAria };
});

const byRole = pageFact((page) => {
  const index: Index = new Map();
  const { elements } = page;
  for (let at = 0; at < elements.length; at++) {
    const element = elements[at] as PageElement;
    const role = element.isRendered && element.role;
    if (role && role !== 'generic') file(index, role, element);
  }
  return index;
});

function file(index: Index, key: string, element: PageElement): void {
  const list = index.get(key);
  if (list) list.push(element);
  else index.set(key, [element]);
}

function gather(index: Index, keys: string[]): PageElement[] {
  const lists = keys.map((key) => index.get(key)).filter((list) => list !== undefined);
  const found = ([] as PageElement[]).concat(...lists);
  return lists.length > 1 ? found.sort((first, second) => first.order - second.order) : found;
}
