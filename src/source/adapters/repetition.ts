import { msg } from '../../messages/message.js';
import { Refusal } from '../refusal.js';
import type { SourceTag, TagEdit } from './source-tag.js';

// One tag may render many elements, and a name or an id that suits one is wrong for the rest.

/** Attributes whose value is about one element alone. */
const INDIVIDUAL =
  /^(id|for|headers|href|name|value|label|alt|title|summary|lang|aria-(label|labelledby|description|describedby|controls|owns))$/;
/** Attributes that say what an element shows, or where it leads. */
const IDENTIFYING = /^(src|srcset|href|data|name|id|placeholder)$/i;

function isForOneElement(edit: TagEdit): boolean {
  if (edit.kind === 'attribute') return Boolean(edit.value) && INDIVIDUAL.test(edit.name);
  if (edit.kind !== 'insert' && edit.kind !== 'wrap') return edit.kind === 'text';
  return Boolean(edit.added.text) || Object.keys(edit.added.attributes ?? {}).some((name) => INDIVIDUAL.test(name));
}

/** The attribute, or the content, that an edit's value describes and that may differ in the next rendering. */
function varyingPartOf(tag: SourceTag, edit: TagEdit): string | undefined {
  const attribute = tag.attributes.find(({ name, varies }) => varies && IDENTIFYING.test(name));
  if (attribute) return attribute.name;
  // A name stands for what is inside, such as an icon.
  const isName = edit.kind === 'attribute' && /^(aria-label|title)$/.test(edit.name);
  return isName && tag.content.varies ? 'content' : undefined;
}

export function requireOneElement(tag: SourceTag, edit: TagEdit): void {
  const { repetition, syntax } = tag;
  if (!repetition || !isForOneElement(edit)) return;
  if (repetition.count > 1)
    throw new Refusal(
      'repeated',
      msg`This ${syntax} renders ${repetition.count} elements, and each needs a value of its own`,
    );
  if (repetition.isInLoop)
    throw new Refusal('repeated', msg`This ${syntax} renders the items of a list, and each needs a value of its own`);
  const part = varyingPartOf(tag, edit);
  if (part)
    throw new Refusal(
      'repeated',
      msg`This element’s ${part} comes from an expression, so one value may not suit all that it renders`,
    );
}
