import {
  callerOf,
  codeOf,
  type Fiber,
  fiberOf,
  isFromServer,
  type Origin,
  outerOriginOf,
  ownerNameOf,
  serverFileOf,
} from './fiber.js';

/** Where one piece of JSX was run, as React tells it. Lines and columns are from 1. */
export interface Clue {
  /** React 19 knows the call in a script, and React 18 what the compiler noted about the source. */
  kind: 'call' | 'note';
  file: string;
  line: number;
  column: number;
  /** A server has made the element, and has sent no frame of the app's code. */
  isEmpty?: boolean;
  /** The name of the component that ran it. */
  owner?: string;
  /** Set if the clue may be about JSX that has since given way to other JSX. */
  props?: Props;
}

/** Values other than strings are null. */
export type Props = Record<string, string | null>;

/** An element's place among those that have something in common, from 0, and their number. */
export interface Rank {
  nth: number;
  count: number;
}

export interface Rendering {
  tag: string;
  /** For the element, and then for each component around it whose code made the one before. A production build has none. */
  clues: (Clue | null)[];
  /** For each clue: among the elements that the same code has made by way of that JSX. */
  ranks: Rank[];
  /** For each clue: whether its component is likely to give the element the props that it does not know. */
  passesOn: boolean[];
  props: Props;
  /** For each prop that is a string: among the elements that have the same tag and value. */
  ranksByProp: Record<string, Rank>;
}

interface ReactElement extends Origin {
  type?: unknown;
  props?: { children?: unknown };
  /** What a server component has sent may come wrapped, as something that is loaded lazily. */
  _payload?: { value?: ReactElement };
}

const MOST_OWNERS = 30;
/** A spread, or what a compiler makes of one. */
const SPREADING = /\.\.\.|Object\.assign|_(extends|objectSpread|objectWithout|rest|spread)/;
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
      const owner = ownerNameOf(origin);
      if (note)
        yield { kind: 'note', file: note.fileName, line: note.lineNumber, column: note.columnNumber ?? 0, owner };
      else if (!stack) yield null;
      else {
        // React 19 keeps a fiber's first stack, also when other JSX with the same tag takes its place.
        const element = fiber?.alternate ? this.elementOf(fiber) : origin;
        const caller = callerOf(element ?? origin);
        if (!caller) return;
        const isEmpty = isFromServer(element ?? origin) && serverFileOf(caller.file) === undefined;
        yield { kind: 'call', ...caller, owner, isEmpty, props: fiber && !element ? propsIn(fiber) : undefined };
      }
      next = outerOriginOf(origin);
    }
  }

  /** For a host and each component that has made it: whether that spreads props, with no other host between the two. */
  passingOf(host: Fiber): boolean[] {
    const near = new Set<Origin | undefined>([host]);
    for (let above = this.parents.get(host); above && typeof above.type !== 'string'; above = this.parents.get(above))
      near.add(above);
    const answers: boolean[] = [];
    for (let next: Origin | undefined = host; next && answers.length < MOST_OWNERS; next = outerOriginOf(next)) {
      next = this.current.get(next) ?? next;
      answers.push(near.has(next) && SPREADING.test(codeOf(next as Fiber)));
    }
    return answers;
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
      const elements = children
        .map(unwrapped)
        .flatMap((child) => (child?.type === FRAGMENT ? child.props?.children : child));
      this.given.set(parent, new Map((elements as ReactElement[]).map((element) => [element?.props, element])));
    }
    return this.given.get(parent)?.get(fiber.memoizedProps);
  }
}

const unwrapped = (child: ReactElement | null): ReactElement | null => child?._payload?.value ?? child;

const propsIn = ({ memoizedProps }: Fiber): Props =>
  Object.fromEntries(
    Object.entries(memoizedProps ?? {}).map(([name, value]) => [name, typeof value === 'string' ? value : null]),
  );

/** React gives one place in a server's code a new address for each environment that runs it. */
const keyOf = (clue: Clue | null): string =>
  clue ? `${serverFileOf(clue.file) ?? clue.file} ${clue.line} ${clue.column}` : '';

/** Counts the elements that are given one key. */
class Ranking {
  private readonly groups = new Map<string, { count: number }>();

  /** The count is complete once all have been added. */
  add(key: string): () => Rank {
    const group = this.groups.get(key) ?? { count: 0 };
    this.groups.set(key, group);
    const nth = group.count++;
    return () => ({ nth, count: group.count });
  }
}

/** Empty if React has made none of them. */
export function renderingsOf(elements: readonly Element[]): (Rendering | null)[] {
  const wanted = elements.flatMap((element) => fiberOf(element) ?? []);
  if (wanted.length === 0) return [];
  const fibers = new CurrentFibers();
  for (const fiber of wanted) fibers.include(fiber);

  const tags = new Set(wanted.map(({ type }) => type));
  const ranking = new Ranking();
  const describers = new Map<unknown, () => Rendering>();
  for (const host of fibers.hosts.filter(({ type }) => tags.has(type))) {
    const tag = `${host.type}`;
    const clues = host._debugOwner === undefined ? [] : [...fibers.cluesOf(host)];
    const code = `${tag} ${keyOf(clues.find(Boolean) ?? null)}`;
    // A component that renders itself has one piece of JSX at several depths.
    const keys = clues.map((clue) => `${code} ${keyOf(clue)}`);
    const byKey = new Map([...new Set(keys)].map((key) => [key, ranking.add(key)]));
    const props = propsIn(host);
    const strings = Object.entries(props).filter(([, value]) => value);
    const byProp = strings.map(([name, value]) => [name, ranking.add(`<${tag} ${name}=${value}`)] as const);
    describers.set(host.stateNode, () => ({
      tag,
      clues,
      ranks: keys.map((key) => (byKey.get(key) as () => Rank)()),
      passesOn: fibers.passingOf(host),
      props,
      ranksByProp: Object.fromEntries(byProp.map(([name, rankOf]) => [name, rankOf()])),
    }));
  }
  return elements.map((element) => describers.get(element)?.() ?? null);
}
