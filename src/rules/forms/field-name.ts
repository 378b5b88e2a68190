import type { PageElement } from '../../page/element.js';
import { pageFact } from '../../page/facts.js';
import { controlledBy } from '../../page/pop-ups.js';
import { fieldRoles } from '../../standards/aria-roles.js';
import { labelableTags, rolelessFieldTypes } from '../../standards/html.js';
import { requireName } from '../naming.js';
import { defineRule } from '../rule.js';
import { fixesForField } from './label-fixes.js';

/** A combobox and its list are one control, which has the combobox's name. */
const listsOfComboboxes = pageFact((page) => {
  const comboboxes = page.withAttribute('aria-controls', 'aria-owns').filter(({ role }) => role === 'combobox');
  return new Set(comboboxes.flatMap(controlledBy));
});

const isListOfCombobox = (field: PageElement): boolean =>
  field.role === 'listbox' && listsOfComboboxes(field.page).has(field);

export const fieldName = defineRule({
  id: 'field-name',
  summary: 'Form fields have a label',
  why: 'Text beside a field is not read out with it. A screen reader says "edit text" and leaves the rest to guesswork.',
  criteria: ['4.1.2'],
  techniques: ['H44', 'H65'],
  act: ['e086e5'],
  examples: { passed: '<label>Postcode <input name="postcode"></label>', failed: 'Postcode <input name="postcode">' },

  targets: (page) =>
    page
      .withRole(...fieldRoles)
      .filter((field) => !isListOfCombobox(field))
      .concat(page.withTag('input').filter((input) => rolelessFieldTypes.has(input.inputType) && !input.role)),
  check: (field) =>
    requireName(
      field,
      'This field has no label.',
      labelableTags.has(field.tag)
        ? 'Wrap it in a <label> with text, tie one to its id with the for attribute, or add an aria-label.'
        : 'Point aria-labelledby at the text that names it, or add an aria-label. A <label> names native fields only.',
    ),
  fix: fixesForField,
});
