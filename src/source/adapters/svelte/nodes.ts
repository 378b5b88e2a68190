import type { Span } from '../../source-file.js';
import { tagSpansOf, valueSpanIn } from '../tree/spans.js';
import type { TreeAttribute, TreeBlock, TreeElement, TreeNode } from '../tree/template.js';
import type { Fragment, SvelteAttribute, SvelteNode } from './syntax.js';

const COMPONENTS = /^(Component|SvelteComponent|SvelteSelf|SvelteElement)$/;
const RENDERS_AS = new Map([
  ['svelte:element', '*'],
  ['enhanced:img', 'img'],
]);
/** What SvelteKit replaces in `app.html`. */
const PLACEHOLDER = /%sveltekit\.[\w.]+%|%\w+%/;

const blockOf = (flow: TreeBlock['flow'], ...branches: TreeNode[][]): TreeBlock => ({ kind: 'block', flow, branches });
const slotNamed = (name: string): string => (name === 'children' ? '' : name);

/** Turns the nodes of one file into those of the neutral tree. */
export class SvelteReader {
  private readonly text: string;
  private readonly props: ReadonlyMap<string, string>;

  constructor(text: string, props: ReadonlyMap<string, string>) {
    this.text = text;
    this.props = props;
  }

  nodesOf(fragment: Fragment | null | undefined): TreeNode[] {
    return fragment?.nodes.flatMap((node) => this.read(node)) ?? [];
  }

  private codeAt(span: Span | undefined): string {
    return span ? this.text.slice(span.start, span.end) : '';
  }

  private read(node: SvelteNode): TreeNode[] {
    switch (node.type) {
      case 'Text':
        if (PLACEHOLDER.test(node.data ?? '')) return [{ kind: 'code', code: '', givesMarkup: true }];
        return [{ kind: 'text', text: node.data ?? '' }];
      case 'ExpressionTag':
      case 'HtmlTag':
        return [{ kind: 'code', code: this.codeAt(node.expression), givesMarkup: node.type === 'HtmlTag' }];
      case 'RenderTag':
        return [this.rendering(this.codeAt(node.expression))];
      case 'SlotElement':
        return [{ kind: 'slot', name: this.literalOf(node, 'name') ?? '', fallback: this.nodesOf(node.fragment) }];
      case 'IfBlock':
        return [blockOf('choice', this.nodesOf(node.consequent), this.nodesOf(node.alternate))];
      case 'EachBlock':
        return [blockOf('choice', [blockOf('loop', this.nodesOf(node.body))], this.nodesOf(node.fallback))];
      case 'AwaitBlock':
        return [blockOf('choice', ...[node.pending, node.then, node.catch].map((each) => this.nodesOf(each)))];
      case 'SnippetBlock':
        return [blockOf('detached', this.nodesOf(node.body))];
      case 'SvelteHead':
        return [blockOf('detached', this.nodesOf(node.fragment))];
      case 'RegularElement':
      case 'TitleElement':
        return node.name?.startsWith('!') ? [] : [this.elementOf(node)];
      default:
        return COMPONENTS.test(node.type) ? [this.elementOf(node)] : this.nodesOf(node.fragment);
    }
  }

  private rendering(code: string): TreeNode {
    const prop = this.props.get(/^[\w$.]+?(?=(\?\.)?\()/.exec(code)?.[0] ?? '');
    return prop ? { kind: 'slot', name: slotNamed(prop), fallback: [] } : { kind: 'code', code, givesMarkup: true };
  }

  private literalOf({ attributes = [] }: SvelteNode, name: string): string | undefined {
    const attribute = attributes.find((each) => each.name === name);
    return attribute && this.attributeOf(attribute).value;
  }

  /** In a component's use, a snippet and an element with `slot` each fill a slot. */
  private contentOf(node: SvelteNode): TreeNode[] {
    if (node.type === 'SnippetBlock')
      return [{ ...blockOf('choice', this.nodesOf(node.body)), slot: slotNamed(node.expression?.name ?? '') }];
    const slot = this.literalOf(node, 'slot');
    return slot === undefined ? this.read(node) : [{ ...blockOf('choice', this.read(node)), slot }];
  }

  private elementOf(node: SvelteNode): TreeElement {
    const { name = '', type, fragment } = node;
    const attributes = (node.attributes ?? []).map((attribute) => this.attributeOf(attribute));
    const rendersAs = RENDERS_AS.get(name);
    const isUse = COMPONENTS.test(type) && !rendersAs;
    // The parser takes `this` out of the attributes.
    const chosen = [node.tag, node.expression].filter((each) => each !== undefined);
    const bound = attributes.find((each) => /^bind:(innerHTML|innerText|textContent)$/.test(each.name));
    return {
      kind: 'element',
      name,
      ...tagSpansOf(this.text, node, name, [...attributes, ...chosen]),
      attributes,
      children: isUse ? (fragment?.nodes.flatMap((child) => this.contentOf(child)) ?? []) : this.nodesOf(fragment),
      isComponent: isUse || rendersAs !== undefined,
      rendersAs,
      contentFrom: bound?.name,
      isPinned: attributes.some((each) => /^(slot$|animate:)/.test(each.name)),
    };
  }

  private attributeOf({ type, name = '', value, expression, start, end }: SvelteAttribute): TreeAttribute {
    const span = { start, end };
    if (type === 'SpreadAttribute') return { ...span, kind: 'spread', name: '', code: this.codeAt(expression) };
    if (type !== 'Attribute' || name.startsWith('on'))
      return { ...span, kind: 'directive', name: this.codeAt(span).replace(/\s*=.*/s, '') };
    const parts = value === true || value === undefined ? [] : [value].flat();
    const texts = parts.flatMap((part) => (part.type === 'Text' ? part.data : []));
    if (texts.some((text) => PLACEHOLDER.test(text))) return { ...span, kind: 'expression', name };
    if (texts.length === parts.length)
      return { ...span, kind: 'literal', name, value: texts.join(''), valueSpan: valueSpanIn(this.text, span) };
    const [first] = parts;
    if (parts.length === 1 && first?.type === 'ExpressionTag')
      return { ...span, kind: 'expression', name, code: this.codeAt(first.expression) };
    return { ...span, kind: 'expression', name, pieces: texts };
  }
}
