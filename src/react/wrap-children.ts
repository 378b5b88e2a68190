import {
  type CSSProperties,
  cloneElement,
  createElement,
  Fragment,
  isValidElement,
  type ReactElement,
  type ReactNode,
} from 'react';
import { MARK_CLASS } from '../overlay/mark.js';

export const WRAPPER_ATTRIBUTE = 'data-curbcut-wrapper';

export interface Wrapper {
  display: 'block' | 'inline' | 'inline-block';
  /** What is wrong. There is none around a mended element that must not be mounted anew. */
  note?: string;
}

type Parent = ReactElement<{ children?: ReactNode }>;

/** Children that are passed one by one need no keys. A list of one stays a list, as a component may expect that. */
const asArguments = (children: ReactNode): ReactNode[] =>
  Array.isArray(children) && children.length > 1 ? children : [children];

interface Lazy {
  $$typeof: symbol;
  _payload: unknown;
  _init(payload: unknown): ReactNode;
}

/** Children from a server component may come in a lazy wrapper, which React looks through. It throws until they are there. */
function arrived(node: ReactNode): ReactNode {
  const lazy = node as unknown as Lazy | null;
  if (lazy?.$$typeof !== Symbol.for('react.lazy')) return node;
  try {
    return arrived(lazy._init(lazy._payload));
  } catch {
    return node;
  }
}

function wrapped(element: Parent, { display, note }: Wrapper): ReactElement {
  const style: CSSProperties = note ? { display, border: '2px solid red' } : { display };
  const className = note ? MARK_CLASS : undefined;
  return createElement('span', { key: element.key ?? undefined, className, style, [WRAPPER_ATTRIBUTE]: '' }, element);
}

/** Puts spans around some elements of a JSX tree, by their paths. All else keeps its place, its key and its state. */
export class ChildWrapper {
  /** React gives an element's fiber the very same props object, which leads from the DOM back to the JSX. */
  private readonly paths = new WeakMap<object, string | null>();
  private readonly wrappers: ReadonlyMap<string, Wrapper>;
  readonly result: ReactElement;

  constructor(children: ReactNode, wrappers: ReadonlyMap<string, Wrapper>) {
    this.wrappers = wrappers;
    this.result = createElement(Fragment, null, ...asArguments(this.visit(children, '')));
  }

  /** Nothing for an element that is not among the children, or is there twice. */
  pathOf(props: object | undefined): string | undefined {
    return (props && this.paths.get(props)) ?? undefined;
  }

  private visit(given: ReactNode, parentPath: string, index = 0): ReactNode {
    const node = arrived(given);
    const visited = this.visitArrived(node, parentPath, index);
    return visited === node ? given : visited;
  }

  private visitArrived(node: ReactNode, parentPath: string, index: number): ReactNode {
    if (Array.isArray(node)) {
      const visited = node.map((child, at) =>
        this.visit(child, Array.isArray(child) ? `${parentPath}/${at}` : parentPath, at),
      );
      return visited.some((child, at) => child !== node[at]) ? visited : node;
    }
    if (!isValidElement<Parent['props']>(node)) return node;
    const isHost = typeof node.type === 'string';
    const path = `${parentPath}/${node.key === null ? index : JSON.stringify(node.key)}:${isHost ? node.type : ''}`;
    const children = this.visit(node.props.children, path);
    const element = children === node.props.children ? node : cloneElement(node, undefined, ...asArguments(children));
    if (!isHost) return element;
    this.paths.set(element.props, this.paths.has(element.props) ? null : path);
    const wrapper = this.wrappers.get(path);
    return wrapper ? wrapped(element, wrapper) : element;
  }
}
