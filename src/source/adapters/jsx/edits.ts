import type { JSXAttribute } from '@babel/types';
import { msg } from '../../../messages/message.js';
import { Refusal } from '../../refusal.js';
import { type Change, insertionAt } from '../../source-file.js';
import { voidTags } from '../../tag-kinds.js';
import { attributeNamed, type TagEdit } from '../source-tag.js';
import { attributesOf, isJsx, jsxNameOf, nameOf, spanOf } from './syntax.js';
import type { JsxTag } from './tag.js';
import { assignmentOf, escapeJsx, jsxOf, openingTagOf, propNameOf } from './text.js';

const claimOf = ({ start }: JsxTag, what: string): string => `${start} ${what}`;

function attributeNodeOf(source: JsxTag, name: string): JSXAttribute | undefined {
  const spelling = attributeNamed(source, name)?.name;
  return attributesOf(source.path.node).findLast((attribute) => nameOf(attribute.name) === spelling);
}

function removeAttribute(source: JsxTag, name: string): Change {
  const { text } = source.file;
  const { start, end } = spanOf(attributeNodeOf(source, name) as JSXAttribute);
  const before = text.slice(source.start, start);
  const followsComment = /\/\/.*\s*$/.test(before.replace(/"[^"]*"|'[^']*'/g, ''));
  const endsLine = /^[ \t]*[\r\n]/.test(text.slice(end));
  const touchesNext = !/[\s/>]/.test(text[end] as string);
  // The line break after a comment must stay, and so must a space between two neighbours.
  const keepsSpace = (followsComment && !endsLine) || touchesNext;
  return { start: keepsSpace ? start : source.start + before.trimEnd().length, end, text: '' };
}

function setAttribute(source: JsxTag, name: string, value: string): Change {
  const prop = propNameOf(name);
  const attribute = attributeNodeOf(source, name);
  if (attribute) {
    const quote =
      attribute.value?.type === 'StringLiteral' ? source.file.text[spanOf(attribute.value).start] : undefined;
    return {
      start: spanOf(attribute.name).end,
      end: spanOf(attribute).end,
      text: assignmentOf(source, prop, value, quote),
    };
  }
  const { attributes, name: tag } = source.path.node.openingElement;
  const last = attributes.at(-1);
  const separator = (last && source.file.separatorAt(spanOf(last).start)) ?? ' ';
  return insertionAt(spanOf(last ?? tag).end, separator + prop + assignmentOf(source, prop, value));
}

function renameAttribute(source: JsxTag, name: string, to: string): Change {
  const attribute = attributeNodeOf(source, name) as JSXAttribute;
  return { ...spanOf(attribute.name), text: propNameOf(to), claim: claimOf(source, to) };
}

/** A ref and a handler that is declared elsewhere have the element's interface in their types. */
function hasTypedCode(source: JsxTag): boolean {
  const { file, name, attributes } = source;
  if (!/\.[cm]?tsx?$/.test(file.facts.name)) return false;
  const namesInterface = new RegExp(`\\bHTML${name}Element\\b`, 'i').test(file.text);
  return attributes.some((each) => each.name === 'ref' || (namesInterface && /^on[A-Z]/.test(each.name)));
}

function renameTag(source: JsxTag, tag: string): Change[] {
  const { node } = source.path;
  if (hasTypedCode(source))
    throw new Refusal(
      'expression',
      msg`The types of this element’s ref or handlers may say that it is a <${source.name}>, so it must be mended by hand`,
    );
  return [node.openingElement, node.closingElement].flatMap((each) =>
    each ? { ...spanOf(each.name), text: tag } : [],
  );
}

/** Gives a tag that closes itself some content, and an end tag. */
function fill(source: JsxTag, content: string): Change {
  const { node } = source.path;
  const { start, end } = spanOf(node);
  if (voidTags.has(jsxNameOf(node)))
    throw new Refusal('unsupported-edit', msg`<${jsxNameOf(node)}> can have no content`);
  const closing = /(?:(?<=\S)[ \t]+)?\/\s*>$/.exec(source.file.text.slice(start, end))?.[0] ?? '';
  return { start: end - closing.length, end, text: `>${content}</${jsxNameOf(node)}>` };
}

function setText(source: JsxTag, given: string): Change {
  const { openingElement, closingElement } = source.path.node;
  const text = escapeJsx(given, source.file);
  return closingElement
    ? { start: spanOf(openingElement).end, end: spanOf(closingElement).start, text }
    : fill(source, text);
}

function insertInside(source: JsxTag, where: 'start' | 'end', added: string): Change {
  const { openingElement, closingElement } = source.path.node;
  if (!closingElement) return fill(source, added);
  const start = spanOf(openingElement).end;
  const content = source.file.text.slice(start, spanOf(closingElement).start);
  const first = start + content.length - content.trimStart().length;
  const separator = content.trim() ? (source.file.separatorAt(first) ?? '') : '';
  if (where === 'start') return insertionAt(start, separator + added);
  // White space on the end tag's own line is a part of the text.
  const trimmed = content.trimEnd();
  const endsInLineBreak = /[\r\n]/.test(content.slice(trimmed.length));
  return endsInLineBreak
    ? insertionAt(start + trimmed.length, separator + added)
    : insertionAt(start + content.length, added);
}

function surround(source: JsxTag, opening: string, closing: string): Change[] {
  const { start, end } = spanOf(source.path.node);
  if (attributeNamed(source, 'key'))
    throw new Refusal('unsupported-edit', 'This element has a key, which a new parent would have to take');
  return [
    { ...insertionAt(start, opening), claim: claimOf(source, 'wrap'), rank: 1 },
    { ...insertionAt(end, closing), rank: -1 },
  ];
}

function insertBeside(source: JsxTag, where: 'before' | 'after', added: string): Change[] {
  const { node, parent } = source.path;
  // An expression has room for one element.
  if (!isJsx(parent?.node))
    return where === 'before' ? surround(source, `<>${added}`, '</>') : surround(source, '<>', `${added}</>`);
  const { start, end } = spanOf(node);
  const separator = source.file.separatorAt(start) ?? '';
  return [where === 'before' ? insertionAt(start, added + separator) : insertionAt(end, separator + added)];
}

function remove({ file, path: { node, parent } }: JsxTag): Change {
  const { start, end } = spanOf(node);
  if (!isJsx(parent?.node)) return { start, end, text: parent?.node.type === 'JSXAttribute' ? '{null}' : 'null' };
  return file.removalOf(start, end);
}

export function writeJsxEdit(source: JsxTag, edit: TagEdit): Change[] {
  switch (edit.kind) {
    case 'attribute': {
      const { name, value } = edit;
      const change = value === null ? removeAttribute(source, name) : setAttribute(source, name, value);
      return [{ ...change, claim: claimOf(source, name) }];
    }
    case 'attributeName':
      return [renameAttribute(source, edit.name, edit.to)];
    case 'tag':
      return renameTag(source, edit.name);
    case 'text':
      return [{ ...setText(source, edit.text), claim: claimOf(source, 'text') }];
    case 'insert': {
      const where = edit.place;
      const added = jsxOf(source, edit.added);
      const changes =
        where === 'start' || where === 'end'
          ? [insertInside(source, where, added)]
          : insertBeside(source, where, added);
      return changes.map((change) => ({ claim: claimOf(source, `${where} <${edit.added.tag}>`), ...change }));
    }
    case 'wrap':
      return surround(source, openingTagOf(source, edit.added), `</${edit.added.tag}>`);
    case 'remove':
      return [remove(source)];
    case 'doctype':
      throw new Refusal('unsupported-edit', 'JSX has no way to write a doctype');
  }
}
