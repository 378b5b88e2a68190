// React offers no public way from a DOM element to its component, so this reads the fields that its DevTools read.

/** Where an element's JSX was run. */
export interface Origin {
  _debugOwner?: Fiber | ServerComponent | null;
  /** React 18. */
  _debugSource?: { fileName: string; lineNumber: number; columnNumber?: number } | null;
  /** React 19.1 and later. */
  _debugStack?: Error | null;
}

interface ServerComponent {
  name?: string;
  owner?: ServerComponent | null;
  debugStack?: Error | null;
}

export interface Fiber extends Origin {
  type: unknown;
  stateNode: unknown;
  return: Fiber | null;
  child: Fiber | null;
  sibling: Fiber | null;
  alternate: Fiber | null;
  memoizedProps: object;
  memoizedState: unknown;
  ref: unknown;
}

/** The origin of the component that made an element. */
export function outerOriginOf({ _debugOwner: owner }: Origin): Origin | undefined {
  if (!owner) return undefined;
  return 'return' in owner ? owner : { _debugOwner: owner.owner, _debugStack: owner.debugStack };
}

const FRAME = /(?:^\s*at (?:.*? \()?|@)(.+?):(\d+):(\d+)\)?$/;

/** In the compiled code, from 1. The stack's first frame is React's `jsx` function, and the second its caller. */
export function callerOf({ _debugStack: error }: Origin): { file: string; line: number; column: number } | undefined {
  const frames = (error?.stack ?? '').split('\n', 4).filter((line) => FRAME.test(line));
  const [, file, line, column] = FRAME.exec(frames[1] ?? '') ?? [];
  if (!file || frames[1]?.includes('UnknownOwner')) return undefined;
  return { file, line: Number(line), column: Number(column) };
}

/** React makes up the stack of an element that a server has sent. */
export const isFromServer = ({ _debugStack: error }: Origin): boolean =>
  /fakeJSXCallSite/.test(error?.stack?.split('\n', 2).join() ?? '');

const SERVER_FRAME = /^(?:about|rsc):\/\/React\/\w+\/(.*?)(?:\?\d+)?$/;

/** For a frame that React has made up for a server component: the compiled file on the server that it stands for. */
export const serverFileOf = (file: string): string | undefined => SERVER_FRAME.exec(file)?.[1];

function expando<T>(element: Element, prefix: string): T | undefined {
  const key = Object.keys(element).find((each) => each.startsWith(prefix));
  return key === undefined ? undefined : Reflect.get(element, key);
}

export const fiberOf = (element: Element): Fiber | undefined => expando(element, '__reactFiber$');

/** The props whose handlers React would call. */
export const propsOf = (element: Element): Record<string, unknown> | undefined => expando(element, '__reactProps$');

interface Named {
  displayName?: string;
  name?: string;
  render?: Named;
  type?: Named;
}

/** `forwardRef` and `memo` hold the function. */
const nameOf = (type: Named | undefined): string | undefined =>
  type && (type.displayName || type.name || nameOf(type.render ?? type.type));

/** The text of a component's function. */
export function codeOf({ type }: Fiber): string {
  const { render, type: inner } = Object(type);
  const component = render ?? inner ?? type;
  return typeof component === 'function' ? Function.prototype.toString.call(component) : '';
}

/** The component whose JSX made the element. A server component has a name but no fiber. */
export function ownerNameOf(origin: Origin): string | undefined {
  return nameOf((origin._debugOwner ?? undefined) as Named | undefined);
}

/** Whether mounting an element anew would lose something: a component's state, or what a script did through a ref. */
export function holdsState(fiber: Fiber): boolean {
  if (fiber.ref || fiber.alternate?.ref) return true;
  const pending = [fiber.child, fiber.alternate?.child];
  while (pending.length > 0) {
    const next = pending.pop();
    if (!next) continue;
    const isComponent = next.type !== null && typeof next.type !== 'string';
    if (next.ref || (isComponent && (next.memoizedState !== null || next.stateNode !== null))) return true;
    pending.push(next.child, next.sibling);
  }
  return false;
}
