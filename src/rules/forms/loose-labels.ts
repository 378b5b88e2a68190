import { msg } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { elementFact, pageFact } from '../../page/facts.js';
import { controlOf, elementWithId, labelsOf, referencesOf } from '../../page/references.js';
import { hasOwnText } from '../../page/text.js';
import { labelableTags } from '../../standards/html.js';
import { type Fix, safeFix, setAttribute, suggest } from '../fixes.js';
import { idFor } from '../new-ids.js';
import { isChoice } from '../offers/nearby-text.js';
import { suggestReference } from '../offers/offer.js';
import { quote } from '../phrases.js';
import { fieldsOf } from './fields.js';
import { seenTextOf } from './surroundings.js';

/** A label that is tied to nothing, and a field beside it that has none. */
interface Pair {
  label: PageElement;
  field: PageElement;
  isCertain: boolean;
}

const MOST_LEVELS = 4;

export const referencedOf = pageFact(
  (page) =>
    new Set(
      page.all.flatMap((element) =>
        element.has('aria-labelledby') || element.privateSemantics ? referencesOf(element, 'aria-labelledby') : [],
      ),
    ),
);

const isLoose = (label: PageElement): boolean =>
  label.tag === 'label' && !controlOf(label) && !referencedOf(label.page).has(label) && seenTextOf(label) !== '';

const isNative = ({ tag }: PageElement): boolean => labelableTags.has(tag);

const unlabelledOf = pageFact(
  (page) =>
    new Set(
      fieldsOf(page).filter(
        (field) =>
          labelsOf(field).every((label) => !seenTextOf(label)) && referencesOf(field, 'aria-labelledby').length === 0,
      ),
    ),
);

/** Nothing that is read stands between the two, and the label is on the side where such a field has it. */
function areSideBySide(label: PageElement, field: PageElement): boolean {
  const [first, second] = label.order < field.order ? [label, field] : [field, label];
  const between = field.page.all.slice(first.end, second.order);
  const isParted = between.some(
    (part) => part.isRendered && (hasOwnText(part) || part.isFocusable || part.tag === 'hr'),
  );
  return !isParted && (first === label || isChoice(field));
}

/** The pairs in a box. They are certain if its labels and fields take turns, with none left over. */
const pairsIn = elementFact((box): Pair[] | null => {
  const unlabelled = unlabelledOf(box.page);
  const found = box.descendants.filter((part) => unlabelled.has(part) || isLoose(part));
  if (found.every((part) => unlabelled.has(part))) return null;
  // A script that dresses up a native field adds fields of its own, and hides that one.
  const dressed = found.filter((part) => unlabelled.has(part) && isNative(part) && !part.isExposed);
  const items = found.filter((part) => dressed.length !== 1 || part === dressed[0] || !unlabelled.has(part));
  const isLabelAt = (index: number): boolean => items[index]?.tag === 'label';
  const takeTurns = items.length % 2 === 0 && items.every((_, at) => at === 0 || isLabelAt(at) !== isLabelAt(at - 1));
  return items.flatMap((field, at) => {
    if (isLabelAt(at)) return [];
    const namesake = items.filter(
      (label) => label.attribute('for') && label.attribute('for') === field.attribute('name'),
    );
    const side = (takeTurns ? isLabelAt(0) : !isChoice(field)) ? at - 1 : at + 1;
    const isNamed = namesake.length === 1 && field.role !== 'radio';
    const label = isNamed ? namesake[0] : isLabelAt(side) ? items[side] : undefined;
    if (!label || label.tree !== field.tree) return [];
    const isAdjacent = areSideBySide(label, field);
    if (!isNamed && !isAdjacent && items.length > 2) return [];
    return { label, field, isCertain: isNamed || (takeTurns && isAdjacent) };
  });
});

/** Each pair, by its field and by its label. */
const pairsOf = pageFact((page): Map<PageElement, Pair> => {
  const pairs = new Map<PageElement, Pair>();
  for (const field of unlabelledOf(page)) {
    let box = field.parent;
    for (let level = 1; box?.parent && level < MOST_LEVELS && box.tag !== 'form' && !pairsIn(box); level++)
      box = box.parent;
    const pair = box && pairsIn(box)?.find((each) => each.field === field);
    if (!pair) continue;
    const rival = pairs.get(pair.label);
    if (rival) rival.isCertain = false;
    else pairs.set(field, pair).set(pair.label, pair);
  }
  return pairs;
});

/** Ties a label and a field together. It takes either, and gives the same fix for both. */
export function tieLabel(member: PageElement): Fix | undefined {
  const pair = pairsOf(member.page).get(member);
  if (!pair) return undefined;
  const { label, field, isCertain } = pair;
  const text = seenTextOf(label);
  const target = isNative(field) && idFor(field, text, 'field');
  if (!target) return suggestReference(field, label, text);
  // A `for` that finds an element may be meant for a script, and a name of the author's would win over the label.
  const isInUse = elementWithId(label, label.attribute('for') ?? '') !== undefined || field.has('aria-label');
  return (isCertain && !isInUse ? safeFix : suggest)(
    msg`Tie the label ${quote(text)} to the field beside it.`,
    setAttribute(label, 'for', target.id),
    ...target.edits,
  );
}
