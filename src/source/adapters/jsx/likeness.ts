import type { Props } from '../../../react/renderings.js';
import {
  attributesOf,
  childrenOf,
  hostTagOf,
  isJsx,
  type JsxNode,
  type JsxTree,
  jsxNameOf,
  lastSpreadOf,
  literalOf,
  type NodePath,
  nameOf,
} from './syntax.js';

/** Whether the JSX can have given an element these props. */
export function mayGive(node: JsxNode, props: Props): boolean {
  const written = new Map(attributesOf(node).map(({ name, value }) => [nameOf(name), literalOf(value)]));
  const [first, ...others] = childrenOf(node);
  if (first) written.set('children', typeof first === 'string' && others.length === 0 ? first : undefined);
  written.delete('key');
  if (lastSpreadOf(node)) return [...written.keys()].every((name) => name in props);
  const squeezed = (text: string | null | undefined): string | undefined => text?.replace(/\s+/g, '');
  return (
    written.size === Object.keys(props).length &&
    [...written].every(
      ([name, value]) => name in props && (typeof value !== 'string' || squeezed(value) === squeezed(props[name])),
    )
  );
}

function statementOf(path: NodePath): NodePath {
  let top = path;
  while (top.parent?.parent) top = top.parent;
  return top;
}

/** Of the JSX that a component may have returned in the place of what it first did, the one that gives these props. */
export function successorOf(
  first: NodePath<JsxNode>,
  { elements }: JsxTree,
  props: Props,
): NodePath<JsxNode> | undefined {
  const isInHost = ({ parent }: NodePath): boolean => isJsx(parent?.node) && hostTagOf(parent.node) !== undefined;
  const isAlternative = (path: NodePath<JsxNode>): boolean =>
    jsxNameOf(path.node) === jsxNameOf(first.node) && !isInHost(path) && statementOf(path) === statementOf(first);
  const fitting = [...elements.values()].filter(
    (path) => (path === first || isAlternative(path)) && mayGive(path.node, props),
  );
  return fitting.length === 1 ? fitting[0] : undefined;
}
