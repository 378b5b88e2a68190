import { groupsByKey } from '../../../page/groups.js';
import { labelsFrom, readAll, type State } from './automaton.js';
import { elementNameOf, exactLikeness, mayRender } from './likeness.js';
import type { PageNode } from './page-node.js';
import {
  type ComponentLookup,
  contentListsIn,
  type LooseList,
  type Maker,
  PatternBuilder,
  UNPLACED,
} from './pattern.js';
import { type Position, Scope } from './scope.js';
import { isOpaque, nodesIn, type Template, type TreeElement } from './template.js';

/** What a development build tells of an element. */
export interface Clue {
  /** One of these has made it. There is none if it is known to come from no template. */
  tags: ReadonlySet<TreeElement>;
  /** A library's component has made it, and the tags are uses of that. */
  isIndirect?: boolean;
  /** It may as well come from something that is no template. */
  mayBeOther?: boolean;
  /** The build has named the very tag, so it counts however the element has changed since. */
  isExact?: boolean;
  /** The same for the use of the component that holds the tag, for the use of the one that holds that, and so on. */
  uses?: readonly ReadonlySet<TreeElement>[];
}

export interface MatcherOptions {
  templates: readonly Template[];
  /** The template that a component's tag, or an include, stands for. */
  componentOf?: ComponentLookup;
  clueOf?(node: PageNode): Clue | undefined;
}

/** With no clue, a tag must share this many literal characters with an element that something else may have made. */
const LEAST_SHARED = 10;
/** The same for a tag that does not account for all of the element. */
const LEAST_SHARED_IF_CHANGED = 40;

/** How far a tag agrees with an element, at any depth. */
interface Likeness {
  /** The number of literal characters that they share. */
  shared: number;
  /** The tag accounts for each attribute, text and element. */
  isExact: boolean;
}

/** That of something which may render anything. */
const UNTOLD: Likeness = { shared: 0, isExact: true };

const isPosition = (maker: Maker): maker is Position => maker !== 'other';
const placedChildrenOf = ({ children }: PageNode): PageNode[] => children.filter(({ name }) => !UNPLACED.test(name));

function onlyOneOf<Item>(items: Iterable<Item>): Item | undefined {
  const [first, ...others] = new Set(items);
  return others.length === 0 ? first : undefined;
}

function usesOf({ scope }: Position): TreeElement[] {
  const uses: TreeElement[] = [];
  for (let { use } = scope; use; use = use.scope.use) uses.push(use.tag);
  return uses;
}

/**
 * Finds the tags of one page's elements. It goes down from the root, and reads the children of each element against
 * what the element's possible tags can render. An element has a tag only if no other way to render it is left.
 */
export class TagMatcher {
  private readonly componentOf: ComponentLookup;
  private readonly clueOf: (node: PageNode) => Clue | undefined;
  private readonly guess = new Scope(undefined, true);
  private readonly tagsByName: Map<string, TreeElement[]>;
  private readonly looseLists: (LooseList & { outermost: Position[] })[] = [];
  private readonly makers = new Map<PageNode, Maker[]>();
  private readonly raw = new Set<PageNode>();
  private readonly likenesses = new Map<PageNode, Map<Position, Likeness>>();
  private readonly candidates = new Map<PageNode, ReadonlySet<TreeElement>>();

  constructor({ templates, componentOf = () => undefined, clueOf = () => undefined }: MatcherOptions) {
    this.componentOf = componentOf;
    this.clueOf = clueOf;
    const tags = templates.flatMap(({ elements }) => elements);
    this.tagsByName = groupsByKey(tags, elementNameOf);
    const used = new Set(tags.map((tag) => (tag.isComponent || tag.isHost ? componentOf(tag) : undefined)));
    const entry = new Scope(undefined, false);
    for (const template of templates) {
      this.addLooseList({ nodes: template.nodes, scope: used.has(template) ? this.guess : entry, isWhole: true });
      for (const nodes of [...nodesIn(template.nodes)].flatMap(contentListsIn))
        this.addLooseList({ nodes, scope: this.guess, isWhole: false });
    }
  }

  /** The tags that may have made an element. There is none unless it is sure that one of them has. */
  tagsOf(node: PageNode): TreeElement[] {
    const candidates = this.candidatesOf(node);
    if (this.isFromTemplate(node) && candidates.size <= 1) return [...candidates];
    const makers = this.makersOf(node);
    if (!makers.every(isPosition)) return [];
    return [...new Set(this.bestOf(makers, node).map(({ tag }) => tag))];
  }

  /** The use of the component that holds an element's tag, and the uses around that, as far as they are sure. */
  usesOf(node: PageNode, tag: TreeElement): TreeElement[] {
    const positions = this.makersOf(node).filter(isPosition);
    const own = positions.filter((position) => position.tag === tag && !position.scope.isGuess);
    const chains = this.bestOf(own, node).map(usesOf);
    const sure: TreeElement[] = [];
    for (let level = 0; ; level++) {
      const told = this.clueOf(node)?.uses?.[level];
      const use = onlyOneOf(told ?? []) ?? onlyOneOf(chains.map((chain) => chain[level]));
      if (!use) return sure;
      sure.push(use);
    }
  }

  isIndirect(node: PageNode, tag: TreeElement): boolean {
    return isOpaque(tag) || Boolean(this.clueOf(node)?.isIndirect);
  }

  /** The tags that could have made an element, wherever it is. */
  candidatesOf(node: PageNode): ReadonlySet<TreeElement> {
    if (!this.candidates.has(node)) {
      const clue = this.clueOf(node);
      const fits = (tag: TreeElement): boolean => (isOpaque(tag) ? this.isFromTemplate(node) : mayRender(tag, node));
      const pool = [...(clue?.tags ?? this.tagsByName.get(node.name) ?? [])];
      this.candidates.set(node, new Set(clue?.isExact || clue?.isIndirect ? pool : pool.filter(fits)));
    }
    return this.candidates.get(node) as ReadonlySet<TreeElement>;
  }

  private isFromTemplate(node: PageNode): boolean {
    const clue = this.clueOf(node);
    return clue !== undefined && !clue.mayBeOther;
  }

  private addLooseList(list: LooseList): void {
    const start = new PatternBuilder(this.componentOf, []).sequence(list.nodes, list.scope, { next: [] });
    this.looseLists.push({ ...list, outermost: [...labelsFrom(start)].filter(isPosition) });
  }

  private accepts(maker: Maker, node: PageNode): boolean {
    const clue = this.clueOf(node);
    if (maker === 'other') return !this.isFromTemplate(node) || this.candidatesOf(node).size === 0;
    if (!this.candidatesOf(node).has(maker.tag)) return false;
    return usesOf(maker).every((use, level) => clue?.uses?.[level]?.has(use) ?? true);
  }

  private makersOf(node: PageNode): Maker[] {
    const unread: PageNode[] = [];
    for (let next: PageNode | undefined = node; next && !this.makers.has(next); next = next.parent) unread.push(next);
    for (const each of unread.reverse()) {
      const { parent } = each;
      if (UNPLACED.test(each.name)) this.makers.set(each, this.narrowed([], each));
      else if (parent && this.isRaw(parent)) this.markRaw(each);
      else if (parent) this.read(placedChildrenOf(parent), this.makers.get(parent) ?? ['other']);
      else this.read([each], ['other']);
    }
    return this.makers.get(node) ?? ['other'];
  }

  /** Its content comes from a string, which may repeat what a template has. */
  private isRaw(node: PageNode): boolean {
    const makers = this.makers.get(node) ?? [];
    return (
      this.raw.has(node) || (makers.length > 0 && makers.every((maker) => isPosition(maker) && maker.tag.contentFrom))
    );
  }

  private markRaw(node: PageNode): void {
    const isKnown = this.isFromTemplate(node);
    if (!isKnown) this.raw.add(node);
    this.makers.set(node, isKnown ? this.narrowed([], node) : ['other']);
  }

  private read(siblings: readonly PageNode[], ofParent: readonly Maker[]): void {
    const possible = new Set(siblings.flatMap((node) => [...this.candidatesOf(node)]));
    const lists = this.looseLists.filter(({ outermost }) => outermost.some(({ tag }) => possible.has(tag)));
    const found = siblings.map(() => new Set<Maker>());
    for (const parent of ofParent) {
      const end: State<Maker> = { next: [] };
      const start = new PatternBuilder(this.componentOf, lists).inside(parent, end);
      const makers =
        readAll(start, end, siblings, (maker, node) => this.accepts(maker, node)) ?? this.inAnyOrder(start, siblings);
      for (const [index, ofNode] of makers.entries()) for (const maker of ofNode) found[index]?.add(maker);
    }
    for (const [index, node] of siblings.entries())
      this.makers.set(node, this.narrowed([...(found[index] as Set<Maker>)], node));
  }

  /** For children that a script has added to, or moved. */
  private inAnyOrder(start: State<Maker>, siblings: readonly PageNode[]): Maker[][] {
    const positions = [...labelsFrom(start)].filter(isPosition).map(({ tag }) => this.guess.at(tag));
    const makers: Maker[] = [...positions, 'other'];
    return siblings.map((node) => makers.filter((maker) => this.accepts(maker, node)));
  }

  private narrowed(found: Maker[], node: PageNode): Maker[] {
    let makers = found;
    if (!found.some(isPosition)) {
      const anywhere: Maker[] = [...this.candidatesOf(node)].map((tag) => this.guess.at(tag));
      makers = this.accepts('other', node) ? [...anywhere, 'other'] : anywhere;
    }
    if (makers.length === 1) return makers;
    const positions = makers.filter(isPosition);
    const least = makers.includes('other') ? LEAST_SHARED : 1;
    const likenesses = positions.map((position) => this.likenessOf(position, node));
    if (likenesses.some(({ isExact, shared }) => isExact && shared >= least)) return this.bestOf(positions, node);
    return likenesses.some(({ shared }) => shared >= LEAST_SHARED_IF_CHANGED) ? positions : makers;
  }

  /** Those that account for all of the element, and any that shares more with it though a script has changed it. */
  private bestOf(positions: Position[], node: PageNode): Position[] {
    if (positions.length <= 1) return positions;
    const exact = positions.map((position) => this.likenessOf(position, node)).filter(({ isExact }) => isExact);
    const most = Math.max(...exact.map(({ shared }) => shared));
    return positions.filter((position) => {
      const { isExact, shared } = this.likenessOf(position, node);
      return isExact || shared > most;
    });
  }

  private likenessOf(position: Position, node: PageNode): Likeness {
    const known = this.likenesses.get(node) ?? new Map<Position, Likeness>();
    this.likenesses.set(node, known);
    if (!known.has(position)) known.set(position, this.measure(position, node));
    return known.get(position) as Likeness;
  }

  private measure(position: Position, node: PageNode): Likeness {
    const { tag, scope } = position;
    if (this.isIndirect(node, tag)) return UNTOLD;
    const own = exactLikeness(tag, node, scope.use?.tag);
    const children = placedChildrenOf(node);
    const likenessOf = (maker: Maker, child: PageNode): Likeness =>
      maker === 'other' ? UNTOLD : this.likenessOf(maker, child);
    const isExact = (maker: Maker, child: PageNode): boolean =>
      maker === 'other' || (this.accepts(maker, child) && likenessOf(maker, child).isExact);
    const end: State<Maker> = { next: [] };
    const start = new PatternBuilder(this.componentOf, []).inside(position, end);
    const exact = readAll(start, end, children, isExact);
    const makers = exact ?? this.inAnyOrder(start, children);
    let shared = own ?? 0;
    for (const [index, child] of children.entries())
      shared += Math.max(0, ...(makers[index] ?? []).map((maker) => likenessOf(maker, child).shared));
    return { shared, isExact: own !== undefined && exact !== undefined };
  }
}
