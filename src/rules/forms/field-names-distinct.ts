import { msg, sentences } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { closestFact, pageFact } from '../../page/facts.js';
import { groupsByKey } from '../../page/groups.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { fieldsOf, formOf } from './fields.js';

// A screen reader announces each of these as it enters it.
const sectionAround = closestFact(({ role }) => /^(group|radiogroup|row|region|menu|tabpanel)$/.test(role ?? ''));

const keyOf = (field: PageElement): string =>
  [formOf(field).id, sectionAround(field)?.id, field.role, field.name.toLowerCase(), field.description].join('\n');

const namesakesOf = pageFact((page) =>
  groupsByKey(
    fieldsOf(page).filter((field) => field.isExposed && field.hasName),
    keyOf,
  ),
);

export const fieldNamesDistinct = defineRule({
  id: 'field-names-distinct',
  summary: 'The fields of a group have different labels',
  why: 'Fields with one name sound alike to a screen reader, and voice control can’t tell which is meant.',
  examples: {
    passed: '<label>Date out <input></label> <label>Date back <input></label>',
    failed: '<label>Date <input></label> <label>Date <input></label>',
  },

  targets: (page) =>
    [...namesakesOf(page).values()].flatMap((fields) => fields[1] ?? []).sort((one, other) => one.order - other.order),
  check: (field) =>
    fail(
      sentences(
        msg`${namesakesOf(field.page).get(keyOf(field))?.length} fields here are all called ${quote(field.name)}.`,
        'Give each its own label, or put each in a <fieldset> with its own <legend>.',
      ),
    ),
});
