import type { JSXAttribute, Node } from '@babel/types';
import type { MarkupEdit } from '../../../rules/fixes.js';
import { Refusal } from '../../refusal.js';
import type { TextEdit } from '../../source-file.js';
import { voidTags } from '../../tag-kinds.js';
import type { JsxPlace } from './places.js';
import { requireOneElement } from './reuse.js';
import {
  attributesOf,
  hostTagOf,
  isJsx,
  jsxNameOf,
  lastSpreadOf,
  literalOf,
  nameOf,
  pathsIn,
  spanOf,
} from './syntax.js';
import { assignmentOf, escapeJsx, jsxOf, openingTagOf, propNameOf } from './text.js';

type Change = Omit<TextEdit, 'file'>;

const at = (offset: number, text: string): Change => ({ start: offset, end: offset, text });
const claimOf = ({ path }: JsxPlace, what: string): string => `${path.node.start} ${what}`;

/** React also passes on a name that is spelt as in HTML. Of two, the last counts. */
function attributeNamed({ path }: JsxPlace, name: string): JSXAttribute | undefined {
  const keyOf = (spelling: string): string => propNameOf(spelling).toLowerCase();
  return attributesOf(path.node).findLast((each) => keyOf(nameOf(each.name)) === keyOf(name));
}

function requireNoSpread({ path }: JsxPlace, prop: string, after?: Node): void {
  const spread = lastSpreadOf(path.node);
  if (spread && spanOf(spread).start > (after?.start ?? 0))
    throw new Refusal(`A spread may set this element’s ${prop}, so it must be mended where the props come from`);
}

function requireAttribute(place: JsxPlace, name: string): JSXAttribute {
  // Without the attribute, one from an earlier spread would count.
  requireNoSpread(place, propNameOf(name));
  const attribute = attributeNamed(place, name);
  if (!attribute) throw new Refusal(`A script sets this ${name} attribute`);
  return attribute;
}

function requireLiteral({ name, value }: JSXAttribute): void {
  if (literalOf(value) === undefined)
    throw new Refusal(`The value of ${nameOf(name)} is an expression, so it must be mended by hand`);
}

function removeAttribute(place: JsxPlace, name: string): Change {
  const attribute = requireAttribute(place, name);
  requireLiteral(attribute);
  const { text } = place.file;
  const { start, end } = spanOf(attribute);
  const before = text.slice(spanOf(place.path.node).start, start);
  // The line break after a comment must stay, and so must a space between two neighbours.
  const keepsSpace =
    (/\/\/.*\s*$/.test(before.replace(/"[^"]*"|'[^']*'/g, '')) && !/^[ \t]*[\r\n]/.test(text.slice(end))) ||
    !/[\s/>]/.test(text[end] as string);
  return { start: keepsSpace ? start : start - (before.length - before.trimEnd().length), end, text: '' };
}

function setAttribute(place: JsxPlace, name: string, value: string): Change {
  const prop = propNameOf(name);
  const attribute = attributeNamed(place, name);
  requireNoSpread(place, prop, attribute);
  if (attribute) {
    requireLiteral(attribute);
    const quote =
      attribute.value?.type === 'StringLiteral' ? place.file.text[spanOf(attribute.value).start] : undefined;
    return {
      start: spanOf(attribute.name).end,
      end: spanOf(attribute).end,
      text: assignmentOf(place, prop, value, quote),
    };
  }
  const { attributes, name: tag } = place.path.node.openingElement;
  const last = attributes.at(-1);
  const separator = (last && place.file.separatorAt(spanOf(last).start)) ?? ' ';
  return at(spanOf(last ?? tag).end, separator + prop + assignmentOf(place, prop, value));
}

function renameAttribute(place: JsxPlace, name: string, to: string): Change {
  if (attributeNamed(place, to)) throw new Refusal(`This element has ${propNameOf(to)} already`);
  return { ...spanOf(requireAttribute(place, name).name), text: propNameOf(to), claim: claimOf(place, to) };
}

function renameTag({ path: { node } }: JsxPlace, tag: string): Change[] {
  if (!hostTagOf(node)) throw new Refusal(`The tag comes from ${jsxNameOf(node)}, so it must be mended by hand`);
  return [node.openingElement, node.closingElement].flatMap((each) =>
    each ? { ...spanOf(each.name), text: tag } : [],
  );
}

/** What goes with it must not be code, which may matter in another state of the app. */
function requireNoCode(nodes: readonly Node[]): void {
  for (const { node } of nodes.flatMap((each) => [...pathsIn(each)])) {
    const isExpression = node.type === 'JSXExpressionContainer' && literalOf(node) === undefined;
    const isComponent = node.type === 'JSXElement' && !hostTagOf(node);
    if (isExpression || isComponent || node.type.startsWith('JSXSpread'))
      throw new Refusal('The change would remove code from this element, so it must be mended by hand');
  }
}

/** Gives a tag that closes itself some content, and an end tag. */
function fill(place: JsxPlace, content: string): Change {
  const { node } = place.path;
  const { start, end } = spanOf(node);
  if (voidTags.has(jsxNameOf(node))) throw new Refusal(`<${jsxNameOf(node)}> can have no content`);
  const closing = /(?:(?<=\S)[ \t]+)?\/\s*>$/.exec(place.file.text.slice(start, end))?.[0] ?? '';
  return { start: end - closing.length, end, text: `>${content}</${jsxNameOf(node)}>` };
}

function requireOwnChildren(place: JsxPlace): void {
  const prop = ['children', 'dangerouslySetInnerHTML'].find((name) => attributeNamed(place, name));
  if (prop) throw new Refusal(`This element’s content comes from ${prop}, so it must be mended by hand`);
  if (place.path.node.children.length === 0) requireNoSpread(place, 'children');
}

function setText(place: JsxPlace, given: string): Change {
  const { openingElement, closingElement, children } = place.path.node;
  requireOwnChildren(place);
  requireNoCode(children);
  const text = escapeJsx(given, place.file);
  return closingElement
    ? { start: spanOf(openingElement).end, end: spanOf(closingElement).start, text }
    : fill(place, text);
}

function insertInside(place: JsxPlace, where: 'start' | 'end', added: string): Change {
  const { openingElement, closingElement } = place.path.node;
  requireOwnChildren(place);
  if (!closingElement) return fill(place, added);
  const start = spanOf(openingElement).end;
  const content = place.file.text.slice(start, spanOf(closingElement).start);
  const first = start + content.length - content.trimStart().length;
  const separator = content.trim() ? (place.file.separatorAt(first) ?? '') : '';
  if (where === 'start') return at(start, separator + added);
  // White space on the end tag's own line is a part of the text.
  const trailing = /[\r\n]/.test(content.slice(content.trimEnd().length))
    ? content.length - content.trimEnd().length
    : 0;
  return at(start + content.length - trailing, (trailing > 0 ? separator : '') + added);
}

function surround(place: JsxPlace, opening: string, closing: string): Change[] {
  const { start, end } = spanOf(place.path.node);
  if (attributeNamed(place, 'key')) throw new Refusal('This element has a key, which a new parent would have to take');
  return [
    { ...at(start, opening), claim: claimOf(place, 'wrap'), rank: 1 },
    { ...at(end, closing), rank: -1 },
  ];
}

function insertBeside(place: JsxPlace, where: 'before' | 'after', added: string): Change[] {
  const { node, parent } = place.path;
  // An expression has room for one element.
  if (!isJsx(parent?.node))
    return where === 'before' ? surround(place, `<>${added}`, '</>') : surround(place, '<>', `${added}</>`);
  const { start, end } = spanOf(node);
  const separator = place.file.separatorAt(start) ?? '';
  return [where === 'before' ? at(start, added + separator) : at(end, separator + added)];
}

function remove({ file, path: { node, parent } }: JsxPlace): Change {
  requireNoCode([node]);
  const { start, end } = spanOf(node);
  if (!isJsx(parent?.node)) return { start, end, text: parent?.node.type === 'JSXAttribute' ? '{null}' : 'null' };
  return file.removalOf(start, end);
}

function changesOf(edit: MarkupEdit<JsxPlace>): Change[] {
  const place = edit.element;
  switch (edit.kind) {
    case 'attribute': {
      const { name, value } = edit;
      const change = value === null ? removeAttribute(place, name) : setAttribute(place, name, value);
      return [{ ...change, claim: claimOf(place, name) }];
    }
    case 'attributeName':
      return [renameAttribute(place, edit.name, edit.to)];
    case 'tag':
      return renameTag(place, edit.name);
    case 'text':
      return [{ ...setText(place, edit.text), claim: claimOf(place, 'text') }];
    case 'insert': {
      const [where, added] = [edit.place, jsxOf(place, edit.added)];
      const changes =
        where === 'start' || where === 'end' ? [insertInside(place, where, added)] : insertBeside(place, where, added);
      return changes.map((change) => ({ claim: claimOf(place, `${where} <${edit.added.tag}>`), ...change }));
    }
    case 'wrap':
      return surround(place, openingTagOf(place, edit.added), `</${edit.added.tag}>`);
    case 'remove':
      return [remove(place)];
    case 'doctype':
      throw new Refusal('JSX has no way to write a doctype');
  }
}

export function jsxEditsOf(edit: MarkupEdit<JsxPlace>): TextEdit[] {
  const { file, path, isIndirect } = edit.element;
  if (file.facts.obstacle) throw new Refusal(`${file.facts.name} ${file.facts.obstacle}`);
  if (isIndirect)
    throw new Refusal(`<${jsxNameOf(path.node)}> makes this element in code of its own, and may not pass a change on`);
  const changes = changesOf(edit);
  requireOneElement(edit);
  return changes.map((change) => ({ file, ...change }));
}
