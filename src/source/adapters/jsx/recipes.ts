import type { JSXAttribute, Node } from '@babel/types';
import { Refusal } from '../../refusal.js';
import type { SourceFile } from '../../source-file.js';
import type { ElementRecipe, PropRecipe, Recipe } from './in-page/rework.js';
import {
  attributesOf,
  childrenOf,
  isJsx,
  type JsxNode,
  type JsxTree,
  jsxNameOf,
  jsxTreeOf,
  literalOf,
  type NodePath,
  nameOf,
  spanOf,
} from './syntax.js';

export interface Rework {
  childCount: number;
  recipe: Recipe;
}

/** Reads what has changed from the two texts, so that what is tried is what would be written. */
class Comparison {
  private readonly file: SourceFile;
  private readonly before: JsxTree;
  private readonly after: JsxTree;

  constructor(file: SourceFile, before: JsxTree, after: JsxTree) {
    this.file = file;
    this.before = before;
    this.after = after;
  }

  reworks(): Map<string, Rework> {
    const reworks = new Map<string, Rework>();
    for (const [stableId, old] of this.before.elements) {
      const recipe = this.recipeFor(old, this.after.elements.get(stableId));
      if (recipe !== undefined) reworks.set(stableId, { childCount: childrenOf(old.node).length, recipe });
    }
    return reworks;
  }

  /** Nothing if it is as it was. What has happened around a child of other JSX is in its parent's recipe. */
  private recipeFor(old: NodePath<JsxNode>, now: NodePath<JsxNode> | undefined): Recipe | undefined {
    const isChild = isJsx(old.parent?.node);
    if (!now) return isChild ? undefined : null;
    const own = this.changesTo(old.node, now.node);
    let top: NodePath = now;
    while (!isChild && top.parent && this.isNew(top.parent.node)) top = top.parent;
    if (top !== now) return this.partOf(top.node, new Map([[this.stableIdOf(now.node), own]]));
    const isSame = own.tag === undefined && !own.children && own.without.length + Object.keys(own.props).length === 0;
    return isSame ? undefined : own;
  }

  private changesTo(old: JsxNode, now: JsxNode): ElementRecipe {
    const oldChildren = childrenOf(old).map((child, index) => (typeof child === 'string' ? child : index));
    const known = new Map(
      childrenOf(old).flatMap((child, index) => (typeof child === 'string' ? [] : [[`${child.start}`, index]])),
    );
    const children = childrenOf(now).map((child) => this.partOf(child, known));
    const [oldProps, props] = [this.propsOf(old, old, (node) => `${node.start}`), this.propsOf(now, old)];
    const differ = (one: unknown, other: unknown): boolean => JSON.stringify(one) !== JSON.stringify(other);
    return {
      tag: jsxNameOf(old) === jsxNameOf(now) ? undefined : jsxNameOf(now),
      without: Object.keys(oldProps).filter((name) => !Object.hasOwn(props, name)),
      props: Object.fromEntries(Object.entries(props).filter(([name, prop]) => differ(prop, oldProps[name]))),
      children: differ(oldChildren, children) ? children : undefined,
    };
  }

  /** `known` has the recipes for what was there before, by stable id. */
  private partOf(node: Node | string, known: ReadonlyMap<string, Recipe>): Recipe {
    if (typeof node === 'string') return node;
    const recipe = known.get(this.stableIdOf(node));
    if (recipe !== undefined) return recipe;
    if (!isJsx(node) || !this.isNew(node)) throw new Refusal();
    const children = childrenOf(node).map((child) => this.partOf(child, known));
    return { tag: jsxNameOf(node), isNew: true, without: [], props: this.propsOf(node), children };
  }

  private propsOf(
    node: JsxNode,
    old?: JsxNode,
    stableIdOf = (each: Node) => this.stableIdOf(each),
  ): Record<string, PropRecipe> {
    const propOf = ({ value }: JSXAttribute): PropRecipe => {
      if (!value || literalOf(value) !== undefined) return { value: literalOf(value) };
      const holder = old && attributesOf(old).find((each) => `${each.value?.start}` === stableIdOf(value));
      if (!holder) throw new Refusal();
      return { from: nameOf(holder.name) };
    };
    return Object.fromEntries(attributesOf(node).map((attribute) => [nameOf(attribute.name), propOf(attribute)]));
  }

  private stableIdOf(node: Node): string {
    return this.file.stableIdAt(spanOf(node).start);
  }

  private isNew(node: Node): boolean {
    return isJsx(node) && !this.before.elements.has(this.stableIdOf(node));
  }
}

/** By the stable ids of the original's JSX. Empty if the edits are not all of a kind that can be tried. */
export async function reworksOf(file: SourceFile): Promise<Map<string, Rework>> {
  const [before, after] = await Promise.all([jsxTreeOf(file.original), jsxTreeOf(file)]);
  try {
    return before && after ? new Comparison(file, before, after).reworks() : new Map();
  } catch (error) {
    if (error instanceof Refusal) return new Map();
    throw error;
  }
}
