import { msg } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { pseudoStyleOf } from '../../page/generated-content.js';
import { labelsOf } from '../../page/references.js';
import { labelableTags } from '../../standards/html.js';
import { type Fix, insert, setText, suggest } from '../fixes.js';
import { idFor } from '../new-ids.js';
import { codeOffer, fieldOffer, placeholderOffer } from '../offers/fields.js';
import { suggestName } from '../offers/offer.js';
import { quote } from '../phrases.js';
import { tieLabel } from './loose-labels.js';

/** A label with no text is often the drawn part of a switch, or a wrapper. */
export const isDrawn = (label: PageElement): boolean =>
  Boolean(label.childElements.length > 0 || pseudoStyleOf(label, '::before') || pseudoStyleOf(label, '::after'));

function suggestFieldName(field: PageElement): Fix | undefined {
  const found = fieldOffer(field);
  const empty = labelsOf(field).find((label) => label.isExposed && !isDrawn(label));
  // Text that stands beside the field would be shown twice.
  if (!found || !empty || found.isInView) return suggestName(field, found);
  return suggest(msg`Write ${quote(found.text)} in its label, from ${found.origin}.`, setText(empty, found.text));
}

export const fixesForField = (field: PageElement): Fix[] =>
  [tieLabel(field), suggestFieldName(field)].filter((fix) => fix !== undefined);

/** A label in view is what helps most, but one more box would break up a row of them. */
export function fixPlaceholder(field: PageElement): Fix | undefined {
  const tie = tieLabel(field);
  const found = tie ? undefined : (placeholderOffer(field) ?? codeOffer(field));
  if (!found) return tie;
  const hasRoom = labelableTags.has(field.tag) && field.parent?.display === 'block' && field.style.float === 'none';
  const target = hasRoom && field.role !== 'searchbox' && idFor(field, found.text, 'field');
  if (!target) return suggestName(field, found);
  return suggest(
    msg`Add the label ${quote(found.text)}, from ${found.origin}.`,
    insert(field, 'before', { tag: 'label', attributes: { for: target.id }, text: found.text }),
    ...target.edits,
  );
}
