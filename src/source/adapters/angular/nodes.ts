import type { Span } from '../../source-file.js';
import { valueSpanIn } from '../tree/spans.js';
import type { TreeAttribute, TreeBlock, TreeElement, TreeNode } from '../tree/template.js';
import type { AngularAttribute, AngularNode, SourceSpan } from './syntax.js';

const INTERPOLATION = /\{\{(.*?)\}\}/s;
const BINDING = /^\[(?:attr\.)?([\w-]+)\]$|^bind-([\w-]+)$/;
const DIRECTIVE =
  /^[[(*#@]|^(i18n(-|$)|(on|bindon|ref|let)-|animate\.|ngNonBindable$|ngProjectAs$|ngPreserveWhitespaces$)/;
const CONTENT = /^(innerHTML|innerHtml|innerText|textContent)$/;
/** An attribute that HTML does not have may select a component, unless it is known to be one of Angular's directives. */
const SELECTS_COMPONENT = /^(?!ng[A-Z]|router|form[A-Z]|query|(aria|data|http|accept)-)[a-z]+[A-Z-]/;
/** The directives that give an attribute of HTML its value. */
const GIVES = new Map([
  ['ngSrc', 'src'],
  ['routerLink', 'href'],
]);
/** The blocks that go on with the choice before them. */
const FOLLOWERS = /^(else|empty|placeholder|loading|error)\b/;

const spanOf = ({ start, end }: SourceSpan): Span => ({ start: start.offset, end: end.offset });
const blockOf = (flow: TreeBlock['flow'], ...branches: TreeNode[][]): TreeBlock => ({ kind: 'block', flow, branches });
const anyMarkup = (): TreeNode => ({ kind: 'code', code: '', givesMarkup: true });

function attributeOf({ name: written, value, sourceSpan }: AngularAttribute, text: string): TreeAttribute {
  const span = spanOf(sourceSpan);
  const bound = BINDING.exec(written)?.slice(1).find(Boolean);
  // The parser writes `xlink:href` as `:xlink:href`.
  const name = bound ?? written.replace(/^:|^attr\./, '');
  if (!bound && DIRECTIVE.test(written)) return { ...span, kind: 'directive', name, code: value };
  if (bound) return { ...span, kind: 'expression', name: GIVES.get(name) ?? name, code: value };
  const parts = value.split(INTERPOLATION);
  const pieces = parts.filter((_, index) => index % 2 === 0);
  if (name === 'routerLink')
    return { ...span, kind: 'expression', name: 'href', pieces: pieces.map(withoutDots), isFixed: parts.length === 1 };
  if (parts.length === 1)
    return { ...span, kind: 'literal', name: GIVES.get(name) ?? name, value, valueSpan: valueSpanIn(text, span) };
  const code = parts.length === 3 && pieces.join('') === '' ? parts[1] : undefined;
  return { ...span, kind: 'expression', name: GIVES.get(name) ?? name, code, pieces: code ? undefined : pieces };
}

const withoutDots = (path: string): string => path.replace(/^[./]+/, '');

function textNodesOf(text: string): TreeNode[] {
  return text
    .split(INTERPOLATION)
    .map((part, index) => (index % 2 === 0 ? { kind: 'text', text: part } : { kind: 'code', code: part }));
}

function elementOf(node: AngularNode, attributes: TreeAttribute[], text: string): TreeElement {
  const startTag = spanOf(node.startSourceSpan as SourceSpan);
  const closing = node.endSourceSpan && spanOf(node.endSourceSpan);
  const endTag = closing && closing.start >= startTag.end ? closing : undefined;
  const isForeign = node.name?.startsWith(':');
  const name = (node.name as string).replace(/^:\w+:/, '');
  const isSelected = attributes.some((each) => each.kind === 'literal' && SELECTS_COMPONENT.test(each.name));
  return {
    kind: 'element',
    name,
    start: startTag.start,
    end: endTag?.end ?? spanOf(node.sourceSpan).end,
    startTag,
    endTag,
    attributes,
    children: nodesOf(node.children ?? [], text),
    isHost: !isForeign && (name.includes('-') || isSelected),
    contentFrom: attributes.find((each) => CONTENT.test(each.name))?.name,
    isPinned: attributes.some((each) => each.name.startsWith('*')),
  };
}

/** What an element renders, apart from its structural directive. */
function contentOf(node: AngularNode, attributes: TreeAttribute[], text: string): TreeNode[] {
  const has = (pattern: RegExp): boolean => attributes.some(({ name }) => pattern.test(name));
  const children = (): TreeNode[] => nodesOf(node.children ?? [], text);
  switch (node.name?.replace(/^:\w+:/, '')) {
    case 'ng-container':
      return has(/Outlet$/) ? [anyMarkup()] : children();
    case 'ng-template':
      return [blockOf('detached', children()), ...(has(/^(?!#|let-)/) ? [anyMarkup()] : [])];
    case 'ng-content':
      return has(/^select$/) ? [anyMarkup()] : [{ kind: 'slot', name: '', fallback: children() }];
    case 'router-outlet':
      // The router puts its component after the outlet.
      return [elementOf(node, attributes, text), anyMarkup()];
    default:
      return [elementOf(node, attributes, text)];
  }
}

function readElement(node: AngularNode, text: string): TreeNode[] {
  const attributes = (node.attrs ?? []).map((attribute) => attributeOf(attribute, text));
  const nodes = contentOf(node, attributes, text);
  const structural = attributes.find(({ name }) => name.startsWith('*'));
  if (!structural) return nodes;
  if (!/^\*ng(If|Switch)/.test(structural.name)) return [blockOf('loop', nodes)];
  return [blockOf('choice', nodes, /\b(else|then)\b/.test(structural.code ?? '') ? [anyMarkup()] : [])];
}

export function nodesOf(children: readonly AngularNode[], text: string): TreeNode[] {
  const nodes: TreeNode[] = [];
  let choice: TreeBlock | undefined;
  for (const child of children) {
    const { name = '', attrs, parameters, tokens, cases, value = '' } = child;
    if (attrs) nodes.push(...readElement(child, text));
    if (tokens) nodes.push(...textNodesOf(value));
    if (cases) nodes.push(blockOf('choice', ...cases.map(({ expression }) => nodesOf(expression, text))));
    if (!parameters) continue;
    const content = nodesOf(child.children ?? [], text);
    if (!choice || !FOLLOWERS.test(name)) {
      choice = blockOf('choice', []);
      nodes.push(choice);
    }
    // The empty branch stays last, until an `@else` takes its place.
    choice.branches.splice(-1, name === 'else' ? 1 : 0, name === 'for' ? [blockOf('loop', content)] : content);
  }
  return nodes;
}
