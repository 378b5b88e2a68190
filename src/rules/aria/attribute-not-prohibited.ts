import { closestFact } from '../../page/facts.js';
import { takesNameFromContent } from '../../page/name.js';
import { mayHideSemantics, provisionalRoleOf } from '../../page/role.js';
import { cellRoles, unnameableRoles } from '../../standards/aria-roles.js';
import { startTag } from '../phrases.js';
import { defineRule, fail } from '../rule.js';

const namingAttributes = ['aria-label', 'aria-labelledby', 'aria-braillelabel'];
const roleDescriptions = ['aria-roledescription', 'aria-brailleroledescription'];

const namedByContentAround = closestFact(
  (element) =>
    element.tag === 'label' ||
    (takesNameFromContent(element) && !cellRoles.has(element.role ?? '') && element.role !== 'row'),
);

export const attributeNotProhibited = defineRule({
  id: 'aria-attribute-not-prohibited',
  summary: 'Elements that can’t be named have no ARIA label',
  why: 'Most screen readers ignore a label on a plain <div>, <span> or <p>, so what it says is lost.',
  criteria: ['4.1.2'],
  techniques: ['ARIA5'],
  act: ['kb1m8s'],
  examples: {
    passed: '<span role="img" aria-label="Four stars">★★★★</span>',
    failed: '<span aria-label="Four stars">★★★★</span>',
  },

  targets: (page) => page.withAria,
  check(element) {
    const role = provisionalRoleOf(element) ?? '';
    if (!unnameableRoles.has(role) || !element.isExposed || (!element.explicitRole && mayHideSemantics(element)))
      return;
    // Inside a link or a button the label does reach the user, as a part of that one's name.
    const labels = element.parent && namedByContentAround(element.parent) ? [] : namingAttributes;
    return labels
      .concat(role === 'generic' ? roleDescriptions : [])
      .filter((name) => element.aria(name))
      .map((name) =>
        fail(
          `${name} is not allowed on ${startTag(element)}, and most screen readers ignore it there. ` +
            'Add a role that fits, such as "group" or "img", or put the words in the text.',
          { key: name },
        ),
      );
  },
});
