import type { Node } from '@babel/types';
import type { MarkupEdit } from '../../../rules/fixes.js';
import { Refusal } from '../../refusal.js';
import type { JsxPlace } from './places.js';
import { attributesOf, type JsxTree, literalOf, type NodePath, nameOf, pathsIn } from './syntax.js';

// One piece of JSX may render many elements, and a name or an id that suits one is wrong for the rest.

/** Attributes whose value is about one element alone. */
const INDIVIDUAL =
  /^(id|for|headers|href|name|value|label|alt|title|summary|lang|aria-(label|labelledby|description|describedby|controls|owns))$/;
/** Props that say what an element shows, or where it leads. */
const TELLING = /^(src|srcSet|href|data|name|id|placeholder)$/;

function isIndividual(edit: MarkupEdit<JsxPlace>): boolean {
  if (edit.kind === 'attribute') return Boolean(edit.value) && INDIVIDUAL.test(edit.name);
  if (edit.kind !== 'insert' && edit.kind !== 'wrap') return edit.kind === 'text';
  return Boolean(edit.added.text) || Object.keys(edit.added.attributes ?? {}).some((name) => INDIVIDUAL.test(name));
}

/** A list may have one item today. */
function isInList(path: NodePath): boolean {
  for (let above = path.parent; above; above = above.parent) {
    const { node } = above;
    if (/^(For|While|DoWhile)/.test(node.type)) return true;
    const method = node.type === 'CallExpression' || node.type === 'OptionalCallExpression' ? node.callee : undefined;
    const name = method && 'property' in method && method.property.type === 'Identifier' ? method.property.name : '';
    if (/^(map|flatMap|forEach|from)$/.test(name)) return true;
  }
  return false;
}

/** What is imported, such as an image or a CSS module's class, is the same in each render. */
function isFixed(value: Node | null | undefined, tree: JsxTree): boolean {
  if (value?.type === 'JSXExpressionContainer') return isFixed(value.expression, tree);
  if (value?.type === 'MemberExpression') return !value.computed && isFixed(value.object, tree);
  if (value?.type === 'Identifier') return tree.imports.has(value.name);
  return value?.type === 'JSXEmptyExpression' || literalOf(value) !== undefined;
}

export function requireOneElement(edit: MarkupEdit<JsxPlace>): void {
  if (!isIndividual(edit)) return;
  const { path, count, tree } = edit.element;
  if (count > 1) throw new Refusal(`This JSX renders ${count} elements, and each needs a value of its own`);
  if (isInList(path)) throw new Refusal('This JSX renders the items of a list, and each needs a value of its own');
  const varying = attributesOf(path.node).find(
    ({ name, value }) => TELLING.test(nameOf(name)) && !isFixed(value, tree),
  );
  // A name stands for what is inside, such as an icon.
  const isName = edit.kind === 'attribute' && /^(aria-label|title)$/.test(edit.name);
  const inside = isName ? path.node.children.flatMap((child) => [...pathsIn(child)]) : [];
  const hasVaryingContent = inside.some(({ node }) => node.type === 'JSXExpressionContainer' && !isFixed(node, tree));
  const what = varying ? nameOf(varying.name) : hasVaryingContent && 'content';
  if (what)
    throw new Refusal(`This element’s ${what} comes from an expression, so one value may not suit all that it renders`);
}
