import { msg } from '../../messages/message.js';
import type { MarkupEdit } from '../../rules/fixes.js';
import { Refusal, requireWritable } from '../refusal.js';
import { type Change, insertionAt, type TextEdit } from '../source-file.js';
import { requireOneElement } from './repetition.js';
import { attributeNamed, type Place, type SourceTag, type TagAttribute, type TagEdit } from './source-tag.js';

// The reasons to refuse an edit of a tag, for every kind of source.

export function requireStartTag({ start, name }: SourceTag): number {
  if (start === undefined)
    throw new Refusal('not-in-source', msg`The parser implied this <${name}>, so it has no tag to change`);
  return start;
}

function spreadRefusal(tag: SourceTag, name: string): Refusal {
  return new Refusal(
    'expression',
    msg`A spread may set this element’s ${tag.spellingOf(name)}, so it must be mended where the props come from`,
  );
}

function requireLiteral({ name, isExpression }: TagAttribute): void {
  if (isExpression)
    throw new Refusal('expression', msg`The value of ${name} is an expression, so it must be mended by hand`);
}

/** For an attribute that is to go, or to get another name. One from an earlier spread would then take its place. */
function requireOwnAttribute(tag: SourceTag, name: string): TagAttribute {
  if (tag.hasSpread) throw spreadRefusal(tag, name);
  const attribute = attributeNamed(tag, name);
  if (!attribute) throw new Refusal('made-by-script', msg`A script sets this ${name} attribute`);
  return attribute;
}

function requireSettable(tag: SourceTag, name: string): void {
  const attribute = attributeNamed(tag, name);
  if (attribute ? attribute.isBeforeSpread : tag.hasSpread) throw spreadRefusal(tag, name);
  if (attribute) requireLiteral(attribute);
}

function requireRemovable(tag: SourceTag, name: string): void {
  requireStartTag(tag);
  requireLiteral(requireOwnAttribute(tag, name));
}

function requireOwnContent(tag: SourceTag): void {
  const { givenBy, isEmpty } = tag.content;
  if (givenBy)
    throw new Refusal('expression', msg`This element’s content comes from ${givenBy}, so it must be mended by hand`);
  if (isEmpty && tag.hasSpread) throw spreadRefusal(tag, 'children');
}

/** Code may matter in another state of the app. */
function requireNoCode(hasCode: boolean): void {
  if (hasCode)
    throw new Refusal('expression', 'The change would remove code from this element, so it must be mended by hand');
}

const hasOwnCode = ({ isComponent, hasSpread, attributes }: SourceTag): boolean =>
  isComponent || hasSpread || attributes.some(({ isExpression }) => isExpression);

function requireEditable(tag: SourceTag, edit: TagEdit): void {
  switch (edit.kind) {
    case 'attribute':
      if (edit.value === null) requireRemovable(tag, edit.name);
      else requireSettable(tag, edit.name);
      break;
    case 'attributeName':
      if (attributeNamed(tag, edit.to))
        throw new Refusal('unsupported-edit', msg`This element has ${tag.spellingOf(edit.to)} already`);
      requireOwnAttribute(tag, edit.name);
      break;
    case 'tag':
      if (tag.isComponent)
        throw new Refusal('component', msg`The tag comes from ${tag.name}, so it must be mended by hand`);
      break;
    case 'text':
      requireOwnContent(tag);
      requireNoCode(tag.content.hasCode);
      break;
    case 'insert':
      if (edit.place === 'start' || edit.place === 'end') requireOwnContent(tag);
      break;
    case 'remove':
      requireNoCode(hasOwnCode(tag) || tag.content.hasCode);
      break;
  }
}

/** What is in the value stays byte for byte, if it has the quotes that a list needs. */
function writeAddition(tag: SourceTag, edit: Extract<TagEdit, { kind: 'attribute' }>): Change[] {
  const span = attributeNamed(tag, edit.name)?.valueSpan;
  const { text } = tag.file;
  const present = span ? text.slice(span.start, span.end) : '';
  if (attributeNamed(tag, edit.name) && !span) throw new Refusal();
  if (!span || !present) return tag.write(edit);
  const isQuoted = /["']/.test(text[span.end] ?? '');
  return isQuoted
    ? [insertionAt(span.end, ` ${edit.value}`)]
    : tag.write({ ...edit, value: `${present} ${edit.value}` });
}

/** Turns an edit of an element into edits of its source, or throws a `Refusal`. */
export function editTag(edit: MarkupEdit<Place>): TextEdit[] {
  const tag = edit.element;
  if (tag === 'script') throw new Refusal('made-by-script', 'A script made this element, so it must be mended there');
  if (tag === 'unknown') throw new Refusal('not-in-source', 'The element was not found in the source');
  requireWritable(tag.file);
  const isPassedOn = tag.passesOnAria && edit.kind === 'attribute' && edit.name.startsWith('aria-');
  if (tag.isIndirect && !isPassedOn)
    throw new Refusal(
      'component',
      msg`<${tag.name}> makes this element in code of its own, and may not pass a change on`,
    );
  const asWritten = edit.kind === 'attribute' && edit.prop ? { ...edit, name: edit.prop } : edit;
  requireEditable(tag, asWritten);
  const changes =
    asWritten.kind === 'attribute' && asWritten.isAdded ? writeAddition(tag, asWritten) : tag.write(asWritten);
  requireOneElement(tag, edit);
  return changes.map((change) => ({ file: tag.file, ...change }));
}
