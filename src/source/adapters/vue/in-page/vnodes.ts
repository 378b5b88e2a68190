// A development build of Vue keeps each element's virtual node, and in that the component whose template made it.

interface VNode {
  type:
    | string
    | symbol
    | { displayName?: string; name?: string; __name?: string; __file?: string; __isTeleport?: boolean };
  props: Record<string, unknown> | null;
  key: unknown;
  children: unknown;
  el: Node | null;
  ctx?: Instance | null;
  component?: Instance | null;
  suspense?: { activeBranch: VNode | null } | null;
}

interface Instance {
  type: { __file?: string };
  root: Instance;
  vnode: VNode;
  subTree: VNode;
}

/** One rendering of a tag: an element, or the use of a component. Its indexes are among these records. */
export interface VNodeRecord {
  name: string;
  isComponent: boolean;
  /** The file whose template holds the tag. */
  file?: string;
  /** The use of that file's component. */
  owner?: number;
  /** The tag around it in that template, or -1 at the top. Not set if that is not known. */
  parent?: number;
  /** A value that is no string is null. */
  props: Record<string, string | null>;
  /** Its own, or that of the `<template>` around it. */
  key?: number;
}

export interface VueMark {
  framework: 'vue';
  /** An index among the records. */
  vnode: number;
}

/** For each component whose template is being rendered, the record of its innermost tag so far. */
interface OpenTag {
  owner: Instance | null | undefined;
  index: number;
  outer: OpenTag | undefined;
}

const LONGEST_VALUE = 200;
/** The tree of a template has no tag for these. */
const TRANSPARENT = /^(Transition|KeepAlive)$/;

function nameOf({ type }: VNode): string {
  if (typeof type === 'symbol') return '';
  return typeof type === 'string' ? type : (type.displayName ?? type.name ?? type.__name ?? '');
}

const isGroup = (vnode: VNode): boolean =>
  typeof vnode.type === 'symbol' ||
  (typeof vnode.type !== 'string' && (Boolean(vnode.type.__isTeleport) || TRANSPARENT.test(nameOf(vnode))));

function childrenOf({ component, suspense, children }: VNode): VNode[] {
  const inside = component?.subTree ?? suspense?.activeBranch;
  if (inside) return [inside];
  return Array.isArray(children) ? children.filter((child) => child?.type) : [];
}

function propsOf({ props }: VNode): VNodeRecord['props'] {
  const entries = Object.entries(props ?? {});
  const isShort = (value: unknown): boolean => typeof value === 'string' && value.length <= LONGEST_VALUE;
  return Object.fromEntries(entries.map(([name, value]) => [name, isShort(value) ? (value as string) : null]));
}

/** Records what the page's apps have rendered, in order. */
export class VNodeReader {
  readonly records: VNodeRecord[] = [];
  private readonly indexes = new Map<Node | Instance, number>();
  private readonly roots = new Set<Instance>();

  markOf(element: Element): VueMark | undefined {
    const vnode: VNode | undefined = Reflect.get(element, '__vnode');
    if (!vnode?.ctx) return undefined;
    this.readApp(vnode.ctx.root);
    // An update skips what is static, so the newest tree may not know its element.
    return { framework: 'vue', vnode: this.indexes.get(element) ?? this.add(vnode, undefined, vnode.key) };
  }

  private readApp(root: Instance): void {
    if (this.roots.has(root)) return;
    this.roots.add(root);
    const pending: { vnode: VNode; open?: OpenTag; groupKey?: unknown }[] = [{ vnode: root.subTree }];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { vnode, groupKey } = next;
      let { open } = next;
      if (!isGroup(vnode)) {
        let around = open;
        while (around && around.owner !== vnode.ctx) around = around.outer;
        open = { owner: vnode.ctx, index: this.add(vnode, around?.index ?? -1, vnode.key ?? groupKey), outer: open };
      }
      const key = typeof vnode.type === 'symbol' ? vnode.key : undefined;
      for (const child of childrenOf(vnode).toReversed()) pending.push({ vnode: child, open, groupKey: key });
    }
  }

  private add(vnode: VNode, parent: number | undefined, key: unknown): number {
    const { ctx, component, el, type } = vnode;
    const file = ctx?.type.__file;
    const subject = typeof type === 'string' ? el : component;
    if (subject) this.indexes.set(subject, this.records.length);
    this.records.push({
      name: nameOf(vnode),
      isComponent: typeof type !== 'string',
      file,
      owner: ctx ? this.indexes.get(ctx) : undefined,
      parent,
      props: file ? propsOf(vnode) : {},
      key: typeof key === 'number' ? key : undefined,
    });
    return this.records.length - 1;
  }
}
