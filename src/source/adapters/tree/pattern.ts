import type { State } from './automaton.js';
import type { Position, Scope } from './scope.js';
import { isOpaque, type Template, type TreeBlock, type TreeElement, type TreeNode, type TreeSlot } from './template.js';

/** What may have made an element: a tag, or something that is in no template. */
export type Maker = Position | 'other';

/** Nodes that render next to each other at a place that their template does not tell, as a page does in a router. */
export interface LooseList {
  nodes: TreeNode[];
  scope: Scope;
  /** It is a whole template, and not content for a component. */
  isWhole: boolean;
}

export type ComponentLookup = (tag: TreeElement) => Template | undefined;

type Step = State<Maker>;

/** Builds and servers move, add and remove these. */
export const UNPLACED = /^(script|style|link|template|noscript|astro-dev-toolbar|vite-error-overlay)$/;

/** A component may use itself with no element in between. */
const MOST_NESTED_COMPONENTS = 8;

const slotOf = (node: TreeNode): string => (node.kind === 'block' ? (node.slot ?? '') : '');
const isBlank = (node: TreeNode): boolean => node.kind === 'text' && node.text.trim() === '';

/**
 * Makes an automaton that reads the sequences of sibling elements that some nodes can render. Each method gets the state
 * that follows its part, and returns the part's first.
 */
export class PatternBuilder {
  private readonly componentOf: ComponentLookup;
  private readonly looseLists: readonly LooseList[];
  private depth = 0;
  /** Set while the loose lists are being added: the state from which each of them starts. */
  private hub: Step | undefined;

  constructor(componentOf: ComponentLookup, looseLists: readonly LooseList[]) {
    this.componentOf = componentOf;
    this.looseLists = looseLists;
  }

  /** For the children of an element. */
  inside(maker: Maker, next: Step): Step {
    if (maker === 'other') return this.anything(next);
    const { tag, scope } = maker;
    const template = tag.isHost ? this.componentOf(tag) : undefined;
    if (template) return this.sequence(template.nodes, scope.enter(tag), next);
    if (tag.isHost || isOpaque(tag)) return this.library(maker, next);
    // A script may fill an empty element, and dialogs and tools add theirs to the body.
    if (tag.contentFrom || tag.children.every(isBlank)) return this.anything(next);
    return this.sequence(tag.children, scope, tag.name === 'body' ? this.anything(next) : next);
  }

  sequence(nodes: readonly TreeNode[], scope: Scope, next: Step): Step {
    return nodes.reduceRight((following, node) => this.node(node, scope, following), next);
  }

  private node(node: TreeNode, scope: Scope, next: Step): Step {
    switch (node.kind) {
      case 'text':
        return next;
      case 'code':
        return node.givesMarkup ? this.anything(next) : next;
      case 'slot':
        return this.slot(node, scope, next);
      case 'block':
        return this.block(node, scope, next);
      case 'element':
        return this.element(scope.at(node), next);
    }
  }

  private block({ flow, branches }: TreeBlock, scope: Scope, next: Step): Step {
    if (flow === 'detached') return next;
    const fork: Step = { next: flow === 'loop' ? [next] : [] };
    for (const branch of branches) fork.next.push(this.sequence(branch, scope, flow === 'loop' ? fork : next));
    return fork;
  }

  private slot({ name, fallback }: TreeSlot, scope: Scope, next: Step): Step {
    const { use } = scope;
    const unfilled = this.sequence(fallback, scope, next);
    if (!use) return { next: [unfilled, this.anything(next)] };
    const content = use.tag.children.filter((child) => slotOf(child) === name && !isBlank(child));
    if (content.length === 0) return unfilled;
    const filled = this.sequence(content, use.scope, next);
    return content.every(({ kind }) => kind === 'block') ? { next: [filled, unfilled] } : filled;
  }

  private element(position: Position, next: Step): Step {
    const { tag, scope } = position;
    if (!isOpaque(tag)) return UNPLACED.test(tag.name) ? next : { label: position, next: [next] };
    const template = this.componentOf(tag);
    if (!template) return this.library(position, next);
    if (this.depth === MOST_NESTED_COMPONENTS) return this.anything(next);
    this.depth++;
    const first = this.sequence(template.nodes, scope.enter(tag), next);
    this.depth--;
    return first;
  }

  /** A library's component renders elements of its own, the content of its use, and any of the project's components. */
  private library(use: Position, next: Step): Step {
    const { tag, scope } = use;
    const loop: Step = { next: [next] };
    loop.next.push({ label: use, next: [loop] }, this.anything(loop, true));
    const slots = new Set(tag.children.map(slotOf));
    for (const slot of slots) {
      const content = tag.children.filter((child) => slotOf(child) === slot);
      loop.next.push(this.sequence(content, scope, loop));
    }
    return loop;
  }

  private anything(next: Step, isWholeOnly = false): Step {
    if (this.hub) {
      // A gap in a loose list leads back to where the lists start. That reads a few more sequences, and no fewer.
      this.hub.next.push(next);
      return { next: [next, this.hub] };
    }
    const hub: Step = { next: [next] };
    hub.next.push({ label: 'other', next: [hub] });
    this.hub = hub;
    for (const { nodes, scope, isWhole } of this.looseLists) {
      if (isWhole || !isWholeOnly) hub.next.push(this.sequence(nodes, scope, hub));
    }
    this.hub = undefined;
    return hub;
  }
}

/** The lists in a template that may render where no other template says so. */
export function contentListsIn(node: TreeNode): TreeNode[][] {
  if (node.kind === 'block' && node.flow === 'detached') return node.branches;
  if (node.kind !== 'element' || !(node.isComponent || node.isHost) || node.rendersAs) return [];
  const slots = new Set(node.children.map(slotOf));
  return [...slots].map((slot) => node.children.filter((child) => slotOf(child) === slot));
}
