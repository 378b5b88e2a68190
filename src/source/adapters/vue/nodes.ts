import type { Span } from '../../source-file.js';
import { plainNameOf } from '../components/component.js';
import { tagSpansOf, valueSpanIn } from '../tree/spans.js';
import type { TreeAttribute, TreeBlock, TreeElement, TreeNode } from '../tree/template.js';
import {
  ATTRIBUTE,
  COMPONENT_TAG,
  DIRECTIVE,
  ELEMENT,
  INTERPOLATION,
  type Located,
  TEXT,
  type VueAttribute,
  type VueDirective,
  type VueElement,
  type VueNode,
} from './syntax.js';

/** The components of Vue Router and Nuxt that pass their attributes to one element. */
const RENDERS_AS = new Map([
  ['routerlink', 'a'],
  ['nuxtlink', 'a'],
  ['nuxtlinklocale', 'a'],
  ['nuxtimg', 'img'],
]);

/** The key that the compiler gives each branch of a `v-if` that has none of its own. */
export const branchKeys = new WeakMap<TreeElement, number>();

export const spanOf = ({ loc }: Located): Span => ({ start: loc.start.offset, end: loc.end.offset });

const directiveOf = ({ props }: VueElement, names: RegExp): VueDirective | undefined =>
  props.find((prop): prop is VueDirective => prop.type === DIRECTIVE && names.test(prop.name));

function attributeOf(prop: VueAttribute | VueDirective, text: string): TreeAttribute {
  const span = spanOf(prop);
  const name = prop.type === ATTRIBUTE ? prop.name : prop.arg?.content;
  const isSetting = prop.type === ATTRIBUTE || prop.name === 'bind';
  if (!isSetting || /^(key|ref|is)$/.test(name ?? ''))
    return { ...span, kind: 'directive', name: isSetting ? (name as string) : `v-${prop.name}` };
  if (prop.type === ATTRIBUTE)
    return {
      ...span,
      kind: 'literal',
      name: prop.name,
      value: prop.value?.content ?? '',
      valueSpan: valueSpanIn(text, span),
    };
  if (!prop.arg?.isStatic) return { ...span, kind: 'spread', name: '', code: prop.exp?.content };
  return { ...span, kind: 'expression', name: prop.arg.content, code: prop.exp?.content ?? prop.arg.content };
}

function elementOf(node: VueElement, text: string): TreeElement {
  const attributes = node.props.map((prop) => attributeOf(prop, text));
  const isComponent = node.tagType === COMPONENT_TAG;
  const isCustom = attributes.some(({ name }) => name === 'custom');
  const content = directiveOf(node, /^(html|text)$/);
  return {
    kind: 'element',
    name: node.tag,
    ...tagSpansOf(text, spanOf(node), node.tag, attributes),
    attributes,
    children: nodesOf(node.children, text),
    isComponent,
    rendersAs: isComponent && !isCustom ? RENDERS_AS.get(plainNameOf(node.tag)) : undefined,
    contentFrom: content && `v-${content.name}`,
    isPinned: directiveOf(node, /^(if|else|else-if|for)$/) !== undefined,
  };
}

function slotOf(node: VueElement, text: string): TreeNode {
  const name = node.props.map((prop) => attributeOf(prop, text)).find((attribute) => attribute.name === 'name');
  if (name && name.value === undefined) return { kind: 'code', code: '', givesMarkup: true };
  return { kind: 'slot', name: name?.value?.replace(/^default$/, '') ?? '', fallback: nodesOf(node.children, text) };
}

/** What an element renders, apart from its condition. */
function contentOf(node: VueElement, text: string): TreeNode[] {
  const isGroup = node.tag === 'template' && directiveOf(node, /^(if|else|else-if|for|slot)$/);
  const name = plainNameOf(node.tag);
  let nodes: TreeNode[];
  if (isGroup || name === 'transition' || name === 'keepalive') nodes = nodesOf(node.children, text);
  else if (name === 'teleport') nodes = [{ kind: 'block', flow: 'detached', branches: [nodesOf(node.children, text)] }];
  else if (name === 'slot') nodes = [slotOf(node, text)];
  else nodes = [elementOf(node, text)];
  return directiveOf(node, /^for$/) ? [{ kind: 'block', flow: 'loop', branches: [nodes] }] : nodes;
}

function filledSlotOf(node: VueElement): string | undefined {
  const directive = node.tag === 'template' ? directiveOf(node, /^slot$/) : undefined;
  return directive && (directive.arg?.content.replace(/^default$/, '') ?? '');
}

export function nodesOf(children: readonly VueNode[], text: string): TreeNode[] {
  const nodes: TreeNode[] = [];
  let choice: TreeBlock | undefined;
  let branchCount = 0;
  for (const child of children) {
    if (child.type === TEXT) nodes.push({ kind: 'text', text: child.content });
    if (child.type === INTERPOLATION) nodes.push({ kind: 'code', code: child.content.content });
    if (child.type !== ELEMENT) continue;
    const content = contentOf(child, text);
    const condition = directiveOf(child, /^(if|else|else-if)$/)?.name;
    const slot = filledSlotOf(child);
    if (slot !== undefined) {
      nodes.push({ kind: 'block', flow: 'choice', branches: condition ? [content, []] : [content], slot });
    } else if (condition) {
      if (condition === 'if' || !choice) {
        choice = { kind: 'block', flow: 'choice', branches: [[]] };
        nodes.push(choice);
      }
      // The empty branch stays last, until a `v-else` takes its place.
      choice.branches.splice(-1, condition === 'else' ? 1 : 0, content);
      const hasOwnKey = child.props.some((prop) => attributeOf(prop, text).name === 'key');
      for (const node of hasOwnKey ? [] : content) {
        const isKeyed =
          node.kind !== 'element' || branchKeys.has(node) || node.attributes.some(({ name }) => name === 'key');
        if (!isKeyed) branchKeys.set(node, branchCount);
      }
      branchCount++;
    } else {
      nodes.push(...content);
    }
  }
  return nodes;
}
