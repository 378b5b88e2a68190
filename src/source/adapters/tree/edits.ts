import { msg } from '../../../messages/message.js';
import { Refusal } from '../../refusal.js';
import { type Change, insertionAt } from '../../source-file.js';
import { voidTags } from '../../tag-kinds.js';
import { type HtmlLikeTag, markupOf, startTagOf, writeHtmlEdit } from '../html/edits.js';
import type { TagEdit } from '../source-tag.js';
import { ancestorsOf, type TreeElement, templateOf } from './template.js';

// What the tags of templates need beyond those of HTML.

type Source = HtmlLikeTag & { readonly node: TreeElement };

const closesItself = ({ node, file }: Source): boolean => !node.endTag && file.text[node.startTag.end - 2] === '/';

/** Gives a tag that closes itself some content, and an end tag. */
function fill(source: Source, content: string): Change {
  const { node, file } = source;
  if (voidTags.has(node.rendersAs ?? node.name))
    throw new Refusal('unsupported-edit', msg`<${node.name}> can have no content`);
  const { start, end } = node.startTag;
  const closing = /(?:(?<=\S)[ \t]+)?\/>$/.exec(file.text.slice(start, end))?.[0] ?? '';
  return { start: end - closing.length, end, text: `>${content}</${node.name}>`, claim: `${start} text` };
}

function requireUnpinned({ node }: Source): void {
  if (node.isPinned)
    throw new Refusal(
      'unsupported-edit',
      'A condition, a loop or a slot applies to this tag alone, so the markup around it must be changed by hand',
    );
}

/** With a new parent or neighbour, the attributes of the component's use would go elsewhere. */
function requireNotRoot({ node }: Source): void {
  const { props } = templateOf(node);
  if (props.fallsThrough && ancestorsOf(node).length === 0)
    throw new Refusal(
      'unsupported-edit',
      'This tag takes the attributes of its component’s use, so the markup around it must be changed by hand',
    );
}

function changesSurroundings(edit: TagEdit): boolean {
  if (edit.kind === 'insert') return edit.place === 'before' || edit.place === 'after';
  return edit.kind === 'wrap' || edit.kind === 'remove';
}

/** Nothing for an edit that is written as it is for a tag with an end tag. */
function writeForClosedTag(source: Source, edit: TagEdit): Change[] | undefined {
  const { file, node } = source;
  const { start, end } = node;
  switch (edit.kind) {
    case 'tag':
      return [{ start: start + 1, end: start + 1 + node.name.length, text: edit.name }];
    case 'text':
      return [fill(source, source.escape(edit.text))];
    case 'remove':
      return [file.removalOf(start, end)];
    case 'wrap':
      return [
        { ...insertionAt(start, startTagOf(source, edit.added)), claim: `${start} wrap`, rank: 1 },
        { ...insertionAt(end, `</${edit.added.tag}>`), rank: -1 },
      ];
    case 'insert': {
      const added = markupOf(source, edit.added);
      if (edit.place === 'before') return undefined;
      if (edit.place !== 'after') return [fill(source, added)];
      return [{ ...insertionAt(end, (file.separatorAt(start) ?? '') + added), claim: `${end} <${edit.added.tag}>` }];
    }
    default:
      return undefined;
  }
}

/** The name of a binding, such as `:aria-lable`, has more in it than the attribute's. */
function renameAttribute(source: Source, name: string, to: string): Change {
  const { start, end } = source.element.attributes[source.spellingOf(name).toLowerCase()] ?? source.node.startTag;
  const written = /^([^=\s]*)\s*(=?)/.exec(source.file.text.slice(start, end).toLowerCase()) ?? [];
  const at = written[1]?.indexOf(name.toLowerCase()) ?? -1;
  // With no value, a binding takes that of the variable with its name.
  if (at < 0 || (at > 0 && !written[2]))
    throw new Refusal('expression', msg`The value of ${name} is an expression, so it must be mended by hand`);
  return { start: start + at, end: start + at + name.length, text: to, claim: `${source.node.start} ${to}` };
}

function addDoctype({ file, node }: Source): Change {
  return { ...insertionAt(node.start, `<!doctype html>${file.separatorAt(node.start) ?? ''}`), claim: 'doctype' };
}

function changesFor(source: Source, edit: TagEdit): Change[] {
  if (changesSurroundings(edit)) {
    requireUnpinned(source);
    requireNotRoot(source);
  }
  if (edit.kind === 'doctype') return [addDoctype(source)];
  if (edit.kind === 'attributeName') return [renameAttribute(source, edit.name, edit.to)];
  if (edit.kind === 'attribute') return writeHtmlEdit(source, { ...edit, name: source.spellingOf(edit.name) });
  return (closesItself(source) ? writeForClosedTag(source, edit) : undefined) ?? writeHtmlEdit(source, edit);
}

export function writeTreeEdit(source: Source, edit: TagEdit): Change[] {
  const changes = changesFor(source, edit);
  const { unwritable } = templateOf(source.node).dialect;
  const { start, end } = source.node.startTag;
  if (unwritable?.test(source.file.text.slice(start, end) + changes.map(({ text }) => text).join('')))
    throw new Refusal('unsupported-edit', 'This template is a string that can’t hold the change as it is');
  return changes;
}
