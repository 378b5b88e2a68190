import { msg } from '../../messages/message.js';
import { controlOf, elementWithId } from '../../page/references.js';
import { quote, startTag } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { referencedOf, tieLabel } from './loose-labels.js';

export const labelHasControl = defineRule({
  id: 'label-has-control',
  summary: 'Each label is tied to a field',
  why: 'A label that is tied to nothing is not read out with its field, and a click on it does nothing.',
  examples: {
    passed: '<label for="pier">Pier</label> <input id="pier">',
    failed: '<label for="peer">Pier</label> <input id="pier">',
  },

  targets: (page) => page.withTag('label').filter((label) => label.isExposed),
  check(label) {
    if (controlOf(label) || referencedOf(label.page).has(label)) return;
    const id = label.attribute('for');
    if (id === null) {
      return fail('This label is tied to no field. Put its field inside it, give it a for attribute, or use a <span>.');
    }
    const target = elementWithId(label, id);
    if (!target) return fail(msg`This label has for=${quote(id)}, but no element has that id. Give its field the id.`);
    return fail(
      msg`This label points at ${startTag(target)}, which a label can’t name. Point it at a field, or use aria-labelledby.`,
    );
  },
  fix: tieLabel,
});
