import { abstractRoles, concreteRoles } from '../../standards/aria-roles.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { suggestion } from '../spelling.js';

export const roleValid = defineRule({
  id: 'aria-role-valid',
  summary: 'Role attributes name a real role',
  why: 'Browsers ignore a role that they do not know, so the element is announced as something else, or as nothing.',
  criteria: ['4.1.2'],
  techniques: ['ARIA4'],
  act: ['674b10'],
  examples: { passed: '<div role="navigation"></div>', failed: '<div role="navigaton"></div>' },

  targets: (page) =>
    page.withAttribute('role').filter((element) => !element.explicitRole && !element.tag.startsWith('xml:')),
  check(element) {
    const role = element.keyword('role');
    // Safari's own role for a phrase that is to be read in one go. Other browsers do no harm with it.
    if (!role || role === 'text' || !element.isExposed) return;
    if (abstractRoles.has(role)) {
      return fail(`The role ${quote(role)} is abstract: it only groups other roles. Use a specific one, or remove it.`);
    }
    return fail(
      `There is no role ${quote(role)}.${suggestion(role, [...concreteRoles, 'presentation']) || ' Use a WAI-ARIA role, or remove the attribute.'}`,
    );
  },
});
