import type { PageElement } from '../../page/element.js';
import { mayHideSemantics } from '../../page/role.js';
import { tokens } from '../../page/strings.js';
import { isDetailsSummary } from '../../page/visibility.js';
import { rolesSupporting } from '../../standards/aria-roles.js';
import { rolelessFieldTypes } from '../../standards/html.js';
import { oneOf, startTag } from '../phrases.js';
import { defineRule, fail } from '../rule.js';

/** ARIA in HTML §4: elements with no role that take the attributes of one. */
function borrowedRoleOf(element: PageElement): string | undefined {
  if (element.tag === 'audio' || element.tag === 'video') return 'application';
  if (isDetailsSummary(element)) return 'button';
  const type = element.inputType;
  return rolelessFieldTypes.has(type) && type !== 'color' ? 'textbox' : undefined;
}

export const attributeAllowed = defineRule({
  id: 'aria-attribute-allowed',
  summary: 'ARIA attributes suit the role of their element',
  why: 'A state that the role does not support is not passed on, so a screen reader never says "selected" or "expanded".',
  criteria: ['4.1.2'],
  techniques: ['ARIA5'],
  act: ['5c01ea'],
  examples: {
    passed: '<button aria-pressed="true">Mute</button>',
    failed: '<button aria-selected="true">Mute</button>',
  },

  targets: (page) => page.withAria,
  check(element) {
    const names = element.attributeNames.filter((name) => Object.hasOwn(rolesSupporting, name) && element.aria(name));
    if (names.length === 0 || !element.isExposed || (!element.explicitRole && mayHideSemantics(element))) return;
    const role = element.role ?? borrowedRoleOf(element) ?? '';
    if (role === 'none') return;
    return names.flatMap((name) => {
      const roles = tokens(rolesSupporting[name]).filter((each) => !each.startsWith('doc-') || each === role);
      if (roles.includes(role)) return [];
      const subject = role && role !== 'generic' ? `the role "${role}"` : `${startTag(element)}, which has no role`;
      return fail(
        `${name} does not work on ${subject}. Remove it, or move it to an element with a role such as ${oneOf(roles.filter((each) => each !== 'application').slice(0, 4))}.`,
        {
          key: name,
        },
      );
    });
  },
});
