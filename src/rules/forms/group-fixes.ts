import { messageIn } from '../../messages/fields.js';
import { msg } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { labelsOf } from '../../page/references.js';
import { hasOwnText } from '../../page/text.js';
import { type Fix, setAttribute, suggest } from '../fixes.js';
import { suggestReference } from '../offers/offer.js';
import { groupAround, isField } from './fields.js';
import { seenTextOf } from './surroundings.js';

const LONGEST_QUESTION = 120;

/** The text that opens a box, before any field or field's label. */
function questionIn(box: PageElement): PageElement | undefined {
  const field = box.descendants.find((part) => part.isRendered && isField(part));
  if (!field) return undefined;
  const texts = box.descendants.filter(
    (part) =>
      part.end <= field.order &&
      part.isRendered &&
      hasOwnText(part) &&
      !labelsOf(field).some((label) => label.contains(part)),
  );
  const question = texts.findLast(({ role }) => role === 'heading') ?? texts[0];
  // With more than a hint after it, it is the title of something larger.
  const text = question && texts.length <= 3 ? seenTextOf(question) : '';
  return text && text.length <= LONGEST_QUESTION ? question : undefined;
}

/** Unlike a new legend, a reference leaves the looks as they are. */
export function nameGroup(group: PageElement): Fix | undefined {
  const question = questionIn(group);
  return question && suggestReference(group, question, seenTextOf(question));
}

/** Makes a named group of the box that holds a set of choices, their question, and no other field. */
export function groupChoices(choices: readonly PageElement[]): Fix | undefined {
  const [first] = choices;
  const group = first && groupAround(first);
  const members = new Set(choices);
  for (let box = first?.parent; box && box.tag !== 'form'; box = box.parent) {
    if (box.descendants.some((part) => part.isRendered && isField(part) && !members.has(part))) break;
    const naming = choices.every((choice) => box.contains(choice)) && nameGroup(box);
    if (box === group) return naming || undefined;
    if (!naming || box.tag !== 'div' || box.has('role')) continue;
    const role = first?.role === 'radio' ? 'radiogroup' : 'group';
    return suggest(
      msg`Give the box around them role="${role}". ${messageIn(naming, 'description')}`,
      setAttribute(box, 'role', role),
      ...naming.edits,
    );
  }
  return undefined;
}
