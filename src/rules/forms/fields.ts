import type { PageElement } from '../../page/element.js';
import { closestFact, pageFact } from '../../page/facts.js';
import { labelsOf, referencesOf } from '../../page/references.js';
import { fieldRoles } from '../../standards/aria-roles.js';
import { rolelessFieldTypes } from '../../standards/html.js';

export const isField = (element: PageElement): boolean =>
  element.role ? fieldRoles.has(element.role) : rolelessFieldTypes.has(element.inputType);

/** The rendered form fields, in order. */
export const fieldsOf = pageFact((page): PageElement[] =>
  page
    .withRole(...fieldRoles)
    .concat(page.withTag('input').filter((input) => input.isRendered && !input.role && isField(input)))
    .sort((first, second) => first.order - second.order),
);

/** Its `label` elements, and those that `aria-labelledby` points at. */
export const allLabelsOf = (field: PageElement): PageElement[] => [
  ...new Set([...referencesOf(field, 'aria-labelledby'), ...labelsOf(field)]),
];

const formAround = closestFact(
  ({ tag, role, parent }) => !parent || tag === 'form' || /^(form|search|(alert)?dialog)$/.test(role ?? ''),
);

/** The form that a field belongs to, or else its dialog or the top of the page. */
export function formOf(field: PageElement): PageElement {
  const owner = field.has('form') ? (field.dom as HTMLInputElement).form : null;
  return owner ? field.page.elementOf(owner) : (formAround(field) as PageElement);
}

export const groupAround = closestFact(({ role }) => role === 'group' || role === 'radiogroup');
export const rowAround = closestFact(({ role }) => role === 'row');
