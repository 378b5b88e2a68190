export const ELEMENT_NODE = 1;
export const TEXT_NODE = 3;
export const CDATA_SECTION_NODE = 4;
export const DOCUMENT_NODE = 9;
export const DOCUMENT_FRAGMENT_NODE = 11;

/**
 * A view of a form or a document that named children can't shadow: `<input name="children">` replaces
 * `form.children`, and `<img name="body">` replaces `document.body`.
 */
export function unshadowed<T extends object>(node: T): T {
  const prototype: object = Object.getPrototypeOf(node);
  return new Proxy({} as T, {
    get(_, key) {
      const value: unknown = Reflect.get(prototype, key, node);
      return typeof value === 'function' ? value.bind(node) : value;
    },
  });
}

/** The node itself, unless it is a form or a document. */
export function safely<T extends Node>(node: T): T {
  const name: unknown = node.nodeName;
  return name === 'FORM' || name === 'form' || name === '#document' || typeof name !== 'string'
    ? unshadowed(node)
    : node;
}

/** Copies a DOM list by index, as pages replace `Array.from` and iterators. */
export function listOf<T>(list: ArrayLike<T>): T[] {
  const items: T[] = [];
  for (let index = 0, { length } = list; index < length; index++) items.push(list[index] as T);
  return items;
}

export function selectAll(tree: ParentNode, selector: string): Element[] {
  return listOf(safely(tree).querySelectorAll(selector));
}

/** `matches`, for selectors that some DOMs do not know. */
export function matches(element: Element, selector: string): boolean {
  try {
    return element.matches(selector);
  } catch {
    return false;
  }
}
