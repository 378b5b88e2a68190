import { msg } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { globalAttributeOn } from '../../page/role.js';
import { hasOwnText } from '../../page/text.js';
import { removeAttribute, suggest } from '../fixes.js';
import { startTag } from '../phrases.js';
import { defineRule, fail } from '../rule.js';

const isStopWithContent = (element: PageElement): boolean => element.isTabStop && hasOwnText(element);

export const presentationEffective = defineRule({
  id: 'aria-presentation-effective',
  summary: 'Presentational roles are not cancelled by focus or ARIA attributes',
  why: 'Browsers ignore role="none" on an element that takes focus or has ARIA attributes, so it is announced after all.',
  act: ['46ca7f'],
  recommended: true,
  examples: {
    passed: '<ul role="none"><li>Tent</li></ul>',
    failed: '<ul role="none" aria-label="Kit"><li>Tent</li></ul>',
  },

  // Images have a rule of their own, and a frame is marked so to be passed over.
  targets: (page) =>
    page
      .withAttribute('role')
      .filter((element) => element.explicitRole === 'none' && !/^(img|svg:svg|iframe)$/.test(element.tag)),
  check(element) {
    // A plain container is not announced either way, unless Tab stops at it.
    if (element.role === 'none' || (element.role === 'generic' && !isStopWithContent(element)) || !element.isExposed)
      return;
    const attribute = globalAttributeOn(element);
    const tag = startTag(element);
    return fail(
      attribute
        ? msg`Browsers ignore the role on ${tag}, because it has ${attribute}. Remove the role or ${attribute}.`
        : msg`Browsers ignore the role on ${tag}, because it can take focus. Remove the role.`,
    );
  },
  fix: (element) => suggest('Remove the role, which browsers ignore here.', removeAttribute(element, 'role')),
});
