import { msg, sentences } from '../../messages/message.js';
import { controlAround } from '../../page/accessibility-tree.js';
import { isPicture } from '../../page/colour/background.js';
import type { PageElement } from '../../page/element.js';
import { elementFact, pageFact } from '../../page/facts.js';
import { pseudoStyleOf } from '../../page/generated-content.js';
import { groupsByKey } from '../../page/groups.js';
import { isVisible } from '../../page/layout/clipping.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { allLabelsOf, fieldsOf, formOf, groupAround } from './fields.js';
import { partsOf, seenTextOf, showsOwnText } from './surroundings.js';

const labelTextOf = elementFact((field): string => allLabelsOf(field).map(seenTextOf).join(' ').trim());

/** What the markup says that a field is for. Numbers are left out, as the rows of a list have one purpose. */
const purposesOf = (field: PageElement): string[] => [
  field.keyword('autocomplete').replace(/section-\S+|^(on|off)$/g, ''),
  (field.attribute('name') ?? '').replace(/[\da-f-]{8,}|[^a-z]/gi, ''),
  (groupAround(field)?.name ?? '').replace(/\d/g, ''),
];

function differInPurpose(one: PageElement, other: PageElement): boolean {
  const others = purposesOf(other);
  return purposesOf(one).some((purpose, index) => purpose && others[index] && purpose !== others[index]);
}

/** What a field shows inside itself. */
const contentOf = (field: PageElement): string =>
  [
    field.tag,
    field.inputType,
    field.attribute('placeholder'),
    (field.dom as HTMLInputElement).value,
    field.dom.textContent,
    field.style.backgroundImage,
  ].join();

/** Whether a form shows nothing but its fields, their labels, and buttons after them all. */
function isBare(form: PageElement, fields: PageElement[]): boolean {
  const explained = new Set(fields.flatMap((field) => [field, ...allLabelsOf(field)]).flatMap(partsOf));
  const last = fields.at(-1) as PageElement;
  return partsOf(form).every((part) => {
    if (!part.isRendered) return true;
    if (pseudoStyleOf(part, '::before') ?? pseudoStyleOf(part, '::after')) return false;
    if (isPicture(part) || part.tag === 'svg:svg') return !isVisible(part);
    if (explained.has(part)) return true;
    return controlAround(part) ? part.order > last.order || !isVisible(part) : !showsOwnText(part);
  });
}

/** Each field that looks just like an earlier one of its form, but is for something else. */
const lookalikesOf = pageFact((page): PageElement[] => {
  const found: PageElement[] = [];
  for (const [form, all] of groupsByKey(fieldsOf(page), formOf)) {
    const written = all.flatMap((field) => allLabelsOf(field)[0]?.dom.textContent?.trim() ?? []);
    if (new Set(written).size === written.length) continue;
    const fields = all.filter(isVisible);
    const sets = groupsByKey(fields, labelTextOf);
    // A label that is used once may be what sets the fields after it apart.
    let singles = 0;
    const singlesBefore = new Map<PageElement, number>();
    for (const field of fields) {
      singlesBefore.set(field, singles);
      if (sets.get(labelTextOf(field))?.length === 1) singles++;
    }
    const lookalikes = fields.filter((field) => {
      const first = sets.get(labelTextOf(field))?.[0] as PageElement;
      // Parts of one value, such as a date, share a label, and their places tell them apart.
      if (!labelTextOf(field) || allLabelsOf(field).every((label) => allLabelsOf(first).includes(label))) return false;
      return (
        singlesBefore.get(field) === singlesBefore.get(first) &&
        differInPurpose(first, field) &&
        contentOf(first) === contentOf(field)
      );
    });
    if (lookalikes.length > 0 && isBare(form, fields)) for (const field of lookalikes) found.push(field);
  }
  return found.sort((one, other) => one.order - other.order);
});

export const labelUnambiguous = defineRule({
  id: 'label-unambiguous',
  summary: 'Fields for different things do not look the same',
  why: 'When two fields have one label and nothing in view tells them apart, people have to guess what goes where.',
  criteria: ['2.4.6'],
  techniques: ['G131'],
  act: ['cc0f0a'],
  needs: ['layout'],
  examples: {
    passed: '<form><label>Date out <input name="out"></label> <label>Date back <input name="back"></label></form>',
    failed: '<form><label>Date <input name="out"></label> <label>Date <input name="back"></label></form>',
  },

  targets: lookalikesOf,
  check: (field) =>
    fail(
      sentences(
        msg`An earlier field for something else is also labelled ${quote(labelTextOf(field))}, and nothing in view tells them apart.`,
        'Say what each is for in its label, or in a visible legend or heading.',
      ),
    ),
});
