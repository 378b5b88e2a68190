import { callerOf, type Fiber, fiberOf, type Origin, outerOriginOf } from './fiber.js';

/** Where one piece of JSX was run, as React tells it. Lines and columns are from 1. */
export interface Clue {
  /** React 19 knows the call in a script, and React 18 what the compiler noted about the source. */
  kind: 'call' | 'note';
  file: string;
  line: number;
  column: number;
  /** Set if the clue may be about JSX that has since given way to other JSX. Values other than strings are null. */
  props?: Record<string, string | null>;
}

export interface Rendering {
  tag: string;
  /** For the element, and then for each component around it whose code made the one before. */
  clues: (Clue | null)[];
  /** Its place among the elements that the same code has made, from 0, and their number. */
  nth: number;
  count: number;
}

interface ReactElement extends Origin {
  type?: unknown;
  props?: { children?: unknown };
}

const MOST_OWNERS = 30;
const FRAGMENT = Symbol.for('react.fragment');

/** The fibers that are on screen. An element or an owner may point at a fiber's twin from the render before. */
export class CurrentFibers {
  readonly hosts: Fiber[] = [];
  private readonly current = new Map<Origin, Fiber>();
  private readonly parents = new Map<Fiber, Fiber>();
  private readonly given = new Map<Fiber, Map<unknown, ReactElement>>();

  /** Takes in the whole tree of a fiber. */
  include(member: Fiber): void {
    if (this.current.has(member)) return;
    let top = member;
    while (top.return) top = top.return;
    const root = (top.stateNode as { current?: Fiber } | null)?.current;
    const pending = root && !this.current.has(root) ? [root] : [];
    for (let fiber = pending.pop(); fiber; fiber = pending.pop()) {
      this.current.set(fiber, fiber).set(fiber.alternate ?? fiber, fiber);
      if (typeof fiber.type === 'string') this.hosts.push(fiber);
      for (let child = fiber.child; child; child = child.sibling) {
        this.parents.set(child, fiber);
        pending.push(child);
      }
    }
  }

  /** From the inside out. It ends where React has not kept a stack, as it does after 10,000 elements in a second. */
  *cluesOf(start: Origin): Generator<Clue | null> {
    let next: Origin | undefined = start;
    for (let depth = 0; next && depth < MOST_OWNERS; depth++) {
      const fiber = this.current.get(next);
      const origin: Origin = fiber ?? next;
      const { _debugSource: note, _debugStack: stack } = origin;
      if (note) yield { kind: 'note', file: note.fileName, line: note.lineNumber, column: note.columnNumber ?? 0 };
      else if (!stack) yield null;
      else {
        // React 19 keeps a fiber's first stack, also when other JSX with the same tag takes its place.
        const element = fiber?.alternate ? this.elementOf(fiber) : origin;
        const caller = callerOf(element ?? origin);
        if (!caller) return;
        yield { kind: 'call', ...caller, props: fiber && !element ? propsIn(fiber) : undefined };
      }
      next = outerOriginOf(origin);
    }
  }

  /** A fiber as it is now, with the element that it was last given if that is to be had. */
  latestOf(stale: Fiber): { fiber: Fiber; element: Origin | undefined; parent: Fiber | undefined } {
    this.include(stale);
    const fiber = this.current.get(stale) ?? stale;
    return { fiber, element: this.elementOf(fiber), parent: this.parents.get(fiber) };
  }

  /** The latest element of a fiber is to be had if its parent was given that as a child. */
  private elementOf(fiber: Fiber): ReactElement | undefined {
    const parent = this.parents.get(fiber);
    if (!parent) return undefined;
    if (!this.given.has(parent)) {
      // The fiber of a fragment or a list has its children for props.
      const props = parent.memoizedProps as ReactElement['props'] | null;
      const children = [props?.children ?? props].flat() as (ReactElement | null)[];
      const elements = children.flatMap((child) => (child?.type === FRAGMENT ? child.props?.children : child));
      this.given.set(parent, new Map((elements as ReactElement[]).map((element) => [element?.props, element])));
    }
    return this.given.get(parent)?.get(fiber.memoizedProps);
  }
}

const propsIn = ({ memoizedProps }: Fiber): Clue['props'] =>
  Object.fromEntries(
    Object.entries(memoizedProps ?? {}).map(([name, value]) => [name, typeof value === 'string' ? value : null]),
  );

function codeKeyOf(fibers: CurrentFibers, host: Fiber): string {
  for (const clue of fibers.cluesOf(host)) if (clue) return `${host.type} ${clue.file} ${clue.line} ${clue.column}`;
  return '';
}

/** Empty if a development build of React has made none of them. */
export function renderingsOf(elements: readonly Element[]): (Rendering | null)[] {
  const wanted = elements.map(fiberOf).filter((fiber): fiber is Fiber => fiber?._debugOwner !== undefined);
  if (wanted.length === 0) return [];
  const fibers = new CurrentFibers();
  for (const fiber of wanted) fibers.include(fiber);

  const tags = new Set(wanted.map(({ type }) => type));
  const counts = new Map<string, number>();
  const found = new Map<unknown, { host: Fiber; key: string; nth: number }>();
  for (const host of fibers.hosts.filter(({ type }) => tags.has(type))) {
    const key = codeKeyOf(fibers, host);
    const nth = counts.get(key) ?? 0;
    counts.set(key, nth + 1);
    if (key) found.set(host.stateNode, { host, key, nth });
  }
  return elements.map((element) => {
    const { host, key = '', nth = 0 } = found.get(element) ?? {};
    return host ? { tag: `${host.type}`, clues: [...fibers.cluesOf(host)], nth, count: counts.get(key) ?? 1 } : null;
  });
}
