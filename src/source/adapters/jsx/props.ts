import type { Function as FunctionNode, JSXElement, Node } from '@babel/types';
import { CONTENT, type ComponentUse } from '../source-tag.js';
import { attributesOf, jsxNameOf, type NodePath, nameOf, pathsIn } from './syntax.js';

// What a piece of JSX takes from the props of the component that holds it.

export interface Component {
  /** Not set for a default export that has none. */
  name?: string;
  node: FunctionNode;
}

/** The variables by which a component knows its props. */
interface Bindings {
  /** The prop that each stands for. */
  single: Map<string, string>;
  /** Those that hold all the props but some, with the ones that they lack. */
  objects: Map<string, string[]>;
}

const NAMING = /^(alt|title|aria-label)$/;

const isFunction = (node: Node): node is FunctionNode =>
  /^(FunctionDeclaration|FunctionExpression|ArrowFunctionExpression)$/.test(node.type);

function nameOfFunction({ node, parent }: NodePath): string | undefined {
  if ('id' in node && node.id?.type === 'Identifier') return node.id.name;
  let above = parent;
  // `memo` and `forwardRef` stand between a function and its variable.
  while (above?.node.type === 'CallExpression') above = above.parent;
  const holder = above?.node;
  return holder?.type === 'VariableDeclarator' && holder.id.type === 'Identifier' ? holder.id.name : undefined;
}

/** The nearest function around a node that is named as a component is, or a default export with no other in between. */
export function componentAround(path: NodePath): Component | undefined {
  let isNearest = true;
  for (let above = path.parent; above; above = above.parent) {
    const { node, parent } = above;
    if (!isFunction(node)) continue;
    const name = nameOfFunction(above);
    if (name && /^\p{Lu}/u.test(name)) return { name, node };
    if (isNearest && parent?.node.type === 'ExportDefaultDeclaration') return { node };
    isNearest = false;
  }
  return undefined;
}

const withoutDefault = (pattern: Node | undefined): Node | undefined =>
  pattern?.type === 'AssignmentPattern' ? pattern.left : pattern;

function keyOf(node: Node): string | undefined {
  if (node.type === 'StringLiteral') return node.value;
  return node.type === 'Identifier' ? node.name : undefined;
}

function bind(bindings: Bindings, pattern: Node | undefined, taken: readonly string[]): void {
  if (pattern?.type === 'Identifier') bindings.objects.set(pattern.name, [...taken]);
  if (pattern?.type !== 'ObjectPattern') return;
  const picked = [...taken];
  for (const property of pattern.properties) {
    if (property.type === 'RestElement') {
      bind(bindings, property.argument, picked);
      continue;
    }
    const [prop, variable] = [keyOf(property.key), withoutDefault(property.value)];
    if (prop === undefined || property.computed) continue;
    picked.push(prop);
    if (variable?.type === 'Identifier') bindings.single.set(variable.name, prop);
  }
}

function bindingsAt(path: NodePath, { node: component }: Component): Bindings {
  const bindings: Bindings = { single: new Map(), objects: new Map() };
  bind(bindings, withoutDefault(component.params[0]), []);
  const statements = component.body.type === 'BlockStatement' ? component.body.body : [];
  for (const statement of statements) {
    for (const { id, init } of statement.type === 'VariableDeclaration' ? statement.declarations : []) {
      const taken = init?.type === 'Identifier' ? bindings.objects.get(init.name) : undefined;
      if (taken) bind(bindings, id, taken);
    }
  }
  // The parameters of a function in between, such as the one that a list is mapped with, hide those of the same names.
  for (let above = path.parent; above && above.node !== component; above = above.parent) {
    const parameters = isFunction(above.node) ? above.node.params : [];
    for (const { node } of parameters.flatMap((parameter) => [...pathsIn(parameter)])) {
      if (node.type !== 'Identifier') continue;
      bindings.single.delete(node.name);
      bindings.objects.delete(node.name);
    }
  }
  return bindings;
}

/** The prop whose value an expression has, if that is given. */
function propOf(node: Node | null | undefined, bindings: Bindings): string | undefined {
  switch (node?.type) {
    case 'JSXExpressionContainer':
    case 'TSAsExpression':
    case 'TSNonNullExpression':
      return propOf(node.expression, bindings);
    case 'LogicalExpression':
      return propOf(node.operator === '&&' ? node.right : node.left, bindings);
    case 'ConditionalExpression':
      return propOf(node.consequent, bindings) ?? propOf(node.alternate, bindings);
    case 'Identifier':
      return bindings.single.get(node.name);
    case 'MemberExpression': {
      const isOfProps = node.object.type === 'Identifier' && bindings.objects.has(node.object.name);
      const isNamed = !node.computed || node.property.type === 'StringLiteral';
      return isOfProps && isNamed ? keyOf(node.property) : undefined;
    }
    default:
      return undefined;
  }
}

function propsShownIn(element: JSXElement, bindings: Bindings): string[] {
  const shown = element.children
    .flatMap((child) => [...pathsIn(child)])
    .map(({ node, parent }) => {
      if (node.type === 'JSXElement') return bindings.single.get(jsxNameOf(node));
      if (node.type !== 'JSXExpressionContainer') return undefined;
      const holder = parent?.node;
      return holder?.type !== 'JSXAttribute' || NAMING.test(nameOf(holder.name)) ? propOf(node, bindings) : undefined;
    });
  return [...new Set(shown.filter((prop) => prop !== undefined))];
}

function labelPropsOf(component: Component, bindings: Bindings): string[] {
  return [...pathsIn(component.node.body)].flatMap(({ node }) =>
    node.type === 'JSXElement' && /label$/i.test(jsxNameOf(node)) ? propsShownIn(node, bindings) : [],
  );
}

export function passingTo(path: NodePath<JSXElement>, component: Component): Omit<ComponentUse, 'tag'> {
  const bindings = bindingsAt(path, component);
  const { node } = path;
  const props = new Map<string, string>();
  for (const { name, value } of attributesOf(node)) {
    const prop = propOf(value, bindings);
    if (prop !== undefined) props.set(nameOf(name), prop);
  }
  const spread = node.openingElement.attributes.findLast((each) => each.type === 'JSXSpreadAttribute')?.argument;
  const except = spread?.type === 'Identifier' ? bindings.objects.get(spread.name) : undefined;
  const asProp = props.get(CONTENT);
  const isField = /(input|select|textarea)$/i.test(jsxNameOf(node));
  return {
    props,
    contentProps: asProp === undefined ? propsShownIn(node, bindings) : [asProp],
    labelProps: isField ? labelPropsOf(component, bindings) : undefined,
    rest: except && { except },
  };
}
