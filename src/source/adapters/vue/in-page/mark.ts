// A development build of Vue keeps each element's virtual node, and in that the component whose template made it.

interface VNode {
  type: string | { name?: string; __name?: string; __file?: string };
  props: Record<string, unknown> | null;
  key: unknown;
  ctx?: { vnode: VNode } | null;
}

/** A tag that was rendered: the element's own, or the use of a component. */
export interface VueLevel {
  name: string;
  /** The file whose template holds it. */
  file?: string;
  /** A value that is no string is null. */
  props: Record<string, string | null>;
  key?: number;
}

export interface VueMark {
  framework: 'vue';
  /** From the element outwards. */
  levels: VueLevel[];
}

const MOST_LEVELS = 30;
const LONGEST_VALUE = 200;

function levelOf({ type, props, key, ctx }: VNode): VueLevel {
  const owner = ctx?.vnode.type;
  const values = Object.entries(props ?? {}).map(([name, value]) => [
    name,
    typeof value === 'string' && value.length <= LONGEST_VALUE ? value : null,
  ]);
  return {
    name: typeof type === 'string' ? type : (type.name ?? type.__name ?? ''),
    file: typeof owner === 'string' ? undefined : owner?.__file,
    props: Object.fromEntries(values),
    key: typeof key === 'number' ? key : undefined,
  };
}

export function vueMarkOf(element: Element): VueMark | undefined {
  const levels: VueLevel[] = [];
  let vnode: VNode | undefined = Reflect.get(element, '__vnode');
  for (; vnode?.ctx && levels.length < MOST_LEVELS; vnode = vnode.ctx.vnode) {
    // The wrapper of a component that is loaded on demand stands between that and its use.
    const owner = vnode.ctx.vnode.type;
    if (typeof owner === 'string' || owner.name !== 'AsyncComponentWrapper') levels.push(levelOf(vnode));
  }
  return levels.some(({ file }) => file) ? { framework: 'vue', levels } : undefined;
}
