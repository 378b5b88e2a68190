import { msg, sentences } from '../../messages/message.js';
import { labelsOf } from '../../page/references.js';
import { leadingTextOf } from '../../page/text.js';
import { setAttribute, suggest } from '../fixes.js';
import { idFor } from '../new-ids.js';
import { eachOf, quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { fieldsOf } from './fields.js';

export const fieldSingleLabel = defineRule({
  id: 'field-single-label',
  summary: 'A field has only one label',
  why: 'Some screen readers read out only the first label of a field, and others only the last.',
  examples: {
    passed:
      '<label for="bags">Bags</label> <input id="bags" aria-describedby="most"> <span id="most">Two at most</span>',
    failed: '<label for="bags">Bags</label> <input id="bags"> <label for="bags">Two at most</label>',
  },

  // aria-labelledby settles which are read, and in what order.
  targets: (page) => fieldsOf(page).filter((field) => labelsOf(field).length > 1 && !field.has('aria-labelledby')),
  check(field) {
    const texts = labelsOf(field)
      .filter((label) => label.isExposed)
      .map((label) => leadingTextOf(label, 80))
      .filter(Boolean);
    if (texts.length < 2 || !field.isExposed) return;
    return fail(
      sentences(
        msg`This field has ${texts.length} labels, among them ${eachOf(texts.slice(0, 2).map(quote))}.`,
        'Keep one, and tie the rest to it with aria-describedby.',
      ),
    );
  },
  fix(field) {
    const targets = labelsOf(field).map((label) => idFor(label, leadingTextOf(label, 80), 'label'));
    if (!targets.every((target) => target !== undefined)) return undefined;
    return suggest(
      'List its labels in aria-labelledby, so that all are read out.',
      setAttribute(field, 'aria-labelledby', targets.map(({ id }) => id).join(' ')),
      ...targets.flatMap(({ edits }) => edits),
    );
  },
});
